package dev.penstock.solve.decomposed;

import dev.penstock.matrix.Problem;
import dev.penstock.solve.Solution;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Solves a subproblem in which no column stands in two equations: each is filled from its cheapest column up. */
final class MeritOrder implements Dispatcher {
    private static final double TOLERANCE = 1e-7;

    private final Problem lp;
    private final Ladders ladders;
    private final int[] loose;
    private final double[] values;
    private final double[] duals;
    private final double[] reducedCosts;

    private MeritOrder(Problem lp, int[] loose) {
        this.lp = lp;
        this.loose = loose;
        ladders = Ladders.of(lp);
        values = new double[lp.columns()];
        duals = new double[lp.rows()];
        reducedCosts = lp.cost().clone();
    }

    /** Null if some column stands in two equations. */
    static @Nullable MeritOrder of(Subproblem subproblem) {
        Problem lp = subproblem.lp();
        IntArrayList loose = new IntArrayList();
        for (int column = 0; column < lp.columns(); column++) {
            int entries = lp.start()[column + 1] - lp.start()[column];
            if (entries > 1) {
                return null;
            }
            if (entries == 0) {
                loose.add(column);
            }
        }
        return new MeritOrder(lp, loose.toArray());
    }

    @Override
    public Dispatch solve(Bounds bounds) {
        for (int column : loose) {
            double cost = lp.cost()[column];
            double idle = Math.max(bounds.lower[column], Math.min(0, bounds.upper[column]));
            values[column] = cost == 0 ? idle : cost > 0 ? bounds.lower[column] : bounds.upper[column];
            if (Double.isInfinite(values[column])) {
                return Dispatch.without(Solution.Status.UNBOUNDED);
            }
        }
        for (int row = 0; row < duals.length; row++) {
            Solution.Status status = fill(row, bounds);
            if (status != Solution.Status.OPTIMAL) {
                return Dispatch.without(status);
            }
        }
        return new Dispatch(Solution.Status.OPTIMAL, values, duals, reducedCosts);
    }

    private Solution.Status fill(int row, Bounds bounds) {
        int[] columns = ladders.columns();
        double[] coefficients = ladders.coefficients();
        int first = ladders.start()[row];
        int last = ladders.start()[row + 1] - 1;
        // The dual cannot lie below the price of a column that takes without limit.
        int marginal = last;
        double missing = bounds.rhs[row];
        for (; marginal > first && Double.isFinite(least(marginal, bounds)); marginal--) {
            missing -= set(marginal, least(marginal, bounds));
        }
        for (int rung = first; rung < marginal; rung++) {
            missing -= set(rung, most(rung, bounds));
        }
        if (!Double.isFinite(missing)) {
            return Solution.Status.UNBOUNDED;
        }
        while (marginal < last && missing > coefficients[marginal] * most(marginal, bounds)) {
            missing -= set(marginal, most(marginal, bounds));
            marginal++;
            missing += coefficients[marginal] * values[columns[marginal]];
        }
        int column = columns[marginal];
        double value = missing / coefficients[marginal];
        values[column] = value;
        double[] prices = ladders.prices();
        duals[row] = prices[marginal];
        for (int rung = first; rung <= last; rung++) {
            reducedCosts[columns[rung]] = coefficients[rung] * (prices[rung] - prices[marginal]);
        }
        return value < bounds.lower[column] - TOLERANCE || value > bounds.upper[column] + TOLERANCE
                ? Solution.Status.INFEASIBLE
                : Solution.Status.OPTIMAL;
    }

    private double set(int rung, double value) {
        values[ladders.columns()[rung]] = value;
        return ladders.coefficients()[rung] * value;
    }

    /** The bound at which the rung's column adds least to its equation. */
    private double least(int rung, Bounds bounds) {
        return (ladders.coefficients()[rung] > 0 ? bounds.lower : bounds.upper)[ladders.columns()[rung]];
    }

    private double most(int rung, Bounds bounds) {
        return (ladders.coefficients()[rung] > 0 ? bounds.upper : bounds.lower)[ladders.columns()[rung]];
    }
}
