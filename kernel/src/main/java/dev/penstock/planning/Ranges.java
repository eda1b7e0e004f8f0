package dev.penstock.planning;

import dev.penstock.formulation.Formulation;
import dev.penstock.formulation.TechnologyTotal;
import dev.penstock.result.Table;
import dev.penstock.solve.Solution;
import dev.penstock.solve.route.NearOptimal;
import dev.penstock.tabulation.TableBuilder;
import dev.penstock.tabulation.Tabulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The least and the most of each technology among the plans that cost little more than the best. */
final class Ranges {
    private Ranges() {}

    /** Declares the columns whose ranges are sought. Call it before the formulation is assembled. */
    static List<TechnologyTotal> totals(Formulation formulation) {
        int last = formulation.horizon().stages() - 1;
        List<TechnologyTotal> totals = TechnologyTotal.declare(formulation.stages().stream()
                .filter(stage -> stage.index() == last)
                .toList());
        Analyses.refuseIf(
                totals.isEmpty(), List.of(), "leaves no capacity to be chosen, so there is nothing to explore.");
        return totals;
    }

    /** For each total whose MW are not those that the table of builds or the report give its technology, why not. */
    static List<String> notices(Tabulation tabulation, List<TechnologyTotal> totals) {
        Table assets = Objects.requireNonNull(tabulation.tables().get("assets"));
        Table plants = tabulation.tables().get("link_plants");
        List<String> notices = new ArrayList<>();
        for (TechnologyTotal total : totals) {
            Table own = assets.where("technology", total.technology());
            if (plants != null
                    && own.texts("asset").stream()
                            .anyMatch(asset -> plants.where("asset", asset).sum("rating") > 0)) {
                notices.add("The range of " + total.technology()
                        + " counts a link with the MW that it takes, not with the electricity that it makes.");
            }
            if (own.texts("kind").containsAll(List.of("turbine", "pump"))) {
                notices.add("The range of " + total.technology()
                        + " adds the MW of its pumps to those of its turbines. Give each a technology of its own to"
                        + " see them apart.");
            }
        }
        return notices;
    }

    /** Adds the {@code ranges} table. A stop leaves empty what it has not reached. */
    static Tabulation addTo(Tabulation tabulation, Solves.Solved best, List<TechnologyTotal> totals, double slack) {
        Solution optimum = best.solution();
        double budget = optimum.objective() + slack * Math.abs(optimum.objective());
        TableBuilder table = new TableBuilder("ranges", "technology", "least", "optimal", "most");
        try (NearOptimal plans = best.router().nearOptimal(best.problem(), best.answer(), budget)) {
            for (TechnologyTotal total : totals) {
                int column = total.column().offset();
                double scale = total.column().scale();
                double optimal = scale * optimum.primal()[column];
                table.row(
                        total.technology(),
                        Math.max(0, Math.min(optimal, scale * plans.extreme(column, -1))),
                        Math.max(0, optimal),
                        Math.max(optimal, scale * plans.extreme(column, 1)));
            }
        }
        double money = best.problem().layout().moneyScale();
        return tabulation.plus(table.build(), Map.of("budget", budget * money));
    }
}
