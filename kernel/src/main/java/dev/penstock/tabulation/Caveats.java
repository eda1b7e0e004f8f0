package dev.penstock.tabulation;

import dev.penstock.formulation.Account;
import dev.penstock.formulation.Corridor;
import dev.penstock.formulation.Stage;
import dev.penstock.model.Reserve;
import dev.penstock.result.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What an optimum does that no real system would, and that a reader of its numbers must be told. */
final class Caveats {
    private Caveats() {}

    static List<String> of(Outcome outcome, Map<String, Table> tables) {
        List<String> notices = bothWaysAtOnce(outcome);
        for (Stage stage : outcome.stages()) {
            outcome.formulation().study().reserves().forEach((name, reserve) -> {
                if (reserve.surplus() && reserve.direction() == Reserve.Direction.DOWN) {
                    Table held = Objects.requireNonNull(tables.get("reserves")).stage(stage.year());
                    double excess = outcome.perYear(held.numbers(name + ".held"))
                            - outcome.perYear(held.numbers(name + ".needed"));
                    double energy = excess * stage.inputs().number(reserve.activation());
                    if (energy > outcome.negligiblePower() * outcome.hoursWhen(step -> true)) {
                        notices.add(String.format(
                                Locale.ROOT,
                                "%d: the reserve %s holds more than it needs, and calling the surplus brings %,.0f MWh a year"
                                        + " from nowhere. To rule that out, set its surplus: false.",
                                stage.year(),
                                name,
                                energy));
                    }
                }
            });
        }
        return notices;
    }

    private static List<String> bothWaysAtOnce(Outcome outcome) {
        List<String> notices = new ArrayList<>();
        for (Stage stage : outcome.stages()) {
            for (Account account : stage.accounts()) {
                String wording = switch (account.kind()) {
                    case STORAGE ->
                        "charges while it discharges in %s hours a year. To rule that out, set"
                                + " simultaneous: forbidden and solve with integers.";
                    case LOAD_SHIFTING -> "raises and lowers demand at once in %s hours a year.";
                    case MARKET -> "buys and sells at once in %s hours a year.";
                    default -> "";
                };
                if (!wording.isEmpty()) {
                    Outcome.Flows flows = outcome.flows(account);
                    both(outcome, stage, account, flows.output(), flows.intake(), wording)
                            .ifPresent(notices::add);
                }
            }
            for (Corridor link : stage.corridors()) {
                if (!link.backward().isZero()) {
                    String wording = "carries power both ways at once, which burns energy, in %s hours a year.";
                    both(
                                    outcome,
                                    stage,
                                    link.account(),
                                    outcome.values(link.forward()),
                                    outcome.values(link.backward()),
                                    wording)
                            .ifPresent(notices::add);
                }
            }
        }
        return notices;
    }

    private static Optional<String> both(
            Outcome outcome, Stage stage, Account account, double[] one, double[] other, String wording) {
        double hours = outcome.hoursWhen(step -> Math.min(one[step], other[step]) > outcome.negligiblePower());
        String count = Long.toString(Math.max(1, Math.round(hours)));
        return hours == 0
                ? Optional.empty()
                : Optional.of(stage.year() + ": " + account.name() + " " + wording.replace("%s", count));
    }
}
