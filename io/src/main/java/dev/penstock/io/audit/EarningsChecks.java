package dev.penstock.io.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One year of one asset or policy, checked against its row of {@code earnings.csv}.
 *
 * @param revenue as that table gives it, like {@code shortRunRevenue}; the prices of some sources are in no table
 * @param bySource by column of {@code economics.csv}, the payments whose prices are in the tables
 * @param shortRunEnergy what its energy earns at short-run prices
 * @param sales its output alone at long-run prices
 */
record EarningsChecks(
        AuditedPeriod period,
        Books books,
        Amount revenue,
        Amount shortRunRevenue,
        Map<String, Amount> bySource,
        Amount shortRunEnergy,
        Amount sales,
        Amount output) {
    static final String SOURCE = "the prices and the dispatch";

    /** The payments that short-run prices replace. */
    static final List<String> MIRRORS = List.of("revenue_energy", "revenue_water", "revenue_power_flow");

    static List<EarningsChecks> check(AuditedPeriod period) {
        Map<String, Amount> prices = new HashMap<>();
        Map<String, Amount> shortRun = new HashMap<>();
        for (String zone : period.study.zones().keySet()) {
            prices.put(zone, period.readPrices("prices", zone));
            shortRun.put(zone, period.readPrices("short_run_prices", zone));
        }
        Map<String, Integer> namesakes = new HashMap<>();
        List<EarningsChecks> all = new ArrayList<>();
        for (Books books : period.books) {
            ReportedTable.Row row = period.tables
                    .get("earnings")
                    .nthRow(namesakes.merge(books.name, 1, Integer::sum) - 1, period.year, books.name);
            Map<String, Amount> bySource = new HashMap<>();
            bySource.put("revenue_energy", worth(period, books.feeds, prices::get));
            bySource.put(
                    "revenue_reserve",
                    worth(
                            period,
                            books.held.byProduct(),
                            product -> period.readPrices("reserves", product + ".price")));
            if (books.kind.isAsset()) {
                bySource.put("revenue_co2", allowances(period, books));
            }
            if (books.kind == Books.Kind.TURBINE || books.kind == Books.Kind.PUMP) {
                bySource.put("revenue_water", HydroChecks.waterRevenue(period, books));
            }
            EarningsChecks year = new EarningsChecks(
                    period,
                    books,
                    row.number("revenue"),
                    row.number("short_run_revenue"),
                    bySource,
                    worth(period, books.feeds, shortRun::get),
                    worth(period, books.deliveries(), prices::get),
                    period.yearly(books.output));
            year.checkRow(row);
            all.add(year);
        }
        return all;
    }

    /** What {@code rents.csv} adds to the payments of a future with next to no weight; no price shows it. */
    Optional<EarningsChecks> rent() {
        ReportedTable rents = period.tables.get("rents");
        ReportedTable.Row row = rents.find(period.year, books.name, books.kind.word());
        if (!row.exists()) {
            return Optional.empty();
        }
        if (period.evidence.weight() == period.evidence.solvedAt()) {
            row.breach("its future has weight, so its prices must show all that is paid.");
        }
        Map<String, Amount> paid = new HashMap<>();
        rents.columns().stream()
                .filter(column -> column.startsWith("revenue_"))
                .forEach(source -> paid.put(source, row.number(source)));
        Amount all = Amount.sum(paid.keySet(), row::number);
        Amount sold = row.isEmpty("sales") ? Amount.ZERO : row.number("sales");
        return Optional.of(new EarningsChecks(
                period, books, all, all.minus(Amount.sum(MIRRORS, row::number)), paid, Amount.ZERO, sold, Amount.ZERO));
    }

    private static Amount worth(
            AuditedPeriod period, Map<String, Amount> amounts, Function<String, @Nullable Amount> prices) {
        return Amount.sum(
                amounts.entrySet(),
                each -> period.worth(each.getValue(), Objects.requireNonNull(prices.apply(each.getKey()))));
    }

    private static Amount allowances(AuditedPeriod period, Books books) {
        Amount price = Amount.sum(List.of("co2_cap", "co2_budget"), target -> {
            ReportedTable.Row row = period.tables.get("policy").find(period.year, target);
            return row.exists() ? row.number("shadow_price") : Amount.ZERO;
        });
        return period.yearly(books.emissions).times(price).times(-1);
    }

    private void checkRow(ReportedTable.Row row) {
        Amount operating = books.operatingCost()
                .widened(0, ReportedTable.ROUNDING * Math.abs(books.annuities().value()));
        row.expect("investment_cost", books.annuities(), "capacity.csv and the case");
        row.expect("operating_cost", operating, "the dispatch and the case");
        row.expectRatio("equivalent_annuity", revenue.minus(operating), books.installed(), "its other columns");
        checkCapturePrice(row, List.of(books), sales, output);
    }

    /** What stands in no one zone may have none. */
    static void checkCapturePrice(ReportedTable.Row row, List<Books> sellers, Amount sales, Amount output) {
        if (!row.isEmpty("capture_price") || sellers.stream().noneMatch(seller -> seller.zone.isEmpty())) {
            row.expectRatio("capture_price", sales, output, SOURCE);
        }
    }
}
