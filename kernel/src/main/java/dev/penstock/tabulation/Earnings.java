package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Conversion;
import dev.penstock.formulation.accounts.Cost;
import dev.penstock.formulation.accounts.Pool;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One account's year in one stage, in that year's money.
 *
 * @param bySource what it is paid, less what it pays, for each commodity at long-run prices
 * @param shortRunRevenue the same in all, with energy at short-run prices
 * @param sales its output alone at long-run prices
 * @param installed MW of power; NaN for an account without a capacity
 * @param annuities the yearly payments for its new capacity
 * @param fixedCost the upkeep of its capacity
 * @param runningCost every other cost
 * @param counted what the objective counts in each of the stage's own years; under overall accounting that is capex in
 *     place of annuities
 */
record Earnings(
        Stage stage,
        Account account,
        Map<Commodity.Kind, Double> bySource,
        double shortRunRevenue,
        double sales,
        double output,
        double intake,
        double installed,
        double annuities,
        double fixedCost,
        double runningCost,
        double counted) {

    double revenue() {
        return total(bySource);
    }

    double cost() {
        return annuities + fixedCost + runningCost;
    }

    private static double installed(SolvedCase outcome, Account account) {
        return account.capacities().isEmpty()
                ? Double.NaN
                : outcome.megawatts(account.capacities().get(0).installed());
    }

    /** Every account's, in the stage's order. */
    static List<Earnings> of(SolvedCase outcome, Stage stage) {
        Map<Account, Map<Commodity.Kind, Double>> revenue = new HashMap<>();
        Map<Account, Double> shortRunEnergy = new HashMap<>();
        Map<String, double[]> zonePrices = new HashMap<>();
        Map<String, double[]> shortRun = outcome.shortRunPrices(stage);
        for (Pool pool : stage.pools()) {
            Commodity.Kind source = pool.commodity().kind();
            double[] prices = outcome.prices(stage, pool);
            if (source == Commodity.Kind.ENERGY) {
                zonePrices.put(pool.commodity().name(), prices);
            }
            pool.shares().forEach((account, share) -> {
                double paid;
                if (pool.rows().isHourly()) {
                    double[] amounts = outcome.values(share);
                    Arrays.setAll(amounts, step -> scarce(amounts[step]));
                    paid = outcome.perYear(amounts, prices);
                    if (source == Commodity.Kind.ENERGY) {
                        double[] cheap = Objects.requireNonNull(
                                shortRun.get(pool.commodity().name()));
                        shortRunEnergy.merge(account, outcome.perYear(amounts, cheap), Double::sum);
                    }
                } else {
                    paid = prices[0] * scarce(outcome.value(share));
                }
                revenue.computeIfAbsent(account, key -> new EnumMap<>(Commodity.Kind.class))
                        .merge(source, paid, Double::sum);
            });
        }
        List<Earnings> all = new ArrayList<>();
        for (Account account : stage.accounts()) {
            Map<Commodity.Kind, Double> bySource = revenue.getOrDefault(account, Map.of());
            double[] output = outcome.flows(account).output();

            double annuities = outcome.annual(account, cost -> cost.kind() == Cost.Kind.INVESTMENT);
            double fixed = outcome.annual(account, cost -> cost.kind() == Cost.Kind.FIXED);
            all.add(new Earnings(
                    stage,
                    account,
                    bySource,
                    besidesEnergy(bySource) + shortRunEnergy.getOrDefault(account, 0.0),
                    sales(outcome, account, zonePrices),
                    outcome.perYear(output),
                    outcome.perYear(account.intake()),
                    installed(outcome, account),
                    annuities,
                    fixed,
                    outcome.annual(account, Cost::repeats) - annuities - fixed,
                    outcome.annual(account, Cost::withinHorizon)));
        }
        return all;
    }

    /** An unlimited share, such as the room on a line without a limit, leaves nothing scarce to be paid for. */
    private static double scarce(double share) {
        return Double.isInfinite(share) ? 0 : share;
    }

    /** Its output at the prices of the zones that it reaches; NaN for what only carries energy, or has none. */
    private static double sales(SolvedCase outcome, Account account, Map<String, double[]> prices) {
        double[] own = prices.get(account.zone());
        if (own != null) {
            return outcome.perYear(outcome.flows(account).output(), own);
        }
        Map<String, Zone> zones = outcome.formulation().study().zones();
        if (account.conversions.stream().noneMatch(way -> ShortRunPrices.changesCarrier(zones, way.from(), way.to()))) {
            return Double.NaN;
        }
        double sales = 0;
        for (Conversion way : account.conversions) {

            // Of two directions, each counts only what it sends itself.
            double least = account.conversions.size() > 1 ? 0 : Double.NEGATIVE_INFINITY;
            for (Map.Entry<String, Profile> zone : way.yields().entrySet()) {
                double[] sent = outcome.values(zone.getKey().equals(way.to()) ? way.arriving() : way.sent());
                double[] arriving = new double[sent.length];
                Arrays.setAll(
                        arriving,
                        step -> Math.max(
                                0, Math.max(least, sent[step]) * zone.getValue().at(step)));
                sales += outcome.perYear(arriving, Objects.requireNonNull(prices.get(zone.getKey())));
            }
        }
        return sales;
    }

    /** Each account's years, summed over the futures at these weights. */
    static List<Earnings> mean(List<List<Earnings>> futures, double[] weights) {
        Map<List<Object>, Earnings> means = new LinkedHashMap<>();
        for (int future = 0; future < futures.size(); future++) {
            for (Earnings year : futures.get(future)) {
                List<Object> key = List.of(year.stage.index(), year.account.kind(), year.account.name());
                Earnings sum = means.getOrDefault(
                        key, new Earnings(year.stage, year.account, Map.of(), 0, 0, 0, 0, 0, 0, 0, 0, 0));
                means.put(key, sum.plus(weights[future], year));
            }
        }
        return means.values().stream()
                .sorted(Comparator.comparingInt(year -> year.stage.index()))
                .toList();
    }

    /** What it is paid at long-run prices, with no energy at short-run prices and no quantity or cost. */
    Earnings payments() {
        return new Earnings(stage, account, bySource, besidesEnergy(bySource), sales, 0, 0, 0, 0, 0, 0, 0);
    }

    Earnings plus(double weight, Earnings other) {
        Map<Commodity.Kind, Double> sources = new EnumMap<>(Commodity.Kind.class);
        sources.putAll(bySource);
        other.bySource.forEach((source, paid) -> sources.merge(source, weight * paid, Double::sum));
        return new Earnings(
                stage,
                account,
                sources,
                shortRunRevenue + weight * other.shortRunRevenue,
                sales + weight * other.sales,
                output + weight * other.output,
                intake + weight * other.intake,
                installed + weight * other.installed,
                annuities + weight * other.annuities,
                fixedCost + weight * other.fixedCost,
                runningCost + weight * other.runningCost,
                counted + weight * other.counted);
    }

    /** The values of water and of loop flows only mirror long-run energy prices, so they go with those. */
    private static double besidesEnergy(Map<Commodity.Kind, Double> bySource) {
        return total(bySource)
                - Stream.of(Commodity.Kind.ENERGY, Commodity.Kind.WATER, Commodity.Kind.POWER_FLOW)
                        .mapToDouble(source -> bySource.getOrDefault(source, 0.0))
                        .sum();
    }

    private static double total(Map<Commodity.Kind, Double> bySource) {
        return bySource.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
