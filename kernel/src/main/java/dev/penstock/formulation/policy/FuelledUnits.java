package dev.penstock.formulation.policy;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.matrix.SolutionCheck;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Committed generators whose units each need the same MW of one fuel to run. Only so many of these units are firm as its
 * delivery keeps at their minimum load, however they are split into generators:
 *
 * <pre>
 * Σ firm[t] / reach[t] ≤ floor(max_delivery[t] / least fuel[t])
 * </pre>
 *
 * Unlike units would need a whole number for each step, and so are held only to the fuel's total.
 */
public record FuelledUnits(Map<Account, Account.FirmUnits> plants) {
    public static List<FuelledUnits> of(Stage stage) {
        List<FuelledUnits> groups = new ArrayList<>();
        for (Account account : stage.accounts()) {
            Account.FirmUnits units = account.firmUnits;
            if (units != null) {
                groups.stream()
                        .filter(group -> group.isLike(units))
                        .findFirst()
                        .ifPresentOrElse(
                                group -> group.plants.put(account, units),
                                () -> groups.add(new FuelledUnits(new LinkedHashMap<>(Map.of(account, units)))));
            }
        }
        return groups;
    }

    private boolean isLike(Account.FirmUnits other) {
        return first().fuel().equals(other.fuel())
                && !first().leastFuel()
                        .combine(other.leastFuel(), (own, its) -> Math.abs(own / its - 1))
                        .any(difference -> difference > SolutionCheck.TOLERANCE);
    }

    /** The first plant's name. */
    public String name() {
        return plants.keySet().iterator().next().name();
    }

    public Account.FirmUnits first() {
        return plants.values().iterator().next();
    }

    /** The row is in MW of fuel, like the delivery whose rent it shares. */
    void limit(Stage stage) {
        String fuel = first().fuel();
        Profile least = first().leastFuel();
        Profile whole = stage.profile(
                        Objects.requireNonNull(stage.study.fuels().get(fuel)).maxDelivery())
                .combine(least, (all, each) -> each * Math.floor(all / each * (1 + SolutionCheck.TOLERANCE)));
        Commodity units = Commodity.firmUnits(name());
        plants.forEach((account, own) -> account.use(units, own.count().times(least)));
        FuelSupply.holder(stage, fuel, RowRole.MAX_DELIVERY).supply(units, Expression.of(whole));
        stage.cover(stage.hourly(name(), RowRole.MAX.of("fuelled")), units);
    }
}
