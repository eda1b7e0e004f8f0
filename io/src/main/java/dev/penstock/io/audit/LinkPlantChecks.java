package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import java.util.List;

/**
 * A link between one electricity zone and other carriers, in {@code dispatch.csv} and {@code link_plants.csv}. Results
 * of the first release have it in neither.
 */
final class LinkPlantChecks {
    private static final String TABLE = "link_plants";
    private static final String SOURCE = "flows.csv and the case";

    private LinkPlantChecks() {}

    static void check(AuditedPeriod period) {
        for (Books link : period.books(Books.Kind.LINK)) {
            List<String> electric =
                    link.feeds.keySet().stream().filter(period::isElectric).toList();
            if (electric.size() == 1 && !period.evidence.claims.firstRelease()) {
                check(period, link, electric.get(0));
            }
        }
    }

    private static void check(AuditedPeriod period, Books link, String zone) {
        Amount fed = link.feeds.getOrDefault(zone, Amount.ZERO);
        link.rules.equal(
                "its column in dispatch.csv",
                period.read("dispatch", link.name),
                "what it feeds into " + zone,
                fed,
                Unit.MW);
        Amount rating = period.mean(link.directions.get(0).yields().getOrDefault(zone, Amount.ZERO))
                .positive();
        ReportedTable.Row row = period.tables.get(TABLE).row(period.year, link.name);
        row.expect("zone", zone);
        row.expect("rating", rating, "the case");
        row.expect("installed", rating.isZero() ? Amount.ZERO : link.installed().times(rating), "capacity.csv");
        row.expect("output", period.yearly(link.arrivals.getOrDefault(zone, Amount.ZERO)), SOURCE);
        row.expect("intake", period.yearly(link.departures.getOrDefault(zone, Amount.ZERO)), SOURCE);
        if (period.evidence.hasPrices()) {
            Amount paid = Amount.sum(
                    link.departures.entrySet(),
                    each -> period.worth(each.getValue(), period.readPrices("prices", each.getKey())));
            row.expect("input_cost", paid, EarningsChecks.SOURCE);
        } else {
            row.expectEmpty("input_cost");
        }
    }
}
