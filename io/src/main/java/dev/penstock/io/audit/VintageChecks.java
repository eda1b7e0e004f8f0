package dev.penstock.io.audit;

import dev.penstock.model.Invest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Each build's row of {@code vintages.csv}, and the rents that those rows add up to. */
final class VintageChecks {
    private static final String OWN = "its other columns";

    private VintageChecks() {}

    /**
     * @param years an asset's, in all stages and futures
     * @param whole its row of {@code economics.csv}
     * @param rounding present value that is lost when large payments cancel
     */
    static void check(Evidence evidence, List<EarningsChecks> years, ReportedTable.Row whole, double rounding) {
        Evidence first = years.get(0).period().evidence;
        List<Books> stages = years.stream()
                .filter(year -> year.period().evidence == first)
                .map(EarningsChecks::books)
                .toList();
        List<ReportedTable.Row> rows = new ArrayList<>();
        for (int part = 0; part < stages.get(0).capacities.size(); part++) {
            int own = part;
            List<ReportedCapacity> capacities =
                    stages.stream().map(books -> books.capacities.get(own)).toList();
            evidence.periods.forEach(
                    period -> checkBuild(period, years, capacities, rounding).ifPresent(rows::add));
        }
        Amount value = Amount.sum(rows, row -> row.number("net_present_value"));
        whole.expect(
                "limit_rent", Amount.sum(rows, row -> row.number("limit_rent")).widened(0, rounding), "vintages.csv");
        whole.expect(
                "other_rent", whole.number("net_present_value").minus(value).widened(0, rounding), "vintages.csv");
    }

    private static Optional<ReportedTable.Row> checkBuild(
            AuditedPeriod period, List<EarningsChecks> earnings, List<ReportedCapacity> stages, double rounding) {
        ReportedCapacity capacity = stages.get(period.stage);
        Invest invest = capacity.asset().invest();
        if (invest == null) {
            return Optional.empty();
        }
        Evidence evidence = period.evidence;
        Money money = evidence.money;
        ReportedCapacity.Vintage vintage =
                capacity.vintages().get(capacity.vintages().size() - 1);
        Amount built = vintage.built();
        ReportedTable vintages = period.tables.get("vintages");
        ReportedTable.Row row = built.low(0) > period.noise()
                ? vintages.row(period.year, capacity.name())
                : vintages.find(period.year, capacity.name());
        if (!row.exists()) {
            return Optional.empty();
        }
        IntToDoubleFunction serving = stage -> stages.get(stage).vintages().stream()
                .filter(each -> each.year() == period.year)
                .mapToDouble(ReportedCapacity.Vintage::serving)
                .sum();
        int last = stages.size() - 1;
        double years = IntStream.rangeClosed(0, last)
                .mapToDouble(stage -> serving.applyAsDouble(stage) * money.counted(stage))
                .sum();
        double paid = money.paysCapex()
                ? money.capexWithinHorizon(invest, period.year) * money.discount(period.year)
                        + vintage.annuity() * serving.applyAsDouble(last) * money.terminal(last)
                : vintage.annuity() * years;
        Amount revenue = row.number("revenue");
        Amount cost = row.number("cost");
        List<String> sources = vintages.columns().stream()
                .filter(column -> column.startsWith("revenue_"))
                .toList();
        row.expect("built", built, "capacity.csv");
        row.expect("annuity", Amount.of(vintage.annuity()), "the case");
        row.expect("investment_cost", built.times(paid), "capacity.csv and the case");
        if (!sources.isEmpty()) {
            row.expect("revenue", Amount.sum(sources, row::number).widened(0, rounding), OWN);
        }
        row.expect("cost", row.number("investment_cost").plus(row.number("operating_cost")), OWN);
        row.expect("net_present_value", revenue.minus(cost), OWN);
        row.expectRatio("recovery", revenue.minus(cost), cost, OWN);
        row.expectRatio("equivalent_annuity", revenue.minus(row.number("operating_cost")), built.times(years), OWN);
        new VintageShareChecks(evidence, earnings, stages, vintage, row, rounding).check();
        if (!evidence.claims.integers() && evidence.study.time().windows() == null) {
            Amount rent = row.number("limit_rent").widened(0, PriceChecks.allowance(evidence));
            row.expect(
                    "net_present_value", rent, "its limit_rent, which is all that a new plant earns beyond its cost,");
        }
        return Optional.of(row);
    }
}
