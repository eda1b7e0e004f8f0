package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.result.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Scarcity rents in a future that a risk measure gives next to no weight. Its constraints still hold, and capacity may be
 * built for them. Their duals are finite, but a price, which is a dual over the future's weight, is not. So the future's
 * prices are those of running the plan, and these are the payments that they miss:
 *
 * <pre>
 * rent = dual × quantity - weight × price × quantity
 * </pre>
 */
final class Rents {
    /** Of the plan's cost; less is a solver's tolerance. */
    private static final double NOISE = 1e-6;

    private Rents() {}

    /**
     * The accounts' years that have a rent, with nothing but payments.
     *
     * @param unweighted the future, with prices that are not divided by its weight
     * @param priced its earnings at its reported prices, in the same order
     * @param cost the plan's present value
     */
    static List<Earnings> of(SolvedCase unweighted, List<Earnings> priced, double weight, double cost) {
        List<Earnings> all = unweighted.stages().stream()
                .flatMap(stage -> Earnings.of(unweighted, stage).stream())
                .toList();
        List<Earnings> rents = new ArrayList<>();
        for (int index = 0; index < all.size(); index++) {
            Earnings rent = all.get(index).plus(-weight, priced.get(index)).payments();
            double least = NOISE * Math.abs(cost) / rent.stage().objectiveWeight();
            if (amounts(rent).anyMatch(amount -> Math.abs(amount) > least)) {
                rents.add(rent);
            }
        }
        return rents;
    }

    private static DoubleStream amounts(Earnings rent) {
        return DoubleStream.concat(
                Stream.of(Commodity.Kind.values())
                        .mapToDouble(source -> rent.bySource().getOrDefault(source, 0.0)),
                DoubleStream.of(rent.sales()));
    }

    static Table table(Map<String, List<Earnings>> byFuture) {
        List<String> header = new ArrayList<>(List.of("stage", Table.FUTURE, "asset", "kind"));
        header.addAll(Economics.REVENUE_COLUMNS);
        header.add("sales");
        TableBuilder table = new TableBuilder("rents", header.toArray(String[]::new));
        byFuture.forEach((future, rents) -> rents.forEach(rent -> {
            List<Object> cells = new ArrayList<>(List.of(
                    rent.stage().year(),
                    future,
                    rent.account().name(),
                    rent.account().kind().word()));
            amounts(rent).forEach(cells::add);
            table.row(cells.toArray());
        }));
        return table.build();
    }
}
