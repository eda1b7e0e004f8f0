package dev.penstock.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.Planner;
import dev.penstock.model.Case;
import dev.penstock.result.Result;
import dev.penstock.result.Status;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class StoppedRiskTest {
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
