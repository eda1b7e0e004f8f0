package dev.penstock.io.report;

import dev.penstock.result.Table;
import dev.penstock.tabulation.FutureMean;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Rewrites a result's tables so that a link that makes electricity is drawn as the generator that it stands for, and
 * one that takes electricity counts in its zone's mix.
 */
final class LinksAsPlants {
    private final Map<String, Table> tables;

    /** By asset and stage, its row of {@code link_plants.csv}. */
    private final Map<List<Object>, Map<String, Object>> years = new HashMap<>();

    /** By asset, its electricity zone: of those that make electricity, and of all. */
    private final Map<String, String> zones = new HashMap<>();

    private final Map<String, String> allZones = new HashMap<>();

    private LinksAsPlants(Map<String, Table> tables, Table plants) {
        this.tables = new LinkedHashMap<>(tables);
        for (Map<String, Object> row : Sums.rows(plants)) {
            years.put(key(row), row);
            allZones.put(Sums.text(row, "asset"), Sums.text(row, "zone"));
            if (Sums.number(row, "rating") > 0) {
                zones.put(Sums.text(row, "asset"), Sums.text(row, "zone"));
            }
        }
    }

    /** With futures, the tables come back as {@link FutureMean} gives them. */
    static Map<String, Table> of(Map<String, Table> byFuture) {
        Map<String, Table> tables = FutureMean.of(byFuture);
        Table plants = tables.get("link_plants");
        if (plants == null) {
            return tables;
        }
        LinksAsPlants links = new LinksAsPlants(tables, plants);
        links.addFuelToLevelisedCosts(byFuture);
        links.rewrite("assets", links.zones, (row, year) -> row.put("kind", "generator"));
        links.rewrite(
                "energy",
                links.allZones,
                (row, year) ->
                        List.of("output", "intake").forEach(column -> row.put(column, Sums.number(year, column))));
        links.rewrite(
                "capacity",
                links.zones,
                (row, year) -> List.of("built", "retired", "installed")
                        .forEach(column -> row.put(column, Sums.number(row, column) * Sums.number(year, "rating"))));
        return links.tables;
    }

    private interface Change {
        void apply(Map<String, Object> row, Map<String, Object> year);
    }

    private void rewrite(String name, Map<String, String> zoneOfLink, Change change) {
        List<Map<String, Object>> rows = Sums.rows(table(name));
        for (Map<String, Object> row : rows) {
            String zone = zoneOfLink.get(Sums.text(row, "asset"));
            if (zone != null) {
                row.put("zone", zone);
                change.apply(row, years.getOrDefault(key(row), Map.of()));
            }
        }
        replace(name, rows);
    }

    /** A generator's levelised cost includes its fuel, which a link buys in a zone. */
    private void addFuelToLevelisedCosts(Map<String, Table> byFuture) {
        if (!tables.containsKey("recovery")) {
            return;
        }
        Map<String, String> technologies = new HashMap<>();
        Sums.rows(table("assets"))
                .forEach(row -> technologies.put(Sums.text(row, "asset"), Sums.text(row, "technology")));
        Map<Double, Double> weights = new HashMap<>();
        Sums.rows(table("stages")).forEach(row -> weights.put(Sums.number(row, "stage"), Sums.number(row, "weight")));
        Map<String, Double> outputs = new HashMap<>();
        for (Map<String, Object> row : asInRecovery("energy", byFuture)) {
            double weight = weights.getOrDefault(Sums.number(row, "stage"), 0.0);
            String technology = technologies.getOrDefault(Sums.text(row, "asset"), "");
            outputs.merge(technology, weight * Sums.number(row, "output"), Double::sum);
        }
        Map<String, Double> fuels = new HashMap<>();
        for (Map<String, Object> row : asInRecovery("link_plants", byFuture)) {
            if (zones.containsKey(Sums.text(row, "asset"))) {
                double weight = weights.getOrDefault(Sums.number(row, "stage"), 0.0);
                String technology = technologies.getOrDefault(Sums.text(row, "asset"), "");
                fuels.merge(technology, weight * Sums.number(row, "input_cost"), Double::sum);
            }
        }
        List<Map<String, Object>> rows = Sums.rows(table("recovery"));
        for (Map<String, Object> row : rows) {
            String technology = Sums.text(row, "technology");
            Double fuel = fuels.get(technology);
            if (fuel != null) {
                row.put(
                        "levelised_cost",
                        Sums.number(row, "levelised_cost") + fuel / outputs.getOrDefault(technology, 0.0));
            }
        }
        replace("recovery", rows);
    }

    /** A risk makes cost recovery weight the futures otherwise than by their probability. */
    private static List<Map<String, Object>> asInRecovery(String name, Map<String, Table> byFuture) {
        return Sums.rows(FutureMean.atPriceWeights(Objects.requireNonNull(byFuture.get(name)), byFuture));
    }

    private static List<Object> key(Map<String, Object> row) {
        return List.of(Sums.text(row, "asset"), row.getOrDefault("stage", ""));
    }

    private Table table(String name) {
        return Objects.requireNonNull(tables.get(name), name);
    }

    private void replace(String name, List<Map<String, Object>> rows) {
        Table old = table(name);
        Map<String, Object> columns = new LinkedHashMap<>();
        for (String column : old.columns()) {
            columns.put(
                    column,
                    old.isText(column)
                            ? rows.stream().map(row -> Sums.text(row, column)).toArray(String[]::new)
                            : rows.stream()
                                    .mapToDouble(row -> Sums.number(row, column))
                                    .toArray());
        }
        tables.put(name, new Table(name, rows.size(), columns));
    }
}
