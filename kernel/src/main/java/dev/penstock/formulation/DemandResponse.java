package dev.penstock.formulation;

import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Profile;
import dev.penstock.model.LoadCurtailment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Load curtailment, and the limit that it shares with load shifting.
 *
 * <pre>
 * curtailed[t] + up[t] ≤ capacity
 * Σ hours × (curtailed + called up) over any 2 × recovery - 1 hours ≤ duration × capacity
 * Σ over a zone of curtailed[t] + shifted down[t] ≤ demand[t]
 * </pre>
 */
final class DemandResponse {
    private DemandResponse() {}

    static void add(Stage stage, Investments investments) {
        List<Account> accounts = new ArrayList<>();
        stage.study.loadShifting().forEach((name, shifting) -> accounts.add(Stores.add(stage, investments, name, shifting)));
        stage.study.loadCurtailment().forEach((name, contract) -> accounts.add(curtail(stage, investments, name, contract)));
        accounts.stream()
                .collect(Collectors.groupingBy(Account::zone, LinkedHashMap::new, Collectors.toList()))
                .forEach((zone, own) -> keepWithinDemand(stage, zone, own));
    }

    private static Account curtail(Stage stage, Investments investments, String name, LoadCurtailment contract) {
        Account account = stage.open(name, Account.Kind.LOAD_CURTAILMENT, contract);
        Capacity capacity = investments.size(stage, account, contract);
        HeldReserve held = HeldReserve.of(stage, account, contract.reserves(), capacity);
        Expression curtailed = capacity.isNone() ? Expression.ZERO : stage.matrix.columns(account.hourly("curtailed"));
        stage.matrix.limit(account.hourly("available"), curtailed.plus(held.up()), capacity.installed());
        Double duration = contract.duration();
        Double recovery = contract.recovery();
        if (duration != null && recovery != null && !capacity.isNone()) {
            Expression energy = curtailed.plus(held.activatedUp()).times(stage.timeline().hours());
            int length = stage.timeline().stepsIn(2 * recovery - 1);
            Expression recent = SlidingWindow.sum(stage, account.hourly("recent"), energy, length);
            stage.matrix.limit(account.hourly("duration"), recent, capacity.installed().times(duration));
        }

        Profile cost = stage.profile(contract.variableCost());
        account.exchange(curtailed, Expression.ZERO);
        account.pay(Cost.Kind.VARIABLE, curtailed, cost);
        account.pay(Cost.Kind.RESERVE, held.activatedUp(), cost);
        account.offers.add(new Account.Offer(curtailed, cost));
        // Demand that is dropped takes its allowance of non-renewable supply with it.
        Policies.count(stage, account, curtailed, curtailed.times(Policies.nonRenewableShare(stage)), 0);
        return account;
    }

    private static void keepWithinDemand(Stage stage, String zone, List<Account> accounts) {
        double most = accounts.stream().mapToDouble(account -> account.capacities().get(0).most()).sum();
        Profile demand = stage.demand(zone).map(power -> Math.max(0, power));
        if (demand.any(power -> power < most)) {
            Map<Account, Expression> shares = new LinkedHashMap<>();
            accounts.forEach(account -> shares.put(account, account.output().times(-1)));
            shares.put(Zones.consumers(stage, zone), Expression.of(demand));
            Commodity room = new Commodity(Commodity.Kind.DEMAND_RESPONSE, zone);
            stage.pool(Label.hourly(zone, "demand_response", stage.index()), room, false, shares);
        }
    }
}
