package dev.penstock.planning;

import dev.penstock.formulation.Formulation;
import dev.penstock.matrix.SolutionCheck;
import dev.penstock.model.Case;
import dev.penstock.solve.Solution;
import dev.penstock.solve.route.Answer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A myopic pathway: each stage builds what is best for the stages that it sees, on top of what earlier ones have built.
 * The first stage that sees the horizon's end decides all that is left, which is the run's own solve.
 *
 * @param early what the stages before that one have decided
 * @param prices those that each of them saw
 * @param failure the solve of a stage that found no plan; null if all did
 */
record Foresight(HeldPlan early, List<SeenPrices> prices, Solves.@Nullable Solved failure) {

    static Foresight decide(Case study, Solves solves) {
        int stages = study.time().stages().size();
        Integer given = study.time().foresight();
        int seen = given == null ? stages : given;
        HeldPlan held = HeldPlan.NONE;
        List<SeenPrices> prices = new ArrayList<>();
        for (int stage = 0; stage + seen < stages; stage++) {
            int year = study.time().stages().get(stage);
            Solves.Solved step = solves.aside("stage " + year, Formulation.upTo(study, stage + seen), held);
            if (step.solution().status() != Solution.Status.OPTIMAL) {
                solves.notice("With time.foresight, the stage " + year + " found no plan, so no pathway is reported.");
                return new Foresight(held, prices, step);
            }
            held = step.plan(stage + 1);
            prices.add(SeenPrices.of(step, stage));
        }
        if (seen < stages) {
            solves.notice("With time.foresight each stage sees only " + seen + " of the " + stages
                    + " stages. The gap is that of the last decision, and no bound holds for the pathway: with full"
                    + " foresight it may cost less, or have a plan where this has none.");
        }
        return new Foresight(held, prices, null);
    }

    /** The pathway with each early stage's own prices, where those prove its dispatch as well as the last solve's. */
    Solves.Solved priced(Solves.Solved pathway, Solves solves) {
        Answer answer = pathway.answer();
        Solution found = answer.solution();
        if (prices.isEmpty() || found.duals().length == 0) {
            return pathway;
        }
        double[] duals = found.duals();
        double gap = answer.dualityGap();
        for (SeenPrices seen : prices) {
            double[] own = seen.in(pathway, duals);
            double ownGap = SolutionCheck.dualityGap(pathway.problem(), found.primal(), own);
            if (ownGap <= gap + SolutionCheck.TOLERANCE) {
                duals = own;
                gap = ownGap;
            } else {
                solves.notice("The prices of " + pathway.formulation().horizon().year(seen.stage())
                        + " are those of running the finished pathway, as the ones at which that stage built do not"
                        + " fit its dispatch. They may lack scarcity rent, so cost recovery may be too low.");
            }
        }
        Solution priced = new Solution(found.status(), found.objective(), found.bound(), found.primal(), duals);
        return pathway.with(new Answer(priced, answer.route(), answer.legs(), answer.violation(), gap));
    }
}
