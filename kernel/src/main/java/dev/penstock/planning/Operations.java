package dev.penstock.planning;

import dev.penstock.formulation.Formulation;
import dev.penstock.model.Case;
import dev.penstock.model.Risk;
import dev.penstock.solve.Workers;
import dev.penstock.tabulation.FutureTables;
import dev.penstock.tabulation.SolvedCase;
import dev.penstock.tabulation.Tabulation;
import java.util.BitSet;

/**
 * Tabulates how a plan is operated. A risk measure with a weight near 1 leaves the futures outside its tail next to no
 * say in the objective, so their dispatch and prices mean nothing. They are taken from a second solve, with the plan
 * held and no risk. That cannot make them dearer, and so leaves the objective as it is.
 */
final class Operations {
    /** Of a future's probability. With less weight, solvers' tolerances show in its dispatch. */
    private static final double LEAST_WEIGHT = 1e-3;

    static final String NOT_OPERATED =
            "The futures outside the risk's tail may not be run at least cost, and their prices mean nothing.";

    private Operations() {}

    static Tabulation tabulate(Solves.Solved solved, Solves solves) {
        Case study = solved.formulation().study();
        SolvedCase outcome = solved.outcome();
        try (Workers workers = new Workers(solved.request().settings().threads())) {
            if (study.futures().isEmpty()) {
                return Tabulation.of(outcome, workers);
            }
            if (mayLeaveWeightless(study) && !outcome.hasPrices()) {
                // A solve ends without prices when it is stopped, which leaves no time for a second one.
                solves.notice(NOT_OPERATED);
            }
            BitSet weightless = weightless(study, outcome);
            SolvedCase again = weightless.isEmpty() ? outcome : operateAgain(solved, solves);
            return FutureTables.of(outcome, weightless, again, workers);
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

    private static SolvedCase operateAgain(Solves.Solved solved, Solves solves) {
        Formulation neutral = Formulation.of(solved.formulation().study().withRisk(null));
        SolvedCase again =
                solves.aside("outside the tail", neutral, solved.plan()).outcome();
        if (again.hasPrices()) {
            return again;
        }
        solves.notice(NOT_OPERATED);
        return solved.outcome();
    }
}
