package dev.penstock.formulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.YEAR;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A holder of reserve counts with all that it could deliver, and no more. */
class BackedReserveTest {
    /** A plant that can be built for 9 a MW holds what nothing else can of 50 MW for four hours. */
    private static final String RESERVE = """
            zones: {z: {demand: 10}}
            reserves: {r: {direction: up, fixed: 50, duration: 4h}}
            generators:
              base: {capacity: 100}
              standby: {variable_cost: 1, invest: {annuity: 9}, reserves: [r]}
            """;

    private static final String POND = "reservoirs.pond={volume: 4, inflow: 30}";

    private static double standby(String... sets) {
        return solve(hours(2, RESERVE, sets)).built(YEAR, "standby");
    }

    /** The river's 30 MW, and the pond's 4 MWh over four hours. */
    @Test
    void spillBacksAReserveWhateverOtherReservesLast() {
        assertThat(standby(
                        POND,
                        "turbines.mill={upper: pond, capacity: 100, reserves: [r]}",
                        "reserves.brief={direction: up, fixed: 1, duration: 15min}",
                        "generators.base.reserves=[brief]"))
                .isCloseTo(50 - 31, CLOSE);
    }

    /** 20 MW for an hour. In that hour 34 MWh are there, which leaves 14 MW for the long reserve. */
    @Test
    void reservesOfSeveralDurationsShareTheWaterUntilEachEnds() {
        assertThat(standby(
                        POND,
                        "turbines.mill={upper: pond, capacity: 100, reserves: [r, brief]}",
                        "reserves.brief={direction: up, fixed: 20, duration: 1h}"))
                .isCloseTo(50 - 14, CLOSE);
    }

    /** It must make 10 MW of the river's 30, whatever is called of its downward reserve. */
    @Test
    void aRiverBacksNoReserveWithWaterThatACallWouldSave() {
        assertThat(standby(
                        "reservoirs.weir={volume: 0, inflow: 30}",
                        "turbines.mill={upper: weir, capacity: 100, reserves: [r, down]}",
                        "reserves.down={direction: down, fixed: 10, activation: 0.5}"))
                .isCloseTo(50 - 20, CLOSE);
    }

    /** 10 MW that may be cut for two hours last four hours at 5 MW, however long the step. */
    @Test
    void curtailableLoadBacksOneCallOnALongStep() {
        assertThat(
                        standby(
                                "series.day={values: [24, 24]}",
                                "time.durations=day",
                                "load_curtailment.cut={capacity: 10, duration: 2, recovery: 4, variable_cost: 99, reserves: [r]}"))
                .isCloseTo(50 - 5, CLOSE);
    }

    /** The store is kept full, so its 100 MWh last four hours at 25 MW, although it loses a tenth in each step. */
    @Test
    void aStandingLossTakesNoEnergyFromAStepsStart() {
        assertThat(standby("storage.store={capacity: 100, hours: 1, standing_loss: 0.1, reserves: [r]}"))
                .isCloseTo(50 - 25, CLOSE);
    }

    /** The store must end the first day full. So it begins the second with no room, and gas must run for the reserve. */
    @Test
    void aStandingLossGivesNoRoomToAStepsStart() {
        Result result = solve(hours(
                2,
                """
                zones: {z: {demand: 10}}
                reserves: {r: {direction: down, fixed: need, duration: 1h}}
                generators:
                  base: {capacity: 100}
                  gas: {capacity: 10, variable_cost: 7, reserves: [r]}
                storage: {store: {capacity: 100, hours: 1, standing_loss: 0.01, min_level: full, reserves: [r]}}
                """,
                "series.need={values: [0, 10]}",
                "series.full={values: [1, 0]}",
                "series.day={values: [24, 24]}",
                "time.durations=day"));
        assertThat(result.objective()).isCloseTo(10 * 7, CLOSE);
    }

    /** Three hours in any three are no limit, so all 10 MW last the four hours. */
    @Test
    void loadThatMayStayOffBacksAnyDuration() {
        assertThat(
                        standby(
                                "load_curtailment.cut={capacity: 10, duration: 3, recovery: 2, variable_cost: 99, reserves: [r]}"))
                .isCloseTo(50 - 10, CLOSE);
    }

    /** Each store begins a step outside that step's limits, as it may. None is asked for any reserve. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "boundary: empty, min_level: rising, max_level: rising",
                "boundary: empty, min_level: 0.5, max_level: 0.5, standing_loss: 0.1",
                "boundary: initial, initial_level: 0.5, min_level: falling, max_level: falling",
                "boundary: initial, initial_energy: 0, min_level: 0.5",
                "boundary: initial, initial_energy: 9, max_level: 0.5"
            })
    void aStoreThatHoldsNoReserveIsNotBoundByItsDuration(String keys) {
        assertThat(standby(
                        "series.rising={values: [0, 0.5]}",
                        "series.falling={values: [0.5, 0]}",
                        "reserves.r.fixed=0",
                        "reserves.down={direction: down, duration: 1h}",
                        "storage.store={capacity: 10, hours: 1, reserves: [r, down], " + keys + "}"))
                .isCloseTo(0, CLOSE);
    }

    @Test
    void aReservoirThatHoldsNoReserveIsNotBoundByItsDuration() {
        assertThat(standby(
                        "series.rising={values: [0, 0.5]}",
                        "series.flood={values: [0, 50]}",
                        "reserves.r.fixed=0",
                        "reservoirs.lake={volume: 100, inflow: flood, boundary: empty, min_level: rising}",
                        "turbines.mill={upper: lake, capacity: 100, reserves: [r]}"))
                .isCloseTo(0, CLOSE);
    }

    /** 50 MW for 15 minutes take 12.5 MWh. Each of these holds 20 MWh, which give 10. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "storage.holder={capacity: 50, energy: 20, discharge_efficiency: 0.5, initial_level: 1, reserves: [r]}",
                "turbines.holder={upper: pond, capacity: 50, efficiency: 0.5, reserves: [r]}"
            })
    void theNoticeOfAnEmptyHolderCountsItsLosses(String holder) {
        Result result = solve(hours(
                1, RESERVE, "reserves.r.duration=null", "reservoirs.pond={volume: 20, initial_level: 1}", holder));
        assertThat(result.notices()).singleElement().asString().contains("holder holds upward reserve");
    }

    /** 40 MW for 15 minutes take 10 MWh. The 6 that are there would do for either turbine, but not for both. */
    @Test
    void theNoticeOfAnEmptyHolderCountsAllTurbinesOnAReservoir() {
        Result result = solve(hours(1, """
                zones: {z: {demand: 0}}
                reserves: {r: {direction: up, fixed: 40}}
                reservoirs: {lake: {volume: 6, initial_level: 1}}
                turbines:
                  one: {upper: lake, capacity: 20, reserves: [r]}
                  two: {upper: lake, capacity: 20, reserves: [r]}
                """));
        assertThat(result.notices()).hasSize(2).allMatch(notice -> notice.contains("holds upward reserve"));
    }

    /** The pond holds next to nothing, but 30 MW go over its spillway, and a call would take 10. */
    @Test
    void aTurbineBesideASpillwayIsNoEmptyHolder() {
        Result result = solve(hours(1, """
                zones: {z: {demand: 20}}
                reserves: {r: {direction: up, fixed: 10}}
                reservoirs: {pond: {volume: 1, inflow: 50}}
                turbines: {holder: {upper: pond, capacity: 30, reserves: [r]}}
                """));
        assertThat(result.notices()).isEmpty();
    }

    @Test
    void theRunSaysThatAFullStoreHoldsDownwardReserve() {
        Result result = solve(hours(1, """
                zones: {z: {demand: 10}}
                reserves: {r: {direction: down, fixed: 50}}
                generators: {base: {capacity: 10}}
                storage: {store: {capacity: 50, hours: 1, initial_level: 1, reserves: [r]}}
                """));
        assertThat(result.notices()).singleElement().asString().contains("store holds downward reserve", "duration");
    }
}
