package dev.penstock.io.audit;

import java.util.List;
import java.util.Map;

/**
 * {@code hedge.csv}. The plans for single futures are in no table, so their costs are held only to what optimality
 * implies, and to the figures of the summary.
 */
final class HedgeChecks {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private HedgeChecks() {}

    /** Checks its rows, and returns the summary's figures that follow from them. */
    static Map<String, Amount> check(Evidence whole, List<String> futures, double[] probabilities) {
        ReportedTable hedge = whole.tables.get("hedge");
        if (!hedge.exists() && !whole.claims.figures().containsKey("cost_with_perfect_information")) {
            return Map.of();
        }
        double slack = PriceChecks.allowance(whole);
        Amount objective = Amount.of(whole.claims.objective()).widened(0, ReportedTable.ROUNDING * whole.turnover());
        Amount informed = Amount.ZERO;
        Amount hedged = Amount.ZERO;
        Amount extra = Amount.ZERO;
        for (int future = 0; future < futures.size(); future++) {
            ReportedTable.Row row = hedge.row(futures.get(future));
            Amount own = whole.tables.get("futures").find(futures.get(future)).number("cost");
            Amount certain = row.numberIfAny("cost_if_certain");
            Amount inAll = row.numberIfAny("cost_in_all");
            if (certain.low(0) > own.high(0) + slack) {
                row.breach("cost_if_certain is " + AuditFindings.show(certain.value(), own.value())
                        + ", but the plan for all futures costs only "
                        + AuditFindings.show(own.value(), certain.value())
                        + " there.");
            }
            if (row.isEmpty("cost_in_all")) {
                row.expectEmpty("extra_cost");
            } else {
                row.expect("extra_cost", inAll.minus(objective), "cost_in_all and the objective");
                row.expect(
                        "cost_in_all",
                        Amount.between(objective.widened(0, slack), Amount.of(INFINITE)),
                        "the objective, which no plan can undercut,");
            }
            informed = informed.plus(certain.times(probabilities[future]));
            hedged = hedged.plus(own.times(probabilities[future]));
            extra = extra.plus(inAll.minus(objective).times(probabilities[future]));
        }
        return Map.of(
                "cost_with_perfect_information", informed,
                "value_of_perfect_information", hedged.minus(informed),
                "value_of_hedge", extra);
    }
}
