package dev.penstock.solve.benders;

import dev.penstock.failure.SolverFailedException;
import dev.penstock.matrix.Layout;
import dev.penstock.solve.Solution;
import dev.penstock.solve.subproblem.Bounds;
import dev.penstock.solve.subproblem.ColumnSteps;
import dev.penstock.solve.subproblem.Dispatcher;
import dev.penstock.solve.subproblem.Subproblem;
import dev.penstock.solve.subproblem.SubproblemMethod;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The operation of a period of any kind. Once a plan has left the period infeasible, its equations may be missed at a
 * penalty, so that every plan still gives a cut on cost; a feasibility cut is worked out only on request.
 */
final class LpOperation implements Operation, AutoCloseable {
    /** The sum by which equations may be missed in an operation that counts as feasible. */
    private static final double SHORTFALL = 1e-6;

    private static final double PENALTY_GROWTH = 10;

    /** A penalty grown so much strains the master's numerics, and is raised further only when shown to be too low. */
    private static final double STEEP = 99;

    private static final double MOST_PENALTY_GROWTH = 1e6;

    private final int index;
    private final Subproblem original;
    private final ColumnSteps steps;
    private final Subsolvers subsolvers;
    private final double firstPenalty;
    private double penalty;
    private Subproblem subproblem;
    private Bounds bounds;
    private Dispatcher dispatcher;
    private Dispatcher.@Nullable Dispatch last;
    private double[] lastLinked = new double[0];
    private @Nullable Evaluation lastEvaluation;

    /** By how much the last cut lay below the cost at its own plan. */
    private double uncut;

    LpOperation(int index, Subproblem subproblem, Layout layout, double firstPenalty, Subsolvers subsolvers) {
        this.index = index;
        this.original = subproblem;
        this.subproblem = subproblem;
        this.firstPenalty = firstPenalty;
        this.subsolvers = subsolvers;
        steps = ColumnSteps.of(subproblem, layout);
        bounds = new Bounds(subproblem);
        dispatcher = subsolvers.dispatcher(subproblem, steps);
    }

    @Override
    public SubproblemMethod method() {
        return dispatcher.method();
    }

    /**
     * The cut that an optimum of the whole problem gives at its plan. A subproblem that no plan bears on keeps that
     * operation, and is not solved again.
     */
    Cut learn(Solution whole, double[] plan) {
        double[] linked = StartingPoint.pick(plan, original.links().positions());
        double[] duals = Arrays.copyOf(StartingPoint.pick(whole.duals(), original.rows()), bounds.rhs.length);
        bounds.moveTo(linked);
        double[] values = Arrays.copyOf(StartingPoint.pick(whole.primal(), original.columns()), bounds.lower.length);
        Dispatcher.Dispatch dispatch = new Dispatcher.Dispatch(Solution.Status.OPTIMAL, values, duals);
        if (linked.length == 0) {
            last = dispatch;
            lastEvaluation = new Evaluation(subproblem.lp().objective(values), true, List.of());
        }
        return cut(subproblem, dispatch, linked, false);
    }

    void startFrom(StartingPoint guess, double[] plan) {
        double[] linked = StartingPoint.pick(plan, original.links().positions());
        double[] duals = Arrays.copyOf(StartingPoint.pick(guess.duals(), original.rows()), bounds.rhs.length);
        last = new Dispatcher.Dispatch(
                Solution.Status.LIMIT, StartingPoint.pick(guess.values(), original.columns()), duals);
        if (guess.penalties()[index] > 0) {
            penalise(guess.penalties()[index], linked);
        } else {
            bounds.moveTo(linked);
            resume();
        }
    }

    private void resume() {
        if (last != null) {
            double[] values = Arrays.copyOf(last.values(), bounds.lower.length);
            Arrays.fill(values, original.columns().length, values.length, Double.NaN);
            dispatcher.startFrom(bounds, last.duals().clone(), values);
        }
    }

    @Override
    public void report(StartingPoint guess) {
        guess.penalties()[index] = penalty;
        report(guess.values());
        for (int row = 0; last != null && row < last.duals().length; row++) {
            guess.duals()[original.rows()[row]] = last.duals()[row];
        }
    }

    @Override
    public void report(double[] primal) {
        if (last != null) {
            StartingPoint.place(last.values(), original.columns(), primal);
        }
    }

    @Override
    public int parts() {
        return 1;
    }

    @Override
    public Evaluation evaluate(double[] plan, Treatment treatment) {
        double[] linked = StartingPoint.pick(plan, original.links().positions());
        if (lastEvaluation != null
                && Arrays.equals(linked, lastLinked)
                && (lastEvaluation.feasible() || treatment == Treatment.PENALTY)) {
            return new Evaluation(lastEvaluation.cost(), lastEvaluation.feasible(), List.of());
        }
        bounds.moveTo(linked);
        lastLinked = linked;
        lastEvaluation = bounds.crossed() >= 0 ? crossing(linked) : operate(linked, treatment);
        uncut = lastEvaluation.feasible()
                ? lastEvaluation.cost() - lastEvaluation.cuts().get(0).at(plan)
                : 0;
        return lastEvaluation;
    }

    /** Turns to a more exact method, if there is one and the last cut lay further than this below the cost. */
    boolean sharpen(double tolerance) {
        if (uncut <= tolerance || !dispatcher.sharpen()) {
            return false;
        }
        lastEvaluation = null;
        resume();
        return true;
    }

    private Evaluation crossing(double[] linked) {
        Multipliers ray = Multipliers.ofCrossing(subproblem, bounds);
        Cut.Proof proof = (duals, weight) ->
                Multipliers.ofCrossing(original, boundsAt(original, linked)).addTo(duals, weight);
        return Evaluation.infeasible(List.of(ray.cut(index, true, linked, proof)));
    }

    private Evaluation operate(double[] linked, Treatment treatment) {
        Dispatcher.Dispatch dispatch = dispatcher.solve(bounds);
        if (dispatch.status() == Solution.Status.INFEASIBLE && penalty == 0) {
            penalise(firstPenalty, linked);
            return operate(linked, treatment);
        }
        last = solved(dispatch);
        Cut cut = cut(subproblem, dispatch, linked, false);
        double cost = subproblem.lp().objective(dispatch.values());
        if (subproblem.shortfall(dispatch.values()) <= SHORTFALL) {
            // The reported cost has no penalties, not even those of a shortfall that rounding leaves below zero.
            return new Evaluation(original.lp().objective(dispatch.values()), true, List.of(cut));
        }
        if (treatment == Treatment.PENALTY
                || (treatment == Treatment.HIGHER_PENALTY && penalty >= STEEP * firstPenalty)) {
            return new Evaluation(cost, false, List.of(cut));
        }
        Cut exclusion = treatment == Treatment.EXCLUSION ? feasibilityCut(linked) : null;
        if (exclusion != null) {
            return Evaluation.infeasible(List.of(cut, exclusion));
        }
        if (penalty >= MOST_PENALTY_GROWTH * firstPenalty) {
            throw new SolverFailedException("no penalty keeps a period feasible");
        }
        penalise(PENALTY_GROWTH * penalty, linked);
        return operate(linked, treatment == Treatment.EXCLUSION ? treatment : Treatment.PENALTY);
    }

    /** Null if the period can run the plan after all. */
    private @Nullable Cut feasibilityCut(double[] linked) {
        Subproblem costless = original.elastic(0, 1);
        try (Dispatcher least = subsolvers.dispatcher(costless, steps)) {
            Dispatcher.Dispatch dispatch = solved(least.solve(boundsAt(costless, linked)));
            return costless.shortfall(dispatch.values()) <= SHORTFALL / 2
                    ? null
                    : cut(costless, dispatch, linked, true);
        }
    }

    private void penalise(double price, double[] linked) {
        dispatcher.close();
        penalty = price;
        subproblem = original.elastic(1, price);
        bounds = boundsAt(subproblem, linked);
        dispatcher = subsolvers.dispatcher(subproblem, steps);
        resume();
    }

    private static Dispatcher.Dispatch solved(Dispatcher.Dispatch dispatch) {
        return switch (dispatch.status()) {
            case OPTIMAL -> dispatch;
            case LIMIT -> throw new Stopped();
            case UNBOUNDED -> throw new SolverFailedException("a period's operation has no least cost");
            case INFEASIBLE -> throw new SolverFailedException("a period stays infeasible whatever it may miss");
        };
    }

    private Cut cut(Subproblem solved, Dispatcher.Dispatch dispatch, double[] linked, boolean feasibility) {
        double[] own = dispatch.duals().clone();
        Cut.Proof proof = (duals, weight) -> {
            Subproblem proven = feasibility ? original.elastic(0, 1) : original;
            Multipliers.of(proven, boundsAt(proven, linked), own).addTo(duals, weight);
        };
        return Multipliers.of(solved, bounds, own).near(dispatch.values()).cut(index, feasibility, linked, proof);
    }

    private static Bounds boundsAt(Subproblem subproblem, double[] linked) {
        Bounds bounds = new Bounds(subproblem);
        bounds.moveTo(linked);
        return bounds;
    }

    @Override
    public void close() {
        dispatcher.close();
    }
}
