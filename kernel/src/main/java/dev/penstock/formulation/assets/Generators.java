package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Cost;
import dev.penstock.formulation.accounts.Investments;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.policy.Adequacy;
import dev.penstock.formulation.policy.Policies;
import dev.penstock.formulation.policy.Reserves;
import dev.penstock.horizon.Piecewise;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Curve;
import dev.penstock.model.Fuel;
import dev.penstock.model.Generator;
import dev.penstock.model.Value;
import java.util.Objects;

/**
 * A generator's output and all that follows from it.
 *
 * <pre>
 * output[t] + up[t] ≤ share[t] × capacity          output[t] - down[t] ≥ min_output[t] × share[t] × capacity
 * down[t] ≤ max_down_reserve × output[t]
 * </pre>
 *
 * Output and activated upward reserve burn fuel, emit and count against a renewable share.
 */
public final class Generators {
    private final Stage stage;
    private final Generator generator;
    private final Account account;

    private Generators(Stage stage, String name, Generator generator) {
        this.stage = stage;
        this.generator = generator;
        this.account = stage.open(name, Account.Kind.GENERATOR, generator);
    }

    public static void add(Stage stage, Investments investments, String name, Generator generator) {
        new Generators(stage, name, generator).add(investments);
    }

    private void add(Investments investments) {
        double existing = stage.inputs().existing(generator);
        boolean inUnits = generator.units() != null || generator.commitment() != null;
        double unitSize = inUnits && existing > 0 ? Units.size(generator, existing, stage.year()) : 0;
        Capacity capacity = investments.size(stage, account, account.name(), generator, existing, unitSize);
        Profile share = share(existing);
        account.worn = investments.worn(stage, capacity, generator.yieldLoss());
        Expression available = account.worn.times(share);
        HeldReserve held = HeldReserve.of(stage, account, generator.reserves(), capacity);

        Fleet fleet = Fleet.of(stage, account, generator, capacity, share, available, held);
        Expression output = fleet.output();
        if (!held.down().isZero()) {
            Expression most = output.times(stage.number(generator.maxDownReserve()));
            stage.matrix.limit(account.hourly(RowRole.DOWN_RESERVE_LIMIT), held.down(), most);
        }
        if (!output.isZero()) {
            Ramps.add(stage, account, generator, capacity, share.max(), fleet, held);
        }

        account.exchange(output, Expression.ZERO);
        boolean thermal = generator.fuel() != null
                || generator.commitment() != null
                || !stage.profile(generator.emissions()).isZero();
        boolean free = generator.renewable() || (!thermal && !share.isConstant());
        if (free && Double.isFinite(existing)) {
            account.curtailment = available.minus(output);
        }
        Profile marginalCost = burn(output, held);
        PartLoad partLoad = new PartLoad(stage, account, generator);
        partLoad.addStarts(fleet);
        partLoad.addCurve(fleet, capacity, share.max())
                .forEach(tier -> account.offers.add(new Account.Offer(tier.output(), marginalCost.plus(tier.price()))));
        capacity.newest()
                .ifPresent(vintage -> account.screening = new Account.Screening(
                        vintage.financing().annuity() + capacity.fixedCost(),
                        stage.mean(marginalCost),
                        stage.mean(share)));
        Reserves.giveInertia(stage, account, output, generator.inertia());
        Policies.countSupply(stage, account, output.plus(held.activatedUp()), generator.renewable() ? 1 : 0);
        if (Adequacy.applies(stage)) {
            Fleet.Committed units = fleet.committed();
            Expression most = units == null ? available : units.runnable().get();
            Expression firm = Adequacy.countSupplier(stage, account, output, most, generator.fuel(), heatRate());
            if (units != null && stage.isInteger()) {
                countFuelledUnits(firm, units);
            }
            if (!firm.isZero()) {
                noteFullLoadRate();
            }
        }
    }

    /** Said before the solve, since it can be why a case has no plan. */
    private void noteFullLoadRate() {
        String fuel = generator.fuel();
        Curve curve = generator.curve();
        if (fuel != null && curve != null && !curve.efficiency().isEmpty() && Adequacy.isRationed(stage, fuel)) {
            stage.notices.add("Adequacy counts the fuel of " + account.name()
                    + " at its full-load efficiency, so where the max_delivery of " + fuel
                    + " holds it to part load, its firm power is not what its curve would give.");
        }
    }

    /** Only so many units can run as the fuel's delivery keeps at their minimum load. */
    private void countFuelledUnits(Expression firm, Fleet.Committed units) {
        String fuel = generator.fuel();
        if (fuel == null || units.minLoad() == 0 || !Adequacy.isRationed(stage, fuel)) {
            return;
        }
        double least = units.size() * Piecewise.input(generator.curve()).at(units.minLoad() / units.size());
        account.firmUnits = new Account.FirmUnits(
                fuel,
                firm,
                firm.times(units.reach().map(reach -> reach > 0 ? 1 / reach : 0)),
                units.minLoad(),
                stage.profile(generator.efficiency()).map(efficiency -> least / efficiency));
    }

    /** MWh of fuel per MWh of output, at full load. */
    private Profile heatRate() {
        return stage.profile(generator.efficiency())
                .map(efficiency -> 1 / efficiency)
                .times(Piecewise.input(generator.curve()).full());
    }

    /** The share of capacity that can run in each step. */
    private Profile share(double existing) {
        Value power = generator.availablePower();
        Value shape = power != null ? power : generator.availability();
        double factor = stage.number(generator.yieldFactor()) * (1 - stage.number(generator.unavailability()));
        Value fullLoadHours = generator.fullLoadHours();
        if (fullLoadHours != null) {
            factor *= stage.number(fullLoadHours) / stage.inputs().yearlySum(shape);
        } else if (power != null && existing > 0) {
            factor /= existing;
        }
        return stage.profile(shape).times(factor);
    }

    /** Pays for production and books its fuel and emissions; returns the cost of one more MWh. */
    private Profile burn(Expression output, HeldReserve held) {
        Expression activated = held.activatedUp();
        Expression produced = output.plus(activated);
        Profile cost = stage.profile(generator.variableCost())
                .plus(Piecewise.cost(generator.curve()).full());
        account.pay(Cost.Kind.VARIABLE, output, cost);
        account.pay(Cost.Kind.RESERVE, activated, cost);
        Profile emitted = stage.profile(generator.emissions());
        String name = generator.fuel();
        if (name != null) {
            Fuel fuel = Objects.requireNonNull(stage.study.fuels().get(name));
            Profile burnt = heatRate();
            Profile fuelCost = burnt.times(stage.profile(fuel.price()));
            account.use(Commodity.fuel(name), produced.times(burnt));
            account.use(Commodity.standbyFuel(name), held.up().minus(activated).times(burnt));
            account.pay(Cost.Kind.FUEL, produced, fuelCost);
            cost = cost.plus(fuelCost);
            emitted = emitted.plus(burnt.times(stage.number(fuel.emissions())));
        }
        return cost.plus(Policies.emit(stage, account, produced, emitted));
    }
}
