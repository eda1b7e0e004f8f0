package dev.penstock.formulation.policy;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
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
 * Σ held[t] = need[t]        need[t] ≥ floor[t] = fixed[t] + demand_share[t] × demand[t]
 * need[t] ≥ demand[t] × (inertia.demand_share - slope × inertia[t])
 * </pre>
 *
 * Without an inertia rule the need is the floor. With one it is a maximum of two terms, which an LP can bound only from
 * below. Called downward reserve fills stores for nothing, so the optimum would overstate that need: of such a reserve
 * only the floor is called, and the rest stands by. {@code surplus} lifts both guards.
 */
public final class Reserves {
    private Reserves() {}

    public static void giveInertia(Stage stage, Account account, Expression output, Value constant) {
        account.supply(Commodity.inertia(account.zone()), output.times(stage.number(constant)));
    }

    /** The MW of reserve that an asset holds in one direction, over all products. */
    public static Expression held(Stage stage, Account account, Reserve.Direction direction) {
        return Expression.sum(stage.study.reserves().entrySet().stream()
                .filter(reserve -> reserve.getValue().direction() == direction)
                .map(reserve ->
                        stage.suppliers(Commodity.reserve(reserve.getKey())).getOrDefault(account, Expression.ZERO))
                .toList());
    }

    public static boolean callsOnlyItsFloor(Stage stage, Reserve reserve) {
        return reserve.direction() == Reserve.Direction.DOWN
                && reserve.inertia() != null
                && !reserve.surplus()
                && stage.number(reserve.activation()) > 0;
    }

    public static void require(Stage stage, String name, Reserve reserve) {
        Account account = stage.open(name, Account.Kind.RESERVE, null, "");
        List<String> zones = stage.study.zonesOf(reserve);
        Profile demand = stage.demand(zones).map(power -> Math.max(0, power));
        Profile floor = stage.profile(reserve.fixed()).plus(demand.times(stage.profile(reserve.demandShare())));
        InertiaRule rule = reserve.inertia();
        Profile unsupported = rule == null ? Profile.ZERO : demand.times(stage.number(rule.demandShare()));
        Profile ceiling = reserve.surplus() ? Profile.INFINITE : floor.combine(unsupported, Math::max);
        Expression need = rule == null && !reserve.surplus()
                ? Expression.of(floor)
                : stage.matrix.columns(account.hourly(ColumnRole.NEED), floor, ceiling);
        Expression byInertia = Expression.ZERO;
        if (rule != null) {
            Map<Account, Expression> relief = new LinkedHashMap<>();
            for (String zone : zones) {
                relief.putAll(stage.suppliers(Commodity.inertia(zone)));
            }
            account.report("reserves", "inertia", Expression.sum(relief.values()));
            Profile perInertia = demand.times(stage.number(rule.slope()));
            relief.replaceAll((supplier, inertia) -> inertia.times(perInertia));
            byInertia = Expression.of(unsupported).minus(Expression.sum(relief.values()));
            relief.put(account, need.minus(Expression.of(unsupported)));
            stage.pool(account.hourly(RowRole.INERTIA), new Commodity(Commodity.Kind.INERTIA, name), false, relief);
        }
        account.report("reserves", "held", need);
        account.readings.add(new Account.Reading("reserves", name + ".needed", byInertia, floor));
        if (callsOnlyItsFloor(stage, reserve)) {
            account.use(Commodity.activation(name), Expression.of(floor));
            stage.balance(account.hourly(RowRole.CALLED), Commodity.activation(name));
        }
        account.use(Commodity.reserve(name), need);
        stage.balance(account.hourly(RowRole.RESERVE), Commodity.reserve(name));
    }
}
