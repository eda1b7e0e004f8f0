package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import dev.penstock.model.Commitment;
import dev.penstock.model.Curve;
import dev.penstock.model.Fuel;
import dev.penstock.model.Generator;
import dev.penstock.model.Invest;
import dev.penstock.model.Value;
import java.util.Objects;
import java.util.function.Supplier;

/** A generator keeps within what is available, its minimum and its ramps; and what its output costs and emits. */
final class GeneratorChecks {
    private final AuditedPeriod period;
    private final Generator plant;
    private final Books books;
    private final ReportedCapacity capacity;
    private final Amount output;
    private final HeldReserves held;

    private GeneratorChecks(AuditedPeriod period, String name, Generator plant) {
        this.period = period;
        this.plant = plant;
        books = period.open(name, Books.Kind.GENERATOR, plant);
        capacity = ReportedCapacity.check(period, books, name, plant, each -> existing(each, plant));
        output = period.read("dispatch", name);
        held = HeldReserves.read(period, books, plant);
    }

    static void check(AuditedPeriod period) {
        period.study.generators().forEach((name, plant) -> new GeneratorChecks(period, name, plant).check());
    }

    private static double existing(AuditedPeriod period, Generator plant) {
        Value power = plant.availablePower();
        return power == null || plant.closedIn(period.year) ? plant.existing(period.year) : period.values.peak(power);
    }

    private void check() {
        Amount share = share();
        Amount available = capacity.worn(period, plant.yieldLoss()).times(share);
        Amount least = available.times(period.of(plant.minOutput()));
        Subject rules = books.rules;
        rules.atMost(
                HeldReserves.with("its output", held.up()),
                output.plus(held.up()),
                "what is available",
                available,
                Unit.MW);
        rules.atLeast(
                HeldReserves.less("its output", held.down()), output.minus(held.down()), "its minimum", least, Unit.MW);
        if (!held.down().isZero()) {
            Amount most = output.times(period.of(plant.maxDownReserve()));
            rules.atMost("its downward reserve", held.down(), "max_down_reserve", most, Unit.MW);
        }
        books.exchange(output, Amount.ZERO);
        books.available = available;
        books.inertia = output.times(period.of(plant.inertia()));
        UnitChecks units = new UnitChecks(period, books, plant, capacity, share);
        units.check(output, held);
        checkRamps(units, share);
        Amount cost = burn();
        books.offer = cost;
        burnToStart(units);
        Curve curve = plant.curve();
        if (curve != null && capacity.possible()) {
            followCurve(units.curve(curve, output), cost);
        } else {
            books.offers.add(new Offer(output, cost.plus(units.surcharge(output))));
        }
        if (isFree(share) && Double.isFinite(capacity.existing())) {
            books.curtailment = available.minus(output);
        }
        checkScreening(cost, share);
    }

    /** The share of capacity that can run. */
    private Amount share() {
        Value power = plant.availablePower();
        Value shape = Objects.requireNonNullElse(power, plant.availability());
        Value hours = plant.fullLoadHours();
        double scale = 1;
        if (hours != null) {
            scale = period.number(hours) / period.values.yearlySum(shape);
        } else if (power != null && capacity.existing() > 0) {
            scale = 1 / capacity.existing();
        }
        return period.of(shape)
                .times(scale * period.number(plant.yieldFactor()) * (1 - period.number(plant.unavailability())));
    }

    private boolean isFree(Amount share) {
        boolean thermal = plant.fuel() != null
                || plant.commitment() != null
                || !period.of(plant.emissions()).isZero();
        return plant.renewable() || (!thermal && share.length() > 1);
    }

    private void checkRamps(UnitChecks units, Amount share) {
        Amount highest = output.plus(held.up());
        Amount lowest = output.minus(held.down());
        Value down = Objects.requireNonNullElse(plant.rampDown(), plant.ramp());
        Amount hours = period.steps.hours;
        if (!units.checkUnitRamps(
                highest,
                lowest,
                period.of(plant.ramp()).times(hours),
                period.of(down).times(hours))) {
            checkRamp(
                    "the rise of its output",
                    plant.ramp(),
                    share,
                    () -> highest.minus(period.previous(lowest)),
                    units,
                    1);
            checkRamp(
                    "the fall of its output",
                    down,
                    share,
                    () -> period.previous(highest).minus(lowest),
                    units,
                    -1);
        }
        if (period.number(plant.rampingCost()) > 0) {
            Amount rise = period.afterFirst(
                    output.plus(held.calledUp()).minus(period.previous(output)).positive());
            books.payYearly(
                    "ramping",
                    period.orWithinGap(
                            period.yearlyCount(rise.widened(0, period.noise())).times(period.of(plant.rampingCost()))));
        }
    }

    private void checkRamp(String what, Value ramp, Amount share, Supplier<Amount> change, UnitChecks units, int sign) {
        Amount reach = period.of(ramp).times(period.steps.hours);
        if (reach.trough().value() < share.peak().value()) {
            Amount allowed = capacity.installed().times(reach).plus(units.jump(reach, sign));
            books.rules.atMost(what, period.afterFirst(change.get()), "what its ramp allows", allowed, Unit.MW);
        }
    }

    /** Books what its output and called reserve cost, burn and emit; returns the cost of one more MWh. */
    private Amount burn() {
        Amount produced = output.plus(held.calledUp());
        Amount cost = period.of(plant.variableCost()).plus(CurveChecks.fullCost(plant.curve()));
        Amount tonnes = period.of(plant.emissions());
        books.pay("variable", output, cost);
        books.pay("reserve", held.calledUp(), cost);
        String name = plant.fuel();
        if (name != null) {
            Fuel fuel = Objects.requireNonNull(period.study.fuels().get(name));
            Amount heatRate =
                    Amount.ONE.over(period.of(plant.efficiency()).times(CurveChecks.fullEfficiency(plant.curve())));
            Amount price = period.of(fuel.price()).times(heatRate);
            books.burns.put(name, produced.times(heatRate));
            books.mayBurn.put(name, output.plus(held.up()).times(heatRate));
            books.pay("fuel", produced, price);
            cost = cost.plus(price);
            tonnes = tonnes.plus(period.of(fuel.emissions()).times(heatRate));
        }
        if (!plant.renewable() && period.isElectric(books.zone)) {
            books.nonRenewable = produced;
        }
        return cost.plus(books.emit(produced, tonnes));
    }

    private void burnToStart(UnitChecks units) {
        Commitment rules = plant.commitment();
        if (rules != null && rules.burnsToStart()) {
            Amount perHour = units.starts().over(period.steps.hours);
            burnMore(perHour.times(period.of(rules.startFuel())));
            books.emit(perHour, period.of(rules.startEmissions()));
        }
    }

    /** Books what differs from the rates at full load, and each segment's offer. */
    private void followCurve(CurveChecks curve, Amount atFullLoad) {
        double fullCost = CurveChecks.fullCost(plant.curve());
        double fullFuel = 1 / CurveChecks.fullEfficiency(plant.curve());
        Amount heatRate = Amount.ONE.over(period.of(plant.efficiency()));
        books.pay("variable", curve.total(curve::marginalCost).minus(output.times(fullCost)), Amount.ONE);
        Amount fuel = curve.total(segment -> curve.marginalFuel(segment)).minus(output.times(fullFuel));
        Amount price = burnMore(fuel.times(heatRate)).times(heatRate);
        books.offers.addAll(curve.offers(segment -> price.times(curve.marginalFuel(segment) - fullFuel)
                .plus(curve.marginalCost(segment) - fullCost)
                .plus(atFullLoad)));
        books.offer = books.offers.stream().map(Offer::cost).reduce(Amount::min).orElseThrow();
    }

    /** Returns the fuel's cost per MWh, with CO2. */
    private Amount burnMore(Amount burnt) {
        String name = plant.fuel();
        if (name == null) {
            return Amount.ZERO;
        }
        Fuel fuel = Objects.requireNonNull(period.study.fuels().get(name));
        books.burns.merge(name, burnt, Amount::plus);
        books.mayBurn.merge(name, burnt, Amount::plus);
        books.pay("fuel", burnt, period.of(fuel.price()));
        return period.of(fuel.price()).plus(books.emit(burnt, period.of(fuel.emissions())));
    }

    private void checkScreening(Amount cost, Amount share) {
        Invest invest = plant.invest();
        if (invest != null && ReportedCapacity.mostBuilt(period, invest) > 0) {
            ReportedTable.Row row = period.tables.get("screening").row(period.year, books.name);
            double annuity = period.evidence.money.annuity(invest, period.year);

            row.expect("fixed_cost", period.of(plant.fixedCost()).plus(annuity), "the case");
            row.expect("variable_cost", period.mean(cost), "the case");
            row.expect("availability", period.mean(share), "the case");
        }
    }
}
