package dev.penstock.solve.benders;

import dev.penstock.failure.SolverFailedException;
import dev.penstock.solve.Solution;
import java.util.Arrays;

/** Finds the best plan within a box, integers aside, by cutting planes in a trust region. */
final class CuttingPlanes {
    /** Rounds without progress, such as a gap smaller by a hundredth, after which it is taken to be stuck. */
    private static final int PATIENCE = 60;

    /** A plan or a box this large, with no bound in sight, suggests a problem that has none. */
    private static final double FARTHEST = 1e9;

    /** How often penalties are raised before infeasible plans are cut off outright, which takes a second solve. */
    private static final int RAISES = 2;

    /** A bound that falls by more than this share is more than rounded. */
    private static final double SLIP = 1e-9;

    private final Decomposition decomposition;
    private final Box limits;
    private final boolean provesBound;
    private final TrustRegion region;
    private double cost = Double.POSITIVE_INFINITY;
    private Solution proof = Solution.without(Solution.Status.LIMIT);
    private int escalations;
    private boolean started;

    /**
     * @param share the trust region's first radius, as a share of each column's value
     * @param provesBound whether the limits hold every plan, so that a bound within them is one on the problem
     */
    CuttingPlanes(Decomposition decomposition, Box limits, double[] guess, double share, boolean provesBound) {
        this.decomposition = decomposition;
        this.limits = limits;
        this.provesBound = provesBound;
        region = new TrustRegion(limits, decomposition.partition.linked(), guess, share);
    }

    /** The master's last answer within the limits; infeasible if no plan there can be run. */
    Solution proof() {
        return proof;
    }

    double[] plan() {
        return region.centre();
    }

    /** The least cost of a feasible plan found. */
    double cost() {
        return cost;
    }

    boolean isFeasible() {
        return proof.status() != Solution.Status.INFEASIBLE;
    }

    /** Takes it that the guess has this cost, and that the master has its cuts. */
    void assume(double known) {
        started = true;
        cost = known;
        conclude(region.centre(), Double.NaN, known);
    }

    void finish(double gap) {
        finish(gap, Double.POSITIVE_INFINITY);
    }

    void finish(double gap, double cutoff) {
        while (!run(gap, cutoff, Integer.MAX_VALUE)) {
            boolean bounded = Double.isFinite(proof.bound());
            // Near a cost of zero, even the slightest error in a cut is more than the gap allows.
            if (!bounded || !decomposition.sharpen(gap)) {
                throw new SolverFailedException(bounded ? "its gap does not close" : "it finds no bound on the cost");
            }
        }
    }

    /** Goes on until the gap is reached or the bound passes {@code cutoff}; false if it gets stuck before. */
    boolean run(double gap, double cutoff, int mostRounds) {
        double record = Double.POSITIVE_INFINITY;
        double cheapest = Double.POSITIVE_INFINITY;
        int idle = 0;
        for (int round = 0; !isDone(gap, cutoff); round++) {
            if (round == mostRounds || idle++ == PATIENCE || !advance(gap)) {
                return false;
            }
            double open = Math.min(cost, region.cost()) - proof.bound();
            // Until there is a bound, only a cheaper plan is progress.
            boolean gains = Double.isInfinite(open) && Solution.gap(cheapest, region.cost()) > gap;
            if (open < 0.99 * record || (gains && Double.isFinite(region.cost()))) {
                record = open;
                cheapest = region.cost();
                idle = 0;
            }
        }
        return true;
    }

    private boolean isDone(double gap, double cutoff) {
        return !isFeasible() || Solution.gap(cost, proof.bound()) <= gap || proof.bound() >= cutoff;
    }

    private boolean advance(double gap) {
        if (escalations <= RAISES && region.cost() < cost && Solution.gap(region.cost(), proof.bound()) <= gap) {
            // The best plan pays penalties, and no more can be had from them.
            escalations++;
            region.forgetCost();
            judge(region.centre(), Double.NaN, Operation.Treatment.HIGHER_PENALTY);
            return true;
        }
        Solution step = started ? step(gap) : firstStep();
        started = true;
        if (step.status() == Solution.Status.INFEASIBLE && Double.isInfinite(cost)) {
            proof = step;
        } else if (step.hasPoint() && Arrays.stream(step.primal()).allMatch(x -> Math.abs(x) < FARTHEST)) {
            judge(step.primal(), step.objective(), Operation.Treatment.PENALTY);
        } else {
            return false;
        }
        return true;
    }

    private void judge(double[] plan, double promised, Operation.Treatment treatment) {
        Decomposition.Trial trial =
                decomposition.evaluate(plan, escalations > RAISES ? Operation.Treatment.EXCLUSION : treatment);
        if (trial.feasible()) {
            cost = Math.min(cost, trial.cost());
        }
        conclude(plan, promised, trial.cost());
    }

    private void conclude(double[] plan, double promised, double found) {
        region.update(plan, promised, found);
        Solution bound = bound();
        // Cuts only raise the bound. With a feasible plan in hand, a fall or any other verdict is a numerical slip, and
        // the prices must stay those of the bound that is reported.
        boolean fell =
                proof.hasPoint() && Solution.gap(proof.bound(), bound.bound()) > SLIP && Double.isFinite(proof.bound());
        if ((bound.hasPoint() && !fell) || Double.isInfinite(cost)) {
            proof = bound;
        }
        decomposition.prove(provesBound ? proof.bound() : Double.NEGATIVE_INFINITY);
    }

    private Solution bound() {
        try {
            return decomposition.master.bound(limits);
        } catch (SolverFailedException failure) {
            // A master that is barely unbounded can defeat a solver. Further cuts will bound it.
            if (Double.isFinite(proof.bound())) {
                throw failure;
            }
            return proof;
        }
    }

    /** The guess itself, or a plan near it that the planning rows allow. */
    private Solution firstStep() {
        for (double stretch = 0; stretch < FARTHEST; stretch = Math.max(1e-4, 10 * stretch)) {
            Solution step = decomposition.master.step(region.box(stretch));
            if (step.status() != Solution.Status.INFEASIBLE) {
                return step;
            }
        }
        return decomposition.master.step(limits);
    }

    /** The best plan in the region, which is first widened until that promises a gain worth having. */
    private Solution step(double gap) {
        double worthwhile = Double.isFinite(region.cost()) ? 0.1 * gap * Math.max(1, Math.abs(region.cost())) : 0;
        for (double widened = 1; widened < FARTHEST; widened *= 2) {
            Solution step = decomposition.master.step(region.box(1));
            if (step.status() == Solution.Status.UNBOUNDED || region.cost() - step.objective() > worthwhile) {
                return step;
            }
            region.widen(2);
        }
        return decomposition.master.step(limits);
    }
}
