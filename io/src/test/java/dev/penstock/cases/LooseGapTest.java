package dev.penstock.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.penstock.Planner;
import dev.penstock.model.Case;
import dev.penstock.model.Solve;
import dev.penstock.result.Result;
import org.junit.jupiter.api.Test;

class LooseGapTest {
    /** In this draw, a future that the duals give no weight is in the tail of the plan that the gap allows. */
    @Test
    void theObjectiveFallsWithAFutureThatIsRunBetter() {
        Case study = new MixedCase(4004)
                .withFutures()
                .make(
                        "markets.endless={zone: north, price: #(20,300), sell: {}}",
                        "generators.north_wind.max_capacity=.inf");

        Result result = new Planner()
                .withStart(Cases.solve(study, "highs", Solve.Method.DIRECT).table("capacity"))
                .solve(study.withSolve(study.solve()
                        .withMethod(Solve.Method.DECOMPOSED)
                        .withGap(0.3)
                        .withThreads(1)));

        assertThat(result.table("costs").sum("present_value"))
                .isCloseTo(result.objective(), Cases.relative(result.objective(), 1e-6));
    }

    /** The audit works out from the flows in which hours an outage would bring a line near its rating. */
    @Test
    void anOutageDoesNotBindWhereAnInteriorPointOnlyPricesIt() {
        assumeTrue(Cases.availableSolvers().contains("barrier"));
        Case study = new MixedCase(3012)
                .withFutures()
                .make(
                        "markets.endless={zone: north, price: #(20,300), sell: {}}",
                        "generators.north_wind.max_capacity=.inf");

        Result result = Cases.audited(study.withSolve(study.solve()
                .withSolver("barrier")
                .withMethod(Solve.Method.DIRECT)
                .withGap(0.02)
                .withThreads(1)));

        assertThat(result.table("security").sum("binding_hours")).isPositive();
    }
}
