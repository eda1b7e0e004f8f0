package dev.penstock.io.audit;

import java.util.HashMap;
import java.util.Map;

/** The objective is the sum of the costs, and {@code optimal} means within the gap. */
final class SummaryChecks {
    /** Of the turnover. */
    private static final double ROUNDING = 1e-8;

    private SummaryChecks() {}

    static void check(Evidence evidence) {
        Map<String, Amount> figures = new HashMap<>(figures(evidence));
        figures.putAll(RangeChecks.check(evidence, evidence));
        check(evidence, Amount.of(evidence.tables.get("costs").sum("present_value")), "costs.csv", figures);
    }

    /** What the figures of the summary should be, by name. */
    static Map<String, Amount> figures(Evidence evidence) {
        Money money = evidence.money;
        Amount within = Amount.sum(
                evidence.periods, period -> period.sum(Books::counted).times(money.weight(period.stage)));
        Amount last = evidence.periods
                .get(evidence.periods.size() - 1)
                .sum(books -> books.annuities().plus(books.operatingCost()));
        return Map.of(
                "cost_within_horizon",
                within,
                "cost_with_terminal_value",
                within.plus(last.times(money.after(Double.POSITIVE_INFINITY))));
    }

    static void check(Evidence evidence, Amount objective, String source, Map<String, Amount> figures) {
        Claims claims = evidence.claims;
        expect(evidence, "objective", claims.objective(), objective, source);
        claims.figures().forEach((name, figure) -> {
            Amount expected = figures.get(name);
            if (expected == null) {
                evidence.findings.unchecked("summary.json: " + name);
            } else {
                expect(evidence, name, figure, expected, "the tables and the case");
            }
        });
        checkGap(evidence);
    }

    private static void checkGap(Evidence evidence) {
        Claims claims = evidence.claims;
        double asked = claims.gapAsked(evidence.study);
        if (claims.optimal() && !(claims.gap() <= asked + ROUNDING)) {
            evidence.findings.breach(
                    "summary.json: the status is optimal, but the gap is " + AuditFindings.show(claims.gap(), asked)
                            + ", above the " + AuditFindings.show(asked, claims.gap()) + " asked for.");
        }
        if (Double.isFinite(claims.bound())) {
            checkBound(evidence);
        }
    }

    /**
     * The gap of a plan that costs next to nothing is a share of the matrix's unit of money, which no file gives. That
     * unit is taken to be at most the turnover, unless the turnover is next to nothing too.
     */
    private static void checkBound(Evidence evidence) {
        Claims claims = evidence.claims;
        double open = claims.objective() - claims.bound();
        double share = claims.gap() + Subject.TOLERANCE;
        double turnover = evidence.turnover();
        if (turnover > evidence.typicalPower * evidence.steps.hoursAYear()
                && (open < -ROUNDING * turnover || open > share * turnover)) {
            evidence.findings.breach(
                    "summary.json: the bound, " + AuditFindings.show(claims.bound(), claims.objective())
                            + ", does not fit the objective and the gap.");
        } else if (open > share * Math.abs(claims.objective()) + ROUNDING * Math.max(1, turnover)) {
            evidence.findings.unchecked("summary.json: gap, which is " + AuditFindings.show(claims.gap(), 0)
                    + " although the bound lies " + AuditFindings.show(open, 0) + " below an objective of "
                    + AuditFindings.show(claims.objective(), 0) + ". That is right only for an objective near zero");
        }
    }

    private static void expect(Evidence evidence, String name, double figure, Amount exact, String source) {
        Amount expected = exact.widened(0, ROUNDING * Math.max(1, evidence.turnover()));
        evidence.findings.compared(1);
        if (Double.isNaN(figure) || figure < expected.low(0) || figure > expected.high(0)) {
            double right = exact.nearest(0, figure);
            evidence.findings.breach("summary.json: " + name + " is " + AuditFindings.show(figure, right)
                    + ", but from " + source + " it is " + AuditFindings.show(right, figure) + ".");
        }
    }
}
