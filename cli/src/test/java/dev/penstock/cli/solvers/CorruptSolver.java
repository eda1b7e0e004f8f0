package dev.penstock.cli.solvers;

import dev.penstock.backend.highs.HighsSolver;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Session;
import dev.penstock.solve.Solver;
import dev.penstock.solve.SolverSettings;
import java.util.Arrays;
import java.util.Set;

/** HiGHS with its answers spoilt. Only a subprocess that is handed a service file for it sees it. */
public abstract class CorruptSolver implements Solver {
    private final Solver honest = new HighsSolver();

    /** Claims a feasible but dearer plan to be optimal: it solves with the planning columns held at zero. */
    public static final class Dear extends CorruptSolver {
        @Override
        public String name() {
            return "dear";
        }

        @Override
        Problem spoil(Problem problem) {
            double[] upper = problem.upper().clone();
            Arrays.setAll(
                    upper, column -> problem.layout().blockOfColumn(column).isPlanning() ? 0 : upper[column]);
            return problem.withBounds(problem.lower(), upper);
        }
    }

    /** Returns a cheaper plan that breaks a limit: it solves with no upper bounds. */
    public static final class Cheating extends CorruptSolver {
        @Override
        public String name() {
            return "cheating";
        }

        @Override
        Problem spoil(Problem problem) {
            double[] upper = new double[problem.columns()];
            Arrays.fill(upper, Double.POSITIVE_INFINITY);
            return problem.withBounds(problem.lower(), upper);
        }
    }

    abstract Problem spoil(Problem problem);

    @Override
    public Set<Capability> capabilities() {
        return honest.capabilities();
    }

    @Override
    public String version(SolverSettings settings) {
        return honest.version(settings);
    }

    @Override
    public Session open(Problem problem, SolverSettings settings) {
        return honest.open(spoil(problem), settings);
    }
}
