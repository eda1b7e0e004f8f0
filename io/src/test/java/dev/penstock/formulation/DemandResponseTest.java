package dev.penstock.formulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.YEAR;
import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.parse;
import static dev.penstock.cases.Cases.solve;
import static dev.penstock.cases.Cases.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.model.Case;
import dev.penstock.result.Result;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class DemandResponseTest {
    private static final String DEAR = """
            zones: {z: {demand: 100}}
            generators: {plant: {capacity: 1000, variable_cost: 100}}
            """;

    @Test
    void loadIsServedEarlyAndNeverLate() {
        Result result = solve(hours(
                3,
                DEAR,
                "series.price={values: [200, 10, 100]}",
                "generators.plant.variable_cost=price",
                "load_shifting.cooling={duration: 0.5, variable_cost: 5, max_capacity: 40, invest: {annuity: 2}}"));

        assertThat(result.dispatch(YEAR, "cooling")).containsExactly(values(0, -20, 20), CLOSE);
        assertThat(result.objective()).isCloseTo(31_000 - 20 * 85 + 40 * 2, CLOSE);
    }

    @Test
    void curtailmentLastsItsDurationWithinEachWindow() {
        // Ten MW for two hours in any 2 × recovery - 1, over 14 hours.
        assertThat(curtailed(14, 2))
                .as("written out: 5 windows of 3, the last of 2")
                .isCloseTo(100, CLOSE);
        assertThat(curtailed(14, 4)).as("a running total: 2 windows of 7").isCloseTo(40, CLOSE);
        assertThat(curtailed(15, 4)).as("and one hour more").isCloseTo(50, CLOSE);
        assertThat(curtailed(14, 24)).as("a window longer than the stage").isCloseTo(20, CLOSE);
    }

    @Test
    void aLongWindowAddsNoEntries() {
        IntFunction<Long> entries =
                recovery -> Formulation.of(contract(200, recovery)).size().entries();

        assertThat(entries.apply(48)).isLessThanOrEqualTo(entries.apply(4));
    }

    @Test
    void curtailedLoadCannotAlsoBeLost() {
        String dark = """
                zones: {z: {demand: 100, lost_load_cost: 300}}
                load_curtailment: {factory: {zone: z, capacity: 40, variable_cost: 1}}
                """;

        Result seller = solve(hours(1, dark, "markets.abroad={price: 500, sell: {}}"));
        Result neighbour = solve(hours(
                1, dark, "zones.y={demand: 50, lost_load_cost: 1000}", "links.zy={from: z, to: y, capacity: 50}"));

        assertThat(seller.objective()).isCloseTo(40 + 60 * 300, CLOSE);
        assertThat(neighbour.objective()).isCloseTo(40 + 60 * 300 + 50 * 1000, CLOSE);
    }

    @Test
    void noMoreIsCurtailedThanIsDemanded() {
        Result result = solve(hours(
                1,
                DEAR,
                "load_curtailment.factory={capacity: 500, variable_cost: 1}",
                "markets.abroad={price: 50, sell: {}}"));

        assertThat(result.dispatch(YEAR, "factory")).containsExactly(values(100), CLOSE);
    }

    @Test
    void curtailedLoadIsNotLostAgainToFillAStore() {
        Result result = solve(hours(1, """
                zones: {z: {demand: 100, lost_load_cost: 1000}}
                generators: {diesel: {capacity: 50, variable_cost: 5000}}
                load_curtailment: {factory: {capacity: 30, variable_cost: 100}}
                storage: {tank: {capacity: 100, hours: 1, boundary: empty}}
                limits: {filled: {final_level: {tank: 1}, at_least: 20}}
                """));

        assertThat(result.objective()).isCloseTo(30 * 100 + 70 * 1000 + 20 * 5000, CLOSE);
    }

    @Test
    void aLongStepHasTheAllowanceOfEachWindowInIt() {
        Result result = solve(parse(
                DEAR,
                "time={stages: [2030], hours: 48, step: 24h}",
                "load_curtailment.factory={capacity: 30, variable_cost: 1, duration: 1, recovery: 2}"));

        // One hour in three.
        assertThat(result.dispatch(YEAR, "factory")).containsExactly(values(10, 10), CLOSE);
    }

    private static double curtailed(int count, int recovery) {
        return cell(solve(contract(count, recovery)).table("energy"), "factory", "output");
    }

    private static Case contract(int count, int recovery) {
        return hours(
                count,
                DEAR,
                "load_curtailment.factory={capacity: 10, variable_cost: 1, duration: 2, recovery: " + recovery + "}");
    }

    /** Shifting down would earn 1 for each MWh, but load that is lost cannot be shifted too. */
    @Test
    void lostLoadIsNotShiftedAsWell() {
        assertThat(solve(hours(1, """
                zones: {z: {demand: 100, lost_load_cost: 50}}
                load_shifting: {s: {capacity: 10, duration: 2, variable_cost: -1}}
                """)).objective()).isCloseTo(5000, CLOSE);
    }
}
