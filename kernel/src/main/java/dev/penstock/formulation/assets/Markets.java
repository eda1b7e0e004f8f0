package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.Cost;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.accounts.WashTrade;
import dev.penstock.formulation.policy.Adequacy;
import dev.penstock.formulation.policy.Policies;
import dev.penstock.formulation.policy.Reserves;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Market;
import dev.penstock.model.Trade;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Purchases and sales at given prices. Buying and selling at once pays only where selling earns more than buying costs
 * with its CO2, or where purchases make room under a CO2 cap. So only those steps get a binary.
 */
public final class Markets {
    private record Side(Expression power, Profile limit, Profile price) {}

    private Markets() {}

    public static void add(Stage stage, String name, Market market) {
        Account account = stage.open(name, Account.Kind.MARKET, market);
        Side buy = side(stage, account, market, market.buy(), true);
        Side sell = side(stage, account, market, market.sell(), false);
        account.exchange(buy.power, sell.power);
        account.pay(Cost.Kind.PURCHASES, buy.power, buy.price);
        account.pay(Cost.Kind.SALES, sell.power, sell.price.times(-1));
        Profile carbon = Policies.emit(stage, account, buy.power, stage.profile(market.emissions()));
        if (market.buy() != null) {
            account.offers.add(new Account.Offer(buy.power, buy.price.plus(carbon)));
        }
        Reserves.giveInertia(stage, account, buy.power, market.inertia());
        Policies.countSupply(stage, account, buy.power, stage.number(market.renewableShare()));
        if (!stage.isElectric(account.zone())) {
            // Fuel that is sold could be kept, so it is spare too.
            Adequacy.countSupplier(
                    stage, account, buy.power.minus(sell.power), Expression.of(buy.limit), null, Profile.ZERO);
        }
        Profile gain = sell.price.minus(buy.price.plus(carbon));
        boolean capped = Policies.capsEmissions(stage);
        Profile credit = stage.profile(market.emissions()).map(tonnes -> capped && tonnes < 0 ? 1 : 0);
        Profile both =
                buy.limit.combine(sell.limit, (one, other) -> Double.isFinite(one + other) ? Math.min(one, other) : 0);
        int[] tempting = IntStream.range(0, stage.steps())
                .filter(step -> (gain.at(step) > 0 || credit.at(step) > 0) && both.at(step) > 0)
                .toArray();
        EitherOr.add(stage, account, tempting, sell.power, sell.limit, buy.power, buy.limit);
        if (market.buy() != null && market.sell() != null && stage.number(market.inertia()) == 0) {
            Profile idle = gain.combine(credit, (earned, credited) -> earned == 0 && credited == 0 ? 1 : 0);
            stage.washes.add(new WashTrade(buy.power.block(), sell.power.block(), idle));
        }
    }

    private static Side side(Stage stage, Account account, Market market, @Nullable Trade trade, boolean buying) {
        if (trade == null) {
            return new Side(Expression.ZERO, Profile.ZERO, Profile.ZERO);
        }
        Profile limit = stage.inputs().tradeLimit(market, trade);
        Expression power =
                stage.matrix.columns(account.hourly(buying ? ColumnRole.BOUGHT : ColumnRole.SOLD), Profile.ZERO, limit);
        return new Side(power, limit, stage.inputs().tariff(market, trade, buying));
    }
}
