package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.Conversion;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Generator;
import dev.penstock.model.Link;
import dev.penstock.model.Market;
import dev.penstock.model.Trade;
import dev.penstock.result.Table;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** For each plant that a stage may build, the yearly cost of one MW of output as a line over its running hours. */
final class Screening {
    private Screening() {}

    static Table table(SolvedCase solved) {
        TableBuilder table =
                new TableBuilder("screening", "stage", "asset", "fixed_cost", "variable_cost", "availability");
        for (Stage stage : solved.stages()) {
            for (Account account : stage.accounts()) {
                Account.Screening curve =
                        account.kind() == Account.Kind.LINK ? ofLink(stage, account) : account.screening();
                if (curve != null) {
                    table.row(
                            stage.year(),
                            account.name(),
                            curve.fixedCost(),
                            curve.variableCost(),
                            curve.availability());
                }
            }
        }
        return table.build();
    }

    /** A link that makes electricity alone, from a carrier that has a price: that of its cheapest supplier. */
    private static Account.@Nullable Screening ofLink(Stage stage, Account account) {
        Link link = Objects.requireNonNull(stage.study.links().get(account.name()));
        Capacity capacity = account.capacities().get(0);
        Optional<Capacity.Vintage> vintage = capacity.newest();
        Optional<Profile> fuel = stage.accounts().stream()
                .filter(supplier -> supplier.zone().equals(link.from()) && canSupply(stage, supplier))
                .flatMap(supplier -> supplier.offers().stream())
                .map(Account.Offer::price)
                .reduce((one, other) -> one.combine(other, Math::min));
        if (vintage.isEmpty()
                || fuel.isEmpty()
                || stage.isElectric(link.from())
                || !stage.isElectric(link.to())
                || !link.byproducts().isEmpty()) {
            return null;
        }
        Conversion plant = account.conversions.get(0);
        double efficiency = stage.mean(plant.efficiency());
        return new Account.Screening(
                (vintage.get().financing().annuity() + capacity.fixedCost()) / efficiency,
                stage.mean(ShortRunPrices.costPerOutput(
                        plant, Map.of(link.from(), fuel.get().toArray(stage.steps())))),
                stage.mean(stage.profile(Objects.requireNonNullElse(link.maxFlow(), link.availability()))));
    }

    /** Whether it is a market or a generator that can deliver in some step. Load that is shed is no supply of fuel. */
    private static boolean canSupply(Stage stage, Account account) {
        if (account.kind() == Account.Kind.MARKET) {
            Market market = Objects.requireNonNull(stage.study.markets().get(account.name()));
            Trade buy = market.buy();
            return buy != null && stage.inputs().tradeLimit(market, buy).max() > 0;
        }
        Generator plant = stage.study.generators().get(account.name());
        return plant != null
                && stage.profile(plant.availability()).max() > 0
                && stage.number(plant.yieldFactor()) * (1 - stage.number(plant.unavailability())) > 0;
    }
}
