package dev.penstock.io.audit;

import dev.penstock.model.Case;
import dev.penstock.model.Risk;
import dev.penstock.result.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Audits a result with futures. Each future's rows are audited as the result of that future's case. Then come the
 * weights, the objective that they give, and cost recovery over all futures.
 */
final class FutureAudit {
    private static final String FUTURES = "futures";
    private static final String OWN_VALUE = "future_present_value";

    /** The tables that are about all futures at once, apart from those of the plan. */
    private static final Set<String> OF_ALL =
            Set.of(FUTURES, "assets", "economics", "recovery", "vintages", "hedge", "ranges");

    private static final Set<String> OF_CAPACITY = Set.of("investment", "capex", "fixed", "constant");

    /** Of a probability. A run takes the prices of a future with less weight from a solve without risk. */
    private static final double LEAST_WEIGHT = 1e-3;

    private static final double WEIGHT_ROUNDING = 1e-6;

    private final Case study;
    private final Map<String, Table> tables;
    private final Claims claims;
    private final List<String> names;
    private final double[] probabilities;
    private final Risk risk;
    private final Evidence whole;
    private final ReportedTable overview;
    private final List<Evidence> futures = new ArrayList<>();

    private FutureAudit(Case study, Map<String, Table> tables, Claims claims) {
        this.study = study;
        this.tables = tables;
        this.claims = claims;
        names = List.copyOf(study.futures().keySet());
        probabilities = study.probabilities();
        risk = Objects.requireNonNullElse(study.risk(), new Risk(1.0, 0.0));
        Map<String, Table> ofAll = new LinkedHashMap<>(tables);
        ofAll.keySet().retainAll(OF_ALL);
        whole = new Evidence(study.in(names.get(0)), ofAll, claims);
        overview = whole.tables.get(FUTURES);
    }

    static AuditReport of(Case study, Map<String, Table> tables, Claims claims) {
        return new FutureAudit(study, tables, claims).run();
    }

    private AuditReport run() {
        checkFutureColumns();
        for (String name : names) {
            ReportedTable.Row row = overview.row(name);
            double probability = probabilities[futures.size()];
            double weight = row.number("price_weight").value();
            Claims own = new Claims(
                    claims.optimal(),
                    row.number("cost").value(),
                    Double.NEGATIVE_INFINITY,
                    claims.gap(),
                    claims.integers(),
                    claims.firstRelease(),
                    Map.of());
            Evidence future = new Evidence(study.in(name), rowsOf(name), own);
            future.share = new Evidence.Share(weight, weight >= LEAST_WEIGHT * probability ? weight : probability);
            future.tables.borrow("assets", whole.tables);
            Audit.checkOperation(future);
            checkRow(row, future, probability);
            futures.add(future);
        }
        whole.leastTurnover =
                futures.stream().mapToDouble(Evidence::turnover).max().orElseThrow();
        checkWeights("weight", 0);
        checkWeights("price_weight", PriceChecks.allowance(whole));
        checkPresentValues();
        checkSummary();
        futures.get(0).smallerThanPlan.stream()
                .filter(figure -> futures.stream().allMatch(future -> future.smallerThanPlan.contains(figure)))
                .forEach(
                        figure -> whole.findings.breach("capacity.csv, " + figure + " is above that of every future."));
        if (tables.containsKey("prices")) {
            EconomicsChecks.check(whole, futures);
        }
        whole.tables.close(false);
        AuditReport report = whole.findings.report();
        for (int future = 0; future < names.size(); future++) {
            futures.get(future).tables.close(true);
            report = report.and(futures.get(future).findings.report().about("Future " + names.get(future) + ", "));
        }
        return report;
    }

    /** A row that no future claims would otherwise pass unseen. */
    private void checkFutureColumns() {
        tables.forEach((name, table) -> {
            if (table.columns().contains(Table.FUTURE) && table.isText(Table.FUTURE)) {
                Set<String> strangers = new HashSet<>(table.texts(Table.FUTURE));
                names.forEach(strangers::remove);
                strangers.forEach(stranger ->
                        whole.findings.breach(name + ".csv has rows for " + stranger + ", which is no future."));
            }
        });
    }

    private Map<String, Table> rowsOf(String future) {
        Map<String, Table> own = new LinkedHashMap<>();
        tables.forEach((name, table) -> {
            Table rows = OF_ALL.contains(name) ? null : table.future(future);
            if (rows != null && (rows.rows() > 0 || table.rows() == 0)) {
                own.put(name, name.equals("costs") ? withOwnValues(rows) : rows);
            }
        });
        return own;
    }

    private static Table withOwnValues(Table costs) {
        Map<String, Object> columns = new LinkedHashMap<>();
        for (String column : costs.columns()) {
            if (!column.equals("present_value")) {
                columns.put(
                        column.equals(OWN_VALUE) ? "present_value" : column,
                        costs.isText(column) ? costs.texts(column).toArray(String[]::new) : costs.numbers(column));
            }
        }
        return new Table(costs.name(), costs.rows(), columns);
    }

    private static void checkRow(ReportedTable.Row row, Evidence future, double probability) {
        AuditedPeriod last = future.periods.get(future.periods.size() - 1);
        Amount operating = Amount.sum(
                future.periods,
                period -> period.sum(books -> Amount.sum(
                                books.costs.entrySet(),
                                cost -> OF_CAPACITY.contains(cost.getKey()) ? Amount.ZERO : cost.getValue()))
                        .times(future.money.counted(period.stage)));
        row.expect("probability", Amount.of(probability), "the case");
        row.expect("operating_cost", operating.widened(0, ReportedTable.ROUNDING * future.turnover()), "the dispatch");
        row.expect(
                "lost_load",
                Amount.sum(
                        future.study.zones().keySet(),
                        zone -> future.tables.get("zones").row(last.year, zone).number("lost_load")),
                "zones.csv");
        row.expect("emissions", future.tables.get("stages").row(last.year).number("emissions"), "stages.csv");
    }

    /** Each weight lies between its least and its most, they sum to 1, and no other such weights cost more. */
    private void checkWeights(String column, double allowance) {
        for (int future = 0; future < names.size(); future++) {
            double least = (1 - risk.weight()) * probabilities[future];
            double most = least + risk.weight() * Math.min(1, probabilities[future] / risk.tail());
            Amount range = Amount.between(Amount.of(least), Amount.of(most));
            overview.row(names.get(future)).expect(column, range.widened(0, WEIGHT_ROUNDING), "the case");
        }
        Amount sum = Amount.sum(names, name -> overview.row(name).number(column));
        if (Math.abs(sum.value() - 1) > WEIGHT_ROUNDING * names.size()) {
            whole.findings.breach(
                    "futures.csv: " + column + " sums to " + AuditFindings.show(sum.value(), 1) + ", not 1.");
        }
        double cost = Amount.sum(names, name -> cell(name, column).times(cell(name, "cost")))
                .value();
        double right = withRisk(name -> cell(name, "cost"));
        if (Math.abs(cost - right) > allowance + WEIGHT_ROUNDING * whole.turnover()) {
            whole.findings.breach("futures.csv: " + column + " gives a cost of " + AuditFindings.show(cost, right)
                    + ", but the probabilities and the risk give " + AuditFindings.show(right, cost) + ".");
        }
    }

    private double withRisk(Function<String, Amount> cost) {
        return (1 - risk.weight()) * mean(cost) + risk.weight() * conditionalValueAtRisk(cost);
    }

    private double mean(Function<String, Amount> cost) {
        return Amount.sum(names, name -> cost.apply(name).times(probabilities[names.indexOf(name)]))
                .value();
    }

    /** The least, over thresholds, of the threshold plus the mean excess over it, divided by the tail. */
    private double conditionalValueAtRisk(Function<String, Amount> cost) {
        return names.stream()
                .mapToDouble(name -> cost.apply(name).value())
                .map(threshold -> threshold
                        + mean(name -> cost.apply(name).plus(-threshold).positive()) / risk.tail())
                .min()
                .orElseThrow();
    }

    private void checkPresentValues() {
        Table costs = tables.get("costs");
        if (costs == null || !costs.columns().containsAll(List.of(Table.FUTURE, "present_value", OWN_VALUE))) {
            whole.findings.breach("costs.csv needs the columns future, present_value and " + OWN_VALUE + ".");
            return;
        }
        List<String> owners = costs.texts(Table.FUTURE);
        for (int row = 0; row < costs.rows(); row++) {
            double found = costs.number("present_value", row);
            double right = cell(owners.get(row), "weight").value() * costs.number(OWN_VALUE, row);
            whole.findings.compared(1);
            if (!(Math.abs(found - right) <= WEIGHT_ROUNDING * Math.abs(right)) && !Double.isNaN(right)) {
                whole.findings.breach(
                        "costs.csv, line " + (row + 2) + ": present_value is " + AuditFindings.show(found, right)
                                + ", but at its future's weight it is " + AuditFindings.show(right, found) + ".");
            }
        }
    }

    private void checkSummary() {
        Map<String, Amount> figures = new LinkedHashMap<>();
        for (int future = 0; future < names.size(); future++) {
            Amount weight = cell(names.get(future), "weight");
            SummaryChecks.figures(futures.get(future))
                    .forEach((name, figure) -> figures.merge(name, figure.times(weight), Amount::plus));
        }
        figures.put("mean_cost", Amount.of(mean(name -> cell(name, "cost"))));
        figures.put("mean_operating_cost", Amount.of(mean(name -> cell(name, "operating_cost"))));
        if (risk.weight() > 0) {
            Amount weighted = Amount.sum(names, name -> cell(name, "weight").times(cell(name, "operating_cost")));
            Amount plain = Amount.of(mean(name -> cell(name, "operating_cost")));
            figures.put(
                    "tail_operating_cost",
                    weighted.minus(plain.times(1 - risk.weight())).times(1 / risk.weight()));
        }
        figures.putAll(HedgeChecks.check(whole, names, probabilities));
        figures.putAll(RangeChecks.check(whole, futures.get(0)));
        SummaryChecks.check(whole, Amount.of(withRisk(name -> cell(name, "cost"))), "futures.csv", figures);
    }

    private Amount cell(String future, String column) {
        return overview.find(future).number(column);
    }
}
