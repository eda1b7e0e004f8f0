package dev.penstock.backend.barrier;

import dev.penstock.backend.Numbers;
import dev.penstock.backend.ProblemEdits;
import dev.penstock.backend.SolveRunner;
import dev.penstock.failure.SolverFailedException;
import dev.penstock.matrix.Layout;
import dev.penstock.matrix.Problem;
import dev.penstock.matrix.SolutionCheck;
import dev.penstock.solve.Session;
import dev.penstock.solve.Solution;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Stop;
import java.util.concurrent.atomic.AtomicBoolean;

/** Solves afresh every time, and holds no native memory in between. An answer that fails a check twice is a failure. */
final class BarrierSession implements Session {
    private static final Solution STOPPED = Solution.without(Solution.Status.LIMIT);

    /** How much wider than the tolerance the gap may be, once it is worked out from the problem as given. */
    private static final double GAP_ALLOWANCE = 100;

    private final SolverSettings settings;
    private final BarrierOptions options;
    private final Layout labels;
    private final SolveRunner runner = new SolveRunner();
    private Problem problem;

    BarrierSession(Problem problem, SolverSettings settings, BarrierOptions options) {
        this.problem = problem;
        this.settings = settings;
        this.options = options;
        this.labels = problem.layout();
    }

    @Override
    public Solution solve(Stop stop) {
        Problem current = problem;
        AtomicBoolean stopping = new AtomicBoolean();
        return runner.run(stop, () -> attempt(current, stopping), () -> stopping.set(true), () -> STOPPED);
    }

    /** The kernel's tolerance is in its own units. Where the problem's are far from those, it must go further. */
    private Solution attempt(Problem current, AtomicBoolean stopping) {
        Solution first = unchecked(current, options, stopping);
        try {
            return checked(current, first);
        } catch (SolverFailedException unproven) {
            return checked(current, unchecked(current, options.tighter(), stopping));
        }
    }

    private Solution unchecked(Problem current, BarrierOptions asked, AtomicBoolean stopping) {
        try (KernelCall call = new KernelCall(current, labels)) {
            return switch (call.solve(settings, asked, stopping::get)) {
                case OPTIMAL ->
                    new Solution(Solution.Status.OPTIMAL, Double.NaN, Double.NaN, call.primal(), call.duals());
                case INFEASIBLE -> Solution.without(Solution.Status.INFEASIBLE);
                case UNBOUNDED -> Solution.without(Solution.Status.UNBOUNDED);
                case STOPPED -> STOPPED;
                case NOT_CONVERGED -> throw new SolverFailedException("it did not converge");
                case OUT_OF_MEMORY -> throw new SolverFailedException("it has too little memory for this problem");
                case NO_SUCH_KERNEL -> throw new IllegalStateException("no kernel " + options.kernel());
            };
        }
    }

    private Solution checked(Problem current, Solution found) {
        if (found.status() != Solution.Status.OPTIMAL) {
            return found;
        }
        double[] primal = found.primal();
        double[] duals = found.duals();
        double objective = current.objective(primal);
        SolutionCheck check = SolutionCheck.of(current, primal, objective);
        if (!check.passed()) {
            throw new SolverFailedException("it ended at a point that breaches " + check.where());
        }
        double allowed = GAP_ALLOWANCE * options.tolerance();
        double bound = DualBound.of(current, primal, duals, allowed);
        if (!(Math.abs(objective - bound) <= Math.max(allowed, settings.gap()) * Math.max(1, Math.abs(objective)))) {
            throw new SolverFailedException("it ended with duals that do not prove its point optimal");
        }
        return new Solution(Solution.Status.OPTIMAL, objective, Math.min(bound, objective), primal, duals);
    }

    @Override
    public void setColumnBounds(int[] columns, double[] lower, double[] upper) {
        Numbers.requireBounds(columns, lower, upper, problem.columns());
        problem = ProblemEdits.withColumnBounds(problem, columns, lower, upper);
    }

    @Override
    public void setRowBounds(int[] rows, double[] lower, double[] upper) {
        Numbers.requireBounds(rows, lower, upper, problem.rows());
        problem = ProblemEdits.withRowBounds(problem, rows, lower, upper);
    }

    @Override
    public void addRows(int[] start, int[] columns, double[] values, double[] lower, double[] upper) {
        Numbers.requireRows(start, columns, values, lower, upper, problem.columns());
        problem = ProblemEdits.withRows(problem, start, columns, values, lower, upper);
    }

    @Override
    public void close() {
        runner.close(() -> {});
    }
}
