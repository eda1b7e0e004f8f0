package dev.penstock.backend;

import static dev.penstock.backend.Backends.able;
import static dev.penstock.backend.Lp.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.penstock.matrix.Problem;
import dev.penstock.matrix.SolutionCheck;
import dev.penstock.solve.Session;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Solution.Status;
import dev.penstock.solve.Solver;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Stop;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;

/** Every backend stops when told. The timeout is a guard against a hang, not a measure of speed. */
@Timeout(60)
class StopContractTest {
    private static Stop cancelledAfter(double seconds) {
        return Stop.after(INF, Stop.after(seconds, () -> false)::requested);
    }

    @EverySolver
    void doesNotStartOnceStoppedAndSolvesLater(String name) {
        try (Session session = able(name).open(SolverContractTest.dispatch(), SolverSettings.defaults())) {
            assertThat(session.solve(Stop.after(INF, () -> true)).status()).isEqualTo(Status.LIMIT);
            assertThat(session.solve(Stop.NEVER).objective()).isCloseTo(142, within(1e-4));
        }
    }

    @EverySolver
    void stopsAnLpAtTheDeadlineAndWhenCancelledAndStaysUsable(String name) {
        Problem problem = HardProblems.packing(4000);
        SolverSettings settings = SolverSettings.defaults().withAlgorithm(SolverSettings.Algorithm.SIMPLEX);
        try (Session session = able(name).open(problem, settings)) {
            assertHonestLimit(problem, session.solve(Stop.after(0.2, () -> false)));
            assertHonestLimit(problem, session.solve(cancelledAfter(0.2)));

            double[] zeros = new double[problem.columns()];
            session.setColumnBounds(IntStream.range(0, zeros.length).toArray(), zeros, zeros);
            Solution solution = session.solve(Stop.NEVER);
            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.objective()).isCloseTo(0, within(1e-4));
        }
    }

    @EverySolver
    void stopsAnInteriorPointSolveWhenCancelled(String name) {
        Problem problem = HardProblems.packing(4000);
        SolverSettings settings = SolverSettings.defaults().withAlgorithm(SolverSettings.Algorithm.INTERIOR);
        try (Session session = able(name).open(problem, settings)) {
            assertHonestLimit(problem, session.solve(cancelledAfter(0.2)));
        }
    }

    @EverySolver
    void stopsAMilpAtTheDeadlineWithItsBestPointAndABound(String name) {
        stopMilp(name, 1, false);
    }

    @EverySolver
    void stopsAMilpWhenCancelledWithItsBestPointAndABound(String name) {
        stopMilp(name, 1, true);
    }

    private static void stopMilp(String name, double seconds, boolean cancel) {
        Problem problem = HardProblems.marketSplit();
        double[] nothingChosen = new double[problem.columns()];
        for (int market = 0; market < problem.rows(); market++) {
            nothingChosen[problem.integers().length + 2 * market] = problem.rowLower()[market];
        }
        try (Session session = able(name, Solver.Capability.INTEGERS).open(problem, SolverSettings.defaults())) {
            session.startFrom(nothingChosen);
            Solution solution = session.solve(cancel ? cancelledAfter(seconds) : Stop.after(seconds, () -> false));
            assertHonestLimit(problem, solution);
            assertThat(solution.objective()).isLessThanOrEqualTo(problem.objective(nothingChosen));
            assertThat(solution.bound()).isLessThan(8);
        }
    }

    private static void assertHonestLimit(Problem problem, Solution solution) {
        assertThat(solution.status()).isEqualTo(Status.LIMIT);
        assertThat(solution.bound()).isLessThanOrEqualTo(solution.objective());
        if (solution.hasPoint()) {
            assertThat(SolutionCheck.of(problem, solution.primal(), solution.objective())
                            .passed())
                    .isTrue();
        }
    }
}
