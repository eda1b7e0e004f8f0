package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import dev.penstock.model.LoadCurtailment;
import dev.penstock.model.Value;
import dev.penstock.model.Zone;

/** Demand, what is curtailed and lost of it, and each zone's balance. */
final class ZoneChecks {
    private ZoneChecks() {}

    static void curtailment(AuditedPeriod period) {
        period.study.loadCurtailment().forEach((name, contract) -> curtail(period, name, contract));
    }

    private static void curtail(AuditedPeriod period, String name, LoadCurtailment contract) {
        Books books = period.open(name, Books.Kind.LOAD_CURTAILMENT, contract);
        Amount size = ReportedCapacity.check(period, books, contract).installed();
        HeldReserves held = HeldReserves.read(period, books, contract);
        Amount curtailed = period.read("dispatch", name);
        books.rules.notNegative("what it curtails", curtailed, Unit.MW);
        books.rules.atMost(
                HeldReserves.with("what it curtails", held.up()),
                curtailed.plus(held.up()),
                "its capacity",
                size,
                Unit.MW);
        Double duration = contract.duration();
        Double recovery = contract.recovery();
        if (duration != null && recovery != null && duration < 2 * recovery - 1) {
            double window = 2 * recovery - 1;
            Amount hours = period.steps.hours;
            Amount recent = curtailed.plus(held.calledUp()).times(hours).sinceStep(period.steps.firstWithin(window));
            Amount allowed = size.times(hours.map(length -> duration * Math.max(1, Math.floor(length / window))));
            books.rules.atMost(
                    "what it curtailed of late",
                    recent.plus(held.upEnergy()),
                    "what its duration allows",
                    allowed,
                    Unit.MWH);
            books.rules.atMost(
                    "what one call of its reserve would curtail",
                    held.upEnergy(),
                    "what its duration allows",
                    size.times(duration),
                    Unit.MWH);
        }
        books.exchange(curtailed, Amount.ZERO);
        books.offer(curtailed, period.of(contract.variableCost()));
        books.pay("variable", curtailed, period.of(contract.variableCost()));
        books.pay("reserve", held.calledUp(), period.of(contract.variableCost()));
    }

    /** Call it once every asset has its books. */
    static void balances(AuditedPeriod period) {
        period.study.zones().forEach((name, zone) -> {
            Subject rules = period.about("zone " + name);
            Amount demand = period.demand(name);
            Amount lost = zone.demand() == null ? Amount.ZERO : lostLoad(period, name, zone);
            Amount fed = period.sum(books -> books.feeds.getOrDefault(name, Amount.ZERO));
            rules.equal("its supply", fed, "its demand", demand, Unit.MW);
            Amount lowered = period.sum(books ->
                    books.zone.equals(name) && lowersDemand(books) ? books.output.plus(books.held.up()) : Amount.ZERO);
            rules.atMost(
                    "the load that is lost, shifted, curtailed or held in reserve",
                    lowered,
                    "its demand",
                    demand.positive(),
                    Unit.MW);
            if (zone.demand() != null) {
                rules.equal(
                        "its column in demand.csv", period.read("demand", name), "the case's demand", demand, Unit.MW);
                period.open(name + ".demand", Books.Kind.DEMAND, "demand", name)
                        .exchange(Amount.ZERO, demand.widened(ReportedTable.ROUNDING, period.noise()));
            }
            checkYear(period, name, lost);
        });
    }

    private static boolean lowersDemand(Books books) {
        return books.kind == Books.Kind.LOAD_SHIFTING
                || books.kind == Books.Kind.LOAD_CURTAILMENT
                || books.kind == Books.Kind.LOST_LOAD;
    }

    private static Amount lostLoad(AuditedPeriod period, String name, Zone zone) {
        Value cost = zone.lostLoadCost();
        if (cost == null) {
            return Amount.ZERO;
        }
        Books books = period.open(name + ".lost_load", Books.Kind.LOST_LOAD, "lost_load", name);
        Amount lost = period.read("dispatch", books.name);
        books.rules.notNegative("the load lost", lost, Unit.MW);
        books.exchange(lost, Amount.ZERO);
        books.offer(lost, period.of(cost));
        books.pay("lost_load", lost, period.of(cost));
        return lost;
    }

    private static void checkYear(AuditedPeriod period, String name, Amount lost) {
        ReportedTable.Row row = period.tables.get("zones").row(period.year, name);
        Amount demand = period.demand(name).widened(ReportedTable.ROUNDING, period.noise());
        row.expect("demand", period.yearly(demand), "the case");
        row.expect("lost_load", period.yearly(lost), "dispatch.csv");
        if (period.evidence.hasPrices()) {
            Amount prices = period.readPrices("prices", name);
            row.expectRatio("mean_price", period.yearly(prices), period.yearly(Amount.ONE), "prices.csv");
            row.expectRatio(
                    "demand_weighted_price", period.yearly(prices.times(demand)), period.yearly(demand), "prices.csv");
        } else {
            row.expectEmpty("mean_price");
            row.expectEmpty("demand_weighted_price");
        }
    }
}
