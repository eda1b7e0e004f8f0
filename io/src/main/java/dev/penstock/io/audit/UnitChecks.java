package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import dev.penstock.model.Commitment;
import dev.penstock.model.Curve;
import dev.penstock.model.Fuel;
import dev.penstock.model.Generator;
import dev.penstock.model.Invest;
import dev.penstock.model.Value;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A generator's units: how many run, start and stop, for how long, and what the dearer ones cost. */
final class UnitChecks {
    private final AuditedPeriod period;
    private final Books books;
    private final Generator plant;
    private final ReportedCapacity capacity;
    private final @Nullable Commitment commitment;
    private final double size;
    private final int existing;
    private final double minLoad;

    /** MW that one unit can deliver. */
    private final Amount reach;

    private final Amount online;

    UnitChecks(AuditedPeriod period, Books books, Generator plant, ReportedCapacity capacity, Amount share) {
        this.period = period;
        this.books = books;
        this.plant = plant;
        this.capacity = capacity;
        commitment = period.commitsUnits() && capacity.possible() ? plant.commitment() : null;
        size = size();
        existing = capacity.existing() == 0 ? 0 : (int) (capacity.existing() / size + 1e-9);
        minLoad = commitment == null ? 0 : period.number(commitment.minLoad()) * size;
        int age = period.year - period.study.time().stages().get(0);
        Amount whole = share.times(size * Math.pow(1 - plant.yieldLoss(), age));
        // Units that are not committed shrink together, as when their life ends within a partial stage.
        reach = commitment == null && existing > 1
                ? whole.times(capacity.kept().times(1 / capacity.existing()))
                : whole;
        online = commitment == null ? Amount.ZERO : period.read("commitment", books.name + ".online");
    }

    private double size() {
        Commitment rules = plant.commitment();
        Double given = rules == null ? null : rules.unitSize();
        Value units = plant.units();
        Invest invest = plant.invest();
        Double block = invest == null ? null : invest.block();
        if (given == null && units != null) {
            return capacity.existing() / period.number(units);
        }
        return given != null ? given : block != null ? block : capacity.existing();
    }

    void check(Amount output, HeldReserves held) {
        if (plant.units() != null || plant.commitment() != null) {
            capacity.checkWholeUnitsClosed(period, size);
        }
        double costStep = period.number(plant.costStep());
        if (commitment == null) {
            if (costStep > 0 && existing > 1) {
                books.payYearly(
                        "variable",
                        period.orWithinGap(period.yearly(tiers(output, reach)).times(costStep)));
            }
            return;
        }
        Subject rules = books.rules;
        Amount units = capacity.installed().times(1 / size);
        if (period.isInteger()) {
            rules.whole("the number online", online);
            units = units.map(count -> Math.floor(count * (1 + Subject.TOLERANCE) + Subject.TOLERANCE));
        }
        rules.notNegative("the number online", online, Unit.UNITS);
        rules.atMost("the number online", online, "those installed", units, Unit.UNITS);
        rules.atMost(
                HeldReserves.with("its output", held.up()),
                output.plus(held.up()),
                "what its running units can give",
                online.times(reach),
                Unit.MW);
        rules.atLeast(
                HeldReserves.less("its output", held.down()),
                output.minus(held.down()),
                "the minimum load of its running units",
                online.times(minLoad),
                Unit.MW);
        books.pay("variable", online, period.of(commitment.runningCost()));
        books.available = runnable(commitment, units)
                .times(reach)
                .where(step -> reach.at(step) >= minLoad * (1 - 1e-9), Amount.ZERO, period.steps.count);
        // Minimum times and start-up ramps can put a dear unit before a cheap one; the tables give only counts.
        boolean toldApart = costStep > 0
                && existing > 1
                && (Math.max(commitment.minUp(), commitment.minDown()) > 0 || commitment.limitsSwitching());
        checkSwitching(commitment, units, toldApart);
        if (costStep > 0 && existing > 1) {
            Amount above = output.minus(online.times(minLoad)).positive();
            Amount least = tiers(online, Amount.ONE).times(minLoad).plus(tiers(above, reach.plus(-minLoad)));
            Amount cheapest = period.orWithinGap(period.yearly(least).times(costStep));
            Amount dearest =
                    period.yearly(output.times(existing - 1).minus(least)).times(costStep);
            books.payYearly("variable", toldApart ? Amount.between(cheapest, cheapest.max(dearest)) : cheapest);
        }
    }

    /** Of the units installed, those that need not still rest and that have the fuel for their minimum load. */
    private Amount runnable(Commitment rules, Amount units) {
        Double past = rules.initialHours();
        double wait = past == null ? 0 : rules.minDown() - past;
        double[] resting = new double[period.steps.count];
        for (int step = 0; step < resting.length && wait > 1e-6; step++) {
            resting[step] = Math.max(0, existing - rules.initialOnline());
            wait -= period.steps.hours.at(step);
        }
        Amount free = units.minus(Amount.of(resting));
        Fuel fuel = period.study.fuels().get(plant.fuel());
        if (fuel == null || minLoad == 0 || !period.isInteger()) {
            return free;
        }
        double least = size * CurveChecks.inputAt(plant.curve(), minLoad / size);
        books.unit = new Books.FuelledUnit(reach, Amount.of(least).over(period.of(plant.efficiency())));
        return free.min(period.of(fuel.maxDelivery())
                .times(period.of(plant.efficiency()))
                .map(output -> Math.floor(output / least * (1 + Subject.TOLERANCE))));
    }

    /** What the dearest unit that runs costs beyond the first. The tables say how many must run, and not which do. */
    Amount surcharge(Amount output) {
        double costStep = period.number(plant.costStep());
        if (costStep == 0 || existing <= 1) {
            return Amount.ZERO;
        }
        Amount filled = Amount.of(period.steps.count, step -> {
            double needed = (output.low(step) - 2 * existing * period.noise()) / reach.at(step);
            return needed > 0 ? Math.min(existing - 1, Math.floor(needed * (1 - Subject.TOLERANCE))) : 0;
        });
        return Amount.between(filled, Amount.of(existing - 1)).times(costStep);
    }

    /** The sum of each tier's filling times the number of tiers below it, when the cheapest fill first. */
    private Amount tiers(Amount amount, Amount each) {
        Amount middle = Amount.of(period.steps.count, step -> {
            double width = each.at(step);
            double filled = Math.max(0, amount.at(step));
            double full = width > 0 ? Math.min(existing - 1, Math.floor(filled / width)) : 0;
            return full * (filled - width * (full + 1) / 2);
        });
        return middle.widened(ReportedTable.ROUNDING, existing * period.noise() * Math.max(1, minLoad));
    }

    private void checkSwitching(Commitment rules, Amount units, boolean toldApart) {
        Steps steps = period.steps;
        int initial = Math.min(rules.initialOnline(), existing);
        // Units that the plan has closed hand their state to no other.
        Amount before = Amount.of(initial).min(capacity.kept().times(1 / size));
        Amount rise = online.minus(online.previous(initial == 0 ? Amount.ZERO : before, steps.count));
        Amount starts = period.read("commitment", books.name + ".starts");
        Amount stops = starts.minus(rise);
        books.rules.atLeast("the number of starts", starts, "the rise in units online", rise.positive(), Unit.UNITS);
        if (!toldApart && !rules.limitsSwitching() && !rules.burnsToStart()) {
            books.rules.atMost("the number of starts", starts, "the rise in units online", rise.positive(), Unit.UNITS);
        }
        double past = Objects.requireNonNullElse(rules.initialHours(), Double.POSITIVE_INFINITY);
        DoubleFunction<Amount> bound =
                hours -> Amount.of(steps.count, step -> past + steps.start(step) < hours - 1e-6 ? 1 : 0);
        Amount keptOn = starts.sinceStep(steps.firstWithin(rules.minUp()))
                .plus(bound.apply(rules.minUp()).times(initial));
        Amount keptOff = stops.sinceStep(steps.firstWithin(rules.minDown()))
                .plus(bound.apply(rules.minDown()).times(existing - initial));
        books.rules.atLeast("the number online", online, "those that min_up keeps running", keptOn, Unit.UNITS);
        if (rules.minDown() > 0) {
            books.rules.atLeast(
                    "the number at rest", units.minus(online), "those that min_down keeps off", keptOff, Unit.UNITS);
        } else if (rules.limitsSwitching() || rules.burnsToStart()) {
            // A unit that stopped and started within one step would be free of its ramp.
            books.rules.atLeast(
                    "the number at rest", units.minus(online), "those that have just stopped", stops, Unit.UNITS);
        }
        payEach("start", starts, period.number(rules.startCost()));
        payEach("stop", stops, period.number(rules.stopCost()));
    }

    /** Zero unless its units are committed. */
    Amount starts() {
        return commitment == null ? Amount.ZERO : period.read("commitment", books.name + ".starts");
    }

    CurveChecks curve(Curve curve, Amount output) {
        Amount running = commitment == null ? capacity.installed() : online.times(size);
        return new CurveChecks(
                period, books, curve, output, running, commitment == null ? 0 : period.number(commitment.minLoad()));
    }

    /** Returns whether its units have start-up or shut-down ramps, under which these checks replace the plain ones. */
    boolean checkUnitRamps(Amount highest, Amount lowest, Amount up, Amount down) {
        if (commitment == null || !commitment.limitsSwitching()) {
            return false;
        }
        int steps = period.steps.count;
        int initial = Math.min(commitment.initialOnline(), existing);
        Amount starts = starts();
        Amount staying = online.minus(starts);
        Amount stops = online.previous(Amount.of(initial), steps).minus(staying);
        Amount reachBefore = period.previous(reach);
        Amount started = starts.times(reach.min(share(commitment.startRamp())));
        Amount stopped = stops.times(reachBefore.min(share(commitment.stopRamp())));
        Amount mayRise = staying.times(up.times(size).min(reach.peak()))
                .plus(started)
                .minus(stops.times(Math.max(minLoad, commitment.stopMinLoad() * size)));
        Amount mayFall = staying.times(down.times(size).min(reach.peak()))
                .plus(stopped)
                .minus(starts.times(Math.max(minLoad, commitment.startMinLoad() * size)));
        boolean firstIsKnown = initial == 0;
        UnaryOperator<Amount> known =
                change -> change.where(step -> step > 0 || firstIsKnown, Amount.of(Double.NEGATIVE_INFINITY), steps);
        Subject rules = books.rules;
        if (period.isInteger()) {
            rules.whole("the number of starts", starts);
        }
        rules.atMost(
                "the rise of its output",
                known.apply(highest.minus(lowest.previous(Amount.ZERO, steps))),
                "what its units' ramps allow",
                mayRise,
                Unit.MW);
        rules.atMost(
                "the fall of its output",
                known.apply(highest.previous(Amount.ZERO, steps).minus(lowest)),
                "what its units' ramps allow",
                mayFall,
                Unit.MW);
        rules.atMost(
                "its output",
                highest,
                "what start_ramp allows",
                staying.times(reach).plus(started),
                Unit.MW);
        rules.atMost(
                "its output a step earlier",
                highest.previous(Amount.ZERO, steps),
                "what stop_ramp allows",
                staying.times(reachBefore).plus(stopped),
                Unit.MW);
        // A single unit is held by its ramps alone.
        if (capacity.installed().low(0) > size) {
            checkLeastLoads(commitment, lowest, starts, stops);
            if (period.isInteger()) {
                checkFirstAndLastSteps(commitment, highest, lowest, starts, stops);
            }
        }
        return true;
    }

    private void checkLeastLoads(Commitment rules, Amount lowest, Amount starts, Amount stops) {
        Amount ofStaying = online.minus(starts).times(minLoad);
        if (rules.startMinLoad() * size > minLoad) {
            Amount least = ofStaying.plus(starts.times(rules.startMinLoad() * size));
            books.rules.atLeast("its output", lowest, "what start_min_load asks", least, Unit.MW);
        }
        if (rules.stopMinLoad() * size > minLoad) {
            Amount least = ofStaying.plus(stops.times(rules.stopMinLoad() * size));
            books.rules.atLeast(
                    "its output a step earlier",
                    lowest.previous(Amount.ZERO, period.steps.count),
                    "what stop_min_load asks",
                    least.where(step -> step > 0, Amount.ZERO, period.steps.count),
                    Unit.MW);
        }
    }

    /** Sorts each step's units into those that have just started, that stop next, that do both, and the rest. */
    private void checkFirstAndLastSteps(Commitment rules, Amount highest, Amount lowest, Amount starts, Amount stops) {
        int steps = period.steps.count;
        Amount stopsNext = Amount.of(steps, step -> step + 1 < steps ? Math.rint(stops.at(step + 1)) : 0);
        Amount firstMost = reach.min(share(rules.startRamp()));
        Amount lastMost = reach.min(share(rules.stopRamp()));
        double firstLeast = Math.max(minLoad, rules.startMinLoad() * size);
        double lastLeast = Math.max(minLoad, rules.stopMinLoad() * size);
        Amount bothMost = firstMost.min(lastMost);
        double bothLeast = Math.max(firstLeast, lastLeast);
        double slack = 1e-9 * size;
        // The tables do not say which units switch, so as many as may are taken to do both, which allows the most.
        Amount both = starts.min(stopsNext)
                .where(
                        step -> period.steps.hours.at(step) >= rules.minUp() - 1e-6
                                && bothLeast <= bothMost.at(step) + slack,
                        Amount.ZERO,
                        steps);
        Amount first = starts.minus(both);
        Amount last = stopsNext.minus(both);
        Amount rest = online.minus(first).minus(last).minus(both);
        Amount able = online.minus(first.where(step -> firstLeast > firstMost.at(step) + slack, Amount.ZERO, steps))
                .minus(last.where(step -> lastLeast > lastMost.at(step) + slack, Amount.ZERO, steps));
        Subject subject = books.rules;
        subject.atMost(
                "the number online", online, "those that can keep to a starting or stopping load", able, Unit.UNITS);
        subject.atLeast(
                "the number online", online, "those that start or that stop next", online.minus(rest), Unit.UNITS);
        subject.atMost(
                "its output",
                highest,
                "what start_ramp and stop_ramp allow together",
                rest.times(reach)
                        .plus(first.times(firstMost))
                        .plus(last.times(lastMost))
                        .plus(both.times(bothMost)),
                Unit.MW);
        subject.atLeast(
                "its output",
                lowest,
                "what start_min_load and stop_min_load ask together",
                rest.times(minLoad)
                        .plus(first.times(firstLeast))
                        .plus(last.times(lastLeast))
                        .plus(both.times(bothLeast)),
                Unit.MW);
    }

    private Amount share(@Nullable Double ofSize) {
        return Amount.of(ofSize == null ? Double.POSITIVE_INFINITY : ofSize * size);
    }

    private void payEach(String cost, Amount events, double price) {
        if (price > 0) {
            books.payYearly(cost, period.orWithinGap(period.yearlyCount(events).times(price)));
        }
    }

    /**
     * The MW by which units that start ({@code sign} 1) or stop (-1) may move beyond a ramp, which is a share of their
     * size in each step: as far as their minimum load.
     */
    Amount jump(Amount ramp, int sign) {
        if (commitment == null) {
            return Amount.ZERO;
        }
        Amount switched = online.minus(period.previous(online)).times(sign).positive();
        return switched.times(Amount.of(minLoad).minus(ramp.times(size)).positive());
    }
}
