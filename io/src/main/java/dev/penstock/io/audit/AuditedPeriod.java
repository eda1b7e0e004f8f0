package dev.penstock.io.audit;

import dev.penstock.model.Case;
import dev.penstock.model.Commitment;
import dev.penstock.model.Located;
import dev.penstock.model.Value;
import dev.penstock.model.Zone;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One stage's operation: the case's values, the result's figures, and what the checks have worked out so far. */
final class AuditedPeriod {
    /** Of the typical power: what a solver leaves of a zero, which tables may drop. */
    private static final double NOISE = 1e-6;

    final Evidence evidence;
    final Case study;
    final AuditFindings findings;
    final ReportedTables tables;
    final Steps steps;
    final Values values;
    final int stage;
    final int year;

    /** In the order in which they were opened. */
    final List<Books> books = new ArrayList<>();

    private final Map<List<String>, Amount> prices = new HashMap<>();

    AuditedPeriod(Evidence evidence, int stage, Values values) {
        this.evidence = evidence;
        this.study = evidence.study;
        this.findings = evidence.findings;
        this.tables = evidence.tables;
        this.steps = evidence.steps;
        this.values = values;
        this.stage = stage;
        this.year = study.time().stages().get(stage);
    }

    /** A key's value in each step. */
    Amount of(Value value) {
        return values.of(value);
    }

    double number(Value value) {
        return value.number(year);
    }

    /** A target's value; empty if there is none, or none yet. */
    OptionalDouble target(@Nullable Value value) {
        return value == null || value.in(year) == null ? OptionalDouble.empty() : OptionalDouble.of(number(value));
    }

    Amount demand(String zone) {
        return values.demand(zone);
    }

    boolean isElectric(String zone) {
        Zone found = study.zones().get(zone);
        return found != null && found.isElectric();
    }

    double typicalPower() {
        return evidence.typicalPower;
    }

    /** MW that cannot be told from none. */
    double noise() {
        return NOISE * typicalPower();
    }

    /** This period's powers, energies or counts in a table by step. Their absence is a breach. */
    Amount read(String table, String column) {
        return cells(table, column).widened(ReportedTable.ROUNDING, noise());
    }

    Amount readPrices(String table, String column) {
        return prices.computeIfAbsent(
                List.of(table, column), key -> cells(table, column).widened(ReportedTable.ROUNDING, 0));
    }

    /** As the table has them, with no allowance for rounding. */
    Amount cells(String table, String column) {
        return tables.get(table)
                .numbers(column, stage * steps.count, steps.count, evidence.periods.size() * steps.count);
    }

    /** The yearly total of a rate per hour. */
    Amount yearly(Amount rate) {
        return rate.total(steps.weights);
    }

    /** The yearly value of so many MW at a price per MWh. */
    Amount worth(Amount power, Amount price) {
        if (price.isZero()) {
            return Amount.ZERO;
        }
        boolean flat = price.length() == 1 && price.low(0) == price.high(0) && Double.isFinite(price.value());
        return flat ? yearly(power).times(price) : yearly(power.times(price));
    }

    /** Over the hours of a year. */
    Amount mean(Amount amount) {
        return yearly(amount).times(1 / steps.hoursAYear()).widened(0, ReportedTable.ROUNDING);
    }

    /** The yearly total of what happens so often in each step. */
    Amount yearlyCount(Amount events) {
        return yearly(events.over(steps.hours));
    }

    /** The amount of the step before; for the first step, its own. */
    Amount previous(Amount amount) {
        return amount.previous(amount.step(0), steps.count);
    }

    /** What arrives in each step of a flow that takes so long; the steps are of one length. */
    Amount delayed(Amount sent, Duration delay, boolean cyclic) {
        if (delay.isZero()) {
            return sent;
        }
        double lag = lag(delay);
        int whole = (int) lag;
        return sent.earlier(whole, cyclic, steps.count)
                .times(whole + 1 - lag)
                .plus(sent.earlier(whole + 1, cyclic, steps.count).times(lag - whole));
    }

    /** A delay in steps; within half a second of a whole number, that number. */
    double lag(Duration delay) {
        double step = 3600 * steps.hours.at(0);
        double given = delay.toSeconds() / step;
        return Math.abs(given - Math.rint(given)) * step <= 0.5 ? Math.rint(given) : given;
    }

    /** The amount, but zero in the first step, which follows no other. */
    Amount afterFirst(Amount amount) {
        return amount.where(step -> step > 0, Amount.ZERO, steps.count);
    }

    /** A yearly cost that is at least so much, and more only as far as the plan falls short of the optimum. */
    Amount orWithinGap(Amount least) {
        return Amount.between(least, least.plus(evidence.waste() / evidence.money.counted(stage)));
    }

    boolean commitsUnits() {
        return study.solve().commitment() != Commitment.Mode.NONE;
    }

    /** Whether counts and either-or choices are whole numbers. */
    boolean isInteger() {
        return study.solve().commitment() != Commitment.Mode.RELAXED;
    }

    Subject about(String name) {
        return new Subject(this, name);
    }

    String when(int step) {
        String label = steps.label(step);
        return label.contains("T") ? "at " + label : "at hour " + label;
    }

    Books open(String name, Books.Kind kind, Located asset) {
        return open(name, kind, asset.technology(), study.zoneOf(asset));
    }

    Books open(String name, Books.Kind kind, @Nullable String technology, String zone) {
        Books opened = new Books(this, name, kind, Objects.requireNonNullElse(technology, name), zone);
        books.add(opened);
        return opened;
    }

    List<Books> books(Books.Kind kind) {
        return books.stream().filter(each -> each.kind == kind).toList();
    }

    /** The sum over all books. */
    Amount sum(Function<Books, Amount> part) {
        return Amount.sum(books, part);
    }
}
