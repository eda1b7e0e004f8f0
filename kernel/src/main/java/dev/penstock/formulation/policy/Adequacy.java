package dev.penstock.formulation.policy;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Conversion;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.matrix.Role;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Firm power, which is what could really be delivered.
 *
 * <pre>
 * Σ firm[t] - lost load[t] ≥ (1 + adequacy_margin) × demand[t]
 * a generator:  firm[t] ≤ available[t]        Σ firm[t] / efficiency ≤ its fuel's max_delivery[t]
 * a link:       firm[t] = yield[t] × (flow[t] + spare[t])        0 ≤ flow[t] + spare[t] ≤ its limit
 * each zone of another carrier:  Σ spare supply[t] + Σ yield[t] × spare flow[t] ≥ 0
 * </pre>
 *
 * Turbines count with a second operation of their reservoirs, and stores with what they do deliver.
 */
public final class Adequacy {
    private Adequacy() {}

    public static boolean applies(Stage stage) {
        return stage.study.policy().adequacy();
    }

    /** Counts MW of an asset, if it stands in an electricity zone. */
    public static void count(Stage stage, Account account, Expression firm) {
        if (stage.isElectric(account.zone())) {
            account.supply(Commodity.FIRM_POWER, firm);
        }
    }

    /**
     * Counts a generator or market that delivers {@code output} and could deliver {@code most}. Outside the
     * electricity zones it backs the plants that are links, or frees fuel for generators.
     *
     * @param fuel what it burns
     * @param heatRate MWh of that fuel per MWh of output
     * @return the MW that it is counted on to deliver
     */
    public static Expression countSupplier(
            Stage stage, Account account, Expression output, Expression most, @Nullable String fuel, Profile heatRate) {
        if (!applies(stage)) {
            return output;
        }
        boolean electric = stage.isElectric(account.zone());
        boolean rationed = fuel != null && isRationed(stage, fuel);
        Expression firm = electric || most.isZero() ? most : output;
        if (!most.isZero() && (electric ? rationed : drawsOnSpare(stage))) {
            firm = upTo(stage, account, ColumnRole.FIRM, most);
        }
        if (fuel != null && rationed) {
            account.use(Commodity.firmFuel(fuel), firm.times(heatRate));
        }
        if (electric) {
            account.supply(Commodity.FIRM_POWER, firm);
        } else if (drawsOnSpare(stage)) {
            account.supply(Commodity.spare(account.zone()), firm.minus(output));
            account.report("adequacy", "spare", firm.minus(output));
        }
        return firm;
    }

    /** Counts a link that makes electricity, or that carries what such a link could take. */
    public static void countLink(Stage stage, Account account, Conversion way, boolean forward) {
        if (!applies(stage) || !drawsOnSpare(stage)) {
            return;
        }
        Profile electric = Policies.electricYield(stage, way);
        if (electric.isZero() && (stage.isElectric(way.from()) || stage.isElectric(way.to()))) {
            return;
        }
        SpareFlow more = SpareFlow.of(stage, account, way, forward);
        way.yields().forEach((zone, each) -> {
            if (!stage.isElectric(zone)) {
                account.supply(
                        Commodity.spare(zone), (zone.equals(way.to()) ? more.arriving() : more.sent()).times(each));
            }
        });
        account.supply(
                Commodity.FIRM_POWER,
                way.sent().times(electric).plus(more.sent().times(Policies.netElectricYield(stage, way))));
        account.report("adequacy", forward ? "spare" : "spare_back", more.sent());
    }

    /** Columns from zero to {@code most}, which bear on nothing but adequacy. */
    public static Expression upTo(Stage stage, Account account, Role role, Expression most) {
        Expression firm = stage.matrix.columns(account.hourly(role));
        stage.matrix.limit(account.hourly(RowRole.MAX.of(role.word())), firm, most);
        return firm;
    }

    public static boolean isRationed(Stage stage, String fuel) {
        return stage.profile(
                        Objects.requireNonNull(stage.study.fuels().get(fuel)).maxDelivery())
                .any(Double::isFinite);
    }

    /** Whether firm power depends on what other carriers have to spare: through a link, or a fuel that they share. */
    private static boolean drawsOnSpare(Stage stage) {
        return stage.study.links().values().stream().anyMatch(stage.inputs()::converts)
                || stage.study.fuels().keySet().stream()
                        .anyMatch(fuel ->
                                isBurnt(stage, fuel, true) && isBurnt(stage, fuel, false) && isRationed(stage, fuel));
    }

    private static boolean isBurnt(Stage stage, String fuel, boolean forElectricity) {
        return stage.study.generators().values().stream()
                .anyMatch(plant ->
                        fuel.equals(plant.fuel()) && stage.isElectric(stage.study.zoneOf(plant)) == forElectricity);
    }

    /** Call it once every asset has been counted. */
    static void require(Stage stage) {
        if (!applies(stage)) {
            return;
        }
        for (String zone : stage.study.zones().keySet()) {
            if (!stage.suppliers(Commodity.spare(zone)).isEmpty()) {
                stage.cover(stage.hourly(zone, RowRole.SPARE_SUPPLY), Commodity.spare(zone));
            }
        }
        stage.study.fuels().forEach((name, fuel) -> {
            if (isRationed(stage, name)) {
                FuelSupply.holder(stage, name, RowRole.MAX_DELIVERY)
                        .supply(Commodity.firmFuel(name), Expression.of(stage.profile(fuel.maxDelivery())));
                stage.cover(stage.hourly(name, RowRole.FIRM_DELIVERY), Commodity.firmFuel(name));
            }
        });
        FuelledUnits.of(stage).forEach(units -> units.limit(stage));
        Profile needed = stage.demand(stage.study.electricZones())
                .times(1 + stage.study.policy().adequacyMargin());
        Policies.grant(stage, "adequacy", Commodity.FIRM_POWER, Expression.of(needed.times(-1)));
        stage.cover(stage.hourly("policy", RowRole.ADEQUACY), Commodity.FIRM_POWER);
    }
}
