package dev.penstock.formulation.policy;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Capacity;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Conversion;
import dev.penstock.formulation.accounts.RowRole;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Link;
import dev.penstock.model.ReserveMargin;
import dev.penstock.model.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Planning reserve margins. For a zone, or a group of zones:
 *
 * <pre>
 * Σ credit × installed ≥ (1 + margin) × max over t of demand[t]
 * </pre>
 *
 * A link counts with what it could bring in from outside the group, byproducts included, at its lowest yield.
 */
final class ReserveMargins {
    private ReserveMargins() {}

    static void require(Stage stage) {
        stage.study.policy().reserveMargins().forEach((name, margin) -> {
            List<String> zones = margin.zones().isEmpty() ? stage.study.electricZones() : margin.zones();
            if (margin.margin().in(stage.year()) == null) {
                return;
            }
            if (margin.eachZone()) {
                zones.forEach(zone -> require(stage, name + "." + zone, margin, List.of(zone)));
            } else {
                require(stage, name, margin, zones);
            }
        });
    }

    private static void require(Stage stage, String name, ReserveMargin margin, List<String> zones) {
        Profile perHour = stage.spreadOverYear(1).constant();
        Map<Account, Expression> shares = new LinkedHashMap<>();
        for (Account account : stage.accounts()) {
            Value credit = margin.credits()
                    .getOrDefault(account.name(), margin.credits().get(account.technology()));
            if (credit != null && !account.capacities().isEmpty() && account.kind() != Account.Kind.PUMP) {
                shares.put(account, within(stage, account, zones).times(perHour.times(stage.number(credit))));
            }
        }
        double needed =
                (1 + stage.number(margin.margin())) * stage.demand(zones).max();
        String target = name + ".reserve_margin";
        shares.put(stage.open("policy." + target, Account.Kind.POLICY, target, ""), stage.spreadOverYear(-needed));
        stage.pool(
                stage.yearly(name, RowRole.RESERVE_MARGIN),
                new Commodity(Commodity.Kind.ADEQUACY, target),
                false,
                shares);
    }

    /** The MW that an asset has in the zones, or can deliver into them. */
    private static Expression within(Stage stage, Account account, List<String> zones) {
        Capacity capacity = account.capacities().get(0);
        for (Conversion way : account.conversions) {
            Profile brought = zones.stream()
                    .map(zone -> way.yields().getOrDefault(zone, Profile.ZERO))
                    .reduce(Profile.ZERO, Profile::plus);
            double lowest = -brought.times(-1).max();
            if (lowest > 0 && !zones.contains(way.from())) {
                Link link = Objects.requireNonNull(stage.study.links().get(account.name()));
                Value reverse =
                        way.to().equals(link.to()) || link.closedIn(stage.year()) ? null : link.reverseCapacity();
                double more = reverse == null ? 0 : stage.number(reverse) - capacity.existing();
                return capacity.installed().plus(Profile.of(more)).times(lowest);
            }
        }
        return zones.contains(account.zone()) ? capacity.installed() : Expression.ZERO;
    }
}
