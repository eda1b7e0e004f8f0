package dev.penstock.io.report;

import dev.penstock.result.Table;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** One result's tables, with the group of each asset. */
final class Plan {
    private static final Set<String> NETWORK = Set.of("link", "line");
    private static final Set<String> NOT_POWER = Set.of("link", "line", "storage_energy", "reservoir");

    private final Map<String, Table> tables;
    private final Map<String, Integer> groups;
    private final List<String> electricZones;
    private final Map<String, String> kinds = new HashMap<>();

    Plan(Map<String, Table> tables, Technologies technologies, List<String> electricZones) {
        this.tables = tables;
        this.groups = technologies.byAsset(tables);
        this.electricZones = electricZones;
        Table assets = table("assets");
        for (int row = 0; row < assets.rows(); row++) {
            kinds.put(assets.texts("asset").get(row), assets.texts("kind").get(row));
        }
    }

    boolean has(String name) {
        return tables.containsKey(name);
    }

    Table table(String name) {
        return Objects.requireNonNull(tables.get(name), name);
    }

    Map<String, Integer> groups() {
        return groups;
    }

    List<String> electricZones() {
        return electricZones;
    }

    String kindOf(String asset) {
        return kinds.getOrDefault(asset, "");
    }

    /** What the pages of both a run and a sweep show, by stage and technology. */
    Map<String, Object> totals() {
        Map<String, Object> totals = totals(sums -> sums);
        totals.put("stages", Sums.rows(table("stages")));
        return totals;
    }

    /** The sums by stage and technology, each narrowed or split further by {@code refine}. */
    Map<String, Object> totals(UnaryOperator<Sums> refine) {
        Map<String, Object> totals = new LinkedHashMap<>();
        Predicate<String> power = kind -> !NOT_POWER.contains(kind);
        Predicate<String> electric = Set.copyOf(electricZones)::contains;
        totals.put("capacity", capacity(sums -> refine.apply(sums).where("zone", electric), power));
        totals.put("otherCapacity", capacity(sums -> refine.apply(sums).where("zone", electric.negate()), power));
        totals.put("storageEnergy", capacity(refine, "storage_energy"::equals));
        totals.put("networkCapacity", capacity(refine, NETWORK::contains));
        totals.put("costs", refine.apply(byStage("costs")).of("annual", "present_value"));
        totals.put("energy", refine.apply(electricity()).of("output", "intake", "curtailment"));
        totals.put(
                "emissions",
                refine.apply(byStage("energy"))
                        .where("asset", groups::containsKey)
                        .of("emissions"));
        return totals;
    }

    /** The energy table, without demand and without other carriers. */
    Sums electricity() {
        return byStage("energy")
                .where("zone", Set.copyOf(electricZones)::contains)
                .where("asset", groups::containsKey);
    }

    /** The electricity that is lost in each stage, with the output of the plants that stand for lost load. */
    List<Map<String, Object>> notServed() {
        Set<String> shedding = Sums.rows(table("assets")).stream()
                .filter(row -> Family.of(Sums.text(row, "kind"), Sums.text(row, "technology")) == Family.LOST_LOAD)
                .map(row -> Sums.text(row, "asset"))
                .collect(Collectors.toSet());
        return electricity().where("asset", shedding::contains).of("output");
    }

    private List<Map<String, Object>> capacity(UnaryOperator<Sums> refine, Predicate<String> kind) {
        return refine.apply(byStage("capacity"))
                .where("asset", asset -> kind.test(kindOf(asset)))
                .of("built", "retired", "installed");
    }

    private Sums byStage(String name) {
        return new Sums(table(name)).by("stage").byTechnology(groups);
    }
}
