package dev.penstock.solve.benders;

import dev.penstock.failure.SolverFailedException;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.subproblem.Bounds;
import dev.penstock.solve.subproblem.Subproblem;
import java.util.Arrays;

/**
 * A dual solution for all of a period's rows, completed from the duals of its equations: each column's reduced cost is
 * charged to the limit that bounds it. Any duals at all give a valid cut this way, whichever backend found them.
 */
final class Multipliers {
    /** A backend's dual tolerance: a reduced cost this small counts as zero where it meets an infinite bound. */
    private static final double DUAL_TOLERANCE = 1e-6;

    /** Beside a penalty, a backend may miss that tolerance. Up to this much is made up for by a weaker cut. */
    private static final double ROUGH = 1e-3;

    /** Multipliers no larger than this are what a method's tolerance leaves of zero. */
    private static final double NOISE = 1e-7;

    private final Subproblem subproblem;
    private final Bounds bounds;
    private final double[] byRow;
    private double constant;

    /** The sum of the rough reduced costs that meet an infinite bound. */
    private double unbounded;

    private Multipliers(Subproblem subproblem, Bounds bounds) {
        this.subproblem = subproblem;
        this.bounds = bounds;
        byRow = new double[subproblem.rows().length];
    }

    static Multipliers of(Subproblem subproblem, Bounds bounds, double[] duals) {
        Multipliers multipliers = new Multipliers(subproblem, bounds);
        multipliers.chargeRows(duals);
        multipliers.chargeColumns(duals);
        return multipliers;
    }

    /** The ray that sets the two bounds of the {@link Bounds#crossed} column against each other. */
    static Multipliers ofCrossing(Subproblem subproblem, Bounds bounds) {
        Multipliers ray = new Multipliers(subproblem, bounds);
        ray.constant = ray.charge(bounds.crossed(), 1) + ray.charge(bounds.crossed(), -1);
        return ray;
    }

    private void chargeRows(double[] duals) {
        double[] rhs = subproblem.lp().rowLower();
        for (int row = 0; row < duals.length; row++) {
            byRow[row] = duals[row];
            constant += duals[row] * rhs[row];
        }
    }

    private void chargeColumns(double[] duals) {
        Problem lp = subproblem.lp();
        int[] start = lp.start();
        int[] index = lp.index();
        double[] value = lp.value();
        double[] cost = lp.cost();
        double sum = 0;
        int entry = 0;
        for (int column = 0; column < cost.length; column++) {
            double reduced = cost[column];
            for (int end = start[column + 1]; entry < end; entry++) {
                reduced -= value[entry] * duals[index[entry]];
            }
            // Most columns are idle at a bound of zero, and add nothing.
            if (reduced < 0 || bounds.lower[column] != 0 || bounds.lowerLimit[column] != Bounds.OWN) {
                sum += charge(column, reduced);
            }
        }
        constant += sum;
    }

    private double charge(int column, double reducedCost) {
        int limit = reducedCost > 0 ? bounds.lowerLimit[column] : bounds.upperLimit[column];
        if (limit == Bounds.OWN) {
            double bound = reducedCost > 0 ? bounds.lower[column] : bounds.upper[column];
            double size = Math.abs(reducedCost);
            if (Double.isFinite(bound) || size > ROUGH) {
                return reducedCost * bound;
            }
            unbounded += size > DUAL_TOLERANCE ? size : 0;
            return 0;
        }
        Subproblem.Limits limits = subproblem.limits();
        double multiplier = reducedCost / limits.coefficients()[limit];
        byRow[limits.rows()[limit]] += multiplier;
        return multiplier * limits.rhs()[limit];
    }

    /** Takes a column with a rough reduced cost and no bound to go twice as far as any goes in this operation. */
    Multipliers near(double[] values) {
        if (unbounded > 0) {
            constant -= unbounded * 2 * Arrays.stream(values).map(Math::abs).reduce(1, Math::max);
            unbounded = 0;
        }
        return this;
    }

    /**
     * The cut is made flat along a link whose multipliers are all noise, or cancel, keeping its value at {@code linked}.
     * Else capacity that costs nothing would seem to gain a little for ever, and the master would have no bound.
     */
    Cut cut(int period, boolean feasibility, double[] linked, Cut.Proof proof) {
        if (!Double.isFinite(constant)) {
            throw new SolverFailedException("a period's duals prove no bound");
        }
        Subproblem.Links links = subproblem.links();
        double[] slope = new double[links.positions().length];
        double flattened = 0;
        for (int link = 0; link < slope.length; link++) {
            double worth = worth(links, link);
            if (Math.abs(worth) <= NOISE || isNoise(links, link)) {
                flattened -= worth * linked[link];
            } else {
                slope[link] = -worth;
            }
        }
        return new Cut(period, 0, feasibility, constant + flattened, links.positions(), slope, proof);
    }

    private boolean isNoise(Subproblem.Links links, int link) {
        for (int entry = links.start()[link]; entry < links.start()[link + 1]; entry++) {
            if (Math.abs(byRow[links.rows()[entry]]) > NOISE) {
                return false;
            }
        }
        return true;
    }

    private double worth(Subproblem.Links links, int link) {
        int[] rows = links.rows();
        double[] values = links.values();
        double sum = 0;
        for (int entry = links.start()[link], end = links.start()[link + 1]; entry < end; entry++) {
            sum += values[entry] * byRow[rows[entry]];
        }
        return sum;
    }

    void addTo(double[] duals, double weight) {
        int[] rows = subproblem.rows();
        for (int row = 0; row < rows.length; row++) {
            duals[rows[row]] += weight * byRow[row];
        }
    }
}
