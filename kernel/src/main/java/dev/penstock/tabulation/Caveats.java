package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Corridor;
import dev.penstock.formulation.accounts.Segments;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.horizon.Horizon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What an optimum does that no real system would, and that a reader of its numbers must be told. */
final class Caveats {
    private static final Map<Account.Kind, String> BOTH_WAYS = Map.of(
            Account.Kind.STORAGE,
            "charges while it discharges in %s hours a year. To rule that out, set"
                    + " simultaneous: forbidden and solve with integers.",
            Account.Kind.LOAD_SHIFTING,
            "raises and lowers demand at once in %s hours a year.",
            Account.Kind.MARKET,
            "buys and sells at once in %s hours a year.");

    private Caveats() {}

    static List<String> of(SolvedCase outcome) {
        List<String> notices = bothWaysAtOnce(outcome);
        notices.addAll(unevenHandovers(outcome));
        notices.addAll(Simplifications.of(outcome));
        for (Stage stage : outcome.stages()) {
            unbuiltLines(outcome, stage).forEach(notices::add);
            unbuiltStores(outcome, stage).forEach(notices::add);
            stage.accounts()
                    .forEach(account -> skippedSegments(outcome, stage, account).ifPresent(notices::add));
            if (outcome.formulation().study().policy().adequacy()) {
                notices.addAll(FirmCircling.notices(outcome, stage));
                notices.addAll(FirmFuel.notices(outcome, stage));
                notices.addAll(FirmStoredFuel.notices(outcome, stage));
                notices.addAll(FirmMinimumLoad.notices(outcome, stage));
            }
            notices.addAll(CalledReserve.notices(outcome, stage));
            ShortRunPrices.notice(outcome, stage).ifPresent(notices::add);
        }
        return notices;
    }

    private static List<String> unevenHandovers(SolvedCase outcome) {
        Horizon horizon = outcome.formulation().horizon();
        boolean uneven = IntStream.range(0, horizon.stages())
                        .map(stage -> horizon.end(stage) - horizon.year(stage))
                        .distinct()
                        .count()
                > 1;
        return outcome.formulation().study().storage().entrySet().stream()
                .filter(store -> uneven && store.getValue().carryOver())
                .map(store -> store.getKey() + " hands its level on once, but the stages stand for different numbers of"
                        + " years, so it can deliver more than it took. To rule that out, remove carry_over.")
                .toList();
    }

    /** A store that could have been built hands its level on all the same, and its boundary holds there. */
    private static Stream<String> unbuiltStores(SolvedCase outcome, Stage stage) {
        return stage.accounts().stream()
                .filter(account -> account.kind() == Account.Kind.STORAGE
                        && Objects.requireNonNull(stage.study.storage().get(account.name()))
                                .carryOver())
                .map(account -> account.capacities().get(0))
                .filter(power -> !power.isNone() && !stands(outcome, power) && everStands(outcome, power.asset()))
                .map(power -> stage.year() + ": " + power.asset() + " has no capacity, but could have, so carry_over"
                        + " and its boundary count this stage, which can raise the cost. To rule that out, give it a"
                        + " max_capacity of 0 here.");
    }

    private static boolean everStands(SolvedCase outcome, String asset) {
        return outcome.stages().stream()
                .flatMap(stage -> stage.accounts().stream())
                .flatMap(account -> account.capacities().stream())
                .anyMatch(capacity -> capacity.asset().equals(asset) && stands(outcome, capacity));
    }

    private static boolean stands(SolvedCase outcome, Capacity capacity) {
        return outcome.megawatts(capacity.installed()) > outcome.negligiblePower();
    }

    private static Optional<String> skippedSegments(SolvedCase outcome, Stage stage, Account account) {
        if (account.segmentOrder.isEmpty()) {
            return Optional.empty();
        }
        double[] early = new double[stage.steps()];
        for (Segments.Order order : account.segmentOrder) {
            double[] part = outcome.values(order.part());
            double[] unused = outcome.values(order.unusedBefore());
            Arrays.setAll(early, step -> Math.max(early[step], Math.min(part[step], unused[step])));
        }
        String wording = "runs a later segment of its curve before an earlier one is full, in %s hours a year."
                + " To rule that out, solve with integers.";
        return whenAboveZero(outcome, stage, account, step -> early[step], wording);
    }

    /** One notice for the lines that are not there, but whose loops bind. */
    private static Stream<String> unbuiltLines(SolvedCase outcome, Stage stage) {
        double least = outcome.negligiblePrice(stage);
        List<String> names = stage.pools().stream()
                .filter(pool -> pool.commodity().kind() == Commodity.Kind.POWER_FLOW && pool.exact())
                .filter(pool -> !outcome.hasPrices()
                        || Arrays.stream(outcome.prices(stage, pool)).anyMatch(price -> Math.abs(price) > least))
                .flatMap(pool -> pool.shares().keySet().stream())
                .filter(line -> outcome.megawatts(line.capacities().get(0).installed()) <= outcome.negligiblePower())
                .map(Account::name)
                .distinct()
                .toList();
        return names.isEmpty()
                ? Stream.empty()
                : Stream.of(stage.year() + ": a line that is not built still holds its ends at one angle, which can"
                        + " raise the cost: " + String.join(", ", names) + ". Remove it, or make it a link.");
    }

    private static List<String> bothWaysAtOnce(SolvedCase outcome) {
        List<String> notices = new ArrayList<>();
        for (Stage stage : outcome.stages()) {
            for (Account account : stage.accounts()) {
                String wording = BOTH_WAYS.getOrDefault(account.kind(), "");
                if (!wording.isEmpty()) {
                    SolvedCase.Flows flows = outcome.flows(account);
                    both(outcome, stage, account, flows.output(), flows.intake(), wording)
                            .ifPresent(notices::add);
                }
            }
            for (Corridor link : stage.corridors()) {
                if (!link.backward().isZero()) {
                    String wording = "carries power both ways at once"
                            + (isLossy(link.account()) ? ", which burns energy," : "")
                            + " in %s hours a year.";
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

    private static boolean isLossy(Account link) {
        return link.conversions.stream().anyMatch(way -> way.efficiency().any(share -> share < 1));
    }

    private static Optional<String> both(
            SolvedCase outcome, Stage stage, Account account, double[] one, double[] other, String wording) {
        return whenAboveZero(outcome, stage, account, step -> Math.min(one[step], other[step]), wording);
    }

    private static Optional<String> whenAboveZero(
            SolvedCase outcome, Stage stage, Account account, IntToDoubleFunction power, String wording) {
        double hours = outcome.hoursWhen(step -> power.applyAsDouble(step) > outcome.negligiblePower());
        String count = Long.toString(Math.max(1, Math.round(hours)));
        return hours == 0
                ? Optional.empty()
                : Optional.of(stage.year() + ": " + account.name() + " " + wording.replace("%s", count));
    }
}
