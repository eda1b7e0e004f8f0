package dev.penstock.stress;

import dev.penstock.horizon.Piecewise;
import dev.penstock.horizon.Timeline;
import dev.penstock.model.Case;
import dev.penstock.model.Commitment;
import dev.penstock.model.Curve;
import dev.penstock.model.Generator;
import dev.penstock.model.HydroMachine;
import dev.penstock.model.Invest;
import dev.penstock.model.Limit;
import dev.penstock.model.Link;
import dev.penstock.model.Policy;
import dev.penstock.model.Series;
import dev.penstock.model.Solve;
import dev.penstock.model.Storage;
import dev.penstock.model.Value;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A case as a system is run when power is short, and that case with part of one asset out. */
final class ScarcityCase {
    /** The share of an asset that {@link #derated} takes out. */
    static final double DERATING = 0.5;

    private final Map<String, Series> series;

    private ScarcityCase(Case study) {
        series = new LinkedHashMap<>(study.series());
    }

    /**
     * No operator sheds load to hold a reserve, to secure the grid or to meet a yearly target, so those go. So do unit commitment, minimum
     * outputs and rolling windows, and the ramp limits of what can trip.
     */
    static Case of(Case study) {
        List<String> none = List.of();
        Map<String, ?> failing = study.outages();
        // Samples start from a basis, which the decomposition has and an interior point has not.
        Solve.Method method = study.solve().method() == Solve.Method.AUTO
                ? Solve.Method.DECOMPOSED
                : study.solve().method();
        return study.with(own -> own.policy(
                        Policy.builder().co2Price(study.policy().co2Price()).build())
                .time(study.time().withWindows(null).withForesight(null))
                .solve(study.solve()
                        .with(solve -> solve.commitment(Commitment.Mode.NONE)
                                .threads(1)
                                .timeLimit(null)
                                .method(method)))
                .reserves(Map.of())
                .grid(study.grid().withSecurity(null))
                .generators(each(
                        study.generators(),
                        (name, plant) -> plant.with(changed -> {
                            changed.reserves(none).minOutput(Value.ZERO);
                            Curve curve = plant.curve();
                            if (curve != null && plant.commitment() != null) {
                                changed.curve(atFullLoad(curve));
                            }
                            if (failing.containsKey(name)) {
                                changed.ramp(Value.UNLIMITED).rampDown(null);
                            } else {
                                changed.ramp(rampWithSwitching(study, plant, true))
                                        .rampDown(rampWithSwitching(study, plant, false));
                            }
                        })))
                .storage(each(
                        study.storage(),
                        (name, store) -> store.withReserves(none)
                                .withSimultaneous(
                                        store.pumpTurbines() == null
                                                ? Storage.Simultaneous.SEPARATE
                                                : store.simultaneous())))
                .links(each(
                        study.links(),
                        (name, link) -> link.with(changed -> {
                            if (isPlant(study, link)) {
                                changed.minFlow(Value.ZERO);
                            }
                            if (failing.containsKey(name)) {
                                changed.ramp(Value.UNLIMITED).rampDown(null);
                            }
                        })))
                .loadShifting(each(study.loadShifting(), (name, shifting) -> shifting.withReserves(none)))
                .loadCurtailment(each(study.loadCurtailment(), (name, contract) -> contract.withReserves(none)))
                .turbines(each(study.turbines(), (name, turbine) -> turbine.withReserves(none)))
                .pumps(each(study.pumps(), (name, pump) -> pump.withReserves(none))));
    }

    /** Starts and stops may move the output faster than its ramp, and leaving commitment out must not take that away. */
    private static Value rampWithSwitching(Case study, Generator plant, boolean up) {
        Value ramp = ramp(plant, up);
        Commitment rules = plant.commitment();
        if (rules == null || study.solve().commitment() == Commitment.Mode.NONE) {
            return ramp;
        }
        Value jump = rules.limitsSwitching()
                ? Value.of(
                        Objects.requireNonNullElse(up ? rules.startRamp() : rules.stopRamp(), Double.POSITIVE_INFINITY))
                : rules.minLoad();
        double stepsAnHour = stepsAnHour(study);
        return Value.byYear(study.time().stages().stream()
                .collect(Collectors.toMap(
                        year -> year, year -> Math.max(ramp.number(year), jump.number(year) * stepsAnHour))));
    }

    private static Value ramp(Generator plant, boolean up) {
        return up ? plant.ramp() : Objects.requireNonNullElse(plant.rampDown(), plant.ramp());
    }

    /** The generators that cannot fail, and whose ramp could bind in this year but is raised for starts or stops. */
    static List<String> withRaisedRamps(Case study, int year) {
        double stepsAnHour = stepsAnHour(study);
        return study.generators().entrySet().stream()
                .filter(plant -> !study.outages().containsKey(plant.getKey()))
                .filter(plant -> Stream.of(true, false)
                        .anyMatch(up -> ramp(plant.getValue(), up).number(year)
                                < Math.min(
                                        stepsAnHour,
                                        rampWithSwitching(study, plant.getValue(), up)
                                                .number(year))))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** At the length of the shortest. */
    private static double stepsAnHour(Case study) {
        return new Timeline(study).hours().map(hours -> 1 / hours).max();
    }

    /** Whether it makes electricity from another carrier and never runs back, so that its min_flow is a minimum output. */
    private static boolean isPlant(Case study, Link link) {
        Predicate<String> electric =
                zone -> Objects.requireNonNull(study.zones().get(zone)).isElectric();
        boolean makes = electric.test(link.to())
                || link.byproducts().entrySet().stream()
                        .anyMatch(byproduct -> electric.test(byproduct.getKey())
                                && numbers(study, byproduct.getValue()).anyMatch(each -> each > 0));
        return makes
                && !electric.test(link.from())
                && numbers(study, link.minFlow()).allMatch(share -> share >= 0);
    }

    private static DoubleStream numbers(Case study, Value value) {
        if (value instanceof Value.ByYear byYear) {
            return byYear.values().values().stream().flatMapToDouble(own -> numbers(study, own));
        }
        return value instanceof Value.Hourly hourly
                ? Arrays.stream(Objects.requireNonNull(study.series().get(hourly.series()))
                        .values())
                : DoubleStream.of(((Value.Constant) value).number());
    }

    /** A committed unit's curve holds only above its minimum load, and from no load it is seldom convex. */
    private static Curve atFullLoad(Curve curve) {
        List<Double> efficiency = curve.efficiency();
        return new Curve(
                List.of(1.0),
                List.of(Piecewise.cost(curve).full()),
                efficiency.isEmpty() ? efficiency : List.of(efficiency.get(efficiency.size() - 1)),
                curve.exact());
    }

    /** Lets every zone lose load, at this value where the case gives none. */
    static Case withLostLoad(Case study, double value) {
        return study.withZones(each(
                study.zones(),
                (name, zone) -> zone.demand() != null && zone.lostLoadCost() == null
                        ? zone.withLostLoadCost(Value.of(value))
                        : zone));
    }

    /** The case with {@link #DERATING} of an asset's power out in every step. */
    static Case derated(Case study, String asset) {
        ScarcityCase scaling = new ScarcityCase(study);
        Case derated = study.with(own -> own.generators(
                        each(study.generators(), (name, plant) -> name.equals(asset) ? scaling.derated(plant) : plant))
                .storage(each(study.storage(), (name, store) -> name.equals(asset) ? scaling.derated(store) : store))
                .links(each(study.links(), (name, link) -> name.equals(asset) ? scaling.derated(link) : link))
                .turbines(each(study.turbines(), (name, one) -> name.equals(asset) ? scaling.derated(one) : one))
                .pumps(each(study.pumps(), (name, one) -> name.equals(asset) ? scaling.derated(one) : one)));
        if (study.turbines().containsKey(asset) || study.pumps().containsKey(asset)) {
            derated = derated.withLimits(each(study.limits(), (name, limit) -> scaling.atFullSize(limit, asset)));
        }
        return derated.withSeries(scaling.series);
    }

    /** A machine that is out is still installed, so a limit weighs its smaller size by as much more. */
    private Limit atFullSize(Limit limit, String machine) {
        return limit.withCapacity(each(
                limit.capacity(),
                (name, weight) -> name.equals(machine) ? scaled(weight, 1 / (1 - DERATING)) : weight));
    }

    private Generator derated(Generator plant) {
        return plant.withYieldFactor(derated(plant.yieldFactor()));
    }

    private Storage derated(Storage store) {
        return store.withChargeLimit(derated(store.chargeLimit())).withDischargeLimit(derated(store.dischargeLimit()));
    }

    private Link derated(Link link) {
        Value most = link.maxFlow();
        return (most == null ? link.withAvailability(derated(link.availability())) : link.withMaxFlow(derated(most)))
                .withMinFlow(derated(link.minFlow()));
    }

    /** It has no availability, so it is made smaller. */
    private HydroMachine derated(HydroMachine machine) {
        Invest invest = machine.invest();
        Value closed = machine.closedCapacity();
        Value built = invest == null ? null : invest.fixedBuild();
        return machine.withCapacity(derated(machine.capacity()))
                .withMinCapacity(Value.ZERO)
                .withClosedCapacity(closed == null ? null : derated(closed))
                .withInvest(
                        invest == null || built == null
                                ? invest
                                : invest.withFixedBuild(derated(built)).withBlock(null));
    }

    private Value derated(Value value) {
        return scaled(value, 1 - DERATING);
    }

    private Value scaled(Value value, double factor) {
        if (value instanceof Value.ByYear byYear) {
            NavigableMap<Integer, Value> values = new TreeMap<>(byYear.values());
            values.replaceAll((year, own) -> scaled(own, factor));
            return new Value.ByYear(values);
        }
        if (value instanceof Value.Hourly hourly) {
            Series whole = Objects.requireNonNull(series.get(hourly.series()));
            double[] values =
                    Arrays.stream(whole.values()).map(own -> own * factor).toArray();
            Series scaled = Series.of(whole.step(), values);
            Instant start = whole.start();
            String name = hourly.series() + "_derated_" + series.size();
            series.put(name, start == null ? scaled : scaled.startingAt(start));
            return Value.series(name);
        }
        return Value.of(((Value.Constant) value).number() * factor);
    }

    private static <T> Map<String, T> each(Map<String, T> section, BiFunction<String, T, T> change) {
        Map<String, T> changed = new LinkedHashMap<>(section);
        changed.replaceAll(change);
        return changed;
    }
}
