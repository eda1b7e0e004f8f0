package dev.penstock.io.report;

import dev.penstock.io.files.Installation;
import dev.penstock.model.Case;
import dev.penstock.result.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The page that compares a sweep's scenarios.
 *
 * @param base the position of the scenario that the others are measured against
 * @param oneAtATime the keys that are varied one at a time; the other keys of the scenarios' values form a grid
 */
public record SweepReport(String name, List<Scenario> scenarios, int base, List<String> oneAtATime) {
    /**
     * One row of the comparison.
     *
     * @param named the case's scenarios that it applies; empty if none
     * @param values what it gives each swept key, as the user wrote it
     * @param resting its own number for each key that only other scenarios vary
     * @param folder where its own report is; empty if it has none
     * @param study null if the case cannot be loaded
     * @param tables at least assets, capacity, costs, energy, stages and any link_plants; none without a plan
     */
    public record Scenario(
            String name,
            String named,
            Map<String, String> values,
            Map<String, String> resting,
            String folder,
            String status,
            String message,
            double objective,
            double gap,
            @Nullable Case study,
            Map<String, Table> tables) {}

    public void writeTo(OutputStream out) throws IOException {
        List<Map<String, Table>> shown = scenarios.stream()
                .map(scenario -> LinksAsPlants.of(scenario.tables()))
                .toList();
        Technologies technologies = new Technologies(
                shown.stream().filter(tables -> !tables.isEmpty()).toList());
        List<Case> studies =
                scenarios.stream().map(Scenario::study).filter(Objects::nonNull).toList();
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("name", name);
        data.put("currency", studies.stream().map(Case::currency).distinct().collect(Collectors.joining(" or ")));
        data.put("version", Installation.version());
        data.put(
                "synthetic",
                studies.stream()
                        .flatMap(study -> RunReport.syntheticSeries(study).stream())
                        .distinct()
                        .toList());
        data.put("technologies", technologies.groups());
        data.put("base", base);
        data.put("oneAtATime", oneAtATime);
        data.put(
                "scenarios",
                IntStream.range(0, shown.size())
                        .mapToObj(each -> row(scenarios.get(each), shown.get(each), technologies))
                        .toList());
        Page.write(name + ": sweep", "sweep.js", data, out);
    }

    private static Map<String, Object> row(Scenario scenario, Map<String, Table> tables, Technologies technologies) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("name", scenario.name());
        row.put("named", scenario.named());
        row.put("values", pairs(scenario.values()));
        row.put("resting", pairs(scenario.resting()));
        row.put("folder", scenario.folder());
        row.put("status", scenario.status());
        row.put("message", scenario.message());
        row.put("objective", scenario.objective());
        Case study = scenario.study();
        // The page shows proven gaps, and that of rolling windows or limited foresight is only a part's.
        boolean proves =
                study != null && study.time().windows() == null && !study.time().isMyopic();
        row.put("gap", proves ? scenario.gap() : Double.NaN);
        if (study != null && !tables.isEmpty()) {
            row.putAll(new Plan(tables, technologies, study.electricZones()).totals());
        }
        return row;
    }

    /** A JSON object would not keep the order of every key. */
    private static List<List<String>> pairs(Map<String, String> values) {
        return values.entrySet().stream()
                .map(value -> List.of(value.getKey(), value.getValue()))
                .toList();
    }
}
