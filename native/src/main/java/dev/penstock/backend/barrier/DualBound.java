package dev.penstock.backend.barrier;

import dev.penstock.matrix.Problem;

/** The lower bound that a set of row duals proves, from the problem as given: the least value of its Lagrangian. */
final class DualBound {
    private DualBound() {}

    /**
     * Minus infinity if the duals are not feasible. As in every floating-point solver, a reduced cost that points to a
     * missing bound counts as rounding while it is within {@code tolerance} of its terms; it is then valued at
     * {@code primal}.
     */
    static double of(Problem problem, double[] primal, double[] duals, double tolerance) {
        double bound = problem.offset();
        for (int row = 0; row < duals.length; row++) {
            if (duals[row] != 0) {
                bound += duals[row] * (duals[row] > 0 ? problem.rowLower()[row] : problem.rowUpper()[row]);
            }
        }
        for (int column = 0; column < primal.length; column++) {
            double reduced = problem.reducedCost(column, duals);
            double best = reduced > 0 ? problem.lower()[column] : problem.upper()[column];
            if (Double.isFinite(best)) {
                bound += reduced * best;
            } else if (Math.abs(reduced) <= tolerance * Math.max(1, termSize(problem, column, duals))) {
                bound += reduced * primal[column];
            } else {
                return Double.NEGATIVE_INFINITY;
            }
        }
        return bound;
    }

    private static double termSize(Problem problem, int column, double[] duals) {
        double size = Math.abs(problem.cost()[column]);
        for (int entry = problem.start()[column]; entry < problem.start()[column + 1]; entry++) {
            size += Math.abs(problem.value()[entry] * duals[problem.index()[entry]]);
        }
        return size;
    }
}
