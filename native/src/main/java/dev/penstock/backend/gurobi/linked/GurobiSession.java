package dev.penstock.backend.gurobi.linked;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import dev.penstock.backend.Numbers;
import dev.penstock.backend.SolveRunner;
import dev.penstock.failure.SolverFailedException;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Basis;
import dev.penstock.solve.Session;
import dev.penstock.solve.Solution;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Stop;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One Gurobi model, and the environment that it owns. */
final class GurobiSession implements Session {
    private static final Set<Integer> LIMITS = Set.of(
            GRB.Status.CUTOFF,
            GRB.Status.ITERATION_LIMIT,
            GRB.Status.NODE_LIMIT,
            GRB.Status.TIME_LIMIT,
            GRB.Status.SOLUTION_LIMIT,
            GRB.Status.INTERRUPTED,
            GRB.Status.USER_OBJ_LIMIT,
            GRB.Status.WORK_LIMIT,
            GRB.Status.MEM_LIMIT);

    private final SolveRunner runner = new SolveRunner();
    private final GRBEnv environment;
    private final GRBModel model;
    private final Problem problem;
    private final GRBVar[] columns;
    private final GurobiRows rows;

    static GurobiSession open(GRBEnv environment, Problem problem, SolverSettings settings) throws GRBException {
        GRBModel model = new GRBModel(environment);
        try {
            return new GurobiSession(environment, model, problem, settings.log());
        } catch (GRBException | RuntimeException | Error e) {
            model.dispose();
            throw e;
        }
    }

    private GurobiSession(GRBEnv environment, GRBModel model, Problem problem, @Nullable Consumer<String> log)
            throws GRBException {
        this.environment = environment;
        this.model = model;
        this.problem = problem;
        char[] types = new char[problem.columns()];
        Arrays.fill(types, GRB.CONTINUOUS);
        for (int column : problem.integers()) {
            types[column] = GRB.INTEGER;
        }
        columns = model.addVars(finite(problem.lower()), finite(problem.upper()), problem.cost(), types, null);
        model.set(GRB.DoubleAttr.ObjCon, problem.offset());
        model.update();
        rows = new GurobiRows(model, columns);
        rows.load(problem);
        if (log != null) {
            model.set(GRB.IntParam.OutputFlag, 1);
            model.setCallback(new GurobiLog(log));
        }
    }

    private static double[] finite(double[] bounds) {
        return Arrays.stream(bounds).map(GurobiRows::finite).toArray();
    }

    @Override
    public Solution solve(Stop stop) {
        return runner.run(
                stop,
                () -> GurobiCalls.get(this::solveHere),
                model::terminate,
                () -> Solution.without(Solution.Status.LIMIT));
    }

    private Solution solveHere() throws GRBException {
        int status = optimise();
        if (status == GRB.Status.INF_OR_UNBD || status == GRB.Status.UNBOUNDED) {
            return Solution.without(settleUnbounded());
        }
        if (status == GRB.Status.INFEASIBLE) {
            return Solution.without(Solution.Status.INFEASIBLE);
        }
        Solution.Status outcome = status == GRB.Status.OPTIMAL ? Solution.Status.OPTIMAL : Solution.Status.LIMIT;
        if (!problem.hasIntegers()) {
            if (outcome == Solution.Status.LIMIT) {
                return Solution.without(outcome);
            }
            double objective = model.get(GRB.DoubleAttr.ObjVal);
            return new Solution(outcome, objective, objective, model.get(GRB.DoubleAttr.X, columns), rows.duals());
        }
        boolean found = model.get(GRB.IntAttr.SolCount) > 0;
        double objective = found ? model.get(GRB.DoubleAttr.ObjVal) : Double.POSITIVE_INFINITY;
        double[] primal = found ? model.get(GRB.DoubleAttr.X, columns) : new double[0];
        return new Solution(outcome, objective, Math.min(objective, bound()), primal, new double[0]);
    }

    private int optimise() throws GRBException {
        model.optimize();
        int status = model.get(GRB.IntAttr.Status);
        if ((status < GRB.Status.OPTIMAL || status > GRB.Status.UNBOUNDED) && !LIMITS.contains(status)) {
            throw new SolverFailedException("Gurobi ended with no answer (status " + status
                    + "). Try --solver-option NumericFocus=2, or another solver.");
        }
        return status;
    }

    /** Gurobi's "unbounded" leaves open whether there is any point. With no costs, it has to say. */
    private Solution.Status settleUnbounded() throws GRBException {
        model.set(GRB.DoubleAttr.Obj, columns, new double[columns.length]);
        try {
            int status = optimise();
            if (LIMITS.contains(status)) {
                return Solution.Status.LIMIT;
            }
            return status == GRB.Status.OPTIMAL ? Solution.Status.UNBOUNDED : Solution.Status.INFEASIBLE;
        } finally {
            model.set(GRB.DoubleAttr.Obj, columns, problem.cost());
            model.update();
        }
    }

    private double bound() throws GRBException {
        double bound = ifAvailable(() -> model.get(GRB.DoubleAttr.ObjBound)).orElse(Double.NEGATIVE_INFINITY);
        return Math.abs(bound) < GRB.INFINITY ? bound : Double.NEGATIVE_INFINITY;
    }

    private static <T> Optional<T> ifAvailable(GurobiCalls.Query<T> query) throws GRBException {
        try {
            return Optional.of(query.get());
        } catch (GRBException e) {
            if (e.getErrorCode() == GRB.Error.DATA_NOT_AVAILABLE) {
                return Optional.empty();
            }
            throw e;
        }
    }

    @Override
    public void setColumnBounds(int[] indices, double[] lower, double[] upper) {
        Numbers.requireBounds(indices, lower, upper, columns.length);
        GRBVar[] changed = Arrays.stream(indices).mapToObj(i -> columns[i]).toArray(GRBVar[]::new);
        if (changed.length > 0) {
            whenIdle(() -> {
                model.set(GRB.DoubleAttr.LB, changed, finite(lower));
                model.set(GRB.DoubleAttr.UB, changed, finite(upper));
            });
        }
    }

    @Override
    public void setRowBounds(int[] indices, double[] lower, double[] upper) {
        Numbers.requireBounds(indices, lower, upper, rows.count());
        whenIdle(() -> rows.setBounds(indices, lower, upper));
    }

    @Override
    public void addRows(int[] start, int[] indices, double[] values, double[] lower, double[] upper) {
        Numbers.requireRows(start, indices, values, lower, upper, columns.length);
        whenIdle(() -> rows.add(start, indices, values, lower, upper));
    }

    @Override
    public @Nullable Basis basis() {
        if (runner.isBusy() || problem.hasIntegers()) {
            return null;
        }
        runner.awaitIdle();
        return GurobiCalls.get(() -> ifAvailable(this::readBasis)).orElse(null);
    }

    private Basis readBasis() throws GRBException {
        int[] statuses = model.get(GRB.IntAttr.VBasis, columns);
        return new Basis(Arrays.stream(statuses).map(GurobiRows::fromGurobi).toArray(), rows.statuses());
    }

    @Override
    public void startFrom(Basis basis) {
        if (!problem.hasIntegers() && basis.columns().length == columns.length && basis.rows().length == rows.count()) {
            int[] statuses =
                    Arrays.stream(basis.columns()).map(GurobiRows::toGurobi).toArray();
            whenIdle(() -> {
                model.set(GRB.IntAttr.VBasis, columns, statuses);
                rows.setStatuses(basis.rows());
            });
        }
    }

    @Override
    public void startFrom(double[] primal) {
        if (problem.hasIntegers() && primal.length == columns.length) {
            whenIdle(() -> model.set(GRB.DoubleAttr.Start, columns, primal));
        }
    }

    private void whenIdle(GurobiCalls.Action change) {
        runner.awaitIdle();
        GurobiCalls.run(change);
    }

    @Override
    public void close() {
        runner.close(() -> {
            model.dispose();
            GurobiCalls.run(environment::dispose);
        });
    }
}
