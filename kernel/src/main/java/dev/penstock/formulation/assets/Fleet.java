package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.Cost;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Profile;
import dev.penstock.matrix.Role;
import dev.penstock.model.Commitment;
import dev.penstock.model.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a generator's output is made up: one column, a tier for each unit in order of cost, or committed units.
 *
 * @param tiers parts of the output, each with its cost above the first unit's
 * @param committed null unless its units are switched on and off
 */
record Fleet(
        Expression output,
        List<Account.Offer> tiers,
        @Nullable Committed committed) {
    /**
     * @param initial the units that run before the first step
     * @param apart each unit, if it has ramps of its own; otherwise empty
     * @param size MW per unit
     * @param minLoad MW per running unit
     * @param reach MW that a running unit can deliver
     * @param runnable MW that its whole units could give; worked out only where adequacy asks for it
     */
    record Committed(
            Expression online,
            Expression starts,
            Expression stops,
            int initial,
            List<Unit> apart,
            double size,
            double minLoad,
            Profile reach,
            Supplier<Expression> runnable) {}

    /** One unit of several, with its output if all its upward, or all its downward, reserve were called. */
    record Unit(String number, Committed state, Expression highest, Expression lowest) {}

    Fleet(Expression output, List<Account.Offer> tiers) {
        this(output, tiers, null);
    }

    static Fleet of(
            Stage stage,
            Account account,
            Generator generator,
            Capacity capacity,
            Profile share,
            Expression available,
            HeldReserve held) {
        Profile minOutput = stage.profile(generator.minOutput());
        Expression minimum = available.times(minOutput);
        Commitment commitment = stage.commitsUnits() ? generator.commitment() : null;
        if (capacity.isNone()) {
            return new Fleet(Expression.ZERO, List.of());
        }
        Fleet fleet;
        if (commitment != null) {
            fleet = new CommittedFleet(stage, account, generator, commitment, capacity, share).add(held);
        } else if (stage.number(generator.costStep()) > 0) {
            int units = Units.existing(generator, capacity.existing(), stage.year());
            fleet = tiered(
                    stage,
                    account,
                    generator,
                    units,
                    ColumnRole.OUTPUT,
                    available.constant().times(1.0 / units));
            if (!held.up().isZero()) {
                stage.matrix.limit(account.hourly(RowRole.AVAILABLE), fleet.output.plus(held.up()), available);
            }
        } else {
            boolean mustRun = available.isConstant() && minOutput.plus(-1).isZero();
            Expression output = mustRun ? available : stage.matrix.columns(account.hourly(ColumnRole.OUTPUT));
            stage.matrix.limit(account.hourly(RowRole.AVAILABLE), output.plus(held.up()), available);
            fleet = new Fleet(output, List.of(new Account.Offer(output, Profile.ZERO)));
        }
        if (!minimum.isZero()) {
            stage.matrix.limit(account.hourly(RowRole.MIN_OUTPUT), minimum, fleet.output.minus(held.down()));
        }
        fleet.tiers.forEach(tier -> account.pay(Cost.Kind.VARIABLE, tier.output(), tier.price()));
        return fleet;
    }

    /** So many columns of {@code each} MW, every one a cost step above the last. */
    static Fleet tiered(Stage stage, Account account, Generator generator, int count, Role role, Profile each) {
        List<Account.Offer> tiers = new ArrayList<>();
        for (int tier = 0; tier < count; tier++) {
            Label label = account.hourly(count == 1 ? role : role.of(String.valueOf(tier + 1)));
            Expression output = stage.matrix.columns(label, Profile.ZERO, each);
            tiers.add(new Account.Offer(output, Profile.of(tier * stage.number(generator.costStep()))));
        }
        return new Fleet(
                Expression.sum(tiers.stream().map(Account.Offer::output).toList()), tiers);
    }
}
