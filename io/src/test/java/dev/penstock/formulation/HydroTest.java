package dev.penstock.formulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.YEAR;
import static dev.penstock.cases.Cases.cost;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.refusal;
import static dev.penstock.cases.Cases.solve;
import static dev.penstock.cases.Cases.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.cases.Cases;
import dev.penstock.model.Case;
import dev.penstock.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A lake that gets 10 MW in each of three hours, and a market that pays 10, 50 and 30. */
class HydroTest {
    private static final String RIVER = "reservoirs.lake={measure: water, volume: 1, head: 100, inflow: 10}";
    private static final String POND = "reservoirs.pond={measure: water, volume: 0, head: 50}";
    private static final String WHEEL = "turbines.wheel={upper: pond, capacity: 100}";

    private static Case lake(String... sets) {
        return Cases.hours(3, """
                series: {price: {values: [10, 50, 30]}}
                zones: {valley: {}}
                markets: {grid: {price: price, buy: {}, sell: {}}}
                reservoirs: {lake: {volume: 100, inflow: 10}}
                turbines: {turbine: {upper: lake, capacity: 20}}
                """, sets);
    }

    @Test
    void waterGoesToTheDearestHoursAndIsWorthTheLastOneServed() {
        Result result = solve(lake());
        assertThat(result.dispatch(YEAR, "turbine")).containsExactly(values(0, 20, 10), CLOSE);
        assertThat(result.table("water").numbers("lake.value")).containsExactly(values(30, 30, 30), CLOSE);
    }

    @Test
    void aRiverPlantSpillsWhatItCannotUseAndThatWaterIsWorthNothing() {
        Result result = solve(lake("reservoirs.lake.volume=0", "turbines.turbine.capacity=6"));
        assertThat(result.table("water").numbers("lake.spill")).containsExactly(values(4, 4, 4), CLOSE);
        assertThat(result.table("water").numbers("lake.value")).containsExactly(values(0, 0, 0), CLOSE);
    }

    @Test
    void levelLimitsLeaveOnlyPartOfTheVolumeToUse() {
        Result result = solve(lake("reservoirs.lake.min_level=0.5", "reservoirs.lake.max_level=0.54"));
        assertThat(result.dispatch(YEAR, "turbine")).containsExactly(values(6, 14, 10), CLOSE);
        assertThat(result.table("water").numbers("lake.level")).containsExactly(values(54, 50, 50), CLOSE);
    }

    @Test
    void inWaterUnitsPowerIsFlowTimesGravityHeadAndEfficiency() {
        Result result = solve(lake(RIVER, "turbines.turbine.efficiency=0.9", "turbines.turbine.capacity=100"));
        assertThat(result.dispatch(YEAR, "turbine")).containsExactly(values(0, 30 * 9.81 * 100 * 0.9 / 1000, 0), CLOSE);
        // One hm³ is 1e9 kg, which falls 100 m.
        assertThat(result.table("water").number("lake.value", 0)).isCloseTo(50 * 0.9 * 1e9 * 9.81 * 100 / 3.6e9, CLOSE);
    }

    @Test
    void aCascadeUsesTheSameWaterAgainAndTheUpperWaterIsWorthBothFalls() {
        Result result = solve(lake(RIVER, POND, WHEEL, "turbines.turbine={upper: lake, lower: pond, capacity: 100}"));
        assertThat(result.dispatch(YEAR, "wheel")).containsExactly(values(0, 30 * 9.81 * 50 / 1000, 0), CLOSE);
        assertThat(result.table("water").number("lake.value", 1)).isCloseTo(50 * 2.725 * 150, CLOSE);
    }

    @Test
    void spilledWaterReachesTheReservoirBelow() {
        assertThat(cost(lake(RIVER, POND, WHEEL, "reservoirs.lake.spills_to=pond", "turbines.turbine.capacity=0")))
                .isCloseTo(-50 * 30 * 9.81 * 50 / 1000, CLOSE);
    }

    @Test
    void aReservoirInEnergyUnitsJoinsACascadeThroughItsHead() {
        assertThat(cost(lake(
                        POND,
                        WHEEL,
                        "reservoirs.lake.head=200",
                        "turbines.turbine={upper: lake, lower: pond, capacity: 100}")))
                .isCloseTo(-50 * (30 + 30 * 50 / 200.0), CLOSE);
    }

    @Test
    void aPumpLiftsWaterWhenTheSpreadCoversItsLoss() {
        Result result =
                solve(lake("reservoirs.lake.inflow=0", "pumps.pump={upper: lake, capacity: 20, efficiency: 0.5}"));
        assertThat(result.dispatch(YEAR, "pump")).containsExactly(values(-20, 0, 0), CLOSE);
        assertThat(result.dispatch(YEAR, "turbine")).containsExactly(values(0, 10, 0), CLOSE);
    }

    @Test
    void aTargetHoldsWaterBackAtTheEndOfItsDay() {
        Result result = solve(Cases.parse("""
                time: {stages: [2030]}
                series: {price: {values: [50, 10], step: 24h}}
                zones: {valley: {}}
                markets: {grid: {price: price, sell: {}}}
                reservoirs: {lake: {volume: 480, boundary: initial, initial_level: 1, targets: {1: 0.25}}}
                turbines: {turbine: {upper: lake, capacity: 100}}
                """));
        assertThat(result.dispatch(YEAR, "turbine")).containsExactly(values(15, 5), CLOSE);
        assertThat(result.table("water").numbers("lake.value")).containsExactly(values(50, 10), CLOSE);
    }

    @Test
    void aPumpMustLiftTheWholeFallOfTheTurbinesThatItPassesBy() {
        String steps = """
                zones: {z: {demand: 10}}
                generators: {gas: {capacity: 10, variable_cost: 100}}
                reservoirs:
                  top: {measure: water, volume: 1, head: 100}
                  middle: {measure: water, volume: 1, head: 100}
                  foot: {measure: water, volume: 1}
                turbines:
                  high: {upper: top, lower: middle, capacity: 100, efficiency: 0.9}
                  low: {upper: middle, lower: foot, capacity: 100, efficiency: 0.9}
                pumps: {lift: {upper: top, lower: foot, capacity: 100, efficiency: 0.9}}
                """;

        assertThat(refusal(() -> hours(2, steps))).contains("pumps.lift.head", "'high' with 'low'");
        assertThat(cost(hours(2, steps, "pumps.lift.head=200"))).isCloseTo(2000, CLOSE);
    }

    @Test
    void firmPowerFromWaterThatCirclesIsReported() {
        Result result = solve(hours(1, """
                zones: {z: {demand: 10}}
                markets: {grid: {price: 50, buy: {}}}
                reservoirs: {pond: {volume: 0}}
                turbines: {down: {upper: pond, capacity: 10, efficiency: 0.9}}
                pumps: {up: {upper: pond, capacity: 20, efficiency: 0.9}}
                policy: {adequacy: true}
                """));

        assertThat(result.notices()).singleElement().asString().contains("up pumps while down runs", "adequacy");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            reservoirs.lake={volume: 1, head: 5, spills_to: lake}; reservoirs.lake.inflow=1; in a circle
            reservoirs.lake.measure=water; reservoirs.lake.inflow=1; head is missing
            reservoirs.pond={volume: 1, head: 5}; turbines.turbine.lower=pond; must be turned into water
            reservoirs.lake.head=100; pumps.pump={upper: lake, capacity: 5, head: 50}; makes more from the water
            """)
    void waterThatWouldRunUphillOrHasNoHeadIsRefused(String one, String other, String message) {
        assertThat(refusal(() -> lake(one, other))).contains(message);
    }

    /** The turbine makes 0.9 × 200 = 180 m of the water. The first pump lifts it by 50 m, and the second by its head. */
    private static Case pumpedInTwoSteps(int head) {
        return hours(1, """
                zones: {z: {demand: 10, lost_load_cost: 100}}
                reservoirs: {top: {volume: 0, head: 200}, middle: {volume: 0, head: 50}, bottom: {volume: 0, head: 50}}
                turbines: {down: {upper: top, lower: bottom, capacity: 99, efficiency: 0.9}}
                pumps:
                  first: {upper: middle, lower: bottom, capacity: 99}
                  second: {upper: top, lower: middle, head: %d, capacity: 99}
                """.formatted(head));
    }

    @Test
    void severalPumpsInARowThatMakeEnergyAreNamed() {
        assertThat(solve(pumpedInTwoSteps(129)).notices())
                .anyMatch(notice -> notice.contains("pumps.second.head is so low that 'down' with 'first' makes more"));
        assertThat(solve(pumpedInTwoSteps(130)).notices()).noneMatch(notice -> notice.contains("from nothing"));
        assertThat(solve(pumpedInTwoSteps(130)).objective()).isCloseTo(10 * 100, CLOSE);
    }
}
