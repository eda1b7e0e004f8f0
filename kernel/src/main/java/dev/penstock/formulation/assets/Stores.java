package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.Cost;
import dev.penstock.formulation.accounts.Investments;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.policy.Adequacy;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Boundary;
import dev.penstock.model.Reserve;
import dev.penstock.model.Storage;
import dev.penstock.model.StoredEnergy;
import dev.penstock.model.Value;
import java.util.Objects;

/**
 * Storage.
 *
 * <pre>
 * level[t] = carried[t] + hours × (in × (charge[t] + called down[t]) - (discharge[t] + called up[t]) / out
 *                                  + inflow[t] - spill[t])
 * Σ (discharge + called up) ≤ cycles × energy      (a year)
 * </pre>
 */
public final class Stores {
    private Stores() {}

    public static void add(Stage stage, Investments investments, String name, Storage storage) {
        add(stage, investments, stage.open(name, Account.Kind.STORAGE, storage), storage);
    }

    static void add(Stage stage, Investments investments, Account account, Storage storage) {
        double existing = stage.inputs().existing(storage);
        Capacity power = investments.size(stage, account, account.name(), storage, existing);
        StoredEnergy apart = storage.energy();
        Expression energy = apart == null
                ? power.installed().times(stage.number(Objects.requireNonNull(storage.hours())))
                : investments
                        .size(stage, account, account.name() + ".energy", apart, apart.existing(stage.year()))
                        .installed();
        if (!stage.profile(storage.inflow()).isZero()) {
            PartialService.note(stage, power, "inflow");
        }
        if (storage.initialEnergy() != null) {
            PartialService.note(stage, account.capacities().get(apart == null ? 0 : 1), "initial_energy");
        }

        HeldReserve held = HeldReserve.of(stage, account, storage.reserves(), power);
        Converter flows = Converter.of(stage, account, storage, power, held);
        Expression delivered = flows.discharge().plus(held.activatedUp());
        Expression taken = flows.charge().plus(held.activatedDown());
        Expression level =
                power.isNone() ? Expression.ZERO : keepLevel(stage, account, storage, energy, taken, delivered, held);
        double cycles = stage.number(storage.cycles());
        if (Double.isFinite(cycles)) {
            stage.matrix.limit(account.yearly(RowRole.CYCLES), stage.perYear(delivered), energy.times(cycles));
        }

        account.exchange(flows.discharge(), flows.charge());
        account.pay(Cost.Kind.VARIABLE, flows.discharge(), stage.profile(storage.variableCost()));
        account.pay(Cost.Kind.VARIABLE, flows.charge(), stage.profile(storage.chargeCost()));
        account.pay(Cost.Kind.RESERVE, held.activatedUp(), stage.profile(storage.variableCost()));
        account.pay(Cost.Kind.RESERVE, held.activatedDown(), stage.profile(storage.chargeCost()));
        account.pay(Cost.Kind.VARIABLE, level, stage.profile(storage.levelCost()));
        account.pay(Cost.Kind.VARIABLE, account.curtailment, stage.profile(storage.spillCost()));
        account.level = level;
        account.report("storage", "level", level);
        Adequacy.count(stage, account, flows.firm(stage, storage, power));
    }

    private static Expression keepLevel(
            Stage stage,
            Account account,
            Storage storage,
            Expression energy,
            Expression taken,
            Expression delivered,
            HeldReserve held) {
        Profile hours = stage.timeline().hours();
        Value depth = storage.depthOfDischarge();
        Value initial = storage.initialEnergy();
        Profile retention =
                stage.profile(storage.standingLoss()).combine(hours, (loss, length) -> Math.pow(1 - loss, length));
        Expression given = initial == null ? null : Expression.of(stage.number(initial));
        Expression handed = storage.carryOver() ? stage.handovers.into(stage, account, storage) : null;
        Profile lowest = depth != null ? Profile.of(1 - stage.number(depth)) : stage.profile(storage.minLevel());
        Level level = Level.of(
                stage,
                account::hourly,
                handed == null
                        ? storage
                        : storage.withBoundary(Boundary.INITIAL).withInitialLevel(null),
                energy,
                lowest,
                retention,
                handed == null ? given : handed);
        if (storage.carryOver()) {
            stage.handovers.outOf(stage, account, level.level());
        }
        Profile inflow = stage.profile(storage.inflow());
        if (!inflow.isZero()) {
            account.curtailment = stage.matrix.columns(account.hourly(ColumnRole.SPILL), Profile.ZERO, inflow);
        }
        Profile in = stage.profile(storage.chargeEfficiency());
        Profile out = stage.profile(storage.dischargeEfficiency());
        Expression gain = taken.times(in)
                .minus(delivered.times(out.map(share -> 1 / share)))
                .plus(inflow)
                .minus(account.curtailment);
        stage.matrix.equal(
                account.hourly(RowRole.LEVEL_BALANCE),
                level.level(),
                level.carried().plus(gain.times(hours)));
        ReserveBacking.byStore(stage, account, held, level, in, out);
        if (handed != null || (given != null && !energy.isConstant())) {
            if (lowest.at(0) > 0 && !held.energy(Reserve.Direction.UP).isZero()) {
                account.firstMargins.put(Reserve.Direction.UP, level.start().usable());
            }
            if (!held.energy(Reserve.Direction.DOWN).isZero()) {
                account.firstMargins.put(Reserve.Direction.DOWN, level.start().room());
            }
        }
        account.usable = level.usable().times(out);
        account.roundTrip = in.times(out);
        account.spill = account.curtailment.times(out);
        account.room = level.room().times(in.map(share -> 1 / share));
        return level.level();
    }
}
