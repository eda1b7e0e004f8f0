package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import dev.penstock.model.Boundary;
import dev.penstock.model.LoadShifting;
import dev.penstock.model.PumpTurbines;
import dev.penstock.model.Storage;
import dev.penstock.model.StoredEnergy;
import dev.penstock.model.Value;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Stores and load shifting: their power, their level from step to step, their cycles and their costs. */
final class StorageChecks {
    private final AuditedPeriod period;
    private final Books books;
    private final Storage store;
    private final ReportedCapacity power;
    private final Amount energy;
    private final Amount charge;
    private final Amount discharge;
    private final HeldReserves held;

    private StorageChecks(AuditedPeriod period, Books books, Storage store) {
        this.period = period;
        this.books = books;
        this.store = store;
        power = ReportedCapacity.check(period, books, books.name, store, this::existing);
        StoredEnergy apart = store.energy();
        energy = apart == null
                ? power.installed().times(period.of(Objects.requireNonNull(store.hours())))
                : ReportedCapacity.check(
                                period, books, books.name + ".energy", apart, each -> apart.existing(each.year))
                        .installed();
        charge = period.read("storage", books.name + ".charge");
        discharge = period.read("storage", books.name + ".discharge");
        held = HeldReserves.read(period, books, store);
    }

    static void check(AuditedPeriod period) {
        period.study
                .storage()
                .forEach((name, store) ->
                        new StorageChecks(period, period.open(name, Books.Kind.STORAGE, store), store).check());
        period.study
                .loadShifting()
                .forEach((name, shifting) -> new StorageChecks(
                                period, period.open(name, Books.Kind.LOAD_SHIFTING, shifting), asStore(shifting))
                        .check(shifting));
    }

    /** Demand that is served early is stored without loss, and demand that is served late is owed. */
    private static Storage asStore(LoadShifting shifting) {
        return Storage.builder()
                .capacity(shifting.capacity())
                .lastYear(shifting.lastYear())
                .minCapacity(shifting.minCapacity())
                .maxCapacity(shifting.maxCapacity())
                .fixedCost(shifting.fixedCost())
                .invest(shifting.invest())
                .hours(shifting.duration())
                .variableCost(shifting.variableCost())
                .reserves(shifting.reserves())
                .minLevel(shifting.serves() == LoadShifting.Serves.EARLY ? Value.ZERO : Value.of(-1))
                .maxLevel(shifting.serves() == LoadShifting.Serves.LATE ? Value.ZERO : Value.ONE)
                .boundary(Boundary.INITIAL)
                .initialLevel(Value.ZERO)
                .simultaneous(Storage.Simultaneous.SEPARATE)
                .build();
    }

    private double existing(AuditedPeriod in) {
        PumpTurbines units = store.pumpTurbines();
        return units == null || store.closedIn(in.year)
                ? store.existing(in.year)
                : units.units() * units.maxDischarge();
    }

    private void check() {
        Subject rules = books.rules;
        books.exchange(discharge, charge);
        books.level = period.read("storage", books.name + ".level");
        rules.equal(
                "its column in dispatch.csv",
                period.read("dispatch", books.name),
                "its discharge less its charge",
                books.net,
                Unit.MW);
        rules.notNegative("its charge", charge, Unit.MW);
        rules.notNegative("its discharge", discharge, Unit.MW);
        PumpTurbines units = store.pumpTurbines();
        if (units != null && power.possible()) {
            new PumpTurbineChecks(period, books, units).check(charge, discharge, held);
        } else {
            checkPower();
        }
        if (store.simultaneous() == Storage.Simultaneous.FORBIDDEN && period.isInteger()) {
            rules.atMost(
                    "what it charges while it discharges",
                    charge.min(discharge),
                    "what is allowed",
                    Amount.ZERO,
                    Unit.MW);
        }
        if (power.possible()) {
            checkLevel();
        } else {
            rules.equal("its level", books.level, "that of a store with no power", Amount.ZERO, Unit.MWH);
        }
        if (Double.isFinite(period.number(store.cycles()))) {
            Amount delivered = period.yearly(discharge.plus(held.calledUp()));
            rules.atMost(
                    "what it delivers",
                    delivered,
                    "its cycles",
                    energy.times(period.of(store.cycles())),
                    Unit.MWH_A_YEAR);
        }
        books.pay("variable", discharge, period.of(store.variableCost()));
        books.pay("variable", charge, period.of(store.chargeCost()));
        books.pay("variable", books.level, period.of(store.levelCost()));
        books.pay("variable", books.curtailment, period.of(store.spillCost()));
        books.pay("reserve", held.calledUp(), period.of(store.variableCost()));
        books.pay("reserve", held.calledDown(), period.of(store.chargeCost()));
    }

    private void check(LoadShifting shifting) {
        check();
        Duration window = shifting.window();
        if (window != null || shifting.serves() != LoadShifting.Serves.EARLY) {
            Steps steps = period.steps;
            IntToLongFunction number =
                    step -> window == null ? 0 : Math.round(steps.start(step) * 3600) / window.toSeconds();
            Amount left = books.level.where(
                    step -> step == steps.count - 1 || number.applyAsLong(step) < number.applyAsLong(step + 1),
                    Amount.ZERO,
                    steps.count);
            books.rules.equal("what it has shifted at a window's end", left, "a balance", Amount.ZERO, Unit.MWH);
        }
    }

    private void checkPower() {
        Amount in = period.of(store.chargeLimit());
        Amount out = period.of(store.dischargeLimit());
        Amount size = power.installed();
        books.rules.atMost(
                HeldReserves.with("its charge", held.down()),
                charge.plus(held.down()),
                "its limit",
                size.times(in),
                Unit.MW);
        books.rules.atMost(
                HeldReserves.with("its discharge", held.up()),
                discharge.plus(held.up()),
                "its limit",
                size.times(out),
                Unit.MW);
        if (store.simultaneous() != Storage.Simultaneous.SEPARATE) {
            DoubleUnaryOperator inverse = limit -> limit == 0 ? 0 : 1 / limit;
            Amount used = charge.times(in.map(inverse)).plus(discharge.times(out.map(inverse)));
            books.rules.atMost("the power that it uses both ways", used, "its capacity", size, Unit.MW);
        }
    }

    private void checkLevel() {
        Steps steps = period.steps;
        Value depth = store.depthOfDischarge();
        Amount lowest = depth != null ? Amount.of(1 - period.number(depth)) : period.of(store.minLevel());
        Levels levels = new Levels(period, books.rules, store, energy, lowest);
        Amount level = books.level.widened(Levels.DRIFT, 0);
        levels.checkBounds("its level", level);
        Amount loss = period.of(store.standingLoss());
        Amount retention = loss.isZero()
                ? Amount.ONE
                : Amount.of(steps.count, step -> Math.pow(1 - loss.at(step), steps.hours.at(step)));
        Value initial = store.initialEnergy();
        AuditedPeriod giver = store.carryOver() ? giver() : null;
        Amount given = initial == null ? null : period.of(initial);
        Amount handed = giver == null
                ? null
                : giver.read("storage", books.name + ".level")
                        .step(steps.count - 1)
                        .widened(Levels.DRIFT, 0);
        Amount carried = handed == null
                ? levels.carried("its level", level, retention, given)
                : levels.from(handed.times(retention.step(0)), level, retention);
        Amount start = handed == null ? levels.start(level, given) : levels.from(handed, level, Amount.ONE);
        Amount in = period.of(store.chargeEfficiency());
        Amount out = period.of(store.dischargeEfficiency());
        Amount stored = charge.plus(held.calledDown())
                .times(in)
                .minus(discharge.plus(held.calledUp()).over(out));
        Amount inflow = period.of(store.inflow());
        Amount gain = level.minus(carried);
        Amount explained = stored.plus(Amount.between(Amount.ZERO, inflow)).times(steps.hours);
        books.rules.equal("the change in its level", gain, "what it took and gave", explained, Unit.MWH);
        if (!inflow.isZero()) {
            books.curtailment = inflow.plus(stored).minus(gain.over(steps.hours));
        }
        if (!held.upEnergy().isZero()) {
            Amount above = levels.usable(level, start);
            books.rules.atMost(
                    "the energy that its upward reserve needs",
                    held.upEnergy().over(out),
                    "what it holds",
                    above,
                    Unit.MWH);
        }
        if (!held.downEnergy().isZero()) {
            Amount room = levels.room(level, start);
            books.rules.atMost(
                    "the room that its downward reserve needs",
                    held.downEnergy().times(in),
                    "what it has",
                    room,
                    Unit.MWH);
        }
    }

    /** The period whose last level this one begins with; null if there is none. */
    private @Nullable AuditedPeriod giver() {
        List<AuditedPeriod> active = period.evidence.periods.stream()
                .filter(each -> ReportedCapacity.isPossible(each, store, existing(each)))
                .toList();
        int place = active.indexOf(period);
        if (place > 0) {
            return active.get(place - 1);
        }
        return store.boundary() == Boundary.CYCLIC ? active.get(active.size() - 1) : null;
    }
}
