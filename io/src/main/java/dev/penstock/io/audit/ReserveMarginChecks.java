package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import dev.penstock.model.Link;
import dev.penstock.model.ReserveMargin;
import dev.penstock.model.Value;
import java.util.List;

/** Credited capacity exceeds the peak demand by each planning reserve margin. */
final class ReserveMarginChecks {
    private ReserveMarginChecks() {}

    static void check(AuditedPeriod period) {
        period.study
                .policy()
                .reserveMargins()
                .forEach((name, margin) -> period.target(margin.margin()).ifPresent(share -> {
                    List<String> zones = margin.zones().isEmpty() ? period.study.electricZones() : margin.zones();
                    if (margin.eachZone()) {
                        zones.forEach(zone -> check(period, name + "." + zone, margin, share, List.of(zone)));
                    } else {
                        check(period, name, margin, share, zones);
                    }
                }));
    }

    private static void check(
            AuditedPeriod period, String name, ReserveMargin margin, double share, List<String> zones) {
        Amount credited = period.sum(books -> {
            Value general = margin.credits().getOrDefault(books.technology, Value.ZERO);
            return offered(period, books, zones)
                    .times(period.of(margin.credits().getOrDefault(books.name, general)));
        });
        Amount needed = Amount.sum(zones, period::demand).peak().times(1 + share);
        period.about("reserve margin " + name)
                .atLeast("the credited capacity", credited, "the peak demand with its margin", needed, Unit.MW);
        PolicyChecks.checkRow(
                period, PolicyChecks.open(period, name + ".reserve_margin"), needed, credited, credited.minus(needed));
    }

    private static Amount offered(AuditedPeriod period, Books books, List<String> zones) {
        Link link = books.kind == Books.Kind.LINK ? period.study.links().get(books.name) : null;
        if (link == null) {
            return zones.contains(books.zone) && books.kind != Books.Kind.PUMP ? books.installed() : Amount.ZERO;
        }
        return Amount.sum(books.directions, way -> {
            String from = way.forward() ? link.from() : link.to();
            if (zones.contains(from)) {
                return Amount.ZERO;
            }
            Amount size = way.forward()
                    ? books.installed()
                    : LinkChecks.reverseCapacity(period, link, books.capacities.get(0));
            return size.times(Amount.sum(zones, zone -> way.yields().getOrDefault(zone, Amount.ZERO))
                    .trough()
                    .positive());
        });
    }
}
