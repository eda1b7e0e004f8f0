package dev.penstock.formulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.refusal;
import static dev.penstock.cases.Cases.solve;
import static dev.penstock.cases.Cases.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.result.Result;
import org.junit.jupiter.api.Test;

class StartUpTest {
    private static final String UNIT = """
            series: {load: {values: [0, 100, 100, 100, 0]}}
            zones: {z: {demand: load}}
            fuels: {coal: {price: 5, emissions: 0.4}}
            generators:
              unit: {capacity: 100, fuel: coal, efficiency: 0.5, ramp: 0.2, commitment: {min_load: 0.3, start_ramp: 0.5}}
              peak: {capacity: 500, variable_cost: 100}
            """;

    private static double[] output(String... sets) {
        return solve(hours(5, UNIT, sets)).table("dispatch").numbers("unit");
    }

    @Test
    void aUnitStartsAtItsStartRampAndThenRamps() {
        assertThat(output()).containsExactly(values(0, 50, 70, 90, 0), CLOSE);
    }

    @Test
    void itRampsDownInTimeToStop() {
        assertThat(output("generators.unit.commitment.stop_ramp=0.4")).containsExactly(values(0, 50, 60, 40, 0), CLOSE);
    }

    @Test
    void itDoesNotStartBelowItsLeastStartingLoad() {
        assertThat(output(
                        "series.load={values: [0, 40, 100, 100, 0]}", "generators.unit.commitment.start_min_load=0.45"))
                .containsExactly(values(0, 0, 50, 70, 0), CLOSE);
    }

    @Test
    void onlyRunningUnitsOfAFleetCanRamp() {
        // One unit serves 30 MW, and may rise by 20 while the other starts at 50.
        assertThat(output(
                        "series.load={values: [30, 200, 200, 200, 200]}",
                        "generators.unit.capacity=200",
                        "generators.unit.units=2"))
                .containsExactly(values(30, 100, 140, 180, 200), CLOSE);
    }

    /** With one unit at its minimum of 50 MW and the other at 90, the two cannot make 120 MW. */
    @Test
    void aUnitOfAFleetStartsAndStopsAtItsLeastLoadToo() {
        String fleet = "generators.unit={capacity: 200, units: 2, commitment: {min_load: 0.5, start_ramp: 1, %s}}";

        assertThat(output(
                        "series.load={values: [60, 120, 140, 120, 60]}",
                        fleet.formatted("initial_online: 1, start_min_load: 0.9")))
                .containsExactly(values(60, 100, 140, 120, 60), CLOSE);
        assertThat(output(
                        "series.load={values: [60, 120, 140, 120, 60]}",
                        fleet.formatted("initial_online: 1, stop_min_load: 0.9")))
                .containsExactly(values(60, 120, 140, 100, 60), CLOSE);
    }

    /** Two units can run in the second hour only if the one that starts stays, and the other stops. */
    @Test
    void theLimitsOfAStartingAndAStoppingUnitAddUp() {
        String fleet = "generators.unit={capacity: 200, units: 2, commitment: {min_load: 0.5, min_up: 2,"
                + " initial_online: 1, start_ramp: 0.9, stop_ramp: 0.9, %s}}";

        assertThat(output("series.load={values: [60, 200, 60, 60, 60]}", fleet.formatted(""))[1])
                .isCloseTo(90 + 90, CLOSE);
        assertThat(output(
                        "series.load={values: [60, 150, 60, 60, 60]}",
                        fleet.formatted("start_min_load: 0.8, stop_min_load: 0.8"))[1])
                .isCloseTo(100, CLOSE);
    }

    /** Both units stop after the first hour. The one that has just started gives 50 MW, and the other 80. */
    @Test
    void aUnitThatRunsForOneStepKeepsToBothItsRamps() {
        String load = "series.load={values: [200, 0, 0, 0, 0]}";
        String fleet = "generators.unit={capacity: 200, units: 2, commitment: {min_load: 0.4, %s}}";

        assertThat(output(load, fleet.formatted("initial_online: 1, start_ramp: 0.5, stop_ramp: 0.8"))[0])
                .isCloseTo(50 + 80, CLOSE);
        // Both start. The one that stops gives 50 MW, and the one that stays 80.
        assertThat(output(
                        "series.load={values: [200, 40, 40, 40, 40]}",
                        fleet.formatted("start_ramp: 0.8, stop_ramp: 0.5"))[0])
                .isCloseTo(50 + 80, CLOSE);
    }

    /** Two units would need 90 + 70 MW in the first hour, so one runs. */
    @Test
    void aUnitThatRunsForOneStepKeepsToBothItsLeastLoads() {
        assertThat(output(
                        "series.load={values: [150, 0, 0, 0, 0]}",
                        "generators.unit={capacity: 200, units: 2, commitment: {min_load: 0.5, initial_online: 1,"
                                + " start_ramp: 1, start_min_load: 0.9, stop_min_load: 0.7}}")[0])
                .isCloseTo(100, CLOSE);
    }

    @Test
    void aUnitOfAFleetDoesNotSwitchAtALoadThatItCannotGive() {
        String fleet = "generators.unit={capacity: 200, units: 2, availability: %s, commitment: {min_load: 0.2, %s}}";
        String falling = "series.load={values: [120, 120, 30, 30, 30]}";

        // Each has 60 MW, so the second can neither start at 70 nor stop from 70. Two need 40 MW.
        assertThat(output(falling, fleet.formatted(0.6, "initial_online: 1, start_ramp: 1, start_min_load: 0.7")))
                .containsExactly(values(60, 60, 30, 30, 30), CLOSE);
        assertThat(output(falling, fleet.formatted(0.6, "initial_online: 1, start_ramp: 1, stop_min_load: 0.7")))
                .containsExactly(values(60, 60, 30, 30, 30), CLOSE);
        // A unit that starts at 70 MW or more cannot stop from 50 in the same step.
        assertThat(output(
                        "series.load={values: [120, 0, 0, 0, 0]}",
                        fleet.formatted(1, "initial_online: 1, stop_ramp: 0.5, start_min_load: 0.7"))[0])
                .isCloseTo(50, CLOSE);
    }

    /** Unless stops are integers, HiGHS's probing finds no plan for the first case, and one of 13,500 for the second. */
    @Test
    void equalUnitsWrittenApartGetTheirBestSchedule() {
        String three = """
                series: {load: {values: %1$s}}
                zones: {z: {demand: load}}
                generators:
                  peak: {capacity: 295, variable_cost: 100}
                  a: {capacity: 100, variable_cost: 10, commitment: {%2$s}}
                  b: {capacity: 100, variable_cost: 10, commitment: {%2$s}}
                  c: {capacity: 100, variable_cost: 10, commitment: {%2$s}}
                """;
        String rules = "start_ramp: 0.9, start_min_load: 0.65, ";

        // One unit starts at 90 MW in the second hour, and gives 30 in the third.
        String late = three.formatted("[60, 100, 30, 0]", rules + "min_load: 0.2, stop_ramp: 0.5, start_cost: 50");
        assertThat(solve(hours(4, late)).objective()).isCloseTo(120 * 10 + 70 * 100 + 50, CLOSE);
        // The unit that is online gives 100, 60 and 100 MW. No other can run for two hours beside it.
        Result early = solve(hours(
                4,
                three.formatted(
                        "[100, 60, 170, 30]", rules + "min_load: 0.4, min_up: 2, stop_ramp: 1, stop_min_load: 0.45"),
                "generators.a.commitment.initial_online=1",
                "reserves.up={direction: up, fixed: 20}",
                "generators.peak.reserves=[up]",
                "generators.a.reserves=[up]",
                "generators.b.reserves=[up]",
                "generators.c.reserves=[up]"));
        assertThat(early.objective()).isCloseTo(260 * 10 + 100 * 100, CLOSE);
    }

    /** No unit can run in the second hour. Unless stops are integers, HiGHS lets only one start in the third. */
    @Test
    void allUnitsMayStartAgainAfterAnOutage() {
        Result result = solve(hours(4, """
                series: {load: {values: [170, 0, 170, 260]}, share: {values: [1, 0.3, 0.6, 1]}}
                zones: {z: {demand: load}}
                generators:
                  fleet:
                    capacity: 200
                    units: 2
                    variable_cost: 10
                    availability: share
                    ramp: 0.6
                    commitment: {min_load: 0.5, start_cost: 500, min_up: 2, initial_online: 1, stop_ramp: 0.8}
                  peak: {capacity: 300, variable_cost: 100}
                """));

        assertThat(result.table("dispatch").numbers("fleet")).containsExactly(values(80, 0, 120, 200), CLOSE);
    }

    /** The unit runs for the first two hours, or the last two. Without its probing, HiGHS takes the last, at 51,810. */
    @Test
    void aUnitWithAnExactCurveRunsWhereItSavesMost() {
        Result result = solve(hours(4, """
                series: {load: {values: [130, 0, 60, 260]}, length: {values: [2, 0.5, 1, 1]}}
                zones: {z: {demand: load}}
                generators:
                  unit:
                    capacity: 100
                    variable_cost: 10
                    fixed_cost: 60
                    may_retire: true
                    commitment: {min_load: 0.4, running_cost: 300, min_down: 3}
                    curve: {load: [0.3, 0.7, 1], variable_cost: [20, 2, 9], exact: true}
                  peak: {capacity: 300, variable_cost: 100}
                """, "time.weights=length", "time.durations=length"));

        double anHour = 300 + 30 * 30 + 40 * 12 + 30 * 19;
        assertThat(result.objective()).isCloseTo(100 * 60 + 2 * anHour + (2 * 30 + 60 + 260) * 100, CLOSE);
    }

    /** The unit that initial_online names is gone by 2031, and the new one cannot start below 45 MW. */
    @Test
    void aNewUnitKeepsToItsStartingLoadInTheFirstStep() {
        Result result = solve(hours(
                5,
                UNIT,
                "time={stages: [2030, 2031], end: 2032, weights: once}",
                "series.load={values: [40, 50, 50, 50, 50]}",
                "generators.unit.capacity={2030: 100, 2031: 0}",
                "generators.unit.invest={annuity: 0, block: 100, fixed_build: {2030: 0, 2031: 100}}",
                "generators.unit.commitment.initial_online=1",
                "generators.unit.commitment.start_min_load=0.45"));

        assertThat(result.objective()).isCloseTo(240 * 10 + 40 * 100 + 200 * 10, CLOSE);
    }

    /** The first unit costs 10 for each MWh, and the second 30. */
    @Test
    void aCostStepIsPaidOnWhatEachUnitMustGive() {
        String stepped = """
                series: {load: {values: [%s]}}
                zones: {z: {demand: load}}
                generators:
                  fleet: {capacity: 200, units: 2, variable_cost: 10, cost_step: 20, commitment: {min_load: 0.2, %s}}
                """;

        // Each starts at 50 MW, so the cheap one cannot give 80.
        assertThat(solve(hours(1, stepped.formatted("100", "start_ramp: 0.5"))).objective())
                .isCloseTo(50 * 10 + 50 * 30, CLOSE);
        // The costly one starts at 70 MW.
        String second = "initial_online: 1, start_ramp: 1, start_min_load: 0.7";
        assertThat(solve(hours(1, stepped.formatted("130", second))).objective())
                .isCloseTo(60 * 10 + 70 * 30, CLOSE);
        // The costly one cannot fall below its starting load, so the cheap one holds the reserve.
        assertThat(solve(hours(
                                1,
                                stepped.formatted("130", second),
                                "reserves.down={direction: down, fixed: 20}",
                                "generators.fleet.reserves=[down]"))
                        .objective())
                .isCloseTo(60 * 10 + 70 * 30, CLOSE);
        // The cheap one rises from 20 to 30 MW, and cannot borrow the other's ramp.
        String both = stepped.formatted("40, 60", "initial_online: 2, start_ramp: 0.2, stop_cost: 9000");
        assertThat(solve(hours(2, both, "generators.fleet.ramp=0.1")).objective())
                .isCloseTo(50 * 10 + 50 * 30, CLOSE);
    }

    @Test
    void aStartBurnsFuelAndEmits() {
        Result result = solve(hours(
                5,
                UNIT,
                "generators.unit.commitment={min_load: 0.3, start_ramp: 0.5, start_fuel: 60, start_emissions: 7}",
                "policy.co2_price=10"));
        double emitted = (210 / 0.5 + 60) * 0.4 + 7;

        assertThat(cell(result.table("energy"), "unit", "emissions")).isCloseTo(emitted, CLOSE);
        assertThat(result.objective()).isCloseTo((210 / 0.5 + 60) * 5 + emitted * 10 + 90 * 100, CLOSE);
    }

    @Test
    void refusesAStartRampBelowTheMinimumLoad() {
        assertThat(refusal(() -> hours(5, UNIT, "generators.unit.commitment.start_ramp=0.1")))
                .contains("no unit could ever start");
    }
}
