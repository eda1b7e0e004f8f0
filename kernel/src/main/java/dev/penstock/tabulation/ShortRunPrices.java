package dev.penstock.tabulation;

import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Conversion;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import dev.penstock.model.Zone;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/**
 * In each zone and step, the variable cost of the most expensive plant that runs, lost load included. A link between carriers
 * is such a plant: it pays the short-run price of what it takes, and earns that of its byproducts. Zones of one carrier
 * that are joined by links or lines with room to spare share a price; where no plant runs at all it is zero.
 */
final class ShortRunPrices {
    private static final double NONE = Double.NEGATIVE_INFINITY;

    private final SolvedCase solved;
    private final Map<String, Zone> zones;
    private final List<Coupling> couplings;

    /** Two zones, and the steps in which they share a price. */
    private record Coupling(String here, String there, BitSet open) {}

    private ShortRunPrices(SolvedCase solved, Stage stage) {
        this.solved = solved;
        zones = solved.formulation().study().zones();
        Congestion congestion = new Congestion(solved, stage);
        couplings = stage.corridors().stream()
                .filter(corridor -> !changesCarrier(zones, corridor.from(), corridor.to()))
                .map(corridor -> new Coupling(corridor.from(), corridor.to(), congestion.withRoom(corridor)))
                .toList();
    }

    static Map<String, double[]> of(SolvedCase solved, Stage stage) {
        return new ShortRunPrices(solved, stage).prices(stage);
    }

    static boolean changesCarrier(Map<String, Zone> zones, String from, String to) {
        return !Objects.requireNonNull(zones.get(from))
                .carrier()
                .equals(Objects.requireNonNull(zones.get(to)).carrier());
    }

    private Map<String, double[]> prices(Stage stage) {
        Map<String, double[]> own = everywhere(NONE);
        for (Account account : stage.accounts()) {
            account.offers().forEach(offer -> raise(own, account.zone(), offer.output(), offer.price()::at));
        }
        List<Conversion> plants = stage.accounts().stream()
                .flatMap(account -> (account.segments.isEmpty() ? account.conversions : account.segments).stream())
                .filter(way -> changesCarrier(zones, way.from(), way.to()))
                .toList();
        Map<String, double[]> prices = share(copy(own));
        if (plants.isEmpty()) {
            return prices;
        }
        Map<String, double[]> looped = looped(plants);
        long carriers = zones.values().stream().map(Zone::carrier).distinct().count();
        // Each round carries a price one plant further. Round a loop it would rise for ever, so there it stops early.
        for (int round = 1; ; round++) {
            Map<String, double[]> before = prices;
            prices = copy(own);
            for (Conversion plant : plants) {
                raise(prices, plant.to(), plant.sent(), costPerOutput(plant, before)::at);
            }
            share(prices);
            if (round >= carriers) {
                prices.forEach((zone, now) ->
                        Arrays.setAll(now, step -> at(looped, zone, step) > 0 ? at(before, zone, step) : now[step]));
            }
            if (same(prices, before) || round > carriers + plants.size()) {
                return prices;
            }
        }
    }

    /** By zone, 1 in the steps in which its price comes from plants that feed one another in a loop, and else 0. */
    private Map<String, double[]> looped(List<Conversion> plants) {
        Map<String, double[]> marks = everywhere(1);
        while (true) {
            Map<String, double[]> before = marks;
            marks = everywhere(0);
            for (Conversion plant : plants) {
                for (String zone : plant.yields().keySet()) {
                    if (!zone.equals(plant.to())) {
                        raise(marks, plant.to(), plant.sent(), step -> at(before, zone, step));
                    }
                }
            }
            if (same(share(marks), before)) {
                return marks;
            }
        }
    }

    private Map<String, double[]> everywhere(double value) {
        Map<String, double[]> byZone = new LinkedHashMap<>();
        zones.keySet().forEach(zone -> byZone.put(zone, Profile.of(value).toArray(solved.steps())));
        return byZone;
    }

    private static double at(Map<String, double[]> byZone, String zone, int step) {
        return Objects.requireNonNull(byZone.get(zone))[step];
    }

    private static boolean same(Map<String, double[]> one, Map<String, double[]> other) {
        return one.keySet().stream().allMatch(zone -> Arrays.equals(one.get(zone), other.get(zone)));
    }

    /** The cost of each MWh that reaches the link's {@code to}, given the prices in its other zones. */
    static Profile costPerOutput(Conversion plant, Map<String, double[]> prices) {
        Profile cost = plant.cost();
        for (Map.Entry<String, Profile> other : plant.yields().entrySet()) {
            if (!other.getKey().equals(plant.to())) {
                cost = cost.minus(
                        other.getValue().times(Profile.of(Objects.requireNonNull(prices.get(other.getKey())))));
            }
        }
        return cost.combine(plant.efficiency(), (all, arrives) -> arrives > 0 ? all / arrives : NONE);
    }

    private void raise(Map<String, double[]> prices, String zone, Expression output, IntToDoubleFunction price) {
        double[] highest = Objects.requireNonNull(prices.get(zone));
        double[] running = solved.values(output);
        for (int step = 0; step < highest.length; step++) {
            if (running[step] > solved.negligiblePower()) {
                highest[step] = Math.max(highest[step], price.applyAsDouble(step));
            }
        }
    }

    private static Map<String, double[]> copy(Map<String, double[]> prices) {
        Map<String, double[]> copy = new LinkedHashMap<>(prices);
        copy.replaceAll((zone, own) -> own.clone());
        return copy;
    }

    /** Gives coupled zones the highest of their prices, and zero to those with none. */
    private Map<String, double[]> share(Map<String, double[]> prices) {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Coupling coupling : couplings) {
                changed |= equalise(
                        Objects.requireNonNull(prices.get(coupling.here)),
                        Objects.requireNonNull(prices.get(coupling.there)),
                        coupling.open);
            }
        }
        prices.values().forEach(own -> Arrays.setAll(own, step -> Double.isFinite(own[step]) ? own[step] : 0));
        return prices;
    }

    private static boolean equalise(double[] here, double[] there, BitSet open) {
        boolean changed = false;
        for (int step = open.nextSetBit(0); step >= 0; step = open.nextSetBit(step + 1)) {
            if (here[step] != there[step]) {
                here[step] = Math.max(here[step], there[step]);
                there[step] = here[step];
                changed = true;
            }
        }
        return changed;
    }
}
