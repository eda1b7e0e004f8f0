package dev.penstock.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.penstock.Planner;
import dev.penstock.model.Case;
import dev.penstock.result.Result;
import dev.penstock.result.Table;
import org.junit.jupiter.api.Test;

class LooseGapTest {
    /** 8.5 MW of wind in both years, and the quota's 3 MWh of gas at 40. */
    private static final double LEAST = 2 * 8.5 * 20 + 3 * 40;

    /** The decomposition stops with the quota badly shared between the years, in a future that the duals give no weight. */
    private static Case quota() {
        return Cases.hours(1, """
                zones: {z: {demand: 10, lost_load_cost: 1000}}
                generators:
                  gas: {capacity: 20, variable_cost: {2030: 50, 2031: 20}}
                  wind: {invest: {annuity: 20}}
                limits: {quota: {energy: {gas: 1}, at_least: 3, summed: true}}
                futures: {uneven: {}, even: {set: {generators.gas.variable_cost: 40}}}
                risk: {tail: 0.25, weight: 1}
                finance: {discount_rate: 0}
                solve: {method: decomposed, gap: 0.3, threads: 1}
                """, "time={stages: [2030, 2031], end: 2032, weights: once}");
    }

    @Test
    void theObjectiveFallsWithAFutureThatIsRunBetter() {
        Result result = Cases.audited(quota());

        assertThat(result.objective()).isBetween(LEAST, LEAST / 0.7);
        assertThat(result.table("costs").sum("present_value")).isCloseTo(result.objective(), Cases.CLOSE);
    }

    @Test
    void theHedgeIsMeasuredFromTheObjectiveThatIsReported() {
        Result result = new Planner().withHedge().solve(quota());

        Table hedge = result.table("hedge");
        assertThat(Cases.cell(hedge, "even", "extra_cost"))
                .isCloseTo(Cases.cell(hedge, "even", "cost_in_all") - result.objective(), Cases.CLOSE);
    }

    /** The first year needs only 8 MW, as the gas then costs 120 in both futures. The rest pays for the last year's wind. */
    @Test
    void theSlackIsAShareOfTheObjectiveThatIsReported() {
        Result result = new Planner().withRanges(0.01).solve(quota());

        double budget = 1.01 * result.objective();
        assertThat(result.figures().get("budget")).isCloseTo(budget, Cases.CLOSE);
        assertThat(Cases.cell(result.table("ranges"), "wind", "most"))
                .isCloseTo((budget - 8 * 20 - 120) / 20, Cases.relative(10, 1e-3));
    }

    /** Either line alone must carry the flow. That is then 50 MW, which leaves the strong one 30 MW of room. */
    @Test
    void anOutageDoesNotBindWhereAnInteriorPointOnlyPricesIt() {
        assumeTrue(Cases.availableSolvers().contains("barrier"));
        Case study = Cases.hours(1, """
                zones: {hill: {demand: 0}, town: {demand: 100}}
                generators:
                  cheap: {zone: hill, capacity: 200, variable_cost: 10}
                  dear: {zone: town, capacity: 200, variable_cost: 50}
                lines:
                  weak: {from: hill, to: town, reactance: 0.001, capacity: 50}
                  strong: {from: hill, to: town, reactance: 0.001, capacity: 80}
                grid: {security: {}}
                solve: {solver: barrier, method: direct, gap: 0.02}
                """);

        Table security = Cases.audited(study).table("security");

        assertThat(security.texts("asset")).containsExactly("weak");
        assertThat(security.numbers("binding_hours")).containsExactly(1);
    }
}
