package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Cost;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.horizon.Horizon;
import dev.penstock.result.Table;
import dev.penstock.solve.Workers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** All that results say of a plan. */
public record Tabulation(Map<String, Table> tables, Map<String, Double> figures, List<String> notices) {
    public static final Tabulation NONE = new Tabulation(Map.of(), Map.of(), List.of());

    public static Tabulation of(SolvedCase outcome, Workers workers) {
        return of(outcome, workers, earnings -> Economics.of(outcome, earnings));
    }

    /** @param economics makes tables of every account's earnings, if there are prices */
    static Tabulation of(SolvedCase outcome, Workers workers, Function<List<Earnings>, List<Table>> economics) {
        List<Stage> stages = outcome.stages();
        // These come first, since they work out the flows and prices that most tables need.
        List<Earnings> earnings =
                workers
                        .map(outcome.hasPrices() ? stages.size() : 0, stage -> Earnings.of(outcome, stages.get(stage)))
                        .stream()
                        .flatMap(List::stream)
                        .toList();
        List<Supplier<List<Table>>> groups = List.of(
                () -> List.of(CapacityTable.of(outcome), PlanTables.costs(outcome), YearlyTables.energy(outcome)),
                () -> List.of(PlanTables.assets(outcome), PlanTables.stages(outcome), YearlyTables.zones(outcome)),
                () -> Stream.of(
                                YearlyTables.links(outcome),
                                LinkPlants.table(outcome),
                                SecurityTable.of(outcome),
                                YearlyTables.policy(outcome),
                                Screening.table(outcome))
                        .filter(table -> table.rows() > 0)
                        .toList(),
                () -> outcome.hasPrices() ? economics.apply(earnings) : List.of(),
                () -> HourlyTables.of(outcome));
        Map<String, Table> tables = new LinkedHashMap<>();
        workers.map(groups.size(), group -> groups.get(group).get())
                .forEach(group -> group.forEach(table -> tables.put(table.name(), table)));
        return new Tabulation(Collections.unmodifiableMap(tables), figures(outcome), Caveats.of(outcome));
    }

    private static Map<String, Double> figures(SolvedCase outcome) {
        Horizon horizon = outcome.formulation().horizon();
        double within = 0;
        for (Stage stage : outcome.stages()) {
            for (Account account : stage.accounts()) {
                within += horizon.weight(stage.index()) * outcome.annual(account, Cost::withinHorizon);
            }
        }
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("cost_within_horizon", within);
        if (Double.isFinite(horizon.perpetuity())) {
            double last = outcome.stages().get(horizon.stages() - 1).accounts().stream()
                    .mapToDouble(account -> outcome.annual(account, Cost::repeats))
                    .sum();
            figures.put("cost_with_terminal_value", within + horizon.perpetuity() * last);
        }
        return Collections.unmodifiableMap(figures);
    }

    /** With one more table, and more figures. */
    public Tabulation plus(Table table, Map<String, Double> more) {
        Map<String, Table> allTables = new LinkedHashMap<>(tables);
        allTables.put(table.name(), table);
        Map<String, Double> allFigures = new LinkedHashMap<>(figures);
        allFigures.putAll(more);
        return new Tabulation(Collections.unmodifiableMap(allTables), Collections.unmodifiableMap(allFigures), notices);
    }
}
