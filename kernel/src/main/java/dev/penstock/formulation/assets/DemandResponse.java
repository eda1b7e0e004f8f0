package dev.penstock.formulation.assets;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Cost;
import dev.penstock.formulation.accounts.Investments;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.network.Zones;
import dev.penstock.formulation.policy.Adequacy;
import dev.penstock.formulation.policy.Policies;
import dev.penstock.formulation.policy.Reserves;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.LoadCurtailment;
import dev.penstock.model.Market;
import dev.penstock.model.Reserve;
import dev.penstock.model.Trade;
import dev.penstock.model.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Load curtailment, and the limit that it shares with load shifting.
 *
 * <pre>
 * curtailed[t] + up[t] ≤ capacity
 * Σ hours × (curtailed + called up) over any 2 × recovery - 1 hours ≤ duration × capacity
 * Σ over a zone of curtailed[t] + shifted down[t] + their upward reserve[t] + lost[t] ≤ demand[t]
 * </pre>
 */
public final class DemandResponse {
    private static final Set<Account.Kind> LOWERING =
            Set.of(Account.Kind.LOAD_SHIFTING, Account.Kind.LOAD_CURTAILMENT, Account.Kind.LOST_LOAD);

    private static final Set<Account.Kind> PASSING_ON = Set.of(
            Account.Kind.STORAGE, Account.Kind.PUMP, Account.Kind.LOAD_SHIFTING, Account.Kind.LINK, Account.Kind.LINE);

    private DemandResponse() {}

    public static void curtail(Stage stage, Investments investments, String name, LoadCurtailment contract) {
        Account account = stage.open(name, Account.Kind.LOAD_CURTAILMENT, contract);
        Capacity capacity = investments.size(stage, account, contract);
        HeldReserve held = HeldReserve.of(stage, account, contract.reserves(), capacity);
        Expression curtailed =
                capacity.isNone() ? Expression.ZERO : stage.matrix.columns(account.hourly(ColumnRole.CURTAILED));
        stage.matrix.limit(account.hourly(RowRole.AVAILABLE), curtailed.plus(held.up()), capacity.installed());
        Double duration = contract.duration();
        Double recovery = contract.recovery();
        if (duration != null && recovery != null && duration < 2 * recovery - 1 && !capacity.isNone()) {
            Expression energy =
                    curtailed.plus(held.activatedUp()).times(stage.timeline().hours());
            double window = 2 * recovery - 1;
            Profile allowed = stage.timeline().hours().map(hours -> duration * Math.max(1, Math.floor(hours / window)));
            Expression recent = new SlidingWindow(stage, window).sum(account.hourly(ColumnRole.RECENT), energy);
            Expression backed = held.energy(Reserve.Direction.UP);
            stage.matrix.limit(
                    account.hourly(RowRole.DURATION),
                    recent.plus(backed),
                    capacity.installed().times(allowed));
            Expression left = capacity.installed().times(allowed).minus(recent);
            account.usable = new Account.Stock(left, left);
            // One call cannot use the allowances of a long step's several windows.
            if (!backed.isZero() && allowed.max() > duration) {
                stage.matrix.limit(
                        account.hourly(RowRole.RESERVE_ENERGY),
                        backed,
                        capacity.installed().times(duration));
            }
        }

        Profile cost = stage.profile(contract.variableCost());
        account.exchange(curtailed, Expression.ZERO);
        account.pay(Cost.Kind.VARIABLE, curtailed, cost);
        account.pay(Cost.Kind.RESERVE, held.activatedUp(), cost);
        account.offers.add(new Account.Offer(curtailed, cost));
        // Demand that is dropped takes its allowance of non-renewable supply with it.
        Policies.countSupply(stage, account, curtailed.times(Policies.nonRenewableShare(stage)), 0);
        Adequacy.count(stage, account, curtailed);
    }

    /** Call it once the zone has its lost load, and the stage its links and lines. */
    public static void keepWithinDemand(Stage stage, String zone) {
        List<Account> accounts = stage.accounts().stream()
                .filter(account -> account.zone().equals(zone) && LOWERING.contains(account.kind()))
                .toList();
        double most = accounts.stream()
                .flatMap(account -> account.capacities().stream())
                .mapToDouble(Capacity::most)
                .sum();
        Profile demand = stage.demand(zone).map(power -> Math.max(0, power));
        boolean reserved = accounts.stream()
                .anyMatch(account ->
                        !Reserves.held(stage, account, Reserve.Direction.UP).isZero());
        boolean loses = accounts.stream().anyMatch(account -> account.kind() == Account.Kind.LOST_LOAD);
        if (most > 0
                && (demand.any(power -> power < most) || (reserved && loses) || couldPassOnLostLoad(stage, zone))) {
            Map<Account, Expression> shares = new LinkedHashMap<>();
            accounts.forEach(account -> shares.put(
                    account,
                    account.output()
                            .plus(Reserves.held(stage, account, Reserve.Direction.UP))
                            .times(-1)));
            shares.put(Zones.consumers(stage, zone), Expression.of(demand));
            Commodity room = new Commodity(Commodity.Kind.DEMAND_RESPONSE, zone);
            stage.pool(stage.hourly(zone, RowRole.DEMAND_RESPONSE), room, false, shares);
        }
    }

    /** Whether it could pay to lose load that is already curtailed, and to send away or store the power so freed. */
    private static boolean couldPassOnLostLoad(Stage stage, String zone) {
        Value cost = Objects.requireNonNull(stage.study.zones().get(zone)).lostLoadCost();
        if (cost == null) {
            return false;
        }
        return !(cost.in(stage.year()) instanceof Value.Constant)
                || stage.suppliers(Commodity.energy(zone)).keySet().stream()
                        .anyMatch(account -> PASSING_ON.contains(account.kind())
                                || (account.kind() == Account.Kind.MARKET
                                        && couldSellAt(stage, account.name(), stage.number(cost))));
    }

    /** A limit can force sales whatever they earn. */
    private static boolean couldSellAt(Stage stage, String name, double price) {
        Market market = Objects.requireNonNull(stage.study.markets().get(name));
        Trade sell = market.sell();
        return sell != null
                && (stage.inputs().tariff(market, sell, false).max() >= price
                        || stage.study.limits().values().stream()
                                .anyMatch(limit -> limit.energy().containsKey(name)));
    }
}
