package dev.penstock.io.report;

import dev.penstock.io.files.Installation;
import dev.penstock.model.Case;
import dev.penstock.result.Progress;
import dev.penstock.result.Result;
import dev.penstock.result.Run;
import dev.penstock.result.Table;
import dev.penstock.tabulation.FutureMean;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The page of one run.
 *
 * @param scenario empty if none
 * @param notices those of the reading and of the solve
 */
public record RunReport(Case study, String scenario, Result result, List<String> notices) {
    public static final String FILE = "report.html";

    private static final int MOST_ZONES = 40;
    private static final int MOST_LINKS = 20;

    public void writeTo(OutputStream out) throws IOException {
        Map<String, @Nullable Object> data = headline();
        if (result.hasPlan()) {
            addPlan(data);
        }
        Page.write(scenario.isEmpty() ? study.name() : study.name() + ": " + scenario, "run.js", data, out);
    }

    /** The tables as the page shows them: means over any futures, and links as plants. The result must have a plan. */
    public static Map<String, Table> shown(Result result) {
        return LinksAsPlants.of(result.tables());
    }

    /** By asset, the name of the group into which the page sums it, given the tables as {@link #shown}. */
    public static Map<String, String> technologiesOf(Map<String, Table> tables) {
        Technologies technologies = new Technologies(List.of(tables));
        Map<String, String> names = new LinkedHashMap<>();
        technologies
                .byAsset(tables)
                .forEach((asset, group) ->
                        names.put(asset, Sums.text(technologies.groups().get(group), "name")));
        return names;
    }

    private Map<String, @Nullable Object> headline() {
        Run run = result.run();
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("name", study.name());
        data.put("scenario", scenario);
        data.put("currency", study.currency());
        data.put("version", Installation.version());
        data.put("synthetic", syntheticSeries(study));
        data.put("firstYear", study.time().stages().get(0));
        data.put("lastYear", study.time().endYear() - 1);
        data.put("status", result.status());
        data.put("myopic", study.time().isMyopic());
        data.put("windows", study.time().windows() != null);
        data.put("objective", result.objective());
        data.put("bound", result.bound());
        data.put("gap", result.gap());
        data.put("priceKind", result.priceKind());
        data.put("notices", notices);
        data.put("explanation", result.explanation());
        data.put("solver", run.solver() + " " + run.solverVersion());
        data.put("method", run.method());
        data.put("seconds", run.assembleSeconds() + run.solveSeconds());
        data.put("columns", run.columns());
        data.put("rows", run.rows());
        data.put("integers", run.integers());
        data.put("violation", run.violation());
        data.put("convergence", run.convergence().stream().map(RunReport::round).toList());
        return data;
    }

    static List<String> syntheticSeries(Case study) {
        return study.inEachFuture().stream()
                .flatMap(future -> future.series().entrySet().stream())
                .filter(series -> series.getValue().synthetic())
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
    }

    private static Map<String, Object> round(Progress at) {
        return Map.of("phase", at.phase(), "objective", at.objective(), "bound", at.bound(), "gap", at.gap());
    }

    private void addPlan(Map<String, @Nullable Object> data) {
        Map<String, Table> tables = shown(result);
        for (String name : List.of("futures", "hedge", "ranges")) {
            if (tables.containsKey(name)) {
                data.put(name, Sums.rows(result.table(name)));
            }
        }
        data.put("figures", result.figures());
        if (!result.futures().isEmpty()) {
            data.put("hourlyFuture", FutureMean.dearest(result.table("futures")));
        }
        Technologies technologies = new Technologies(List.of(tables));
        Plan plan = new Plan(tables, technologies, study.electricZones());
        data.put("technologies", technologies.groups());
        data.putAll(plan.totals());
        data.put(
                "costKinds",
                new Sums(plan.table("costs")).by("stage").by("kind").of("annual", "present_value"));
        data.put("zoneCount", study.zones().size());
        data.put(
                "electricDemand",
                new Sums(plan.table("zones"))
                        .by("stage")
                        .where("zone", Set.copyOf(plan.electricZones())::contains)
                        .of("demand"));
        data.put("notServed", plan.notServed());
        Map<String, Object> map = Sites.of(study, plan);
        data.put("map", map);
        if (map != null || study.zones().size() <= MOST_ZONES) {
            data.put("zones", Sums.rows(plan.table("zones")));
        }
        if (plan.electricZones().size() <= MOST_ZONES) {
            data.put("zoneEnergy", plan.electricity().by("zone").of("output", "intake"));
        }
        if (plan.has("links")) {
            data.put("linkCount", study.links().size() + study.lines().size());
            data.put("links", busiestLinks(plan.table("links")));
        }
        if (plan.has("policy")) {
            data.put("policy", Sums.rows(plan.table("policy")));
        }
        data.putAll(EconomicsSection.of(plan));
        data.put("clock", Clock.of(plan.table("steps"), study.time().order()));
        data.put("hourly", new Hourly(study, plan).stages(Hourly.MOST_BYTES));
    }

    /** In each stage, the most congested, and among equals those that carry most. */
    private List<Map<String, Object>> busiestLinks(Table links) {
        Comparator<Map<String, Object>> busier = Comparator.<Map<String, Object>>comparingDouble(
                        row -> Sums.number(row, "congested_hours"))
                .thenComparingDouble(row -> Sums.number(row, "forward") + Sums.number(row, "backward"))
                .reversed();
        return study.time().stages().stream()
                .flatMap(year ->
                        Sums.rows(links.stage(year)).stream().sorted(busier).limit(MOST_LINKS))
                .toList();
    }
}
