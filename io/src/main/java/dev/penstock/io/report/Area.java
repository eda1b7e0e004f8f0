package dev.penstock.io.report;

import dev.penstock.result.Table;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One zone, or several as one, in every step of every stage. */
final class Area {
    private final String name;
    private final boolean single;
    private final double[] demand;
    private final double @Nullable [] price;
    private final Map<Integer, double[]> dispatch = new TreeMap<>();

    Area(String name, List<String> zones, Plan plan) {
        this.name = name;
        this.single = zones.size() == 1;
        Table table = plan.table("dispatch");
        Set<String> within = Set.copyOf(zones);
        Set<String> dispatched = Set.copyOf(table.columns());
        dispatchZones(plan).forEach((asset, zone) -> {
            Integer group = plan.groups().get(asset);
            if (group != null && dispatched.contains(asset) && within.contains(zone)) {
                dispatch.merge(group, table.numbers(asset), Area::add);
            }
        });
        demand = new double[table.rows()];
        Map<String, double[]> demands = new HashMap<>();
        if (plan.has("demand")) {
            Table all = plan.table("demand");
            all.columns().stream()
                    .skip(2)
                    .filter(within::contains)
                    .forEach(zone -> demands.put(zone, all.numbers(zone)));
            demands.values().forEach(own -> add(demand, own));
        }
        price = plan.has("prices") ? meanPrice(plan.table("prices"), zones, demands) : null;
    }

    /** By asset, the zone of its dispatch. A link that only takes electricity has one too, and is no export. */
    private static Map<String, String> dispatchZones(Plan plan) {
        Map<String, String> zones = new LinkedHashMap<>();
        for (String name : plan.has("link_plants") ? List.of("assets", "link_plants") : List.of("assets")) {
            Table table = plan.table(name);
            for (int row = 0; row < table.rows(); row++) {
                zones.put(table.texts("asset").get(row), table.texts("zone").get(row));
            }
        }
        return zones;
    }

    String name() {
        return name;
    }

    /** Whether it is one zone. */
    boolean isSingle() {
        return single;
    }

    double[] demand() {
        return demand;
    }

    /** The zones' prices weighted by their demand; in a step without demand, their plain mean. */
    double @Nullable [] price() {
        return price;
    }

    /** Net output by group. */
    Map<Integer, double[]> dispatch() {
        return dispatch;
    }

    /** What links and lines bring in, less what they take out or lose: the rest of the balance. */
    double[] exchange() {
        double[] rest = demand.clone();
        for (double[] output : dispatch.values()) {
            for (int row = 0; row < rest.length; row++) {
                rest[row] -= output[row];
            }
        }
        return rest;
    }

    /** Adds to {@code sum} and returns it. */
    static double[] add(double[] sum, double[] more) {
        for (int row = 0; row < sum.length; row++) {
            sum[row] += more[row];
        }
        return sum;
    }

    private static double @Nullable [] meanPrice(Table prices, List<String> zones, Map<String, double[]> demands) {
        List<String> priced =
                zones.stream().filter(Set.copyOf(prices.columns())::contains).toList();
        if (priced.size() <= 1) {
            return priced.isEmpty() ? null : prices.numbers(priced.get(0));
        }
        double[] sum = new double[prices.rows()];
        double[] paid = new double[sum.length];
        double[] bought = new double[sum.length];
        for (String zone : priced) {
            double[] own = prices.numbers(zone);
            double[] demand = demands.get(zone);
            add(sum, own);
            for (int row = 0; demand != null && row < sum.length; row++) {
                paid[row] += own[row] * Math.max(0, demand[row]);
                bought[row] += Math.max(0, demand[row]);
            }
        }
        Arrays.setAll(sum, row -> bought[row] > 0 ? paid[row] / bought[row] : sum[row] / priced.size());
        return sum;
    }
}
