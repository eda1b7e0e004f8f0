package dev.penstock.solve;

import dev.penstock.failure.SolverFailedException;

/**
 * What a backend or a strategy found, in the problem's scaled units, offset included.
 *
 * @param objective the cost of {@code primal}; infinite without one
 * @param bound proven: no feasible point costs less; minus infinity if nothing is known
 * @param primal a feasible point, or empty if there is none
 * @param duals for each row, the change in cost per unit that its active bound rises: at least 0 at a lower bound, at
 *     most 0 at an upper; empty if there are none, as from a backend's MILP solve
 */
public record Solution(Status status, double objective, double bound, double[] primal, double[] duals) {
    /** How a solve ended. A numerical failure is a {@link SolverFailedException}. */
    public enum Status {
        /** Solved to the gap asked for. */
        OPTIMAL,
        /** Stopped early, with or without a point. */
        LIMIT,
        INFEASIBLE,
        UNBOUNDED
    }

    public static Solution without(Status status) {
        return new Solution(status, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, new double[0], new double[0]);
    }

    public boolean hasPoint() {
        return Double.isFinite(objective);
    }

    public double gap() {
        return gap(objective, bound);
    }

    /** (objective - bound) / |objective|, where an objective below one matrix unit counts as one. */
    public static double gap(double objective, double bound) {
        return Double.isFinite(objective)
                ? Math.max(0, objective - bound) / Math.max(1, Math.abs(objective))
                : Double.POSITIVE_INFINITY;
    }
}
