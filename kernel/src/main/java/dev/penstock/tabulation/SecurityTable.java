package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Pool;
import dev.penstock.formulation.accounts.SecurityRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.result.Table;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The outages that cost money: for each line that one would overload, how often, and what a MW more of it would save. */
final class SecurityTable {
    private SecurityTable() {}

    static Table of(SolvedCase solved) {
        TableBuilder table = new TableBuilder("security", "stage", "asset", "outage", "binding_hours", "shadow_price");
        for (Stage stage : solved.hasPrices() ? solved.stages() : List.<Stage>of()) {
            Map<List<String>, BitSet> full = full(solved, stage);
            double least = solved.negligiblePrice(stage);
            prices(solved, stage).forEach((pair, prices) -> {
                BitSet steps = full.getOrDefault(pair, new BitSet());
                double hours = solved.hoursWhen(step -> prices[step] > least && steps.get(step));
                if (hours > 0) {
                    table.row(stage.year(), pair.get(0), pair.get(1), hours, solved.perYear(prices));
                }
            });
        }
        return table.build();
    }

    /** By line and outage, the steps with no room left. Within a loose gap, an interior point prices others too. */
    private static Map<List<String>, BitSet> full(SolvedCase solved, Stage stage) {
        Map<List<String>, BitSet> full = new LinkedHashMap<>();
        for (Pool pool : stage.pools()) {
            if (pool.rows().label().role() instanceof SecurityRole role) {
                double[] room = solved.values(Expression.sum(pool.shares().values()));
                BitSet steps =
                        full.computeIfAbsent(List.of(pool.rows().label().owner(), role.outage()), pair -> new BitSet());
                IntStream.range(0, pool.rows().size())
                        .map(pool.rows()::step)
                        .filter(step -> room[step] <= solved.negligibleRoom())
                        .forEach(steps::set);
            }
        }
        return full;
    }

    /** By line and outage, the price in each step. Their rows may lie in several blocks. */
    private static Map<List<String>, double[]> prices(SolvedCase solved, Stage stage) {
        Map<List<String>, double[]> prices = new LinkedHashMap<>();
        for (Pool pool : stage.pools()) {
            if (pool.rows().label().role() instanceof SecurityRole role) {
                double[] own = solved.prices(stage, pool);
                double[] sum = prices.computeIfAbsent(
                        List.of(pool.rows().label().owner(), role.outage()), pair -> new double[own.length]);
                Arrays.setAll(sum, step -> sum[step] + own[step]);
            }
        }
        return prices;
    }
}
