package dev.penstock.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.penstock.solve.Solution;
import dev.penstock.solve.Stop;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SolveRunnerTest {
    private static final Solution FINISHED = Solution.without(Solution.Status.INFEASIBLE);
    private static final Solution SO_FAR = Solution.without(Solution.Status.LIMIT);

    private final SolveRunner runner = new SolveRunner();
    private final CompletableFuture<Solution> solve = new CompletableFuture<>();

    @Test
    void leavesADeafSolveBehindAndFreesItOnlyWhenItEnds() {
        AtomicBoolean started = new AtomicBoolean();
        Supplier<Solution> deaf = () -> {
            started.set(true);
            return solve.join();
        };
        assertThat(runner.run(Stop.after(Lp.INF, started::get), deaf, () -> {}, () -> SO_FAR))
                .isSameAs(SO_FAR);

        CompletableFuture<Boolean> freed = new CompletableFuture<>();
        runner.close(() -> freed.complete(true));
        assertThat(freed).isNotDone();
        solve.complete(FINISHED);
        assertThat(freed.join()).isTrue();
    }

    @Test
    void takesAnInterruptOfTheCallersThreadAsAStopAndKeepsItsFlag() {
        Thread.currentThread().interrupt();
        Solution solution = runner.run(Stop.NEVER, solve::join, () -> solve.complete(FINISHED), () -> SO_FAR);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(solution).isSameAs(FINISHED);
    }

    @Test
    void refusesToTouchAModelThatWasFreed() {
        runner.close(() -> {});
        assertThatThrownBy(runner::awaitIdle).isInstanceOf(IllegalStateException.class);
    }
}
