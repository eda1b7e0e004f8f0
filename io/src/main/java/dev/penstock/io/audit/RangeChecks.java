package dev.penstock.io.audit;

import dev.penstock.model.Invest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * {@code ranges.csv}. The plans at the ends of a range are in no table, so an end is held only to its side of the optimum
 * and to what the case allows.
 */
final class RangeChecks {
    private static final Amount UNLIMITED = Amount.of(Double.POSITIVE_INFINITY);

    private RangeChecks() {}

    /**
     * Checks its rows, and returns the summary's figures that go with them.
     *
     * @param operated a future whose operation has been checked; without futures, {@code whole}
     */
    static Map<String, Amount> check(Evidence whole, Evidence operated) {
        ReportedTable ranges = whole.tables.get("ranges");
        if (!ranges.exists() && !whole.claims.figures().containsKey("budget")) {
            return Map.of();
        }
        AuditedPeriod last = operated.periods.get(operated.periods.size() - 1);
        Map<String, List<ReportedCapacity>> byTechnology = new LinkedHashMap<>();
        for (Books books : last.books) {
            for (ReportedCapacity capacity : books.capacities) {
                if (Double.isFinite(capacity.existing())) {
                    String technology = books.technology + (capacity.name().equals(books.name) ? "" : ".energy");
                    byTechnology
                            .computeIfAbsent(technology, absent -> new ArrayList<>())
                            .add(capacity);
                }
            }
        }
        byTechnology.forEach((technology, capacities) -> checkRow(
                last,
                capacities.stream().anyMatch(capacity -> wasChosen(last, capacity))
                        ? ranges.row(technology)
                        : ranges.find(technology),
                capacities));
        return Map.of("budget", Amount.between(Amount.of(whole.claims.objective()), UNLIMITED));
    }

    private static boolean wasChosen(AuditedPeriod last, ReportedCapacity capacity) {
        Invest invest = capacity.asset().invest();
        return invest != null
                && invest.fixedBuild() == null
                && capacity.vintages().stream()
                        .anyMatch(vintage -> vintage.counted().low(0) > last.noise());
    }

    /** As the table gives it, which is the largest of all futures. */
    private static Amount installed(AuditedPeriod last, ReportedCapacity capacity) {
        return last.tables.get("capacity").row(last.year, capacity.name()).number("installed");
    }

    private static void checkRow(AuditedPeriod last, ReportedTable.Row row, List<ReportedCapacity> capacities) {
        double slack = Subject.TOLERANCE * last.typicalPower();
        Amount installed = Amount.sum(capacities, capacity -> installed(last, capacity));
        Amount floor = Amount.sum(
                capacities,
                capacity -> last.of(capacity.asset().minCapacity())
                        .max(capacity.asset().mayRetire() ? Amount.ZERO : capacity.kept()));
        Amount ceiling = Amount.sum(
                capacities,
                capacity -> last.of(capacity.asset().maxCapacity())
                        .min(capacity.asset().isPlanned() ? UNLIMITED : installed(last, capacity)));
        row.expect("optimal", installed.widened(0, slack), "capacity.csv");
        Amount optimal = row.number("optimal");
        if (!row.isEmpty("least")) {
            row.expect(
                    "least",
                    Amount.between(floor, optimal).widened(Subject.TOLERANCE, slack),
                    "the case and the optimum");
        }
        if (!row.isEmpty("most")) {
            row.expect(
                    "most",
                    Amount.between(optimal, ceiling).widened(Subject.TOLERANCE, slack),
                    "the case and the optimum");
        }
    }
}
