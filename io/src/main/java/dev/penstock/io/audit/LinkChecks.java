package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import dev.penstock.model.Curve;
import dev.penstock.model.Generator;
import dev.penstock.model.Invest;
import dev.penstock.model.Link;
import dev.penstock.model.Value;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;

/** A link keeps within its capacity and ramps; and what it takes from, and gives to, each zone. */
final class LinkChecks {
    private LinkChecks() {}

    static void check(AuditedPeriod period) {
        period.study.links().forEach((name, link) -> check(period, name, link));
    }

    private static void check(AuditedPeriod period, String name, Link link) {
        Books books = period.open(name, Books.Kind.LINK, link.technology(), "");
        ReportedCapacity capacity = ReportedCapacity.check(period, books, link);
        Amount flow = period.read("flows", name);
        Amount share = period.of(Objects.requireNonNullElse(link.maxFlow(), link.availability()));
        Amount most = capacity.installed().times(share);
        boolean oneWay = period.study.isOneWay(link);
        Amount least = oneWay
                ? capacity.installed().times(period.of(link.minFlow()))
                : reverseCapacity(period, link, capacity).times(share).times(-1);
        Amount both = oneWay
                ? Amount.ZERO
                : Counterflow.of(
                        period, books, "intake", period.yearly(flow.positive().plus(flow.negative())), 2);
        books.rules.atMost(
                "its flow",
                flow.plus(both.where(step -> flow.at(step) >= 0, Amount.ZERO, period.steps.count)),
                "its limit",
                most,
                Unit.MW);
        books.rules.atLeast(
                "its flow",
                flow.minus(both.where(step -> flow.at(step) <= 0, Amount.ZERO, period.steps.count)),
                "its limit",
                least,
                Unit.MW);
        checkRamp(period, books, "the rise of its flow", flow, link.ramp());
        checkRamp(
                period,
                books,
                "the fall of its flow",
                flow.times(-1),
                Objects.requireNonNullElse(link.rampDown(), link.ramp()));
        books.net = flow;

        Amount forward = oneWay ? flow : flow.positive().plus(both);
        Amount backward = oneWay ? Amount.ZERO : flow.negative().plus(both);
        // Where nothing is lost on the way, sending less one way is as good as sending more the other.
        send(period, books, link, Direction.of(period, link, true, forward, most.minus(flow)));
        if (!oneWay) {
            send(period, books, link, Direction.of(period, link, false, backward, flow.minus(least)));
        }
        books.pay("variable", forward.plus(backward), period.of(link.variableCost()));
        Amount carbon = books.emit(forward.plus(backward), period.of(link.emissions()));
        checkScreening(
                period,
                books,
                link,
                carbon.plus(period.of(link.variableCost())).plus(CurveChecks.fullCost(link.curve())),
                share);
        if (!oneWay
                && period.of(link.efficiency()).length() == 1
                && link.delay().isZero()) {
            ReportedTable.Row row = period.tables.get("energy").row(period.year, name);
            row.expect(
                    "output",
                    row.number("intake")
                            .times(period.of(link.efficiency()))
                            .widened(0, period.noise() * period.steps.hoursAYear()),
                    "its intake");
        }
        checkYear(period, books, link.from(), link.to(), most, least.times(-1));
    }

    private static void send(AuditedPeriod period, Books books, Link link, Direction way) {
        books.directions.add(way);
        Amount effective = way.sent();
        Curve curve = link.curve();
        if (curve != null) {
            CurveChecks segments = new CurveChecks(period, books, curve, way.sent(), books.installed(), 0);
            books.pay("variable", segments.total(segments::marginalCost), Amount.ONE);
            effective = segments.total(segment -> CurveChecks.worth(curve, segment));
        }
        Amount arriving = period.delayed(effective, link.delay(), link.cyclicDelay());
        way.yields().forEach((zone, each) -> {
            Amount fed = (zone.equals(way.forward() ? link.to() : link.from()) ? arriving : way.sent()).times(each);
            books.feed(zone, fed);
            books.arrivals.merge(zone, fed.positive(), Amount::plus);
            books.departures.merge(zone, fed.negative(), Amount::plus);
            books.output = books.output.plus(fed.positive());
            books.intake = books.intake.plus(fed.negative());
        });
        if (!link.renewable()) {
            books.nonRenewable = books.nonRenewable.plus(electricityMade(period, link, way));
        }
    }

    /** The electricity that a delayed flow takes is that of the step in which it leaves. */
    private static Amount electricityMade(AuditedPeriod period, Link link, Direction way) {
        String end = way.forward() ? link.to() : link.from();
        if (link.delay().isZero()
                || !period.isElectric(end)
                || way.yields().keySet().stream().allMatch(period::isElectric)) {
            return way.sent().times(way.electricYield(period));
        }
        Amount late = way.yields().getOrDefault(end, Amount.ZERO);
        Amount atOnce = way.netElectricYield(period).minus(late);
        Amount made = way.sent().times(atOnce.minus(late.negative()).positive());
        double delay = period.lag(link.delay());
        for (int lag = (int) delay; lag <= Math.ceil(delay); lag++) {
            Amount taken = atOnce.negative().earlier(lag, true, period.steps.count);
            Amount arriving = way.sent().earlier(lag, link.cyclicDelay(), period.steps.count);
            made = made.plus(arriving.times(late.minus(taken).positive()).times(1 - Math.abs(delay - lag)));
        }
        return made;
    }

    /** A link that is a plant may have a screening curve, per MW of output and with its cheapest fuel. */
    private static void checkScreening(AuditedPeriod period, Books books, Link link, Amount cost, Amount share) {
        ReportedTable.Row row = period.tables.get("screening").find(period.year, books.name);
        Invest invest = link.invest();
        if (!row.exists() || invest == null) {
            return;
        }
        Amount efficiency = period.of(link.efficiency()).times(CurveChecks.fullEfficiency(link.curve()));
        Amount fixed = period.of(link.fixedCost()).plus(period.evidence.money.annuity(invest, period.year));
        Optional<Amount> fuel = period.books.stream()
                .filter(each -> each.zone.equals(link.from()) && each.offer != null && sellsFuel(period, each))
                .map(each -> Objects.requireNonNull(each.offer))
                .reduce(Amount::min);
        if (fuel.isEmpty()) {
            row.breach("no generator or market can supply " + link.from() + ", so its fuel has no price.");
            return;
        }
        row.expect("fixed_cost", fixed.over(period.mean(efficiency)), "the case");
        row.expect("variable_cost", period.mean(cost.plus(fuel.get()).over(efficiency)), "the case");
        row.expect("availability", period.mean(share), "the case");
    }

    /** A generator that may be built counts, even if the plan builds none. */
    private static boolean sellsFuel(AuditedPeriod period, Books books) {
        Generator plant = period.study.generators().get(books.name);
        if (plant == null) {
            return books.kind == Books.Kind.MARKET && books.available.peak().value() > 0;
        }
        return books.capacities.stream().allMatch(ReportedCapacity::possible)
                && period.of(plant.availability()).peak().value() > 0
                && period.number(plant.yieldFactor()) > 0
                && period.number(plant.unavailability()) < 1;
    }

    static Amount reverseCapacity(AuditedPeriod period, Link link, ReportedCapacity capacity) {
        Value reverse = link.reverseCapacity();
        return reverse == null || link.closedIn(period.year)
                ? capacity.installed()
                : Amount.sum(capacity.vintages(), ReportedCapacity.Vintage::counted)
                        .plus(period.of(reverse));
    }

    private static void checkRamp(AuditedPeriod period, Books books, String what, Amount flow, Value ramp) {
        if (!ramp.equals(Value.UNLIMITED)) {
            Amount reach = period.of(ramp).times(period.steps.hours);
            Amount allowed = books.installed()
                    .times(reach)
                    .where(step -> Double.isFinite(reach.at(step)), reach, period.steps.count);
            books.rules.atMost(what, flow.minus(period.previous(flow)), "what its ramp allows", allowed, Unit.MW);
        }
    }

    /** Checks the row of {@code links.csv} for a link or line. */
    static void checkYear(
            AuditedPeriod period, Books books, String from, String to, Amount forwardLimit, Amount backwardLimit) {
        ReportedTable.Row row = period.tables.get("links").row(period.year, books.name);
        Amount flow = books.net;
        Amount size = flow.positive().max(flow.negative());
        books.room = forwardLimit.minus(flow).min(backwardLimit.plus(flow));
        row.expect("from", from);
        row.expect("to", to);
        row.expect("forward", period.yearly(flow.positive()), "flows.csv");
        row.expect("backward", period.yearly(flow.negative()), "flows.csv");
        row.expect("losses", period.yearly(books.intake.minus(books.output)), "flows.csv");
        row.expect("peak_flow", size.peak(), "flows.csv");
        // A flow within the noise of zero, or of its limit, may be counted either way.
        double noise = 2 * period.noise();
        double[] use = {0, 0};
        for (int step = 0; step < period.steps.count; step++) {
            Amount limit = flow.at(step) >= 0 ? forwardLimit : backwardLimit;
            if (size.low(step) > noise) {
                use[0] = Math.max(use[0], size.low(step) / limit.high(step));
                double rounding = 2 * ReportedTable.ROUNDING * size.at(step);
                if (size.at(step) - rounding >= limit.at(step) - period.noise() / 4) {
                    books.congested.sure().set(step);
                }
            }
            if (size.high(step) > period.noise() * 1.25) {
                use[1] = Math.max(use[1], size.high(step) / Math.max(0, limit.low(step)));
                if (size.high(step) >= limit.low(step) - noise) {
                    books.congested.possible().set(step);
                }
            }
        }
        row.expect("peak_use", Amount.between(Amount.of(use[0]), Amount.of(use[1])), "flows.csv");
    }

    static void congestedHours(AuditedPeriod period) {
        for (Books books : period.books) {
            if (books.kind == Books.Kind.LINK || books.kind == Books.Kind.LINE) {
                Amount hours = Amount.between(
                        hoursIn(period, books.congested.sure()), hoursIn(period, books.congested.possible()));
                period.tables.get("links").row(period.year, books.name).expect("congested_hours", hours, "flows.csv");
            }
        }
    }

    private static Amount hoursIn(AuditedPeriod period, BitSet steps) {
        return Amount.of(
                steps.stream().mapToDouble(step -> period.steps.weights[step]).sum());
    }
}
