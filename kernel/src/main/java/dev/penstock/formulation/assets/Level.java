package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Profile;
import dev.penstock.matrix.Role;
import dev.penstock.model.Boundary;
import dev.penstock.model.Store;
import dev.penstock.model.Value;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A store's level at the end of each step, and what it carries into each step.
 *
 * <pre>
 * level[t] = min_level[t] × volume + above[t]        0 ≤ above[t] ≤ (max_level[t] - min_level[t]) × volume
 * carried[t] = retention[t] × level[t-1]
 * </pre>
 *
 * Counting from the lowest level saves the row that would hold the level above it. The limits hold at a step's end, so a
 * step may begin outside them; its margins then count from the limits that the level came with. They are those of
 * level[t-1] itself, since nothing is lost before time passes.
 */
record Level(Expression level, Expression carried, Margins start, Margins end) {
    /** What a store holds above its lowest level, and what is free below its highest. */
    record Margins(Expression usable, Expression room) {}

    /**
     * @param labels names its blocks
     * @param initial the level before the first step, where the case gives one in the volume's own unit or another
     *     stage hands it on; only the latter suffers the first step's standing loss
     */
    static Level of(
            Stage stage,
            Function<Role, Label> labels,
            Store store,
            Expression volume,
            Profile lowest,
            Profile retention,
            @Nullable Expression initial) {
        int steps = stage.steps();
        Profile highest = stage.profile(store.maxLevel());
        Expression floor = volume.times(lowest);
        Expression above = volume.isZero() ? Expression.ZERO : stage.matrix.columns(labels.apply(ColumnRole.LEVEL));
        stage.matrix.limit(labels.apply(RowRole.MAX_LEVEL), above, volume.times(highest.minus(lowest)));
        Expression level = floor.plus(above);
        keepTargets(stage, labels, store, volume, level);

        Value share = store.initialLevel();
        Expression start = share != null ? volume.times(stage.number(share)) : initial;
        boolean cyclic = store.boundary() == Boundary.CYCLIC;
        Expression before = level.earlierCyclic(1, steps);
        Profile kept = retention;
        Profile least = lowest.delayed(1);
        Profile most = highest.delayed(1);
        if (start != null || !cyclic) {
            Expression first = start != null ? start : volume.times(lowest.at(0));
            if (cyclic) {
                stage.matrix.equal(labels.apply(RowRole.FINAL_LEVEL).only(new int[] {steps - 1}), level, first);
            }
            before = level.earlier(1, steps).plus(first.times(stage.firstStep()));
            boolean handedOver = share == null && initial != null && !initial.isConstant();
            if (!handedOver) {
                double full = share != null ? stage.number(share) : shareOf(first, volume, lowest.at(0));
                kept = retention.combine(stage.firstStep(), (own, isFirst) -> isFirst > 0 ? 1 : own);
                least = least.combine(stage.firstStep(), (own, isFirst) -> isFirst > 0 ? full : own);
                most = most.combine(stage.firstStep(), (own, isFirst) -> isFirst > 0 ? full : own);
            }
        }
        return new Level(
                level,
                before.times(kept),
                margins(before, volume, lowest.combine(least, Math::min), highest.combine(most, Math::max)),
                margins(level, volume, lowest, highest));
    }

    private static double shareOf(Expression content, Expression volume, double unknown) {
        return volume.isConstant() && !volume.isZero()
                ? content.constant().at(0) / volume.constant().at(0)
                : unknown;
    }

    private static Margins margins(Expression content, Expression volume, Profile lowest, Profile highest) {
        return new Margins(
                content.minus(volume.times(lowest)), volume.times(highest).minus(content));
    }

    Account.Stock usable() {
        return new Account.Stock(start.usable, end.usable);
    }

    Account.Stock room() {
        return new Account.Stock(start.room, end.room);
    }

    /** The margins at each step's start and at its end. */
    Map<String, Margins> ends() {
        return new TreeMap<>(Map.of("start", start, "end", end));
    }

    private static void keepTargets(
            Stage stage, Function<Role, Label> labels, Store store, Expression volume, Expression level) {
        if (store.targets().isEmpty()) {
            return;
        }
        double[] shares = new double[stage.steps()];
        store.targets().forEach((day, share) -> {
            int step = stage.timeline().stepEnding(day);
            if (step >= 0) {
                shares[step] = Math.max(shares[step], share);
            }
        });
        int[] steps = IntStream.range(0, shares.length)
                .filter(step -> shares[step] > 0)
                .toArray();
        if (steps.length > 0) {
            stage.matrix.atMost(
                    labels.apply(RowRole.LEVEL_TARGET).only(steps), volume.times(Profile.of(shares)), level);
        }
    }
}
