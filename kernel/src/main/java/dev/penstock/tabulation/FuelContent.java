package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Conversion;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.formulation.policy.Policies;
import dev.penstock.horizon.Piecewise;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Generator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The least MWh of one fuel behind each MWh that a plant makes, at full load. A link draws on the generators that burn the
 * fuel in the zones that feed it, so it needs none if one of their sources does without.
 */
final class FuelContent {
    private static final Set<Account.Kind> SOURCES =
            Set.of(Account.Kind.GENERATOR, Account.Kind.MARKET, Account.Kind.TURBINE, Account.Kind.LINE);

    private final Stage stage;
    private final String fuel;

    /** For each zone that is not electric; infinite where nothing supplies it. */
    private final Map<String, Profile> byZone = new LinkedHashMap<>();

    FuelContent(Stage stage, String fuel) {
        this.stage = stage;
        this.fuel = fuel;
        stage.study.zones().keySet().stream()
                .filter(zone -> !stage.isElectric(zone))
                .forEach(zone -> byZone.put(zone, Profile.INFINITE));
        // Each round follows the links one zone further.
        for (int round = 0; round < byZone.size(); round++) {
            byZone.replaceAll((zone, before) -> inZone(zone));
        }
    }

    /** Zero for an account that makes no electricity from the fuel. */
    Profile ofElectricity(Account plant) {
        return plant.conversions.stream()
                .map(way -> through(way, Policies.electricYield(stage, way)))
                .reduce((one, other) -> one.combine(other, Math::min))
                .orElseGet(() -> burntBy(plant))
                .map(content -> Double.isFinite(content) ? content : 0);
    }

    private Profile inZone(String zone) {
        Profile least = Profile.INFINITE;
        for (Account source : stage.suppliers(Commodity.energy(zone)).keySet()) {
            for (Conversion way : source.conversions) {
                least = least.combine(through(way, way.yields().getOrDefault(zone, Profile.ZERO)), Math::min);
            }
            if (SOURCES.contains(source.kind())
                    && (source.kind() == Account.Kind.LINE || !source.output().isZero())) {
                least = least.combine(burntBy(source), Math::min);
            }
        }
        return least;
    }

    /** @param given the MWh that come of each MWh sent */
    private Profile through(Conversion way, Profile given) {
        Profile taken = Profile.ZERO;
        for (Map.Entry<String, Profile> zone : way.yields().entrySet()) {
            Profile content = byZone.getOrDefault(zone.getKey(), Profile.ZERO);
            taken = taken.plus(zone.getValue().combine(content, (each, within) -> each < 0 ? -each * within : 0));
        }
        return taken.combine(given, (all, each) -> each > 0 ? all / each : Double.POSITIVE_INFINITY);
    }

    private Profile burntBy(Account account) {
        Generator plant = stage.study.generators().get(account.name());
        if (account.kind() != Account.Kind.GENERATOR || plant == null || !fuel.equals(plant.fuel())) {
            return Profile.ZERO;
        }
        double full = Piecewise.input(plant.curve()).full();
        return stage.profile(plant.efficiency()).map(efficiency -> full / efficiency);
    }
}
