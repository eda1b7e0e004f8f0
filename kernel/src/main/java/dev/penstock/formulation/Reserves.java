package dev.penstock.formulation;

import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.InertiaRule;
import dev.penstock.model.Reserve;
import dev.penstock.model.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Each reserve's requirement.
 *
 * <pre>
 * Σ held[t] = need[t]        need[t] ≥ fixed[t] + demand_share[t] × demand[t]
 * need[t] ≥ demand[t] × (inertia.demand_share - slope × inertia[t])
 * </pre>
 *
 * Activated reserve moves storage levels, so holding more than is needed would be free energy. Without an inertia rule
 * the need is a constant. With one it is a maximum of two terms, which an LP can only bound from below; it is then also
 * kept to at most the need with no inertia at all.
 */
final class Reserves {
    private Reserves() {}

    static void giveInertia(Stage stage, Account account, Expression output, Value constant) {
        account.supply(Commodity.inertia(account.zone()), output.times(stage.number(constant)));
    }

    static void require(Stage stage, String name, Reserve reserve) {
        Account account = stage.open(name, Account.Kind.RESERVE, null, "");
        List<String> zones = stage.study.zonesOf(reserve);
        Profile demand = stage.demand(zones).map(power -> Math.max(0, power));
        Profile floor = stage.profile(reserve.fixed()).plus(demand.times(stage.profile(reserve.demandShare())));
        Expression need = Expression.of(floor);
        InertiaRule rule = reserve.inertia();
        if (rule != null) {
            Profile unsupported = demand.times(stage.number(rule.demandShare()));
            need = stage.matrix.columns(account.hourly("need"), floor, floor.combine(unsupported, Math::max));
            Map<Account, Expression> relief = new LinkedHashMap<>();
            for (String zone : zones) {
                relief.putAll(stage.suppliers(Commodity.inertia(zone)));
            }
            account.report("reserves", "inertia", Expression.sum(relief.values()));
            Profile perInertia = demand.times(stage.number(rule.slope()));
            relief.replaceAll((supplier, inertia) -> inertia.times(perInertia));
            relief.put(account, need.minus(Expression.of(unsupported)));
            stage.pool(account.hourly("inertia"), new Commodity(Commodity.Kind.INERTIA, name), false, relief);
        }
        account.report("reserves", "held", need);
        account.use(Commodity.reserve(name), need);
        stage.balance(account.hourly("reserve"), Commodity.reserve(name));
    }
}
