package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import dev.penstock.model.Boundary;
import dev.penstock.model.HydroMachine;
import dev.penstock.model.Reserve;
import dev.penstock.model.Reservoir;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turbines and pumps keep within their capacity, and every reservoir's water is accounted for. */
final class HydroChecks {
    /** MW of one m³/s that falls one metre. */
    private static final double GRAVITY = 9.81e-3;

    /** Where the case gives no head, any serves. */
    private static final double ANY_HEAD = 100;

    private final AuditedPeriod period;

    /** By reservoir, the m³/s that reach it from machines and other reservoirs, less those that leave. */
    private final Map<String, Amount> gains = new HashMap<>();

    /** The m³/s that a call of one machine's reserve would take, for so many hours. */
    private record Call(Amount flow, double hours) {}

    /** By reservoir, the calls that would draw on it. */
    private final Map<String, List<Call>> calls = new HashMap<>();

    /** By reservoir, the m³/s that its machines take because reserve is called, less those that they leave. */
    private final Map<String, Amount> called = new HashMap<>();

    HydroChecks(AuditedPeriod period) {
        this.period = period;
    }

    static void check(AuditedPeriod period) {
        HydroChecks water = new HydroChecks(period);
        period.study.turbines().forEach(water::turbine);
        period.study.pumps().forEach(water::pump);
        period.study.reservoirs().forEach((name, reservoir) -> {
            Books books = period.open(name, Books.Kind.RESERVOIR, null, "");
            books.rules.equal(
                    "its inflow",
                    period.read("water", name + ".inflow"),
                    "the case's",
                    water.inflow(reservoir),
                    Unit.SUM);
        });
        water.checkBalances("water", "", true);
    }

    /** What a turbine or pump is paid for the water that it brings, less what it pays for the water that it takes. */
    static Amount waterRevenue(AuditedPeriod period, Books machine) {
        HydroChecks own = new HydroChecks(period);
        Amount called = machine.held.calledUp().minus(machine.held.calledDown());
        if (machine.kind == Books.Kind.TURBINE) {
            own.turbine(Objects.requireNonNull(period.study.turbines().get(machine.name)), machine.net.plus(called));
        } else {
            own.pump(
                    Objects.requireNonNull(period.study.pumps().get(machine.name)),
                    machine.net.plus(called).times(-1));
        }
        return Amount.sum(own.gains.entrySet(), gain -> {
            Reservoir reservoir =
                    Objects.requireNonNull(period.study.reservoirs().get(gain.getKey()));
            Amount volume = gain.getValue().times(GRAVITY * head(reservoir) / megawattHours(reservoir));
            return period.yearly(volume.times(period.readPrices("water", gain.getKey() + ".value")));
        });
    }

    private void turbine(String name, HydroMachine machine) {
        Books books = period.open(name, Books.Kind.TURBINE, machine);
        HeldReserves held = HeldReserves.read(period, books, machine);
        Amount output = period.read("dispatch", name);
        run(books, machine, "its output", output, held.up(), held.down(), held.calledUp());
        books.exchange(output, Amount.ZERO);
        turbine(machine, output.plus(held.calledUp()).minus(held.calledDown()));
        reserve(
                machine.upper(),
                held,
                Reserve.Direction.UP,
                1 / (GRAVITY * head(machine) * period.number(machine.efficiency())));
    }

    private void pump(String name, HydroMachine machine) {
        Books books = period.open(name, Books.Kind.PUMP, machine);
        HeldReserves held = HeldReserves.read(period, books, machine);
        Amount intake = period.read("dispatch", name).times(-1);
        run(books, machine, "its intake", intake, held.down(), held.up(), held.calledDown());
        books.exchange(Amount.ZERO, intake);
        pump(machine, intake.plus(held.calledDown()).minus(held.calledUp()));
        String lower = machine.lower();
        if (lower != null) {
            reserve(
                    lower,
                    held,
                    Reserve.Direction.DOWN,
                    period.number(machine.efficiency()) / (GRAVITY * head(machine)));
        }
    }

    private void run(
            Books books, HydroMachine machine, String what, Amount power, Amount more, Amount less, Amount calledMore) {
        ReportedCapacity capacity = ReportedCapacity.check(period, books, machine);
        books.rules.atMost(
                HeldReserves.with(what, more), power.plus(more), "its capacity", capacity.installed(), Unit.MW);
        books.rules.notNegative(HeldReserves.less(what, less), power.minus(less), Unit.MW);
        books.pay("variable", power, period.of(machine.variableCost()));
        books.pay("reserve", calledMore, period.of(machine.variableCost()));
        books.inertia = power.times(period.of(machine.inertia()));
    }

    /** Lets down the water for so many MW of output. */
    void turbine(HydroMachine machine, Amount power) {
        release(
                machine.upper(),
                machine.lower(),
                power.times(1 / (GRAVITY * head(machine) * period.number(machine.efficiency()))));
    }

    /** Lifts the water for so many MW of intake. */
    void pump(HydroMachine machine, Amount power) {
        move(
                machine.upper(),
                machine.lower(),
                power.times(-period.number(machine.efficiency()) / (GRAVITY * head(machine))));
    }

    /** Moves water downhill, which takes the upper reservoir's travel time. */
    private void release(String from, @Nullable String to, Amount flow) {
        move(from, null, flow);
        if (to != null) {
            Map<String, Reservoir> reservoirs = period.study.reservoirs();
            boolean cyclic = Objects.requireNonNull(reservoirs.get(to)).boundary() == Boundary.CYCLIC
                    && period.study.time().windows() == null;
            gains.merge(
                    to,
                    period.delayed(
                            flow, Objects.requireNonNull(reservoirs.get(from)).travelTime(), cyclic),
                    Amount::plus);
        }
    }

    private void move(String from, @Nullable String to, Amount flow) {
        gains.merge(from, flow.times(-1), Amount::plus);
        if (to != null) {
            gains.merge(to, flow, Amount::plus);
        }
    }

    private double head(HydroMachine machine) {
        return Objects.requireNonNullElse(
                machine.head(),
                head(Objects.requireNonNull(period.study.reservoirs().get(machine.upper()))));
    }

    private static double head(Reservoir reservoir) {
        return Objects.requireNonNullElse(reservoir.head(), ANY_HEAD);
    }

    /** MW in one unit of the reservoir's inflow and spill. */
    private static double megawatts(Reservoir reservoir) {
        return reservoir.measure() == Reservoir.Measure.ENERGY ? 1 : GRAVITY * head(reservoir);
    }

    /** MWh in one unit of its volume. */
    private static double megawattHours(Reservoir reservoir) {
        return reservoir.measure() == Reservoir.Measure.ENERGY ? 1 : megawatts(reservoir) * 1e6 / 3600;
    }

    private Amount inflow(Reservoir reservoir) {
        return period.of(reservoir.inflow()).times(period.of(reservoir.inflowFactor()));
    }

    /**
     * Checks the levels and spills of a table against the water that the machines have moved.
     *
     * @param run how messages tell these levels from others
     * @param exact whether all water must be accounted for, and not merely suffice
     */
    void checkBalances(String table, String run, boolean exact) {
        period.study.reservoirs().forEach((name, reservoir) -> {
            Amount spill = period.read(table, name + ".spill").times(megawatts(reservoir));
            period.about(name).notNegative("its spill" + run, spill, Unit.MW);
            release(name, reservoir.spillsTo(), spill.times(1 / (GRAVITY * head(reservoir))));
        });
        period.study.reservoirs().forEach((name, reservoir) -> {
            Subject rules = period.about(name);
            Amount volume = period.of(reservoir.volume()).times(megawattHours(reservoir));
            Amount level = period.cells(table, name + ".level")
                    .times(megawattHours(reservoir))
                    .widened(Levels.DRIFT, period.noise() * Math.max(1, megawattHours(reservoir) / 1000));
            Levels levels = new Levels(period, rules, reservoir, volume, period.of(reservoir.minLevel()));
            levels.checkBounds("its level" + run, level);
            Amount carried = levels.carried("its level" + run, level, Amount.ONE, null);
            Amount net = gains.getOrDefault(name, Amount.ZERO)
                    .times(GRAVITY * head(reservoir))
                    .plus(inflow(reservoir).times(megawatts(reservoir)));
            Amount explained = net.times(period.steps.hours);
            if (exact) {
                rules.equal(
                        "the change in its level",
                        level.minus(carried),
                        "the water that came and went",
                        explained,
                        Unit.MWH);
                checkReserve(name, reservoir, levels.usable(level, carried));
            } else {
                rules.atMost(
                        "the rise in its level" + run,
                        level.minus(carried),
                        "the water that came and went",
                        explained,
                        Unit.MWH);
            }
        });
    }

    /** @param usable MWh above the lowest level, throughout each step */
    private void checkReserve(String name, Reservoir reservoir, Amount usable) {
        List<Call> own = calls.getOrDefault(name, List.of());
        double megawattsPerFlow = GRAVITY * head(reservoir);
        Amount spill = period.read("water", name + ".spill").times(megawatts(reservoir));
        Subject rules = period.about(name);
        if (period.number(reservoir.volume()) > 0) {
            own.stream()
                    .mapToDouble(Call::hours)
                    .filter(hours -> hours > 0)
                    .distinct()
                    .forEach(hours -> rules.atMost(
                            "the water that reserve would take",
                            Amount.sum(own, call -> call.flow.times(Math.min(hours, call.hours)))
                                    .times(megawattsPerFlow),
                            "what it holds",
                            usable.plus(spill.times(hours)),
                            Unit.MWH));
        } else if (called.containsKey(name)) {
            Amount needed = Amount.sum(own, Call::flow).minus(called.get(name));
            rules.atMost(
                    "the water that reserve would take",
                    needed.times(megawattsPerFlow),
                    "what it spills",
                    spill,
                    Unit.MW);
        }
    }

    /** Notes the water that a machine would take from a reservoir, as it runs harder in one direction. */
    private void reserve(String name, HeldReserves held, Reserve.Direction direction, double flowPerMegawatt) {
        held.byProduct().forEach((product, power) -> {
            Reserve reserve = Objects.requireNonNull(period.study.reserves().get(product));
            if (reserve.direction() == direction) {
                calls.computeIfAbsent(name, key -> new ArrayList<>())
                        .add(new Call(power.times(flowPerMegawatt), reserve.hours()));
            }
        });
        if (!held.byProduct().isEmpty()) {
            double sign = direction == Reserve.Direction.UP ? 1 : -1;
            called.merge(name, held.calledUp().minus(held.calledDown()).times(sign * flowPerMegawatt), Amount::plus);
        }
    }
}
