package dev.penstock.formulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.cost;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.refusal;
import static dev.penstock.cases.Cases.solve;
import static dev.penstock.cases.Cases.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.result.Result;
import org.junit.jupiter.api.Test;

class CurveTest {
    private static final String PLANT = """
            series: {load: {values: [40, 80]}}
            zones: {z: {demand: load}}
            fuels: {gas: {price: 10, emissions: 0.2}}
            generators:
              plant: {capacity: 100}
              peak: {capacity: 100, variable_cost: 100}
            """;

    private static final String ELECTROLYSER = """
            series: {load: {values: [30, 50]}}
            zones: {power: {}, gas: {carrier: hydrogen, demand: load}}
            generators: {plant: {zone: power, capacity: 500, variable_cost: 10}}
            links:
              cells: {from: power, to: gas, capacity: 100, curve: {load: [0.5, 1], efficiency: [0.8, 0.6]}}
            """;

    @Test
    void eachSegmentHasItsCostAndSetsThePrice() {
        Result result = solve(hours(2, PLANT, "generators.plant.curve={load: [0.5, 1], variable_cost: [10, 30]}"));

        assertThat(result.objective()).isCloseTo(400 + 500 + 900, CLOSE);
        assertThat(result.prices(2030, "z")).containsExactly(values(10, 30), CLOSE);
        assertThat(result.table("short_run_prices").numbers("z")).containsExactly(values(10, 30), CLOSE);
    }

    @Test
    void aCommittedUnitBurnsAlongItsCurveFromItsMinimumLoad() {
        // 100 MW of fuel at 40 MW, and 200 at 100, so 166.7 at 80.
        Result result = solve(
                hours(
                        2,
                        PLANT,
                        "generators.plant={capacity: 100, fuel: gas, commitment: {min_load: 0.4}, curve: {load: [0.4, 1], efficiency: [0.4, 0.5]}}"));
        double burnt = 100 + 100 + 40 * 100 / 60.0;

        assertThat(result.objective()).isCloseTo(10 * burnt, CLOSE);
        assertThat(cell(result.table("energy"), "plant", "emissions")).isCloseTo(0.2 * burnt, CLOSE);
    }

    /** Relaxed, both segments run in equal parts, at a mean of 20. In order, 120 MWh would cost 3,000. */
    @Test
    void aRelaxedExactCurveSaysWhenItRunsOutOfOrder() {
        String relaxed = "solve.commitment=relaxed";
        String curve = "generators.plant.curve={load: [0.5, 1], exact: true, variable_cost: ";
        Result falling = solve(hours(2, PLANT, relaxed, curve + "[30, 10]}"));
        Result rising = solve(hours(2, PLANT, relaxed, curve + "[10, 30]}"));

        assertThat(falling.objective()).isCloseTo(120 * 20, CLOSE);
        assertThat(falling.notices()).anyMatch(notice -> notice.contains("earlier one is full, in 2 hours"));
        assertThat(rising.notices()).noneMatch(notice -> notice.contains("earlier one is full"));
    }

    @Test
    void aFallingCostIsRefusedUnlessTheCurveIsExact() {
        String falling = "generators.plant.curve={load: [0.5, 1], variable_cost: [30, 10]}";

        assertThat(refusal(() -> hours(2, PLANT, falling))).contains("Set exact: true");
        assertThat(cost(hours(2, PLANT, falling, "generators.plant.curve.exact=true")))
                .isCloseTo(1200 + 1500 + 300, CLOSE);
    }

    @Test
    void aCurveThatNeedsItsMinimumLoadIsRefusedWhereUnitsAreNotCounted() {
        String plant = "generators.plant={capacity: 100, fuel: gas, commitment: {min_load: 0.4},"
                + " curve: {load: [0.4, 1], efficiency: [0.4, 0.5]}}";

        assertThat(refusal(() -> hours(2, PLANT, plant, "solve.commitment=none")))
                .contains("under solve.commitment: none");
    }

    @Test
    void aLinkDeliversLessForEachFurtherMegawatt() {
        // 40 MW arrive at half load, and then 0.4 for each MW more.
        Result result = solve(hours(2, ELECTROLYSER));

        assertThat(result.table("flows").numbers("cells")).containsExactly(values(37.5, 75), CLOSE);
        assertThat(result.prices(2030, "gas")).containsExactly(values(12.5, 25), CLOSE);
    }

    @Test
    void anExactCurveWastesNothingAtANegativePrice() {
        assertThat(cost(hours(2, ELECTROLYSER, "generators.plant.variable_cost=-10", "links.cells.curve.exact=true")))
                .isCloseTo(-1125, CLOSE);
    }
}
