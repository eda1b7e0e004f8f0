package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import dev.penstock.model.Market;
import dev.penstock.model.Policy;
import dev.penstock.model.Trade;
import dev.penstock.model.Value;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Purchases and sales keep within their limits, and are paid at their tariffs. */
final class MarketChecks {
    private MarketChecks() {}

    static void check(AuditedPeriod period) {
        period.study.markets().forEach((name, market) -> check(period, name, market));
    }

    private static void check(AuditedPeriod period, String name, Market market) {
        Books books = period.open(name, Books.Kind.MARKET, market);
        Amount net = period.read("dispatch", name);
        Amount both = market.buy() == null || market.sell() == null
                ? Amount.ZERO.widened(0, period.noise())
                : Counterflow.of(period, books, "output", period.yearly(net.positive()), 1);
        Amount bought = net.positive().plus(both);
        Amount sold = net.negative().plus(both);
        Amount paid = tariff(period, market, market.buy(), 1);
        Amount earned = tariff(period, market, market.sell(), -1);
        books.available = limit(period, books, market.buy());
        books.rules.atMost("what it buys", bought, "its limit", books.available, Unit.MW);
        books.rules.atMost("what it sells", sold, "its limit", limit(period, books, market.sell()), Unit.MW);
        ReportedTable.Row row = period.tables.get("energy").row(period.year, name);
        row.expect("intake", row.number("output").minus(period.yearly(net)), "its output and dispatch.csv");
        books.output = bought;
        books.intake = sold;
        books.net = net;
        books.feed(books.zone, net);
        books.pay("purchases", bought, paid);
        books.pay("sales", sold, earned.times(-1));
        Amount carbon = books.emit(bought, period.of(market.emissions()));
        checkOneWay(period, books, market, paid.plus(carbon), earned);
        if (market.buy() != null) {
            books.offer(period.cells("dispatch", name).positive().plus(both), paid.plus(carbon));
        }
        books.inertia = bought.times(period.of(market.inertia()));
        if (period.isElectric(books.zone)) {
            books.nonRenewable = bought.times(1 - period.number(market.renewableShare()));
        }
    }

    /**
     * A market with two limits may not buy and sell at once where that pays, or makes room under a CO2 cap. With relaxed
     * commitment it may share the step between the two.
     *
     * @param cost of a MWh bought, with its CO2
     */
    private static void checkOneWay(AuditedPeriod period, Books books, Market market, Amount cost, Amount earned) {
        if (market.buy() == null || market.sell() == null) {
            return;
        }
        Policy policy = period.study.policy();
        boolean capped = policy.co2Budget() != null
                || Double.isFinite(period.target(policy.co2Cap()).orElse(Double.POSITIVE_INFINITY));
        Amount tonnes = period.of(market.emissions());
        Amount mostBought = limit(period, books, market.buy());
        Amount mostSold = limit(period, books, market.sell());
        IntPredicate pays = step -> Double.isFinite(mostBought.at(step) + mostSold.at(step))
                && (earned.at(step) > cost.at(step) + 1e-9 * Math.abs(cost.at(step))
                        || (capped && tonnes.at(step) < 0));
        int steps = period.steps.count;
        if (period.isInteger()) {
            books.rules.atMost(
                    "what it buys and sells at once for gain",
                    books.output.min(books.intake).where(pays, Amount.ZERO, steps),
                    "what is allowed",
                    Amount.ZERO,
                    Unit.MW);
            return;
        }
        Amount shares = books.output.over(mostBought).plus(books.intake.over(mostSold));
        books.rules.atMost(
                "the share of its limits that it buys and sells at once for gain",
                shares.where(
                        step -> pays.test(step) && mostBought.at(step) * mostSold.at(step) > 0, Amount.ZERO, steps),
                "what is allowed",
                Amount.ONE,
                Unit.NUMBER);
    }

    private static Amount limit(AuditedPeriod period, Books books, @Nullable Trade side) {
        if (side == null) {
            return Amount.ZERO;
        }
        Amount limit = period.of(side.limit());
        return side.upToDemand() ? limit.min(period.demand(books.zone).positive()) : limit;
    }

    /** @param sign 1 for buying, where charges raise the price, and -1 for selling */
    private static Amount tariff(AuditedPeriod period, Market market, @Nullable Trade side, int sign) {
        if (side == null) {
            return Amount.ZERO;
        }
        Value price = Objects.requireNonNull(side.price() != null ? side.price() : market.price());
        Amount energy = period.of(price).plus(period.of(side.adders()).times(sign));
        Amount factor = period.of(side.losses()).times(sign).plus(1).times(period.of(side.factor()));
        return energy.times(factor)
                .plus(period.of(side.access()).plus(period.of(side.fee())).times(sign));
    }
}
