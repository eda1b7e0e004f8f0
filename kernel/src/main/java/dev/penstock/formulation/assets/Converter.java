package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.PumpTurbines;
import dev.penstock.model.Storage;
import dev.penstock.model.Value;
import java.util.function.DoubleUnaryOperator;

/**
 * A store's charge and discharge, within its power.
 *
 * <pre>
 * discharge[t] + up[t] ≤ discharge_limit × capacity        charge[t] + down[t] ≤ charge_limit × capacity
 * charge[t] / charge_limit + discharge[t] / discharge_limit ≤ capacity           (unless they are separate)
 * </pre>
 */
record Converter(Expression charge, Expression discharge) {

    static Converter of(Stage stage, Account account, Storage storage, Capacity power, HeldReserve held) {
        if (power.isNone()) {
            return new Converter(Expression.ZERO, Expression.ZERO);
        }
        if (isPlainBuffer(stage, storage, power)) {
            Profile unlimited = Profile.INFINITE;
            return new Converter(
                    Expression.ZERO,
                    stage.matrix.columns(account.hourly(ColumnRole.NET), unlimited.times(-1), unlimited));
        }
        PumpTurbines units = storage.pumpTurbines();
        if (units != null) {
            boolean oneMode = storage.simultaneous() == Storage.Simultaneous.FORBIDDEN;
            return PumpTurbineUnits.of(stage, account, units, held, oneMode);
        }
        Converter flows = new Converter(
                stage.matrix.columns(account.hourly(ColumnRole.CHARGE)),
                stage.matrix.columns(account.hourly(ColumnRole.DISCHARGE)));
        flows.limit(stage, account, storage, power, held);
        return flows;
    }

    /** Whether charging and discharging at once changes nothing, so that two columns would be one free one, split. */
    private static boolean isPlainBuffer(Stage stage, Storage storage, Capacity power) {
        return isLosslessAndUnlimited(stage, storage, power)
                && storage.reserves().isEmpty()
                && Double.isInfinite(stage.number(storage.cycles()))
                && stage.profile(storage.variableCost())
                        .plus(stage.profile(storage.chargeCost()))
                        .isZero()
                && isOne(stage, storage.chargeLimit())
                && isOne(stage, storage.dischargeLimit());
    }

    private static boolean isLosslessAndUnlimited(Stage stage, Storage storage, Capacity power) {
        return Double.isInfinite(power.existing())
                && isOne(stage, storage.chargeEfficiency())
                && isOne(stage, storage.dischargeEfficiency());
    }

    private static boolean isOne(Stage stage, Value value) {
        return !stage.profile(value).any(share -> share != 1);
    }

    /** A lossless store of unlimited power counts less its charging, or doing both at once would give any firm power. */
    Expression firm(Stage stage, Storage storage, Capacity power) {
        return isLosslessAndUnlimited(stage, storage, power) ? discharge.minus(charge) : discharge;
    }

    private void limit(Stage stage, Account account, Storage storage, Capacity power, HeldReserve held) {
        Profile in = stage.profile(storage.chargeLimit());
        Profile out = stage.profile(storage.dischargeLimit());
        boolean shared = storage.simultaneous() == Storage.Simultaneous.SHARED;
        // Without reserve the shared row holds each flow on its own too, and a second row would only be a burden.
        boolean implied = shared && !power.isFixed() && !in.times(out).any(product -> product == 0);
        if (!implied || !held.down().isZero()) {
            stage.matrix.limit(
                    account.hourly(RowRole.MAX_CHARGE),
                    charge.plus(held.down()),
                    power.installed().times(in));
        }
        if (!implied || !held.up().isZero()) {
            stage.matrix.limit(
                    account.hourly(RowRole.MAX_DISCHARGE),
                    discharge.plus(held.up()),
                    power.installed().times(out));
        }
        // In fractions the row below says more, and a second one would take a part of max_capacity's rent.
        if (storage.simultaneous() == Storage.Simultaneous.FORBIDDEN && (stage.isInteger() || power.isFixed())) {
            EitherOr.add(stage, account, charge, in.times(power.most()), discharge, out.times(power.most()));
        }
        // With a capacity still to choose, the row also tightens the relaxation of the either-or.
        if (shared || (storage.simultaneous() == Storage.Simultaneous.FORBIDDEN && !power.isFixed())) {
            DoubleUnaryOperator inverse = limit -> limit == 0 ? 0 : 1 / limit;
            Expression used = charge.times(in.map(inverse)).plus(discharge.times(out.map(inverse)));
            stage.matrix.limit(account.hourly(RowRole.MAX_POWER), used, power.installed());
        }
    }
}
