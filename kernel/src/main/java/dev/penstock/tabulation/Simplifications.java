package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.horizon.Horizon;
import dev.penstock.horizon.Timeline;
import dev.penstock.model.LoadCurtailment;
import dev.penstock.model.Reserve;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Where a simplification of the model changes this result much. */
final class Simplifications {
    /** Lasting this share beyond a life, or a window, is worth a word. */
    private static final double OVERSTAY = 0.2;

    private static final double HOURS_ROUNDING = 1e-6;

    private Simplifications() {}

    static List<String> of(SolvedCase solved) {
        List<String> notices = new ArrayList<>();
        for (Stage stage : solved.stages()) {
            ExcessLosses.notice(solved, stage).ifPresent(notices::add);
            MissedLosses.notice(solved, stage).ifPresent(notices::add);
            ThrottledLines.notice(solved, stage).ifPresent(notices::add);
            notices.addAll(LinkCaveats.notices(solved, stage));
            notices.addAll(HydroCaveats.notices(solved, stage));
            for (Account account : stage.accounts()) {
                for (Capacity capacity : account.capacities()) {
                    overstay(solved, stage, capacity).ifPresent(notices::add);
                    lateClosure(solved, stage, capacity).ifPresent(notices::add);
                    closedButRepeated(solved, stage, capacity).ifPresent(notices::add);
                    unlimitedToTheEnd(stage, capacity).ifPresent(notices::add);
                }
                confinedStart(solved, stage, account).ifPresent(notices::add);
                stretchedRecovery(solved, stage, account).ifPresent(notices::add);
            }
            notices.addAll(UnbackedReserve.notices(solved, stage));
            emissionsPastBudget(solved, stage).ifPresent(notices::add);
        }
        return notices;
    }

    /** A terminal value rewards the last stage's emissions for ever, and so draws the budget there. */
    private static Optional<String> emissionsPastBudget(SolvedCase solved, Stage stage) {
        if (stage.study.policy().co2Budget() == null || stage.horizon.terminalWeight(stage.index()) == 0) {
            return Optional.empty();
        }
        double emitted = stage.accounts().stream()
                .mapToDouble(account -> solved.perYear(account.emissions()))
                .sum();
        return emitted <= solved.negligiblePower() * solved.hoursWhen(step -> true)
                ? Optional.empty()
                : Optional.of(
                        stage.year() + ": the terminal value repeats this stage for ever, but co2_budget counts its"
                                + " emissions only within the horizon. That favours emitting late. To rule that out, give this"
                                + " stage a co2_cap of 0, or set finance.accounting: annualised.");
    }

    /** A plant serves the whole of each stage that begins within its life. */
    private static Optional<String> overstay(SolvedCase solved, Stage stage, Capacity capacity) {
        Horizon horizon = stage.horizon;
        Optional<Capacity.Vintage> built =
                capacity.newest().filter(vintage -> solved.megawatts(vintage.built()) > solved.negligiblePower());
        if (built.isEmpty()
                || stage.study.finance().ignoreLifetimes()
                || stage.study.finance().partialStages()) {
            return Optional.empty();
        }
        double life = built.get().financing().lifetime();
        int last = stage.index();
        while (last + 1 < horizon.stages() && horizon.year(last + 1) < stage.year() + life) {
            last++;
        }
        int served = horizon.end(last) - stage.year();
        return overstay(stage, capacity, "lives %s years", life, served);
    }

    /** So does an existing plant, whose years count from the first stage. */
    private static Optional<String> lateClosure(SolvedCase solved, Stage stage, Capacity capacity) {
        Integer last = capacity.lastYear();
        if (last == null
                || stage.study.finance().partialStages()
                || solved.megawatts(capacity.kept()) <= solved.negligiblePower()) {
            return Optional.empty();
        }
        int first = stage.horizon.year(0);
        String lives = "has %s years left" + (stage.index() == 0 ? "" : " in " + first);
        return overstay(stage, capacity, lives, last + 1 - first, stage.horizon.end(stage.index()) - first);
    }

    /** A terminal value repeats the last stage's year, in which a plant counts although the horizon ends without it. */
    private static Optional<String> closedButRepeated(SolvedCase solved, Stage stage, Capacity capacity) {
        Integer last = capacity.lastYear();
        return last == null
                        || stage.horizon.terminalWeight(stage.index()) == 0
                        || last + 1 >= stage.horizon.end(stage.index())
                        || solved.megawatts(capacity.kept()) <= solved.negligiblePower()
                ? Optional.empty()
                : Optional.of(stage.year() + ": " + capacity.asset() + " closes before the horizon's last year, but the"
                        + " terminal value repeats this stage, and so counts it for ever. To rule that out, add a stage"
                        + " after its last_year.");
    }

    /** Partial stages shrink a capacity, and any share of an unlimited one is still unlimited. */
    private static Optional<String> unlimitedToTheEnd(Stage stage, Capacity capacity) {
        Integer last = capacity.lastYear();
        return last == null
                        || Double.isFinite(capacity.existing())
                        || stage.horizon.served(stage.index(), last + 1) == 1
                ? Optional.empty()
                : Optional.of(stage.year() + ": " + capacity.asset() + " closes within the stage but serves all of it,"
                        + " since a share of an unlimited capacity is still unlimited. To rule that out, add a stage"
                        + " after its last_year.");
    }

    private static Optional<String> overstay(Stage stage, Capacity capacity, String lives, double life, int served) {
        return served < (1 + OVERSTAY) * life || served < life + 1
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%d: %s %s but serves %d, since a plant serves the whole of each stage that it begins."
                                + " To rule that out, set finance.partial_stages, or add a stage near the end of its life.",
                        stage.year(),
                        capacity.asset(),
                        lives.replace(
                                "%s",
                                BigDecimal.valueOf(life).stripTrailingZeros().toPlainString()),
                        served));
    }

    /** An LP cannot let a store begin outside its limits on condition that it then holds no reserve. */
    private static Optional<String> confinedStart(SolvedCase solved, Stage stage, Account store) {
        double noise = solved.negligiblePower();
        boolean confined = store.firstMargins.entrySet().stream()
                        .anyMatch(margin -> solved.values(margin.getValue())[0] <= noise
                                && !endsAtItsOwnLimit(solved, stage, store, margin.getKey()))
                && store.capacities().stream().allMatch(capacity -> solved.megawatts(capacity.installed()) > noise);
        return confined
                ? Optional.of(stage.year() + ": " + store.name() + " begins at a limit of its level, and may not begin"
                        + " beyond it since it may hold a reserve with a duration. That can change its size and raise the"
                        + " cost. To rule that out, give it an initial_level in place of initial_energy or carry_over.")
                : Optional.empty();
    }

    /** Whether the stage before could hand on no level beyond this one, with no size to choose in either. */
    private static boolean endsAtItsOwnLimit(
            SolvedCase solved, Stage stage, Account store, Reserve.Direction direction) {
        List<Stage> stages = solved.stages();
        Stage before = stages.get(Math.floorMod(stage.index() - 1, stages.size()));
        return hasFixedSize(store)
                && before.accounts().stream()
                        .filter(own -> own.name().equals(store.name()) && hasFixedSize(own))
                        .map(own -> direction == Reserve.Direction.UP ? own.usable : own.room)
                        .filter(Objects::nonNull)
                        .anyMatch(left -> solved.values(left.end())[before.steps() - 1] <= solved.negligiblePower());
    }

    private static boolean hasFixedSize(Account store) {
        return store.capacities().stream().allMatch(Capacity::isFixed);
    }

    /** Steps count whole, so the allowance of curtailable load may have to last far longer than its contract says. */
    private static Optional<String> stretchedRecovery(SolvedCase solved, Stage stage, Account account) {
        Account.Stock allowance = account.usable;
        if (account.kind() != Account.Kind.LOAD_CURTAILMENT || allowance == null) {
            return Optional.empty();
        }
        LoadCurtailment contract =
                Objects.requireNonNull(stage.study.loadCurtailment().get(account.name()));
        double window = 2 * Objects.requireNonNull(contract.recovery()) - 1;
        Timeline timeline = stage.timeline();
        double[] left = solved.values(allowance.end());
        double longest = 0;
        int first = 0;
        for (int step = 0; step < left.length; step++) {
            double start = timeline.hoursBefore(step);
            while (first < step && start - timeline.hoursBefore(first) >= window - HOURS_ROUNDING) {
                first++;
            }
            if (left[step] <= solved.negligiblePower()) {
                double hours = timeline.hours().at(step);
                double span = start + hours - timeline.hoursBefore(first);
                longest = Math.max(longest, span / Math.max(1, Math.floor(hours / window)));
            }
        }
        return longest < (1 + OVERSTAY) * window || solved.perYear(account.output()) <= solved.negligiblePower()
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%d: %s uses up its duration, which must last it for up to %.1f hours and not %.1f, since steps"
                                + " count whole. That can raise the cost. To rule that out, use shorter steps.",
                        stage.year(),
                        account.name(),
                        longest,
                        window));
    }
}
