package dev.penstock.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.penstock.model.Case;
import dev.penstock.model.Solve;
import dev.penstock.result.Result;
import org.junit.jupiter.api.Test;

class LooseGapTest {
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
