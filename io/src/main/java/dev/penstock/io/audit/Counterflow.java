package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;

/** The MW that a market buys and sells, or a link carries both ways, at once. Other tables by step give only the net. */
final class Counterflow {
    private Counterflow() {}

    /**
     * @param netYearly the MWh a year that {@code column} of {@code energy.csv} would show without any
     * @param perMegawatt what each MW of it adds to that column
     */
    static Amount of(AuditedPeriod period, Books books, String column, Amount netYearly, double perMegawatt) {
        if (period.tables.get("counterflows").has(books.name)) {
            Amount both = period.read("counterflows", books.name);
            books.rules.notNegative("its flow both ways", both, Unit.MW);
            return both;
        }
        Amount unexplained = period.tables
                .get("energy")
                .row(period.year, books.name)
                .number(column)
                .minus(netYearly);
        if (!period.evidence.claims.firstRelease() || !(unexplained.low(0) > 0)) {
            return Amount.ZERO.widened(0, period.noise());
        }
        // The first release wrote no such table.
        period.findings.unchecked(
                "when " + books.name + " ran both ways at once, which no table says; any step passes");
        double most = unexplained.high(0) / perMegawatt;
        return Amount.between(Amount.ZERO, Amount.of(period.steps.count, step -> most / period.steps.weights[step]));
    }
}
