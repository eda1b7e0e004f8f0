package dev.penstock.cases;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.Planner;
import dev.penstock.model.Solve;
import dev.penstock.result.Result;
import dev.penstock.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Three stages of one hour with a demand of 10 MW. Coal costs 30 a MW in each stage, and wind 50; neither retires. In
 * the last stage coal's fuel costs 100, so a coal plant is stranded there, and still pays its annuity.
 */
class ForesightTest {
    private static final String STRANDED_COAL = """
            zones: {z: {demand: 10}}
            generators:
              coal: {invest: {annuity: 30}, variable_cost: {2030: 0, 2032: 100}}
              wind: {invest: {annuity: {2030: 50, 2032: 95}}}
            """;
    private static final String STAGES = "time={stages: [2030, 2031, 2032], end: 2033, weights: once}";

    private static Result seeing(int stages, Solve.Method method, String... more) {
        String[] sets = new String[more.length + 2];
        sets[0] = STAGES;
        sets[1] = "time.foresight=" + stages;
        System.arraycopy(more, 0, sets, 2, more.length);
        return Cases.solve(hours(1, STRANDED_COAL, sets), "highs", method);
    }

    @ParameterizedTest
    @EnumSource(names = {"DIRECT", "DECOMPOSED"})
    void aStageBuildsForWhatItSees(Solve.Method method) {
        // Coal, and wind at 95 once the fuel is dear.
        assertThat(seeing(1, method).objective()).isCloseTo(10 * (3 * 30 + 95), CLOSE);
        // Coal, since wind at 50 for two more stages is no cheaper when the fuel's price comes into view.
        assertThat(seeing(2, method).built(2030, "coal")).isCloseTo(10, CLOSE);
        assertThat(seeing(2, method, "generators.wind.invest.annuity.2031=40").objective())
                .isCloseTo(10 * (3 * 30 + 2 * 40), CLOSE);
        assertThat(seeing(3, method).objective()).isCloseTo(10 * 3 * 50, CLOSE);
    }

    /** Demand grows, so each stage builds coal, and its price is the annuity of 30 on top of the running cost of 2. */
    @ParameterizedTest
    @EnumSource(names = {"DIRECT", "DECOMPOSED"})
    void aStageHasThePricesAtWhichItBuilt(Solve.Method method) {
        Result result = seeing(
                1,
                method,
                "generators.coal.variable_cost=2",
                "zones.z={demand: {2030: 10, 2031: 20, 2032: 300}, lost_load_cost: 900}",
                "finance.discount_rate=0.1");
        assertThat(result.table("prices").numbers("z")).containsExactly(new double[] {32, 32, 32}, CLOSE);
        assertThat(result.table("vintages").numbers("limit_rent")).containsExactly(new double[3], CLOSE);
    }

    /**
     * The first stage builds 10 MW for a price of 30. Half is left of them in the second, where new ones set a price of
     * 100, so each gains 0.5 × 100 - 30 there.
     */
    @Test
    void whatAWornPlantGainsUnseenIsItsLimitRent() {
        Result result =
                Cases.audited(hours(1, """
                zones: {z: {demand: 10}}
                generators: {pv: {invest: {annuity: {2030: 30, 2031: 100}}, yield_loss: 0.5}}
                """, "time={stages: [2030, 2031], end: 2032, weights: once, foresight: 1}"));
        assertThat(result.table("vintages").numbers("limit_rent")).containsExactly(new double[] {200, 0}, CLOSE);
    }

    @Test
    void onlyFullForesightClaimsABound() {
        Result myopic = seeing(1, Solve.Method.AUTO);
        assertThat(myopic.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(myopic.notices()).anyMatch(notice -> notice.contains("no bound holds for the pathway"));
        assertThat(seeing(3, Solve.Method.AUTO).bound()).isCloseTo(1500, CLOSE);
    }

    @Test
    void aStageMayLeaveALaterOneWithoutAPlan() {
        Result result = seeing(1, Solve.Method.AUTO, "generators.coal.max_capacity={2030: 10, 2031: 0}");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.hasPlan()).isFalse();
        assertThat(result.notices()).anyMatch(notice -> notice.contains("the stage 2031 found no plan"));
    }

    @Test
    void itGoesWithFutures() {
        String futures = "futures={low: {}, high: {set: {zones.z.demand: 20}}}";
        Result result = new Planner().solve(hours(1, STRANDED_COAL, STAGES, "time.foresight=1", futures));
        // 20 MW of coal. In the end wind saves 100 on the first 10 MW, and only half of that on the rest.
        assertThat(result.objective()).isCloseTo(20 * 3 * 30 + 10 * 95 + 0.5 * 10 * 100, CLOSE);
    }

    @Test
    void whatJoinsAllStagesIsRefused() {
        String limit = "limits.all={energy: {coal: 1}, at_most: 5, summed: true}";
        assertThat(refusal(() -> seeing(1, Solve.Method.AUTO, limit))).contains("cannot go with limits.all.summed");
    }
}
