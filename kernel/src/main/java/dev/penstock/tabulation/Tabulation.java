package dev.penstock.tabulation;

import dev.penstock.formulation.Account;
import dev.penstock.formulation.Corridor;
import dev.penstock.formulation.Cost;
import dev.penstock.formulation.Stage;
import dev.penstock.horizon.Horizon;
import dev.penstock.result.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** All that results say of a plan. */
public record Tabulation(Map<String, Table> tables, Map<String, Double> figures, List<String> notices) {
    public static final Tabulation NONE = new Tabulation(Map.of(), Map.of(), List.of());

    public static Tabulation of(Outcome outcome) {
        Map<String, Table> tables = new LinkedHashMap<>();
        Consumer<Table> add = table -> tables.put(table.name(), table);
        Stream.of(PlanTables.capacity(outcome), PlanTables.costs(outcome), YearlyTables.energy(outcome)).forEach(add);
        Stream.of(PlanTables.assets(outcome), PlanTables.stages(outcome), YearlyTables.zones(outcome)).forEach(add);
        Stream.of(YearlyTables.links(outcome), YearlyTables.policy(outcome), PlanTables.screening(outcome)).filter(table -> table.rows() > 0).forEach(add);
        if (outcome.hasPrices()) {
            Economics.of(outcome).forEach(add);
        }
        HourlyTables.of(outcome).forEach(add);
        return new Tabulation(Collections.unmodifiableMap(tables), figures(outcome), bothWaysAtOnce(outcome));
    }

    private static Map<String, Double> figures(Outcome outcome) {
        Horizon horizon = outcome.formulation().horizon();
        double within = 0;
        for (Stage stage : outcome.stages()) {
            for (Account account : stage.accounts()) {
                within += horizon.weight(stage.index()) * outcome.annual(account, Cost::withinHorizon);
            }
        }
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("cost_within_horizon", within);
        if (Double.isFinite(horizon.perpetuity()) && outcome.formulation().study().finance().stageWeights() == null) {
            double last = outcome.stages().get(horizon.stages() - 1).accounts().stream()
                    .mapToDouble(account -> outcome.annual(account, Cost::repeats))
                    .sum();
            figures.put("cost_with_terminal_value", within + horizon.perpetuity() * last);
        }
        return Collections.unmodifiableMap(figures);
    }

    private static List<String> bothWaysAtOnce(Outcome outcome) {
        List<String> notices = new ArrayList<>();
        for (Stage stage : outcome.stages()) {
            for (Account account : stage.accounts()) {
                String wording =
                        switch (account.kind()) {
                            case STORAGE -> "charges while it discharges in %s hours a year. To rule that out, set"
                                    + " simultaneous: forbidden and solve with integers.";
                            case LOAD_SHIFTING -> "raises and lowers demand at once in %s hours a year.";
                            case MARKET -> "buys and sells at once in %s hours a year.";
                            default -> "";
                        };
                if (!wording.isEmpty()) {
                    Outcome.Flows flows = outcome.flows(account);
                    both(outcome, stage, account, flows.output(), flows.intake(), wording).ifPresent(notices::add);
                }
            }
            for (Corridor link : stage.corridors()) {
                if (!link.backward().isZero()) {
                    String wording = "carries power both ways at once, which burns energy, in %s hours a year.";
                    both(outcome, stage, link.account(), outcome.values(link.forward()), outcome.values(link.backward()), wording)
                            .ifPresent(notices::add);
                }
            }
        }
        return notices;
    }

    private static Optional<String> both(Outcome outcome, Stage stage, Account account, double[] one, double[] other, String wording) {
        double hours = outcome.hoursWhen(step -> Math.min(one[step], other[step]) > outcome.negligiblePower());
        String count = Long.toString(Math.max(1, Math.round(hours)));
        return hours == 0 ? Optional.empty() : Optional.of(stage.year() + ": " + account.name() + " " + wording.replace("%s", count));
    }
}
