package dev.penstock.formulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.YEAR;
import static dev.penstock.cases.Cases.audited;
import static dev.penstock.cases.Cases.availableSolvers;
import static dev.penstock.cases.Cases.hours;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.penstock.result.Result;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a run says about reserves and demand response is true, and is not left out. */
class ReserveNoticeTest {
    private static final String TEN_MW = "zones: {z: {demand: 10}}\n";

    private static List<String> notices(int steps, String yaml, String... sets) {
        return audited(hours(steps, TEN_MW + yaml, sets)).notices();
    }

    /** It fills at 1 MW. After 15 minutes it has 0.25 MWh, where 40 MW take 10 and 1 MW takes no more than that. */
    @Test
    void aStoreThatFillsSlowlyIsEmptyAsALongStepBegins() {
        String slow = """
                reserves: {r: {direction: up, fixed: 40}}
                generators: {base: {capacity: 11, min_output: 1}}
                storage: {store: {capacity: 50, hours: 1, boundary: empty, simultaneous: forbidden, reserves: [r]}}
                """;
        assertThat(notices(1, slow, "series.day={values: [24]}", "time.durations=day"))
                .singleElement()
                .asString()
                .contains("store holds upward reserve");
        assertThat(notices(1, slow, "series.day={values: [24]}", "time.durations=day", "reserves.r.fixed=1"))
                .isEmpty();
    }

    /** Empty, it charges at 40 MW. It gives 40 MW by stopping that, whatever its losses, and has nothing for one more. */
    @ParameterizedTest
    @CsvSource({"1, 40, 0", "1, 41, 1", "0.1, 40, 0", "0.1, 41, 1"})
    void aStoreNeedsNoEnergyToStopCharging(double length, int need, int expected) {
        assertThat(notices(1, """
                series: {step: {values: [%s]}}
                reserves: {r: {direction: up, fixed: %d}}
                generators: {base: {capacity: 50, min_output: 1}}
                storage:
                  store:
                    {capacity: 50, hours: 4, boundary: empty, charge_efficiency: 0.8, variable_cost: 1, reserves: [r]}
                """.formatted(length, need), "time.durations=step"))
                .hasSize(expected);
    }

    /** Full, it delivers 10 MW. It takes 10 MW off by stopping that, which frees no room for one more. */
    @ParameterizedTest
    @CsvSource({"1, 10, 0", "1, 11, 1", "0.1, 10, 0"})
    void aStoreNeedsNoRoomToStopDischarging(double length, int need, int expected) {
        assertThat(notices(1, """
                series: {step: {values: [%s]}}
                reserves: {r: {direction: down, fixed: %d}}
                storage:
                  store:
                    capacity: 50
                    hours: 4
                    boundary: initial
                    initial_level: 1
                    discharge_efficiency: 0.8
                    variable_cost: 1
                    reserves: [r]
                """.formatted(length, need), "time.durations=step"))
                .hasSize(expected);
    }

    /** 10 MW for 6 minutes take 1 MWh of the 2, and the reserve without a duration asks for nothing. */
    @Test
    void aReserveWithAShortDurationNeedNotLastLonger() {
        assertThat(notices(1, """
                reserves: {fast: {direction: up, fixed: 10, duration: 6min}, idle: {direction: up}}
                generators: {base: {capacity: 10}}
                storage: {store: {capacity: 10, energy: 2, initial_level: 1, reserves: [fast, idle]}}
                """)).isEmpty();
    }

    @Test
    void aPumpWithNoWaterBelowIsAnEmptyHolder() {
        assertThat(notices(1, """
                reserves: {r: {direction: down, fixed: 10}}
                generators: {base: {capacity: 10}}
                reservoirs: {top: {volume: 50, head: 100}, foot: {volume: 50, head: 100, boundary: empty}}
                pumps: {pump: {upper: top, lower: foot, capacity: 10, reserves: [r]}}
                """, "reservoirs.top.boundary=empty"))
                .singleElement()
                .asString()
                .contains("pump holds downward reserve", "water");
    }

    /** The first hour needs all of its 5 MWh, so nothing is left for the reserve of the second. */
    @Test
    void loadThatHasUsedItsDurationIsAnEmptyHolder() {
        assertThat(notices(2, """
                reserves: {r: {direction: up, fixed: need}}
                generators: {base: {capacity: 10, availability: there}}
                load_curtailment: {cut: {capacity: 5, duration: 1, recovery: 4, variable_cost: 9, reserves: [r]}}
                """, "series.need={values: [0, 5]}", "series.there={values: [0.5, 1]}"))
                .singleElement()
                .asString()
                .contains("cut holds upward reserve", "allowance", "in 1 hours");
    }

    /** A store of 40 MWh would serve the second hour. But 10 MWh must be half of it or more, so it stops at 20. */
    @Test
    void aFirstLevelThatLimitsAStoresSizeIsNamed() {
        Result result = audited(hours(2, """
                zones: {z: {demand: late}}
                reserves: {r: {direction: up, duration: 1h}}
                generators: {base: {capacity: 100, variable_cost: price}}
                storage:
                  store:
                    capacity: 100
                    energy: {invest: {annuity: 1}}
                    boundary: initial
                    initial_energy: 10
                    min_level: 0.5
                    variable_cost: 1
                    reserves: [r]
                """, "series.late={values: [0, 20]}", "series.price={values: [1, 100]}"));
        assertThat(result.built(YEAR, "store.energy")).isCloseTo(20, CLOSE);
        assertThat(result.notices()).singleElement().asString().contains("store begins at a limit of its level");
    }

    /**
     * The first stage would empty the store to its floor of 10 MWh, and no rule for reserves keeps it from that. If the
     * floor then rises to 20, the first stage must leave 10 MWh more, at 50 each, where the second could buy them at 10.
     */
    @ParameterizedTest
    @CsvSource({"0.2, 10, 0", "0.4, 20, 1"})
    void aLevelThatIsHandedOnIsNamedOnlyIfItCouldBeLower(double floor, double handed, int expected) {
        Result result = audited(hours(1, """
                zones: {z: {demand: 100}}
                reserves: {r: {direction: up, duration: 1h}}
                generators: {base: {capacity: 200, variable_cost: {2030: 50, 2031: 10}}}
                storage:
                  store:
                    capacity: 50
                    hours: 1
                    boundary: initial
                    initial_level: 1
                    carry_over: true
                    min_level: {2030: 0.2, 2031: %s}
                    variable_cost: 1
                    reserves: [r]
                """.formatted(floor), "time.stages=[2030, 2031]", "time.end=2032"));
        assertThat(result.table("storage").stage(YEAR).sum("store.level")).isCloseTo(handed, CLOSE);
        assertThat(result.notices()).hasSize(expected).allMatch(note -> note.contains("2031: store begins at a limit"));
    }

    /** A window of 7 hours holds two steps of 6. */
    @Test
    void wholeStepsStretchTheWindowOfCurtailableLoad() {
        String cheap = """
                generators: {base: {capacity: 10, variable_cost: 50}}
                load_curtailment: {cut: {capacity: 5, duration: 1, recovery: 4, variable_cost: 9}}
                """;
        assertThat(notices(2, cheap, "series.long={values: [6, 6]}", "time.durations=long"))
                .singleElement()
                .asString()
                .contains("cut uses up its duration", "12.0 hours and not 7.0");
        assertThat(notices(8, cheap)).isEmpty();
    }

    /** The plant earns 10 on each called MWh. It holds the 8 MW that no inertia would need, where 2 would do. */
    @Test
    void anUpwardSurplusThatPaysIsNamed() {
        assertThat(notices(1, """
                reserves: {r: {direction: up, fixed: 2, activation: 0.5, inertia: {demand_share: 0.8, slope: 0.1}}}
                generators: {paid: {capacity: 50, variable_cost: -10, inertia: 5, reserves: [r]}}
                """))
                .singleElement()
                .asString()
                .contains("sends 3 MWh a year to nowhere", "inertia rule");
    }

    /** The barrier ends between equally good answers, so the plant holds a surplus. Its call fills nothing. */
    @Test
    void aGeneratorsDownwardSurplusBringsNoEnergy() {
        assumeTrue(availableSolvers().contains("barrier"));
        Result result = audited(hours(24, TEN_MW + """
                reserves: {r: {direction: down, fixed: 2, activation: 0.5, surplus: true}}
                generators: {base: {capacity: 50, variable_cost: 10, reserves: [r]}}
                solve: {solver: barrier}
                """));
        assertThat(result.table("reserves").sum("r.held")).isGreaterThan(24 * 3);
        assertThat(result.notices()).isEmpty();
    }

    /** The store holds its 10 MW where 2 are needed, and delivers at once the half that is called. */
    @Test
    void aStoresDownwardSurplusIsNamed() {
        assertThat(notices(1, """
                reserves: {r: {direction: down, fixed: 2, activation: 0.5, surplus: true}}
                generators: {base: {capacity: 50, variable_cost: 10}}
                storage: {store: {capacity: 10, hours: 4, initial_level: 0.5, reserves: [r]}}
                """)).singleElement().asString().contains("brings 4 MWh a year from nowhere");
    }

    /** Of the 8 MW that are needed, 2 are the floor. Half of the other 6 would be called. */
    @Test
    void aCallThatStopsAtTheFloorIsNamed() {
        assertThat(notices(1, """
                reserves: {r: {direction: down, fixed: 2, activation: 0.5, inertia: {demand_share: 0.8, slope: 0.1}}}
                generators: {base: {capacity: 50, variable_cost: 10}}
                storage: {store: {capacity: 10, hours: 4, boundary: empty, charge_cost: 1, reserves: [r]}}
                """)).singleElement().asString().contains("only up to its floor", "up to 3 MWh");
    }

    /** 20 MW at an efficiency of 0.5 burn 10 MWh in 15 minutes, and 80 MWh in 2 hours. */
    @ParameterizedTest
    @CsvSource({"0, null, 1", "9, null, 1", "10, null, 0", "79, 2h, 1", "80, 2h, 0"})
    void reserveThatAYearsFuelCannotKeepUpGetsANote(int maxYearly, String duration, int expected) {
        assertThat(notices(1, """
                reserves: {r: {direction: up, fixed: 20, duration: %s}}
                fuels: {coal: {price: 1, max_yearly: %d}}
                generators: {base: {capacity: 10}, old: {capacity: 50, fuel: coal, efficiency: 0.5, reserves: [r]}}
                """.formatted(duration, maxYearly)))
                .hasSize(expected)
                .allMatch(notice -> notice.contains("more coal than its max_yearly, in 1 hour"));
    }
}
