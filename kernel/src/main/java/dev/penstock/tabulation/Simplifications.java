package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.policy.Reserves;
import dev.penstock.horizon.Horizon;
import dev.penstock.matrix.Expression;
import dev.penstock.model.Reserve;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a simplification of the model changes this result much. */
final class Simplifications {
    /** Reserve that a store could not deliver for this long is reserve in name only. */
    private static final double SHORTEST_CALL_HOURS = 0.25;

    /** Serving this share beyond its life is worth a word. */
    private static final double OVERSTAY = 0.2;

    private Simplifications() {}

    static List<String> of(SolvedCase solved) {
        List<String> notices = new ArrayList<>();
        for (Stage stage : solved.stages()) {
            ExcessLosses.notice(solved, stage).ifPresent(notices::add);
            ThrottledLines.notice(solved, stage).ifPresent(notices::add);
            for (Account account : stage.accounts()) {
                account.capacities()
                        .forEach(capacity -> overstay(solved, stage, capacity).ifPresent(notices::add));
                emptyReserve(solved, stage, account).ifPresent(notices::add);
            }
        }
        return notices;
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
        return served < (1 + OVERSTAY) * life || served < life + 1
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%d: %s lives %s years but serves %d, since a plant serves the whole of each stage that it begins."
                                + " To rule that out, set finance.partial_stages, or add a stage near the end of its life.",
                        stage.year(),
                        capacity.asset(),
                        BigDecimal.valueOf(life).stripTrailingZeros().toPlainString(),
                        served));
    }

    private static Optional<String> emptyReserve(SolvedCase solved, Stage stage, Account holder) {
        Account source = sourceOf(stage, holder);
        Expression reserve = Reserves.heldUp(stage, holder);
        if (source == null || reserve.isZero() || isBacked(stage, holder)) {
            return Optional.empty();
        }
        double[] held = solved.values(reserve);
        double[] energy = solved.values(source.usable);
        double hours = solved.hoursWhen(
                step -> held[step] - energy[step] / SHORTEST_CALL_HOURS > 10 * solved.negligiblePower());
        return hours == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%d: %s holds upward reserve that it has not the energy to deliver for 15 minutes, in %,d hours a"
                                + " year. To rule that out, give the reserve a duration.",
                        stage.year(),
                        holder.name(),
                        Math.max(1, Math.round(hours))));
    }

    private static boolean isBacked(Stage stage, Account holder) {
        return stage.study.reserves().entrySet().stream()
                .filter(reserve -> reserve.getValue().direction() == Reserve.Direction.UP
                        && reserve.getValue().hours() == 0)
                .noneMatch(reserve ->
                        stage.suppliers(Commodity.reserve(reserve.getKey())).containsKey(holder));
    }

    /** What holds the energy behind an asset's reserve; null if it needs none, or is backed in any case. */
    private static @Nullable Account sourceOf(Stage stage, Account holder) {
        if (holder.kind() != Account.Kind.TURBINE) {
            return holder.kind() == Account.Kind.STORAGE || holder.kind() == Account.Kind.LOAD_SHIFTING ? holder : null;
        }
        String upper = Objects.requireNonNull(stage.study.turbines().get(holder.name()))
                .upper();
        return stage.accounts().stream()
                .filter(account -> account.kind() == Account.Kind.RESERVOIR
                        && account.name().equals(upper)
                        && !account.usable.isZero())
                .findAny()
                .orElse(null);
    }
}
