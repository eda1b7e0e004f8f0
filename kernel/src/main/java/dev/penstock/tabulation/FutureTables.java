package dev.penstock.tabulation;

import dev.penstock.formulation.Formulation;
import dev.penstock.formulation.TailWeights;
import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Cost;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.model.Case;
import dev.penstock.model.Risk;
import dev.penstock.result.Table;
import dev.penstock.solve.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tables of a case with futures. Each future is tabulated as a case of its own, and the rows are joined under a
 * {@code future} column. The plan's tables stand once, and so does cost recovery, which holds on average only.
 */
public final class FutureTables {
    private static final int MOST_NOTICES = 12;

    /** All that is kept of one future; costs are present values, the others those of the last stage's year. */
    private record Part(
            Tabulation own, List<Earnings> earnings, double cost, double operatingCost, double lost, double emitted) {}

    private final List<String> names;
    private final double[] probabilities;
    private final Risk risk;
    private final List<Part> parts;
    private final TailWeights tail;

    private FutureTables(Case study, List<Part> parts) {
        this.parts = parts;
        names = List.copyOf(study.futures().keySet());
        probabilities = study.probabilities();
        risk = riskOf(study);
        tail = new TailWeights(risk, probabilities, each(Part::cost));
    }

    /**
     * Tabulates the futures side by side.
     *
     * @param whole the solution whose duals say what the plan is worth
     * @param weightless the futures that have too little weight in it to be run at least cost
     * @param again a solution of the same plan in which they are
     */
    public static Tabulation of(SolvedCase whole, BitSet weightless, SolvedCase again, Workers workers) {
        Formulation formulation = whole.formulation();
        List<Part> parts =
                workers.map(formulation.futures(), future -> part((weightless.get(future) ? again : whole).in(future)));
        return new FutureTables(formulation.study(), parts).join(whole, weightless);
    }

    /** The objective that the tables of the same arguments would add up to. */
    public static double objective(SolvedCase whole, BitSet weightless, SolvedCase again) {
        Case study = whole.formulation().study();
        double[] costs = IntStream.range(0, study.futures().size())
                .mapToDouble(future -> presentValue((weightless.get(future) ? again : whole).in(future), cost -> true))
                .toArray();
        double[] weights = new TailWeights(riskOf(study), study.probabilities(), costs).inObjective();
        return IntStream.range(0, costs.length)
                .mapToDouble(future -> weights[future] * costs[future])
                .sum();
    }

    private static Risk riskOf(Case study) {
        return Objects.requireNonNullElse(study.risk(), new Risk(1.0, 0.0));
    }

    private static Part part(SolvedCase future) {
        List<Earnings> earnings = new ArrayList<>();
        Tabulation own;
        try (Workers one = new Workers(1)) {
            own = Tabulation.of(future, one, all -> {
                earnings.addAll(all);
                return List.of(Economics.earnings(all));
            });
        }
        int last = future.stages().get(future.stages().size() - 1).year();
        return new Part(
                own,
                earnings,
                presentValue(future, cost -> true),
                presentValue(future, Cost::isOperating),
                table(own, "zones").stage(last).sum("lost_load"),
                table(own, "stages").stage(last).sum("emissions"));
    }

    private static double presentValue(SolvedCase future, Predicate<Cost> which) {
        double sum = 0;
        for (Stage stage : future.stages()) {
            for (Account account : stage.accounts()) {
                for (Cost cost : account.costs()) {
                    sum += which.test(cost) ? stage.objectiveWeight(cost) * future.annual(cost) : 0;
                }
            }
        }
        return sum;
    }

    private Tabulation join(SolvedCase whole, BitSet weightless) {
        Map<String, Table> tables = new LinkedHashMap<>();
        parts.stream()
                .flatMap(part -> part.own.tables().keySet().stream())
                .distinct()
                .forEach(name -> tables.put(name, joined(name)));
        tables.put("futures", overview(whole.hasPrices() ? whole.futureWeights() : tail.inObjective()));
        List<String> notices = notices();
        if (whole.hasPrices()) {
            Map<String, List<Earnings>> rents = rents(whole, weightless);
            Economics.of(whole, meanEarnings(whole.futureWeights(), rents))
                    .forEach(table -> tables.putIfAbsent(table.name(), table));
            if (!rents.isEmpty()) {
                tables.put("rents", Rents.table(rents));
                notices.add("The risk gives next to no weight to " + String.join(", ", rents.keySet())
                        + ", so prices there are those of running the plan. What capacity earns there beyond them is in"
                        + " rents.csv, and counts in cost recovery.");
            }
        }
        return new Tabulation(Collections.unmodifiableMap(tables), figures(), notices);
    }

    private Map<String, List<Earnings>> rents(SolvedCase whole, BitSet weightless) {
        double[] weights = whole.futureWeights();
        double cost = mean(probabilities, part -> Math.abs(part.cost));
        Map<String, List<Earnings>> rents = new LinkedHashMap<>();
        weightless.stream()
                .forEach(future -> rents.put(
                        names.get(future),
                        Rents.of(whole.unweighted(future), parts.get(future).earnings, weights[future], cost)));
        rents.values().removeIf(List::isEmpty);
        return rents;
    }

    /** Rents hold their future's weight already, so they count in full. */
    private List<Earnings> meanEarnings(double[] weights, Map<String, List<Earnings>> rents) {
        return Earnings.mean(
                Stream.concat(parts.stream().map(Part::earnings), rents.values().stream())
                        .toList(),
                DoubleStream.concat(
                                Arrays.stream(weights),
                                DoubleStream.generate(() -> 1).limit(rents.size()))
                        .toArray());
    }

    private Table joined(String name) {
        Map<String, Table> byFuture = new LinkedHashMap<>();
        for (int future = 0; future < parts.size(); future++) {
            Table own = parts.get(future).own.tables().get(name);
            if (own != null) {
                byFuture.put(names.get(future), name.equals("costs") ? weighted(own, future) : own);
            }
        }
        return switch (name) {
            case "assets" -> Tables.united(byFuture.values(), "asset");
            case "capacity" -> Tables.largest(byFuture.values());
            default -> Tables.stacked(byFuture, Table.FUTURE);
        };
    }

    /** Present values then sum to the objective, as in any other case. */
    private Table weighted(Table costs, int future) {
        double weight = tail.inObjective()[future];
        double[] own = costs.numbers("present_value");
        Map<String, Object> columns = Tables.columns(costs);
        columns.put(
                "present_value",
                IntStream.range(0, own.length)
                        .mapToDouble(row -> weight * own[row])
                        .toArray());
        columns.put("future_present_value", own);
        return new Table(costs.name(), costs.rows(), columns);
    }

    private Table overview(double[] priceWeights) {
        TableBuilder table = new TableBuilder(
                "futures",
                Table.FUTURE,
                "probability",
                "weight",
                "cost",
                "operating_cost",
                "lost_load",
                "emissions",
                "price_weight");
        double[] weights = tail.inObjective();
        for (int future = 0; future < parts.size(); future++) {
            Part part = parts.get(future);
            table.row(
                    names.get(future),
                    probabilities[future],
                    weights[future],
                    part.cost,
                    part.operatingCost,
                    part.lost,
                    part.emitted,
                    priceWeights[future]);
        }
        return table.build();
    }

    private Map<String, Double> figures() {
        Map<String, Double> figures = new LinkedHashMap<>();
        for (String name : parts.get(0).own.figures().keySet()) {
            figures.put(
                    name, mean(tail.inObjective(), part -> part.own.figures().getOrDefault(name, Double.NaN)));
        }
        figures.put("mean_cost", mean(probabilities, Part::cost));
        figures.put("mean_operating_cost", mean(probabilities, Part::operatingCost));
        if (risk.weight() > 0) {
            figures.put("tail_operating_cost", mean(tail.inTail(), Part::operatingCost));
        }
        return Collections.unmodifiableMap(figures);
    }

    private List<String> notices() {
        List<String> all =
                FutureNotices.named(names, future -> parts.get(future).own.notices());
        List<String> notices = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_NOTICES)));
        if (all.size() > MOST_NOTICES) {
            notices.add((all.size() - MOST_NOTICES) + " more notes on single futures are left out.");
        }
        return notices;
    }

    private double[] each(ToDoubleFunction<Part> value) {
        return parts.stream().mapToDouble(value).toArray();
    }

    private double mean(double[] weights, ToDoubleFunction<Part> value) {
        double[] values = each(value);
        return IntStream.range(0, values.length)
                .mapToDouble(future -> weights[future] * values[future])
                .sum();
    }

    private static Table table(Tabulation own, String name) {
        return Objects.requireNonNull(own.tables().get(name));
    }
}
