package dev.penstock.formulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.YEAR;
import static dev.penstock.cases.Cases.cost;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.solve;
import static dev.penstock.cases.Cases.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.model.Case;
import dev.penstock.model.Commitment;
import dev.penstock.result.Result;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Two coal units of 100 MW at 10 with a minimum load of 40 MW, and a free-running peaker at 50. */
class CommitmentTest {
    private static final String SYSTEM = """
            zones: {here: {demand: {series: load}}}
            generators:
              coal: {capacity: 200, units: 2, variable_cost: 10, commitment: {min_load: 0.4}}
              peaker: {capacity: 500, variable_cost: 50}
            """;

    private static Case system(List<Integer> load, String... sets) {
        List<String> all = new ArrayList<>(List.of("series.load={values: " + load + "}"));
        all.addAll(List.of(sets));
        return hours(load.size(), SYSTEM, all.toArray(String[]::new));
    }

    private static String rule(String setting) {
        return "generators.coal.commitment." + setting;
    }

    private static double[] column(Result result, String name) {
        return result.table("commitment").numbers(name);
    }

    @Test
    void aUnitStaysOffBelowItsMinimumLoad() {
        Result result = solve(system(List.of(30, 70, 150)));

        assertThat(result.objective()).isCloseTo(30 * 50 + 220 * 10, CLOSE);
        assertThat(column(result, "coal.online")).containsExactly(values(0, 1, 2), CLOSE);
        assertThat(column(result, "coal.starts")).containsExactly(values(0, 1, 1), CLOSE);
    }

    @Test
    void relaxedUnitsRunInPartAndWithoutCommitmentStartsAreFree() {
        Case study = system(List.of(30), rule("start_cost=1000"));

        assertThat(cost(study.withSolve(study.solve().withCommitment(Commitment.Mode.RELAXED))))
                .isCloseTo(300 + 0.3 * 1000, CLOSE);
        assertThat(cost(study.withSolve(study.solve().withCommitment(Commitment.Mode.NONE))))
                .isCloseTo(300, CLOSE);
    }

    @Test
    void pricesComeFromTheLpWithTheUnitsFixed() {
        // The second unit's start would cost 1000 and save 20 × 40.
        Result result = solve(system(List.of(70, 120), rule("start_cost=1000")));

        assertThat(result.objective()).isCloseTo(1000 + 170 * 10 + 20 * 50, CLOSE);
        assertThat(result.priceKind()).isEqualTo(Result.Prices.INTEGERS_FIXED);
        assertThat(result.prices(YEAR, "here")).containsExactly(values(10, 50), CLOSE);
    }

    @Test
    void startsAndStopsArePaidFromTheInitialState() {
        Case study = system(List.of(0, 100), rule("start_cost=7"), rule("stop_cost=3"), rule("initial_online=2"));

        assertThat(cost(study)).isCloseTo(2 * 3 + 7 + 100 * 10, CLOSE);
    }

    @Test
    void aUnitThatCouldNotRunItsMinimumTimeDoesNotStart() {
        Result result = solve(system(List.of(100, 100, 0, 100), rule("min_up=3")));

        assertThat(result.dispatch(YEAR, "coal")).containsExactly(values(0, 0, 0, 100), CLOSE);
    }

    @Test
    void aStoppedUnitRestsItsMinimumTime() {
        // Both run in the first hour or in the last, or one in each: 200 MWh of coal either way.
        assertThat(cost(system(List.of(200, 0, 200), rule("min_down=2")))).isCloseTo(200 * 10 + 200 * 50, CLOSE);
    }

    @Test
    void aLongMinimumTimeEndsOnTheHour() {
        List<Integer> load = List.of(100, 100, 100, 100, 100, 100, 100, 0);

        assertThat(cost(system(load, rule("min_up=7")))).isCloseTo(700 * 10, CLOSE);
        assertThat(cost(system(load, rule("min_up=8")))).isCloseTo(700 * 50, CLOSE);
    }

    @Test
    void timeSpentInTheInitialStateCounts() {
        Result result = solve(system(List.of(100, 100, 100), rule("min_down=3"), rule("initial_hours=1")));

        assertThat(result.dispatch(YEAR, "coal")).containsExactly(values(0, 0, 100), CLOSE);
    }

    @Test
    void aDearerUnitPaysItsStepOnItsMinimumLoadToo() {
        assertThat(cost(system(List.of(110), "generators.coal.cost_step=5"))).isCloseTo(70 * 10 + 40 * 15, CLOSE);
    }

    @Test
    void aDearerUnitThatMustStayOnKeepsItsOwnCost() {
        // The last hour has room for one unit only, and the dear one has just started.
        Case study = system(List.of(60, 200, 60), "generators.coal.cost_step=5", rule("min_up=2"));

        assertThat(cost(study)).isCloseTo(60 * 10 + (100 * 10 + 100 * 15) + 60 * 15, CLOSE);
        assertThat(column(solve(study), "coal.starts")).containsExactly(values(1, 1, 0), CLOSE);
    }

    @Test
    void noUnitRunsWhenLessThanItsMinimumIsAvailable() {
        Case study = system(List.of(50, 50), "series.share={values: [0.3, 0.5]}", "generators.coal.availability=share");

        assertThat(solve(study).dispatch(YEAR, "coal")).containsExactly(values(0, 50), CLOSE);
    }

    @Test
    void onlyWholeUnitsThatAreBuiltCanRun() {
        Result result = solve(
                system(
                        List.of(150),
                        "generators.coal={variable_cost: 10, invest: {annuity: 1, lifetime: 30}, commitment: {unit_size: 100}}"));

        assertThat(result.built(YEAR, "coal")).isCloseTo(200, CLOSE);
        assertThat(result.objective()).isCloseTo(200 + 150 * 10, CLOSE);
    }

    @Test
    void aRelaxedPlanRunsItsPartOfAUnitOnceItIsFixed() {
        String plan = """
                solve: {commitment: relaxed}
                zones: {z: {demand: 250, lost_load_cost: 1000}}
                generators:
                  gas: {variable_cost: 50, invest: {annuity: 7}, commitment: {unit_size: 100, min_load: 0.4}}
                """;

        assertThat(cost(hours(1, plan))).isCloseTo(250 * 57, CLOSE);
        assertThat(cost(hours(1, plan, "generators.gas.invest.fixed_build=250")))
                .isCloseTo(250 * 57, CLOSE);
    }

    @Test
    void aFixedBuildThatIsWholeToASolversToleranceKeepsItsUnits() {
        assertThat(solve(hours(1, """
                zones: {z: {demand: 30, lost_load_cost: 50}}
                generators: {g: {invest: {annuity: 0, fixed_build: 39.9999995}, commitment: {unit_size: 20}}}
                """)).objective()).isCloseTo(0, CLOSE);
    }
}
