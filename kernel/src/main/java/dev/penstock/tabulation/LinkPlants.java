package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Conversion;
import dev.penstock.formulation.accounts.Pool;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.result.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The links that join one electricity zone to other carriers, in the terms in which results give a generator. */
final class LinkPlants {
    private LinkPlants() {}

    /** The electricity zone of such a link; empty for any other account. */
    static Optional<String> zone(Stage stage, Account account) {
        List<String> electric = account.conversions.stream()
                .flatMap(way -> way.yields().keySet().stream())
                .distinct()
                .filter(stage::isElectric)
                .toList();
        return electric.size() == 1 ? Optional.of(electric.get(0)) : Optional.empty();
    }

    /** The MW that it feeds into a zone, less what it takes there. */
    static Expression fed(Stage stage, Account account, String zone) {
        return stage.suppliers(Commodity.energy(zone)).getOrDefault(account, Expression.ZERO);
    }

    static Table table(SolvedCase solved) {
        TableBuilder table = new TableBuilder(
                "link_plants", "stage", "asset", "zone", "rating", "installed", "output", "intake", "input_cost");
        for (Stage stage : solved.stages()) {
            for (Account account : stage.accounts()) {
                zone(stage, account).ifPresent(zone -> addRow(solved, stage, account, zone, table));
            }
        }
        return table.build();
    }

    private static void addRow(SolvedCase solved, Stage stage, Account link, String zone, TableBuilder table) {
        Conversion forward = link.conversions.get(0);
        double rating =
                Math.max(0, stage.mean(Objects.requireNonNull(forward.yields().get(zone))));
        table.row(
                stage.year(),
                link.name(),
                zone,
                rating,
                rating == 0
                        ? 0
                        : rating * solved.megawatts(link.capacities().get(0).installed()),
                solved.perYear(gross(solved, link, zone, 1)),
                solved.perYear(gross(solved, link, zone, -1)),
                solved.hasPrices() ? inputCost(solved, stage, link) : Double.NaN);
    }

    /** What it pays in a year for all that it takes, at long-run prices. */
    private static double inputCost(SolvedCase solved, Stage stage, Account link) {
        double cost = 0;
        for (Pool pool : stage.pools()) {
            if (pool.shares().containsKey(link) && pool.commodity().kind() == Commodity.Kind.ENERGY) {
                cost += solved.perYear(gross(solved, link, pool.commodity().name(), -1), solved.prices(stage, pool));
            }
        }
        return cost;
    }

    /** The MW that it gives to a zone or, with a sign of -1, takes there. Directions that run at once do not cancel. */
    private static double[] gross(SolvedCase solved, Account link, String zone, int sign) {
        double[] sum = new double[solved.steps()];
        for (Conversion way : link.conversions) {
            double[] fed = solved.values(way.fed(zone));
            Arrays.setAll(sum, step -> sum[step] + Math.max(0, sign * fed[step]));
        }
        return sum;
    }
}
