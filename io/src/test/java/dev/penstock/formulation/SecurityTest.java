package dev.penstock.formulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.cost;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.Planner;
import dev.penstock.matrix.Problem;
import dev.penstock.model.Case;
import dev.penstock.result.Result;
import dev.penstock.result.Status;
import dev.penstock.result.Table;
import dev.penstock.solve.Direct;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Solvers;
import dev.penstock.solve.Task;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecurityTest {
    /**
     * <pre>
     * cheap (10)  a ------ 100 MW ------ b ---- spur ---- d
     *              \\                    /  dear (50), demand 150, then 50
     *              80 MW --- c --- 100 MW
     * </pre>
     *
     * With equal reactances, two thirds of what a sends to b go the direct way, so the intact grid carries all 150 MW.
     */
    private static final String TRIANGLE = """
            series: {load: {values: [150, 50]}}
            zones: {a: {}, b: {demand: load}, c: {}, d: {}}
            generators:
              cheap: {zone: a, capacity: 500, variable_cost: 10}
              dear: {zone: b, capacity: 500, variable_cost: 50}
            lines:
              ab: {from: a, to: b, capacity: 100, reactance: 1}
              ca: {from: c, to: a, capacity: 80, reactance: 1}
              cb: {from: c, to: b, capacity: 100, reactance: 1}
              spur: {from: b, to: d, capacity: 100, reactance: 1}
            """;

    private static double costOfSending(double megawatts) {
        return 10 * megawatts + 50 * (150 - megawatts) + 10 * 50;
    }

    @Test
    void eachNamedOutageLeavesOneWay() {
        assertThat(cost(hours(2, TRIANGLE))).isCloseTo(costOfSending(150), CLOSE);
        assertThat(cost(hours(2, TRIANGLE, "grid.security.outages=[cb]"))).isCloseTo(costOfSending(100), CLOSE);
        assertThat(cost(hours(2, TRIANGLE, "grid.security.outages=[ab]"))).isCloseTo(costOfSending(80), CLOSE);
        assertThat(cost(hours(2, TRIANGLE, "grid.security={outages: [ab], emergency_rating: 1.25}")))
                .isCloseTo(costOfSending(100), CLOSE);
    }

    @Test
    void allOutagesLeaveOutThoseThatSplitTheGridAndSayWhichBinds() {
        Result result = solve(hours(2, TRIANGLE, "grid.security={}"));

        assertThat(result.objective()).isCloseTo(costOfSending(80), CLOSE);
        assertThat(result.notices()).anyMatch(notice -> notice.endsWith("would split the grid: spur."));
        assertThat(result.prices(2030, "b")).containsExactly(new double[] {50, 10}, CLOSE);
        assertThat(result.table("security").texts("outage")).containsExactly("ab");
        assertThat(cell(result.table("security"), "ca", "shadow_price")).isCloseTo(40, CLOSE);
        assertThat(cell(result.table("security"), "ca", "binding_hours")).isOne();
    }

    @Test
    void anOutageThatBindsCongestsItsLineAndPartsTheShortRunPrices() {
        Result result = solve(hours(2, TRIANGLE, "grid.security={}"));

        assertThat(result.table("links").numbers("congested_hours")).containsExactly(0, 1, 0, 0);
        // Without ab the grid is a chain whose first line is full, so only a keeps the cheap plant's price.
        assertThat(result.table("short_run_prices").numbers("a")).containsExactly(10, 10);
        assertThat(result.table("short_run_prices").numbers("b")).containsExactly(50, 10);
        assertThat(result.table("short_run_prices").numbers("c")).containsExactly(50, 10);
    }

    /** The other two lines let 100 MW through. Then ca is out of use and holds a and b at one angle, so none flow. */
    @Test
    void anUnlimitedLineThatIsAtTimesOutOfUseEarnsNothing() {
        Result result = solve(hours(
                2,
                TRIANGLE,
                "grid.security={}",
                "series.in_use={values: [1, 0]}",
                "lines.ca.capacity=.inf",
                "lines.ca.availability=in_use"));

        assertThat(result.objective()).isCloseTo(10 * 100 + 50 * 50 + 50 * 50, CLOSE);
        assertThat(cell(result.table("economics"), "ca", "revenue")).isCloseTo(0, CLOSE);
        assertThat(result.table("economics").sum("revenue")).isCloseTo(0, CLOSE);
    }

    @Test
    void aLineIsBuiltForTheOutageAndEarnsItsCostFromIt() {
        Result result = solve(hours(2, TRIANGLE, "grid.security={}", "lines.ca.invest={annuity: 30}"));

        assertThat(result.objective()).isCloseTo(costOfSending(100) + 20 * 30, CLOSE);
        assertThat(cell(result.table("vintages"), "ca", "revenue")).isCloseTo(20 * 30, CLOSE);
    }

    @Test
    void everyFutureIsSecured() {
        String futures = "futures={usual: {}, weak: {set: {lines.ca.availability: 0.5}}}";

        assertThat(cost(hours(2, TRIANGLE, "grid.security={}", futures)))
                .isCloseTo((costOfSending(80) + costOfSending(40) + 10 * 40) / 2, CLOSE);
    }

    @Test
    void aWindowsLookAheadIsSecuredToo() {
        // The first window stores the 80 MWh that it could send in hour 2. The second keeps them for the dearer hour 3.
        Case study = hours(
                3,
                TRIANGLE,
                "grid.security={}",
                "time.windows={length: 1h, look_ahead: 1h}",
                "series.load.values=[0, 150, 150]",
                "series.early={values: [1, 0, 0]}",
                "series.price={values: [50, 50, 60]}",
                "generators.cheap.availability=early",
                "generators.dear.variable_cost=price",
                "storage.tank={zone: a, capacity: 500, hours: 1, boundary: empty}");

        assertThat(cost(study)).isCloseTo(80 * 10 + 150 * 50 + 70 * 60, CLOSE);
    }

    @Test
    void theAssembledProblemHoldsEveryRow() {
        Problem problem = Formulation.of(hours(2, TRIANGLE, "grid.security={}")).assemble();
        Task task = Task.of(Solvers.named("highs", SolverSettings.defaults()));

        assertThat(Direct.once(problem, task).objective() * problem.layout().moneyScale())
                .isCloseTo(costOfSending(80), CLOSE);
    }

    @Test
    void aGridThatCannotBeSecuredIsInfeasible() {
        Result result = new Planner().solve(hours(2, TRIANGLE, "grid.security={}", "generators.dear.capacity=0"));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(String.join(" ", result.explanation())).contains("the N-1 limit of");
    }

    @Test
    void aShortfallCountsTheOutagesThatTheVerdictDidNotNeed() {
        // The intact grid carries 150 of the 200 MW, and a secure one only 80.
        Result result = new Planner()
                .solve(hours(
                        2, TRIANGLE, "grid.security={}", "generators.dear.capacity=0", "series.load.values=[200, 50]"));

        assertThat(String.join(" ", result.explanation()))
                .contains("b: demand exceeds", "by 120 MW", "the N-1 limit of ca when ab fails");
    }

    @Test
    void aStageThatOnlyOutagesMakeInfeasibleIsNamedToo() {
        Case study = hours(
                2,
                TRIANGLE,
                "grid.security={}",
                "time.stages=[2030, 2040]",
                "time.end=2050",
                "generators.dear.capacity=0",
                "zones.b.demand={2030: 200, 2040: 100}");

        assertThat(new Planner().solve(study).explanation())
                .anyMatch(line -> line.startsWith("2030, b") && line.endsWith("120 MW"))
                .anyMatch(line -> line.startsWith("2040, b") && line.endsWith("20 MW"));
    }

    @Test
    void aMissedCapCountsTheOutages() {
        // A secure grid leaves 70 MWh to the plant that emits.
        Case study = hours(
                2,
                TRIANGLE,
                "grid.security={}",
                "generators.dear.emissions=1",
                "policy.co2_cap=10",
                "lines.ab.capacity=80");

        assertThat(String.join(" ", new Planner().solve(study).explanation())).contains("exceed it by 60 t");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ca", "cb"})
    void aLoopsShortfallIsTheDemandThatGoesUnmet(String weak) {
        // A fifth of the flow passes c, so 10 MW there let 50 arrive. Less than that in or out at c would free the
        // line.
        Case study = hours(
                2,
                TRIANGLE,
                "generators.dear.capacity=0",
                "series.load.values=[100, 50]",
                "lines.ca.reactance=3",
                "lines." + weak + ".capacity=10");

        assertThat(new Planner().solve(study).explanation())
                .first()
                .asString()
                .contains("b: demand exceeds", "by 50 MW");
    }

    @Test
    void windowsThatOnlyAnUnsecuredGridHadToJoinAreNotSpokenOf() {
        // Sending 150 MW, the plant could not come down to 50. From the secure 80 it can.
        Case study = hours(2, TRIANGLE, "generators.cheap.ramp=0.1", "time.windows.length=1h");

        assertThat(solve(study).notices()).anyMatch(notice -> notice.contains("1 of the windows"));
        Result secure =
                solve(study.withGrid(hours(2, TRIANGLE, "grid.security={}").grid()));
        assertThat(secure.objective()).isCloseTo(costOfSending(80), CLOSE);
        assertThat(secure.notices()).noneMatch(notice -> notice.contains("of the windows"));
    }

    @Test
    void aNamedOutageThatSplitsTheGridIsRefusedByName() {
        Case study = hours(2, TRIANGLE, "grid.security.outages=[ab, spur]");

        assertThat(Planner.check(study).toString())
                .contains("grid.security.outages names spur, whose loss would split");
    }

    /** A fifth of what a sends to b passes c, so 10 MW on the weak line let 50 of the 100 through. */
    private static String firstCause(String weak, String... sets) {
        List<String> all = new ArrayList<>(List.of(
                "generators.dear.capacity=0",
                "zones.b.demand=100",
                "lines.ca.reactance=3",
                "lines." + weak + ".capacity=10"));
        all.addAll(List.of(sets));
        return new Planner()
                .solve(hours(2, TRIANGLE, all.toArray(String[]::new)))
                .explanation()
                .get(0);
    }

    @Test
    void aZoneThatMayLoseItsLoadIsNotBlamedForALoop() {
        assertThat(firstCause("ca", "zones.c={demand: 30, lost_load_cost: 999}"))
                .contains("b: demand exceeds", "by up to 50 MW");
    }

    @ParameterizedTest
    @ValueSource(strings = {"capacity: 30", "capacity: 60", "invest: {annuity: 1}"})
    void loadThatIsCurtailedIsNoShortfallAsWell(String size) {
        assertThat(firstCause("ca", "zones.c.demand=30", "load_curtailment.works={zone: c, " + size + "}"))
                .contains("b: demand exceeds", "by up to 50 MW");
    }

    /** All of c's load can be served an hour early, when the loop has room. */
    @Test
    void loadThatIsShiftedIsNoShortfallAsWell() {
        assertThat(firstCause(
                        "ca",
                        "series.late={values: [0, 100]}",
                        "series.small={values: [0, 10]}",
                        "zones.b.demand=late",
                        "zones.c.demand=small",
                        "load_shifting.works={zone: c, capacity: 60, duration: 1}"))
                .contains("b: demand exceeds", "in step 2, by 50 MW");
    }

    @Test
    void aSurplusInALoopIsBlamedOnTheZoneThatMakesIt() {
        assertThat(firstCause(
                        "cb",
                        "zones.b.demand=0",
                        "generators.cheap.min_output=0.2",
                        "markets.abroad={zone: b, price: 1, sell: {}}"))
                .contains("a: output that cannot be turned down", "by up to 50 MW");
    }

    /** The unit of 200 MW cannot run, so the loop is in the way only with whole units. */
    @Test
    void wholeUnitsInALoopLeaveDemandUnmet() {
        assertThat(firstCause("ca", "generators.dear.capacity=200", "generators.dear.commitment={min_load: 1}"))
                .contains("b: demand exceeds", "by up to 50 MW");
    }

    /** If ab fails, ca carries all. One more MW of it saves 50 - 10 in the first hour, here counted in millions. */
    @Test
    void anOutageIsListedInAnyUnitOfMoney() {
        Table outages = solve(hours(
                        2,
                        TRIANGLE,
                        "grid.security={outages: [ab]}",
                        "generators.cheap.variable_cost=10e-6",
                        "generators.dear.variable_cost=50e-6"))
                .table("security");

        assertThat(outages.texts("asset")).containsExactly("ca");
        assertThat(outages.number("shadow_price", 0) * 1e6).isCloseTo(40, CLOSE);
    }
}
