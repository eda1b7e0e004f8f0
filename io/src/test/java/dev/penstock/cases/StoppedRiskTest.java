package dev.penstock.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.penstock.Planner;
import dev.penstock.io.audit.Audit;
import dev.penstock.model.Case;
import dev.penstock.model.Solve;
import dev.penstock.result.Result;
import dev.penstock.result.Status;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class StoppedRiskTest {
    /** An interior point overstates the tail, so the cost falls once that is worked out from the operation. */
    @Test
    void aLooseGapOnTheBarrierHasAPlan() {
        Case study = Cases.hours(2, """
                zones: {z: {demand: 10, lost_load_cost: 1000}}
                generators: {gas: {variable_cost: 10, invest: {annuity: 5}}}
                futures: {cheap: {}, dear: {set: {generators.gas.variable_cost: 50}}}
                risk: {tail: 0.25, weight: 0.5}
                solve: {solver: barrier, method: direct, gap: 0.3}
                """);
        assumeTrue(Cases.availableSolvers().contains("barrier"));
        double least = 5 * 10 + 0.5 * 30 * 20 + 0.5 * 50 * 20;

        Result result = Cases.audited(study);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isBetween(least - 1e-4, least / 0.7);
        assertThat(result.bound()).isLessThan(least + 1e-4);
    }

    /** Solved again within this gap, the unlikely future of this draw comes out dearer than the tail. */
    @Test
    void aLooseGapPushesNoFutureIntoTheTail() {
        Case study = new MixedCase(3076).withFutures().make("risk={tail: #(0.1,0.8), weight: ?(1|#(0.1,0.9))}");

        Result result = Cases.audited(study.withSolve(
                study.solve().withMethod(Solve.Method.DECOMPOSED).withGap(0.02).withThreads(1)));

        assertThat(result.table("costs").sum("present_value"))
                .isCloseTo(result.objective(), Cases.relative(result.objective(), 1e-6));
    }

    /** Stops at each line of the solver's log in turn, and so also between the two solves. */
    @Test
    void aStopLeavesNoPriceOfAFutureWithoutWeight() {
        Case study = Cases.hours(2, """
                zones: {z: {demand: 10, lost_load_cost: 1000}}
                generators: {gas: {variable_cost: 10, invest: {annuity: 5}}}
                futures: {cheap: {}, dear: {set: {generators.gas.variable_cost: 50}}}
                risk: {tail: 0.25, weight: 1}
                solve: {solver: highs, method: direct}
                """);
        Status status = Status.LIMIT;
        for (int lines = 1; status == Status.LIMIT; lines++) {
            AtomicInteger left = new AtomicInteger(lines);
            Result result = new Planner()
                    .withSolverLog(line -> left.decrementAndGet())
                    .withCancel(() -> left.get() <= 0)
                    .solve(study);
            status = result.status();
            if (result.hasPlan()) {
                assertThat(Audit.of(study, result).breaches()).isEmpty();
            }
        }
        assertThat(status).isEqualTo(Status.OPTIMAL);
    }

    /** The stop comes as the solver reports the first solve. */
    @Test
    void aStopBeforeTheOtherFuturesAreRunIsNoOptimum() {
        Case study = Cases.hours(2, """
                zones: {z: {demand: 10, lost_load_cost: 1000}}
                generators: {gas: {variable_cost: 10, invest: {annuity: 5}}}
                futures: {cheap: {}, dear: {set: {generators.gas.variable_cost: 50}}}
                risk: {tail: 0.25, weight: 1}
                solve: {solver: highs, method: direct}
                """);
        AtomicBoolean solved = new AtomicBoolean();

        Result result = new Planner()
                .withSolverLog(line -> solved.compareAndSet(false, line.contains("Model status")))
                .withCancel(solved::get)
                .solve(study);

        assertThat(result.objective()).isCloseTo(5 * 10 + 50 * 20, Cases.CLOSE);
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.notices()).anyMatch(notice -> notice.contains("outside the risk's tail"));
    }
}
