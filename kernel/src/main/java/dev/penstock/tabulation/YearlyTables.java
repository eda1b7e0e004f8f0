package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Corridor;
import dev.penstock.formulation.accounts.Pool;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.result.Table;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A year of operation in sum: the energy, zones, links and policy tables. */
final class YearlyTables {
    private YearlyTables() {}

    static Table energy(SolvedCase outcome) {
        TableBuilder table =
                new TableBuilder("energy", "stage", "asset", "zone", "output", "intake", "curtailment", "emissions");
        for (Stage stage : outcome.stages()) {
            for (Account account : stage.accounts()) {
                if (PlanTables.isAsset(account) && account.kind() != Account.Kind.RESERVOIR) {
                    SolvedCase.Flows flows = outcome.flows(account);
                    table.row(
                            stage.year(),
                            account.name(),
                            account.zone(),
                            outcome.perYear(flows.output()),
                            outcome.perYear(flows.intake()),
                            outcome.perYear(account.curtailment()),
                            outcome.perYear(account.emissions()));
                }
            }
        }
        return table.build();
    }

    static Table zones(SolvedCase outcome) {
        TableBuilder table = new TableBuilder(
                "zones", "stage", "zone", "demand", "lost_load", "mean_price", "demand_weighted_price");
        double hours = outcome.hoursWhen(step -> true);
        for (Stage stage : outcome.stages()) {
            Map<String, Double> lost = stage.accounts().stream()
                    .filter(account -> account.kind() == Account.Kind.LOST_LOAD)
                    .collect(Collectors.toMap(Account::zone, account -> outcome.perYear(account.output())));
            for (Pool pool : stage.pools()) {
                if (pool.commodity().kind() != Commodity.Kind.ENERGY) {
                    continue;
                }
                String zone = pool.commodity().name();
                Profile demand = stage.demand(zone);
                double energy = outcome.perYear(Expression.of(demand));
                double mean = Double.NaN;
                double weighted = Double.NaN;
                if (outcome.hasPrices()) {
                    double[] prices = outcome.prices(stage, pool);
                    mean = outcome.perYear(prices) / hours;
                    weighted = energy > 0 ? outcome.perYear(demand.toArray(prices.length), prices) / energy : weighted;
                }
                table.row(stage.year(), zone, energy, lost.getOrDefault(zone, 0.0), mean, weighted);
            }
        }
        return table.build();
    }

    static Table links(SolvedCase outcome) {
        TableBuilder table = new TableBuilder(
                "links",
                "stage",
                "asset",
                "from",
                "to",
                "forward",
                "backward",
                "losses",
                "peak_flow",
                "peak_use",
                "congested_hours");
        double slack = outcome.negligiblePower();
        for (Stage stage : outcome.stages()) {
            Congestion congestion = new Congestion(outcome, stage);
            for (Corridor corridor : stage.corridors()) {
                double[] net = outcome.values(corridor.forward().minus(corridor.backward()));
                double[] forwardLimit = outcome.values(corridor.forwardLimit());
                double[] backwardLimit = outcome.values(corridor.backwardLimit());
                IntToDoubleFunction limit = step -> net[step] >= 0 ? forwardLimit[step] : backwardLimit[step];
                IntPredicate flowing = step -> Math.abs(net[step]) > slack;
                SolvedCase.Flows flows = outcome.flows(corridor.account());
                table.row(
                        stage.year(),
                        corridor.account().name(),
                        corridor.from(),
                        corridor.to(),
                        outcome.perYear(Arrays.stream(net)
                                .map(flow -> Math.max(0, flow))
                                .toArray()),
                        outcome.perYear(Arrays.stream(net)
                                .map(flow -> Math.max(0, -flow))
                                .toArray()),
                        outcome.perYear(flows.intake()) - outcome.perYear(flows.output()),
                        Arrays.stream(net).map(Math::abs).max().orElse(0),
                        IntStream.range(0, net.length)
                                .filter(flowing)
                                .mapToDouble(step -> Math.abs(net[step]) / limit.applyAsDouble(step))
                                .max()
                                .orElse(0),
                        outcome.hoursWhen(step -> congestion.isCongested(corridor, step)));
            }
        }
        return table.build();
    }

    /** Each limit on the whole system, how much of it is used, and what one more unit of it would save. */
    static Table policy(SolvedCase outcome) {
        TableBuilder table = new TableBuilder("policy", "stage", "policy", "limit", "value", "shadow_price");
        for (Stage stage : outcome.stages()) {
            for (Pool pool : stage.pools()) {
                if (pool.rows().isHourly()
                        && pool.commodity().kind() == Commodity.Kind.ADEQUACY
                        && !pool.commodity().equals(Commodity.FIRM_POWER)) {
                    continue;
                }
                if (pool.commodity().kind() == Commodity.Kind.LIMIT
                        && pool.rows().isHourly()) {
                    // A limit on each step has no one value or price.
                    continue;
                }
                pool.shares().keySet().stream()
                        .filter(account -> account.kind() == Account.Kind.POLICY || account.kind() == Account.Kind.FUEL)
                        .forEach(holder -> policyRow(outcome, stage, pool, holder, table));
            }
        }
        return table.build();
    }

    private static void policyRow(SolvedCase outcome, Stage stage, Pool pool, Account holder, TableBuilder table) {
        boolean hourly = pool.rows().isHourly();
        double price = outcome.hasPrices() ? shadowPrice(outcome, stage, pool) : Double.NaN;
        String name = holder.kind() == Account.Kind.POLICY ? holder.technology() : holder.name();
        Expression surplus = Expression.sum(pool.shares().values());
        Expression allowed = Objects.requireNonNull(pool.shares().get(holder));
        if (pool.commodity().equals(Commodity.FIRM_POWER)) {
            table.row(
                    stage.year(),
                    name,
                    0,
                    Arrays.stream(outcome.values(surplus)).min().orElseThrow(),
                    price);
        } else if (hourly) {
            double peak =
                    Arrays.stream(outcome.values(allowed.minus(surplus))).max().orElseThrow();
            table.row(stage.year(), name, allowed.constant().max(), peak, price);
        } else if (pool.commodity().kind() == Commodity.Kind.RENEWABLE_SHARE) {
            double target = stage.inputs()
                    .number(Objects.requireNonNull(
                            outcome.formulation().study().policy().renewableShare()));
            table.row(stage.year(), name, target, target + outcome.value(surplus) / netDemand(outcome, stage), price);
        } else {
            // A floor is held as a ceiling on the negated sum.
            double sign = pool.commodity().equals(new Commodity(Commodity.Kind.LIMIT, "at_least"))
                            || pool.commodity().kind() == Commodity.Kind.ADEQUACY
                    ? -1
                    : 1;
            table.row(
                    stage.year(),
                    name,
                    sign * outcome.value(allowed),
                    sign * outcome.value(allowed.minus(surplus)),
                    price);
        }
    }

    /** A fuel's max_delivery holds both what is burnt and what firm power would burn, so more of it eases both. */
    private static double shadowPrice(SolvedCase outcome, Stage stage, Pool pool) {
        if (!pool.rows().isHourly()) {
            return outcome.prices(stage, pool)[0];
        }
        double price = outcome.perYear(outcome.prices(stage, pool));
        if (pool.commodity().kind() == Commodity.Kind.FUEL) {
            Commodity firm = Commodity.firmFuel(pool.commodity().name());
            price += stage.pools().stream()
                    .filter(other -> other.commodity().equals(firm))
                    .mapToDouble(other -> outcome.perYear(outcome.prices(stage, other)))
                    .sum();
        }
        return price;
    }

    /** Electricity demand less curtailed load. */
    private static double netDemand(SolvedCase outcome, Stage stage) {
        return stage.accounts().stream()
                .filter(account ->
                        account.kind() == Account.Kind.DEMAND || account.kind() == Account.Kind.LOAD_CURTAILMENT)
                .filter(account -> stage.isElectric(account.zone()))
                .mapToDouble(account -> outcome.perYear(account.intake().minus(account.output())))
                .sum();
    }
}
