package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Cost;
import dev.penstock.formulation.accounts.Investments;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.accounts.Transit;
import dev.penstock.formulation.policy.Adequacy;
import dev.penstock.formulation.policy.Reserves;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Profile;
import dev.penstock.matrix.Role;
import dev.penstock.model.Boundary;
import dev.penstock.model.HydroMachine;
import dev.penstock.model.Reserve;
import dev.penstock.model.Reservoir;
import dev.penstock.validation.RoundTrips;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reservoirs, and the turbines and pumps that move water between them. What goes down arrives after the
 * upper one's travel time, and what is pumped arrives at once.
 *
 * <pre>
 * (level[t] - level[t-1]) / hours = inflow[t] - spill[t] - turbined[t] + pumped[t] + what comes from, or goes to, above
 * turbine power = flow × density × g × head × efficiency        pump power = flow × density × g × head / efficiency
 * </pre>
 *
 * For adequacy the reservoirs are operated a second time, with the same pumping, to feed each turbine's firm power.
 */
public final class Hydro {
    private Hydro() {}

    public static void add(Stage stage, Investments investments) {
        stage.study.turbines().forEach((name, turbine) -> turbine(stage, investments, name, turbine));
        stage.study.pumps().forEach((name, pump) -> pump(stage, investments, name, pump));
        stage.study.reservoirs().forEach((name, reservoir) -> reservoir(stage, name, reservoir));
        for (RoundTrips.Trip trip : new RoundTrips(stage.study).gaining(stage.inputs())) {
            stage.notices.add("The plan can make energy from nothing: pumps." + trip.pump() + ".head " + trip.fault());
        }
        for (String name : stage.study.reservoirs().keySet()) {
            stage.balance(stage.hourly(name, RowRole.WATER_BALANCE), Commodity.water(name));
            if (Adequacy.applies(stage)) {
                stage.cover(stage.hourly(name, RowRole.FIRM_WATER), Commodity.firmWater(name));
            }
        }
    }

    private static void turbine(Stage stage, Investments investments, String name, HydroMachine turbine) {
        Account account = stage.open(name, Account.Kind.TURBINE, turbine);
        Capacity capacity = investments.size(stage, account, turbine);
        PartialService.note(stage, capacity, "water");
        HeldReserve held = HeldReserve.of(stage, account, turbine.reserves(), capacity);
        Expression output = run(stage, account, turbine, capacity, held.up(), held.down(), held.activatedUp());
        Expression net = output.plus(held.activatedUp()).minus(held.activatedDown());
        double water = waterPerOutput(stage, turbine);
        move(stage, account, Commodity::water, turbine.upper(), turbine.lower(), net.times(water));
        ReserveBacking.draw(stage, account, turbine.upper(), held, Reserve.Direction.UP, water);
        account.exchange(output, Expression.ZERO);
        if (Adequacy.applies(stage)) {
            boolean counts = stage.isElectric(account.zone()) && !capacity.isNone();
            Expression firm = counts ? Adequacy.upTo(stage, account, ColumnRole.FIRM, capacity.installed()) : output;
            move(stage, account, Commodity::firmWater, turbine.upper(), turbine.lower(), firm.times(water));
            Adequacy.count(stage, account, firm);
        }
    }

    /** The MWh of its upper reservoir that a turbine takes for each MWh that it makes. */
    public static double waterPerOutput(Stage stage, HydroMachine turbine) {
        return headShare(stage, turbine) / stage.number(turbine.efficiency());
    }

    /** The MWh of its lower reservoir that a pump lifts for each MWh that it takes. */
    public static double waterPerIntake(Stage stage, HydroMachine pump, String lower) {
        return headShare(stage, pump) * stage.number(pump.efficiency()) * headRatio(stage, pump.upper(), lower);
    }

    /** A pump raises supply by pumping less. */
    private static void pump(Stage stage, Investments investments, String name, HydroMachine pump) {
        Account account = stage.open(name, Account.Kind.PUMP, pump);
        Capacity capacity = investments.size(stage, account, pump);
        HeldReserve held = HeldReserve.of(stage, account, pump.reserves(), capacity);
        Expression intake = run(stage, account, pump, capacity, held.down(), held.up(), held.activatedDown());
        Expression net = intake.plus(held.activatedDown()).minus(held.activatedUp());
        double water = headShare(stage, pump) * stage.number(pump.efficiency());
        String lower = pump.lower();
        move(stage, account, Commodity::water, pump.upper(), lower, net.times(-water));
        if (lower != null) {
            ReserveBacking.draw(
                    stage, account, lower, held, Reserve.Direction.DOWN, waterPerIntake(stage, pump, lower));
        }
        if (Adequacy.applies(stage)) {
            move(stage, account, Commodity::firmWater, pump.upper(), lower, net.times(-water));
        }
        account.exchange(Expression.ZERO, intake);
    }

    /** The machine's electric power, with room to run so much {@code more} and so much {@code less}. */
    private static Expression run(
            Stage stage,
            Account account,
            HydroMachine machine,
            Capacity capacity,
            Expression more,
            Expression less,
            Expression activatedMore) {
        Expression power = capacity.isNone() ? Expression.ZERO : stage.matrix.columns(account.hourly(ColumnRole.POWER));
        stage.matrix.limit(account.hourly(RowRole.AVAILABLE), power.plus(more), capacity.installed());
        stage.matrix.limit(account.hourly(RowRole.RESERVE_LIMIT), less, power);
        account.pay(Cost.Kind.VARIABLE, power, stage.profile(machine.variableCost()));
        account.pay(Cost.Kind.RESERVE, activatedMore, stage.profile(machine.variableCost()));
        Reserves.giveInertia(stage, account, power, machine.inertia());
        return power;
    }

    /** The upper reservoir's water for each MW that falls through the machine's own head. */
    private static double headShare(Stage stage, HydroMachine machine) {
        double reference = WaterUnits.of(stage.study, machine.upper()).head();
        return reference / Objects.requireNonNullElse(machine.head(), reference);
    }

    private static double headRatio(Stage stage, String upper, String lower) {
        return WaterUnits.of(stage.study, lower).head()
                / WaterUnits.of(stage.study, upper).head();
    }

    /** @param pools by reservoir, its water in the real operation or in the one for adequacy */
    private static void move(
            Stage stage,
            Account account,
            Function<String, Commodity> pools,
            String upper,
            @Nullable String lower,
            Expression water) {
        account.use(pools.apply(upper), water);
        if (lower != null) {
            Expression arriving = account.kind() == Account.Kind.PUMP ? water : downstream(stage, upper, lower, water);
            account.supply(pools.apply(lower), arriving.times(headRatio(stage, upper, lower)));
        }
    }

    /** Water on its way at the stage's end comes round to its start only where the reservoir below does so too. */
    private static Expression downstream(Stage stage, String upper, String lower, Expression water) {
        Map<String, Reservoir> reservoirs = stage.study.reservoirs();
        Duration travel = Objects.requireNonNull(reservoirs.get(upper)).travelTime();
        boolean cyclic = Objects.requireNonNull(reservoirs.get(lower)).boundary() == Boundary.CYCLIC;
        boolean rolling = stage.study.time().windows() != null;
        if (cyclic && rolling && !travel.isZero()) {
            String notice = "Under time.windows, no water from " + upper + " reaches " + lower
                    + " until its travel_time has passed, and what is on its way at a stage's end is lost. Without"
                    + " windows it comes round, so a case that is short of water at first may have a plan there.";
            if (stage.period().index() == 0 && !stage.notices.contains(notice)) {
                stage.notices.add(notice);
            }
        }
        return Transit.arriving(stage, water, travel, cyclic && !rolling);
    }

    private static void reservoir(Stage stage, String name, Reservoir reservoir) {
        Account account = stage.open(name, Account.Kind.RESERVOIR, null, "");
        WaterUnits units = WaterUnits.of(stage.study, name);
        Profile inflow = stage.profile(reservoir.inflow()).times(stage.number(reservoir.inflowFactor()));
        Level level = store(stage, account, account::hourly, Commodity.water(name), reservoir, inflow);
        Expression spill = stage.matrix.columns(account.hourly(ColumnRole.SPILL));
        move(stage, account, Commodity::water, name, reservoir.spillsTo(), spill);
        ReserveBacking.byReservoir(stage, account, level, spill);
        account.usable = stage.number(reservoir.volume()) > 0 ? level.usable() : null;
        account.spill = spill;
        account.report("water", "level", level.level().times(1 / units.mwhPerVolume()));
        account.report("water", "inflow", Expression.of(inflow));
        account.report("water", "spill", spill.times(1 / units.mwPerFlow()));
        if (Adequacy.applies(stage)) {
            Level firm = store(
                    stage,
                    account,
                    role -> account.hourly(role.of("firm")),
                    Commodity.firmWater(name),
                    reservoir,
                    inflow);
            // Water that no reservoir below could use is simply left over.
            Expression passed = reservoir.spillsTo() == null
                    ? Expression.ZERO
                    : stage.matrix.columns(account.hourly(ColumnRole.SPILL.of("firm")));
            move(stage, account, Commodity::firmWater, name, reservoir.spillsTo(), passed);
            account.report("adequacy", "level", firm.level().times(1 / units.mwhPerVolume()));
            account.report("adequacy", "spill", passed.times(1 / units.mwPerFlow()));
        }
    }

    /** A level for the reservoir, whose fall and inflow it supplies to a pool of water. */
    private static Level store(
            Stage stage,
            Account account,
            Function<Role, Label> labels,
            Commodity water,
            Reservoir reservoir,
            Profile inflow) {
        WaterUnits units = WaterUnits.of(stage.study, account.name());
        Expression volume = Expression.of(stage.number(reservoir.volume()) * units.mwhPerVolume());
        Level level =
                Level.of(stage, labels, reservoir, volume, stage.profile(reservoir.minLevel()), Profile.ONE, null);
        Expression drawn = level.carried()
                .minus(level.level())
                .times(stage.timeline().hours().map(hours -> 1 / hours));
        account.supply(water, drawn.plus(inflow.times(units.mwPerFlow())));
        return level;
    }
}
