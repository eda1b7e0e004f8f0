package dev.penstock.planning;

import dev.penstock.formulation.Formulation;
import dev.penstock.matrix.SolutionCheck;
import dev.penstock.model.Case;
import dev.penstock.result.Table;
import dev.penstock.solve.Solution;
import dev.penstock.tabulation.TableBuilder;
import dev.penstock.tabulation.Tabulation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What planning for all futures is worth. Each future gets the plan that is best for it alone. The mean of their costs
 * is the cost with perfect information, and each plan is then run in all futures.
 */
final class Hedge {
    private Hedge() {}

    /** Adds its table and its figures. A stop leaves empty what it has not reached. */
    static Tabulation addTo(Tabulation tabulation, Solves.Solved hedged, Solves solves) {
        Case study = hedged.formulation().study();
        List<String> names = List.copyOf(study.futures().keySet());
        double[] probabilities = study.probabilities();
        TableBuilder table = new TableBuilder("hedge", Table.FUTURE, "cost_if_certain", "cost_in_all", "extra_cost");
        double informed = 0;
        double extra = 0;
        for (int future = 0; future < names.size(); future++) {
            String name = names.get(future);
            Solves.Solved alone = solves.aside("only " + name, Formulation.of(study.in(name)), HeldPlan.NONE);
            double inAll = alone.solution().status() == Solution.Status.OPTIMAL
                    ? costInAll(name, alone, hedged.formulation(), solves)
                    : Double.NaN;
            if (inAll == Double.POSITIVE_INFINITY) {
                solves.notice("A plan for one future alone cannot be run in all, so its cost there is infinite. With a"
                        + " lost_load_cost in each zone, a shortage has a price.");
            }
            table.row(name, cost(alone), inAll, inAll - hedged.cost());
            informed += probabilities[future] * cost(alone);
            extra += probabilities[future] * (inAll - hedged.cost());
        }
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("cost_with_perfect_information", informed);
        figures.put(
                "value_of_perfect_information", tabulation.figures().getOrDefault("mean_cost", Double.NaN) - informed);
        figures.put("value_of_hedge", extra);
        figures.values().removeIf(figure -> !Double.isFinite(figure));
        return tabulation.plus(table.build(), figures);
    }

    /**
     * Capacity that costs nothing is reported at its least, but a larger size is most often as good for the one future,
     * and its lack is no gain of the hedge. Whether it is as good is checked, since more of it may have to run.
     */
    private static double costInAll(String name, Solves.Solved alone, Formulation all, Solves solves) {
        HeldPlan plan = alone.plan();
        HeldPlan open = plan.withFreeCapacityGrowing(alone.problem());
        Solves.Solved inAll = solves.aside("plan of " + name, all, open);
        if (open.growing().isEmpty() || inAll.solution().status() != Solution.Status.OPTIMAL) {
            return cost(inAll);
        }
        Solution grown = solves.aside("grown plan of " + name, alone.formulation(), inAll.plan())
                .solution();
        double allowed = 2 * alone.request().settings().gap() + SolutionCheck.TOLERANCE;
        if (Solution.gap(grown.objective(), alone.solution().objective()) <= allowed) {
            return cost(inAll);
        }
        return cost(solves.aside("plan of " + name, all, plan));
    }

    private static double cost(Solves.Solved solved) {
        return switch (solved.solution().status()) {
            case OPTIMAL -> solved.cost();
            case LIMIT -> Double.NaN;
            case INFEASIBLE -> Double.POSITIVE_INFINITY;
            case UNBOUNDED -> Double.NEGATIVE_INFINITY;
        };
    }
}
