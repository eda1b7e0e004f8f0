package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.assets.Hydro;
import dev.penstock.formulation.policy.Reserves;
import dev.penstock.horizon.Horizon;
import dev.penstock.matrix.Expression;
import dev.penstock.model.HydroMachine;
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
            notices.addAll(LinkCaveats.notices(solved, stage));
            for (Account account : stage.accounts()) {
                for (Capacity capacity : account.capacities()) {
                    overstay(solved, stage, capacity).ifPresent(notices::add);
                    lateClosure(solved, stage, capacity).ifPresent(notices::add);
                }
                for (Reserve.Direction direction : Reserve.Direction.values()) {
                    unbackedReserve(solved, stage, account, direction).ifPresent(notices::add);
                }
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
        return overstay(
                stage, capacity, "has %s years left", last + 1 - first, stage.horizon.end(stage.index()) - first);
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

    private static Optional<String> unbackedReserve(
            SolvedCase solved, Stage stage, Account holder, Reserve.Direction direction) {
        Expression reserve = Reserves.held(stage, holder, direction);
        Expression backing =
                reserve.isZero() || isBacked(stage, holder, direction) ? null : backing(stage, holder, direction);
        if (backing == null) {
            return Optional.empty();
        }
        double[] held = solved.values(reserve);
        double[] energy = solved.values(backing);
        double hours = solved.hoursWhen(
                step -> held[step] - Math.max(0, energy[step]) / SHORTEST_CALL_HOURS > 10 * solved.negligiblePower());
        return hours == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%d: %s holds %s for 15 minutes, in %,d hours a year. To rule that out, give the reserve a"
                                + " duration.",
                        stage.year(),
                        holder.name(),
                        direction == Reserve.Direction.UP
                                ? "upward reserve that it has not the energy to deliver"
                                : "downward reserve that it has not the room to take",
                        Math.max(1, Math.round(hours))));
    }

    private static boolean isBacked(Stage stage, Account holder, Reserve.Direction direction) {
        return stage.study.reserves().entrySet().stream()
                .filter(reserve -> reserve.getValue().direction() == direction
                        && reserve.getValue().hours() == 0)
                .noneMatch(reserve ->
                        stage.suppliers(Commodity.reserve(reserve.getKey())).containsKey(holder));
    }

    /** The MWh that an asset could deliver or take; null if it needs no store for that, or is backed in any case. */
    private static @Nullable Expression backing(Stage stage, Account holder, Reserve.Direction direction) {
        boolean up = direction == Reserve.Direction.UP;
        if (holder.kind() == Account.Kind.STORAGE || holder.kind() == Account.Kind.LOAD_SHIFTING) {
            return up ? holder.usable : holder.room;
        }
        if (holder.kind() != Account.Kind.TURBINE || !up) {
            return null;
        }
        HydroMachine turbine = Objects.requireNonNull(stage.study.turbines().get(holder.name()));
        return stage.accounts().stream()
                .filter(account -> account.kind() == Account.Kind.RESERVOIR
                        && account.name().equals(turbine.upper())
                        && !account.usable.isZero())
                .findAny()
                .map(reservoir ->
                        waterLeftFor(stage, holder, reservoir).times(1 / Hydro.waterPerOutput(stage, turbine)))
                .orElse(null);
    }

    /** What a reservoir holds and spills during the shortest call, less what its other turbines' reserve would take. */
    private static Expression waterLeftFor(Stage stage, Account holder, Account reservoir) {
        Expression flow = reservoir.spill;
        for (Account other : stage.accounts()) {
            if (other != holder && other.kind() == Account.Kind.TURBINE) {
                HydroMachine turbine =
                        Objects.requireNonNull(stage.study.turbines().get(other.name()));
                if (turbine.upper().equals(reservoir.name())) {
                    flow = flow.minus(Reserves.held(stage, other, Reserve.Direction.UP)
                            .times(Hydro.waterPerOutput(stage, turbine)));
                }
            }
        }
        return reservoir.usable.plus(flow.times(SHORTEST_CALL_HOURS));
    }
}
