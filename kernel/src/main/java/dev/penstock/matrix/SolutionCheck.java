package dev.penstock.matrix;

/**
 * The kernel's own verdict on a point, from the full matrix and nothing that a solver said about it.
 *
 * @param violation the largest breach of a bound, a row, integrality or the claimed objective, relative to the size of
 *     the numbers involved, which is taken as at least one matrix unit (about a thirtieth of peak demand)
 * @param where the name of what is breached most
 */
public record SolutionCheck(double violation, String where) {
    /** Solvers hold rows to 1e-7 and integers to 1e-6 after their own scaling; a real fault is far larger. */
    public static final double TOLERANCE = 1e-5;

    public boolean passed() {
        return violation <= TOLERANCE;
    }

    public static SolutionCheck of(Problem problem, double[] primal, double claimedObjective) {
        Layout layout = problem.layout();
        double objective = problem.objective(primal);
        SolutionCheck worst =
                new SolutionCheck(breach(claimedObjective, objective, objective, objective), "the objective");

        double[] activity = new double[problem.rows()];
        double[] largestTerm = new double[problem.rows()];
        for (int column = 0; column < problem.columns(); column++) {
            double x = primal[column];
            double breach = breach(x, problem.lower()[column], problem.upper()[column], x);
            if (breach > worst.violation) {
                worst = new SolutionCheck(breach, "a bound of " + layout.columnName(column));
            }
            for (int entry = problem.start()[column]; x != 0 && entry < problem.start()[column + 1]; entry++) {
                int row = problem.index()[entry];
                double term = problem.value()[entry] * x;
                activity[row] += term;
                largestTerm[row] = Math.max(largestTerm[row], Math.abs(term));
            }
        }
        for (int row = 0; row < activity.length; row++) {
            double breach = breach(activity[row], problem.rowLower()[row], problem.rowUpper()[row], largestTerm[row]);
            if (breach > worst.violation) {
                worst = new SolutionCheck(breach, layout.rowName(row));
            }
        }
        for (int column : problem.integers()) {
            double fraction = Math.abs(primal[column] - Math.rint(primal[column]));
            if (fraction > worst.violation) {
                worst = new SolutionCheck(fraction, "the integrality of " + layout.columnName(column));
            }
        }
        return worst;
    }

    /**
     * How far the duals are from proving the point optimal, as a share of its cost: what could be gained by moving each
     * column and row to the bound that its dual asks for. Integer columns count as fixed. Where there is no such bound,
     * the move is taken to be as large as the value itself.
     */
    public static double dualityGap(Problem problem, double[] primal, double[] duals) {
        double gain = 0;
        int[] integers = problem.integers();
        int nextInteger = 0;
        for (int column = 0; column < problem.columns(); column++) {
            if (nextInteger < integers.length && integers[nextInteger] == column) {
                nextInteger++;
            } else {
                gain += gain(
                        problem.reducedCost(column, duals),
                        primal[column],
                        problem.lower()[column],
                        problem.upper()[column]);
            }
        }
        double[] activities = problem.activities(primal);
        for (int row = 0; row < activities.length; row++) {
            gain += gain(duals[row], activities[row], problem.rowLower()[row], problem.rowUpper()[row]);
        }
        return gain / Math.max(1, Math.abs(problem.objective(primal)));
    }

    private static double gain(double dual, double value, double lower, double upper) {
        double room = dual > 0 ? value - lower : upper - value;
        return Math.abs(dual) * (Double.isFinite(room) ? Math.max(0, room) : Math.max(1, Math.abs(value)));
    }

    private static double breach(double value, double lower, double upper, double magnitude) {
        if (!Double.isFinite(value)) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.max(0, Math.max(lower - value, value - upper)) / Math.max(1, Math.abs(magnitude));
    }
}
