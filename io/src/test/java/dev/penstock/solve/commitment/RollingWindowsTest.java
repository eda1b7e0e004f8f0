package dev.penstock.solve.commitment;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.YEAR;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.relative;
import static dev.penstock.cases.Cases.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.penstock.Planner;
import dev.penstock.cases.Cases;
import dev.penstock.cases.Studies;
import dev.penstock.model.Case;
import dev.penstock.model.Solve;
import dev.penstock.result.Progress;
import dev.penstock.result.Result;
import dev.penstock.result.Status;
import dev.penstock.solve.Solution;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RollingWindowsTest {
    /** A site that takes 10 MW, with a lossless store of 10 MWh, in windows of two hours. */
    private static final String SITE = """
            zones: {site: {demand: 10}}
            markets: {grid: {price: price, buy: {limit: 99}}}
            storage: {store: {capacity: 10, hours: 1, boundary: empty}}
            """;

    private static final String UNIT = """
            series: {load: {values: [10, 10, 10, 10]}}
            zones: {site: {demand: {series: load}}}
            generators:
              unit: {capacity: 10, units: 1, variable_cost: 1, commitment: {min_load: 0.5, start_cost: 7, min_up: 3}}
              peaker: {capacity: 10, variable_cost: 50}
            """;

    private static Result roll(String yaml, String... sets) {
        List<String> all = new ArrayList<>(List.of("time.windows.length=2h"));
        all.addAll(List.of(sets));
        return new Planner().solve(hours(4, yaml, all.toArray(String[]::new)));
    }

    private static String prices(Integer... prices) {
        return "series.price={values: " + List.of(prices) + "}";
    }

    @Test
    void aWindowStoresNothingForHoursThatItCannotSee() {
        Result result = roll(SITE, prices(2, 1, 9, 8));

        assertThat(result.objective()).isCloseTo(200, CLOSE);
        assertThat(result.priceKind()).isEqualTo(Result.Prices.WINDOWS);
        assertThat(result.prices(YEAR, "site")).containsExactly(values(2, 1, 9, 8), CLOSE);
        assertThat(result.bound())
                .as("foresight would cost 120, so no bound is claimed")
                .isInfinite();
        assertThat(result.gap()).isCloseTo(0, CLOSE);
    }

    @Test
    void theLevelThatALookAheadAsksForCrossesTheSeam() {
        Result result = roll(SITE, prices(2, 1, 9, 8), "time.windows.look_ahead=1h");

        assertThat(result.objective()).isCloseTo(20 + 20 + 80, CLOSE);
        assertThat(result.table("storage").numbers("store.level")).containsExactly(values(0, 10, 0, 0), CLOSE);
    }

    @Test
    void aCyclicStoreGainsNoEnergyAtTheStartOrAtASeam() {
        assertThat(roll(SITE, prices(9, 8, 7, 6), "storage.store.boundary=cyclic")
                        .objective())
                .isCloseTo(300, CLOSE);
    }

    /** With foresight the last hour's 10 MWh at 1 would serve the first at 9, which saves 80 of 200. */
    @Test
    void theRunSaysWhenACyclicStoreWouldRatherStartFull() {
        String cyclic = "storage.store.boundary=cyclic";
        Result empty = roll(SITE, prices(9, 6, 4, 1), cyclic);
        Result small = roll(SITE, prices(9, 6, 4, 1), cyclic, "storage.store.hours=0.01");
        Result given = roll(SITE, prices(9, 6, 4, 1), cyclic, "storage.store.initial_level=0");

        assertThat(empty.objective()).isCloseTo(200, CLOSE);
        assertThat(empty.notices()).singleElement().asString().contains("begin and end at their lowest levels");
        assertThat(small.notices()).isEmpty();
        assertThat(given.notices()).isEmpty();
    }

    @Test
    void aCyclicStoreThatStartsFullIsFilledAgain() {
        Result result =
                roll(SITE, prices(2, 1, 9, 8), "storage.store.boundary=cyclic", "storage.store.initial_level=1");

        assertThat(result.dispatch(YEAR, "store")).containsExactly(values(10, 0, 0, -10), CLOSE);
    }

    @Test
    void aUnitThatRunsAcrossASeamStartsOnce() {
        assertThat(roll(UNIT).objective()).isCloseTo(7 + 40, CLOSE);
    }

    @Test
    void aDeadEndIsDecidedAgainAndSaidSo() {
        // The first window starts the unit, which then cannot stop in the third hour.
        Result result = roll(UNIT, "series.load={values: [10, 10, 0, 10]}");

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(20 * 50 + 7 + 10, CLOSE);
        assertThat(result.notices()).singleElement().asString().contains("look_ahead");
    }

    @Test
    void aCaseThatNoForesightWouldSaveIsInfeasible() {
        assertThat(roll(UNIT, "series.load={values: [10, 10, 21, 10]}").status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void eachStageRollsByItselfAndLosesYield() {
        Result result = roll(
                SITE,
                prices(4, 3, 2, 1),
                "time.stages=[2030, 2032]",
                "time.end=2033",
                "generators.pv={capacity: 8, yield_loss: 0.5}");

        assertThat(result.objective()).isCloseTo(2 * (10 - 8) * 10 + (10 - 2) * 10, CLOSE);
    }

    @Test
    void monthsFollowTheCalendarAndALocalNewYearMakesNoWindowOfItsOwn() {
        List<Progress> rounds = new ArrayList<>();
        String[] sets = {"time.windows={months: 1}", "time.step=12h", "solve.commitment=none", "time.hours=1416"};
        Planner planner = new Planner().withProgress(rounds::add);

        // From 23:00 on 31 December, 1416 hours end with February's last step but one.
        planner.solve(Studies.synthetic("pumped-hydro-plant", List.of(), sets));
        assertThat(rounds).hasSize(2);
        sets[3] = "time.hours=1440";
        rounds.clear();
        planner.solve(Studies.synthetic("pumped-hydro-plant", List.of(), sets));
        assertThat(rounds).hasSize(3);
    }

    @ParameterizedTest
    @MethodSource("dev.penstock.cases.Cases#availableSolvers")
    void aWindowKeepsTheWaterThatItHasNoUseFor(String solver) {
        String river = """
                zones: {z: {demand: 10}}
                generators: {gas: {capacity: 10, variable_cost: 100}}
                reservoirs: {lake: {volume: 1000, inflow: 1, boundary: initial, initial_level: 0.5}}
                turbines: {dam: {upper: lake, capacity: 10}}
                """;

        Result result = roll(river, "solve.solver=" + solver);

        assertThat(result.objective()).isCloseTo(0, CLOSE);
        assertThat(result.table("water").numbers("lake.level"))
                .containsExactly(values(491, 482, 473, 464), within(0.5));
    }

    @Test
    void windowsAndTargetsCountTheRealHoursOfGivenDurations() {
        String days = """
                time: {stages: [2030], durations: day, weights: day}
                series: {day: {values: [24, 24, 24, 24]}, rising: {values: [10, 10, 100, 100]}}
                zones: {z: {demand: 10}}
                generators: {gas: {capacity: 10, variable_cost: rising}}
                reservoirs: {lake: {volume: 480, boundary: initial, initial_level: 1}}
                turbines: {dam: {upper: lake, capacity: 10}}
                """;
        Case blind = Cases.parse(days, "time.windows.length=48h");
        Case held = Cases.parse(days, "series.rising.values=[100, 100, 10, 10]", "reservoirs.lake.targets={2: 1}");

        // Either way the water goes to the cheap days, and gas runs on the two dear ones.
        assertThat(new Planner().solve(blind).objective()).isCloseTo(480 * 100, CLOSE);
        assertThat(new Planner().solve(held).objective()).isCloseTo(480 * 100, CLOSE);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void windowsCostNoLessThanForesightAndAsMuchWhenTheySeeAll(long seed) {
        UnitSystem system = UnitSystem.random(seed, 12);
        Solution plain = PerUnitModel.solve(system);
        Case blind = system.toCase("time.windows={length: 5h, look_ahead: 1h}");
        Case seeing = system.toCase("time.windows={length: 5h, look_ahead: 12h}");

        for (Solve.Method method : List.of(Solve.Method.DIRECT, Solve.Method.DECOMPOSED)) {
            Result result = Cases.solve(blind, "highs", method);
            assertThat(result.hasPlan()).isEqualTo(plain.hasPoint());
            if (plain.hasPoint()) {
                assertThat(result.objective()).isGreaterThan(plain.objective() - 0.01);
                assertThat(Cases.solve(seeing, "highs", method).objective())
                        .isCloseTo(plain.objective(), relative(plain.objective(), 1e-5));
            }
        }
    }
}
