package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.assets.UnitCommitment.Counts;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.matrix.Role;
import dev.penstock.model.Commitment;
import dev.penstock.model.Generator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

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
 * unit. Minimum times can keep a costly unit on while a cheap one rests, and start-up ramps can hold a cheap one back
 * while a costly one is full, so with either each unit is committed by itself.
 */
final class CommittedFleet {
    private final Stage stage;
    private final Account account;
    private final Generator generator;
    private final Commitment rules;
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
        this.rules = rules;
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
        return counts.hasMemory() || rules.limitsSwitching() ? oneByOne(held) : tiered(held);
    }

    private Fleet alike(HeldReserve held) {
        Counts all = counts.together(capacity, size, units);
        Expression online = all.online();
        Expression extra = extra(1, counts.mostUnits(capacity, size)).output();
        stage.matrix.limit(account.hourly(RowRole.AVAILABLE), extra.plus(held.up()), online.times(headroom));
        Expression output = output(online, extra, held);
        return new Fleet(output, List.of(new Account.Offer(output, Profile.ZERO)), committed(all, List.of()));
    }

    /** Output is counted down from what could run, which leaves each tier in one row: a merit order, to a solver. */
    private Fleet tiered(HeldReserve held) {
        Counts all = counts.together(capacity, size, units);
        Expression online = all.online();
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
        return new Fleet(output(online, extra, held), tiers, committed(all, List.of()));
    }

    private Fleet oneByOne(HeldReserve held) {
        List<Counts> each = counts.oneByOne(units);
        Fleet above = extra(units, 1);
        List<Account.Offer> tiers = new ArrayList<>(above.tiers());
        for (int unit = 0; unit < units; unit++) {
            Account.Offer own = above.tiers().get(unit);
            stage.matrix.limit(
                    account.hourly(RowRole.AVAILABLE.of(String.valueOf(unit + 1))),
                    own.output(),
                    each.get(unit).online().times(headroom));
            tiers.add(new Account.Offer(each.get(unit).online().times(minLoad), own.price()));
        }
        Counts all = Counts.sum(each);
        Expression online = all.online();
        if (!held.up().isZero()) {
            stage.matrix.limit(
                    account.hourly(RowRole.AVAILABLE), above.output().plus(held.up()), online.times(headroom));
        }
        List<Fleet.Unit> apart = rules.limitsSwitching() ? apart(each, above, held) : List.of();
        return new Fleet(output(online, above.output(), held), tiers, committed(all, apart));
    }

    private List<Fleet.Unit> apart(List<Counts> each, Fleet above, HeldReserve held) {
        List<Expression> up = shareOut(held.up(), "up");
        List<Expression> down = shareOut(held.down(), "down");
        List<Fleet.Unit> apart = new ArrayList<>();
        for (int unit = 0; unit < units; unit++) {
            String number = String.valueOf(unit + 1);
            Expression extra = above.tiers().get(unit).output();
            if (!held.down().isZero()) {
                stage.matrix.limit(account.hourly(RowRole.MIN_LOAD.of(number)), down.get(unit), extra);
            }
            Expression output = each.get(unit).online().times(minLoad).plus(extra);
            apart.add(new Fleet.Unit(
                    number,
                    committed(each.get(unit), List.of()),
                    output.plus(up.get(unit)),
                    output.minus(down.get(unit))));
        }
        return apart;
    }

    /** Each unit's part of the reserve in one direction. */
    private List<Expression> shareOut(Expression reserve, String direction) {
        if (reserve.isZero()) {
            return Collections.nCopies(units, Expression.ZERO);
        }
        Role role = ColumnRole.SPARE.of(direction);
        List<Expression> parts = IntStream.rangeClosed(1, units)
                .mapToObj(unit -> stage.matrix.columns(account.hourly(role.of(String.valueOf(unit)))))
                .toList();
        stage.matrix.equal(account.hourly(role.sum()), Expression.sum(parts), reserve);
        return parts;
    }

    private Fleet.Committed committed(Counts own, List<Fleet.Unit> apart) {
        Supplier<Expression> runnable = () -> counts.installedUnits(capacity, size, generator.invest())
                .minus(Expression.of(counts.resting(units)))
                .times(headroom.map(room -> room < -1e-9 * size ? 0 : room + minLoad));
        return new Fleet.Committed(
                own.online(),
                own.starts(),
                own.stops(),
                own.initial(),
                apart,
                size,
                minLoad,
                headroom.plus(minLoad),
                runnable);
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
