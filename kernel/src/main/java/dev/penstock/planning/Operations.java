package dev.penstock.planning;

import dev.penstock.formulation.Formulation;
import dev.penstock.model.Case;
import dev.penstock.model.Risk;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Workers;
import dev.penstock.tabulation.FutureTables;
import dev.penstock.tabulation.SolvedCase;
import dev.penstock.tabulation.Tabulation;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Tabulates how a plan is operated. A risk measure with a weight near 1 leaves the futures outside its tail next to no
 * say in the objective, so their dispatch and prices mean nothing. They are taken from a second solve, with the plan
 * held and no risk. That cannot make them dearer, and so leaves the objective of an optimum as it is.
 */
final class Operations {
    /** Of a future's probability. With less weight, solvers' tolerances show in its dispatch. */
    private static final double LEAST_WEIGHT = 1e-3;

    private static final double TIGHT_GAP = 1e-7;

    private static final String PART = "outside the tail";

    static final String NOT_OPERATED =
            "The futures outside the risk's tail may not be run at least cost, and their prices mean nothing.";

    private final SolvedCase outcome;
    private final int threads;
    private final BitSet weightless;
    private final Solves.Solved again;

    Operations(Solves.Solved solved, Solves solves) {
        Case study = solved.formulation().study();
        outcome = solved.outcome();
        threads = solved.request().settings().threads();
        weightless = weightless(study, outcome);
        again = weightless.isEmpty() ? solved : operate(solved, solves);
        if (unbounded() != null) {
            solves.notice("The objective has an optimum, but a future outside the risk's tail has no least cost.");
        } else if (mayLeaveWeightless(study) && again.solution().duals().length == 0) {
            // A solve ends without prices when it is stopped, which leaves no time for a second one.
            solves.notice(NOT_OPERATED);
        }
    }

    /** Within a loose gap a future may come out so much dearer that it enters the tail. Its least cost cannot. */
    private Solves.Solved operate(Solves.Solved solved, Solves solves) {
        Case neutral = solved.formulation().study().withRisk(null);
        Solves.Solved found = solves.aside(PART, Formulation.of(neutral), solved.plan());
        double allowed = solved.cost() + TIGHT_GAP * Math.abs(solved.cost());
        return found.solution().hasPoint() && FutureTables.objective(outcome, weightless, found.outcome()) > allowed
                ? solves.aside(PART, Formulation.of(neutral), solved.plan(), TIGHT_GAP)
                : found;
    }

    /** The second solve, if it finds that a future can earn without limit. */
    Solves.@Nullable Solved unbounded() {
        return again.solution().status() == Solution.Status.UNBOUNDED ? again : null;
    }

    /** Whether a future without weight was not run again. Its prices would be a dual divided by next to nothing. */
    boolean leavesUnpriced() {
        return !weightless.isEmpty() && again.solution().duals().length == 0;
    }

    /** What the objective falls by, where a plan short of the optimum has a future in its tail that is now run better. */
    double saving(double cost) {
        if (weightless.isEmpty() || again.solution().duals().length == 0) {
            return 0;
        }
        double saving = cost - FutureTables.objective(outcome, weightless, again.outcome());
        return saving > TIGHT_GAP * Math.abs(cost) ? saving : 0;
    }

    Tabulation tabulate() {
        try (Workers workers = new Workers(threads)) {
            if (again.formulation().study().futures().isEmpty()) {
                return Tabulation.of(outcome, workers);
            }
            boolean operated = !weightless.isEmpty() && again.solution().duals().length > 0;
            return FutureTables.of(outcome, weightless, operated ? again.outcome() : outcome, workers);
        }
    }

    private static boolean mayLeaveWeightless(Case study) {
        Risk risk = study.risk();
        return risk != null && 1 - risk.weight() < LEAST_WEIGHT;
    }

    private static BitSet weightless(Case study, SolvedCase outcome) {
        BitSet weightless = new BitSet();
        if (mayLeaveWeightless(study) && outcome.hasPrices()) {
            double[] probabilities = study.probabilities();
            double[] weights = outcome.futureWeights();
            for (int future = 0; future < weights.length; future++) {
                weightless.set(future, weights[future] < LEAST_WEIGHT * probabilities[future]);
            }
        }
        return weightless;
    }
}
