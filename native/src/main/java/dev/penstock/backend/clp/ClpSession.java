package dev.penstock.backend.clp;

import com.sun.jna.Pointer;
import dev.penstock.backend.Numbers;
import dev.penstock.backend.SolveRunner;
import dev.penstock.failure.SolverFailedException;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Basis;
import dev.penstock.solve.Session;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Stop;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One Clp model, solved by the simplex method without presolve: Clp's presolving entry point works on a copy that cannot
 * be interrupted. Clp prints only to standard output, so it is kept silent and the log is written here.
 */
final class ClpSession implements Session {
    private static final int OPTIMAL = 0;
    private static final int INFEASIBLE = 1;
    private static final int UNBOUNDED = 2;
    private static final int STOPPED = 3;

    /** The secondary statuses of an optimum that holds for Clp's scaled copy only. */
    private static final Set<Integer> ONLY_WHEN_SCALED = Set.of(2, 3, 4);

    private final SolveRunner runner = new SolveRunner();
    private final Pointer model = ClpApi.Clp_newModel();
    private final Problem problem;
    private final Consumer<String> log;
    private int rowCount;
    private boolean hasBasis;

    ClpSession(Problem problem, ClpOptions options, Consumer<String> log) {
        this.problem = problem;
        this.log = log;
        rowCount = problem.rows();
        ClpApi.Clp_setLogLevel(model, 0);
        ClpApi.Clp_loadProblem(
                model,
                problem.columns(),
                rowCount,
                problem.start(),
                problem.index(),
                problem.value(),
                problem.lower(),
                problem.upper(),
                problem.cost(),
                problem.rowLower(),
                problem.rowUpper());
        options.applyToClp(model);
    }

    @Override
    public Solution solve(Stop stop) {
        return runner.run(
                stop,
                this::solveHere,
                () -> ClpApi.Clp_setMaximumIterations(model, 0),
                () -> Solution.without(Solution.Status.LIMIT));
    }

    private Solution solveHere() {
        ClpApi.Clp_setMaximumIterations(model, Integer.MAX_VALUE);
        int status = dual();
        if (status != OPTIMAL && status != STOPPED) {
            status = inTwoPhases();
        }
        if (status == OPTIMAL && ONLY_WHEN_SCALED.contains(ClpApi.Clp_secondaryStatus(model))) {
            int scaling = ClpApi.Clp_scalingFlag(model);
            ClpApi.Clp_scaling(model, 0);
            status = primal();
            ClpApi.Clp_scaling(model, scaling);
        }
        hasBasis = status == OPTIMAL;
        return switch (status) {
            case OPTIMAL -> optimum();
            case INFEASIBLE -> Solution.without(Solution.Status.INFEASIBLE);
            case UNBOUNDED -> Solution.without(Solution.Status.UNBOUNDED);
            case STOPPED -> Solution.without(Solution.Status.LIMIT);
            default ->
                throw new SolverFailedException("Clp ended with no answer (status " + status
                        + "). Look for very large or very small numbers in the case, or try another solver.");
        };
    }

    /** The dual method cannot tell infeasible from unbounded, so look for any point first, and go on from there. */
    private int inTwoPhases() {
        ClpApi.Clp_chgObjCoefficients(model, new double[problem.columns()]);
        int status = primal();
        ClpApi.Clp_chgObjCoefficients(model, problem.cost());
        return status == OPTIMAL ? primal() : status;
    }

    private int dual() {
        return logged("dual", () -> ClpApi.Clp_dual(model, 0));
    }

    private int primal() {
        return logged("primal", () -> ClpApi.Clp_primal(model, 0));
    }

    private int logged(String method, Runnable simplex) {
        log.accept("Clp " + method + " simplex on " + rowCount + " rows and " + problem.columns() + " columns");
        long began = System.nanoTime();
        simplex.run();
        int status = ClpApi.Clp_status(model);
        List<String> words = List.of("optimal", "infeasible", "unbounded", "stopped");
        log.accept("  " + (status >= 0 && status < words.size() ? words.get(status) : "failed") + " after "
                + ClpApi.Clp_numberIterations(model) + " iterations, " + (System.nanoTime() - began) / 1_000_000
                + " ms");
        return status;
    }

    private Solution optimum() {
        double[] primal = ClpApi.Clp_primalColumnSolution(model).getDoubleArray(0, problem.columns());
        double[] duals = rowCount == 0
                ? new double[0]
                : ClpApi.Clp_dualRowSolution(model).getDoubleArray(0, rowCount);
        double objective = problem.objective(primal);
        return new Solution(Solution.Status.OPTIMAL, objective, objective, primal, duals);
    }

    @Override
    public void setColumnBounds(int[] columns, double[] lower, double[] upper) {
        runner.awaitIdle();
        Numbers.requireBounds(columns, lower, upper, problem.columns());
        write(ClpApi.Clp_columnLower(model), problem.columns(), columns, lower);
        write(ClpApi.Clp_columnUpper(model), problem.columns(), columns, upper);
    }

    @Override
    public void setRowBounds(int[] rows, double[] lower, double[] upper) {
        runner.awaitIdle();
        Numbers.requireBounds(rows, lower, upper, rowCount);
        write(ClpApi.Clp_rowLower(model), rowCount, rows, lower);
        write(ClpApi.Clp_rowUpper(model), rowCount, rows, upper);
    }

    /** Clp's infinity is the largest finite number. */
    private static void write(Pointer array, int length, int[] indices, double[] bounds) {
        if (indices.length > 0) {
            DoubleBuffer target =
                    array.getByteBuffer(0, (long) length * Double.BYTES).asDoubleBuffer();
            for (int i = 0; i < indices.length; i++) {
                target.put(indices[i], Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, bounds[i])));
            }
        }
    }

    @Override
    public void addRows(int[] start, int[] columns, double[] values, double[] lower, double[] upper) {
        runner.awaitIdle();
        Numbers.requireRows(start, columns, values, lower, upper, problem.columns());
        ClpApi.Clp_addRows(model, lower.length, lower, upper, start, columns, values);
        rowCount += lower.length;
    }

    @Override
    public @Nullable Basis basis() {
        if (runner.isBusy() || !hasBasis) {
            return null;
        }
        runner.awaitIdle();
        byte[] statuses = ClpApi.Clp_statusArray(model).getByteArray(0, problem.columns() + rowCount);
        return ClpBasis.read(statuses, problem.columns());
    }

    @Override
    public void startFrom(Basis basis) {
        runner.awaitIdle();
        if (basis.columns().length == problem.columns() && basis.rows().length == rowCount) {
            ClpApi.Clp_copyinStatus(model, ClpBasis.write(basis));
        }
    }

    @Override
    public void close() {
        runner.close(() -> ClpApi.Clp_deleteModel(model));
    }
}
