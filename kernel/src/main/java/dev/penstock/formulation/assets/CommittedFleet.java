package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Commitment;
import dev.penstock.model.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The output of a generator whose units are switched on and off. With n[t] units running, each between its minimum
 * load m and m + h[t] MW:
 *
 * <pre>
 * output[t] = m n[t] + extra[t]        extra[t] + up[t] ≤ h[t] n[t]        down[t] ≤ extra[t]
 * </pre>
 *
 * With a cost step, both parts are split into tiers, of which the k-th costs k steps more:
 *
 * <pre>
 * Σ base[k,t] = m n[t]        0 ≤ base[k,t] ≤ m        Σ extra[k,t] = extra[t]        0 ≤ extra[k,t] ≤ h[t]
 * </pre>
 *
 * Each sum fills its cheapest tiers first, so a whole n[t] prices exactly the n cheapest units, with no row or binary per
 * unit. Minimum times can keep a costly unit on while a cheap one rests, so with those each unit is committed by itself.
 */
final class CommittedFleet {
    private final Stage stage;
    private final Account account;
    private final Generator generator;
    private final Capacity capacity;
    private final UnitCommitment counts;
    private final double size;
    private final int units;
    private final double minLoad;

    /** Negative where less is available than the minimum load, so that no unit can run. */
    private final Profile headroom;

    CommittedFleet(
            Stage stage, Account account, Generator generator, Commitment rules, Capacity capacity, Profile share) {
        this.stage = stage;
        this.account = account;
        this.generator = generator;
        this.capacity = capacity;
        counts = new UnitCommitment(stage, account, rules);
        size = Units.size(generator, capacity.existing(), stage.year());
        units = Units.existing(generator, capacity.existing(), stage.year());
        minLoad = stage.number(rules.minLoad()) * size;
        headroom = share.times(size * stage.horizon.yieldLeft(0, stage.index(), generator.yieldLoss()))
                .plus(-minLoad);
    }

    Fleet add(HeldReserve held) {
        if (stage.number(generator.costStep()) == 0 || units == 1) {
            return alike(held);
        }
        return counts.hasMemory() ? oneByOne(held) : tiered(held);
    }

    private Fleet alike(HeldReserve held) {
        Expression online = counts.together(capacity, size, units);
        Expression extra = extra(1, counts.mostUnits(capacity, size)).output();
        stage.matrix.limit(account.hourly(RowRole.AVAILABLE), extra.plus(held.up()), online.times(headroom));
        Expression output = output(online, extra, held);
        return fleet(online, output, List.of(new Account.Offer(output, Profile.ZERO)));
    }

    /** Output is counted down from what could run, which leaves each tier in one row: a merit order, to a solver. */
    private Fleet tiered(HeldReserve held) {
        Expression online = counts.together(capacity, size, units);
        Expression spare = stage.matrix.columns(account.hourly(ColumnRole.SPARE));
        Expression extra = online.times(headroom).minus(spare);
        Fleet above = extra(units, 1);
        stage.matrix.equal(account.hourly(RowRole.AVAILABLE), above.output(), extra);
        if (!held.up().isZero()) {
            stage.matrix.limit(account.hourly(RowRole.SPARE_RESERVE), held.up(), spare);
        }
        List<Account.Offer> tiers = new ArrayList<>(above.tiers());
        if (minLoad > 0) {
            Fleet base = Fleet.tiered(stage, account, generator, units, ColumnRole.BASE, Profile.of(minLoad));
            stage.matrix.equal(account.hourly(ColumnRole.BASE.sum()), base.output(), online.times(minLoad));
            tiers.addAll(base.tiers());
        }
        return fleet(online, output(online, extra, held), tiers);
    }

    private Fleet oneByOne(HeldReserve held) {
        List<Expression> each = counts.oneByOne(units);
        Fleet above = extra(units, 1);
        List<Account.Offer> tiers = new ArrayList<>(above.tiers());
        for (int unit = 0; unit < units; unit++) {
            Account.Offer own = above.tiers().get(unit);
            stage.matrix.limit(
                    account.hourly(RowRole.AVAILABLE.of(String.valueOf(unit + 1))),
                    own.output(),
                    each.get(unit).times(headroom));
            tiers.add(new Account.Offer(each.get(unit).times(minLoad), own.price()));
        }
        Expression online = Expression.sum(each);
        if (!held.up().isZero()) {
            stage.matrix.limit(
                    account.hourly(RowRole.AVAILABLE), above.output().plus(held.up()), online.times(headroom));
        }
        return fleet(online, output(online, above.output(), held), tiers);
    }

    private Fleet fleet(Expression online, Expression output, List<Account.Offer> tiers) {
        Supplier<Expression> runnable = () -> counts.installedUnits(capacity, size, generator.invest())
                .minus(Expression.of(counts.resting(units)))
                .times(headroom.map(room -> room < -1e-9 * size ? 0 : room + minLoad));
        return new Fleet(
                output,
                tiers,
                new Fleet.Committed(
                        online, counts.starts(), counts.stops(), size, minLoad, headroom.plus(minLoad), runnable));
    }

    private Fleet extra(int tiers, double unitsPerTier) {
        Profile each = headroom.map(room -> Math.max(0, room)).times(unitsPerTier);
        return Fleet.tiered(stage, account, generator, tiers, ColumnRole.EXTRA, each);
    }

    private Expression output(Expression online, Expression extra, HeldReserve held) {
        if (!held.down().isZero()) {
            stage.matrix.limit(account.hourly(RowRole.MIN_LOAD), held.down(), extra);
        }
        return online.times(minLoad).plus(extra);
    }
}
