package dev.penstock.cli.run;

import dev.penstock.io.report.RunReport;
import dev.penstock.result.Result;
import dev.penstock.result.Table;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What a plan builds, in rows fit for a terminal: by asset while those are few, else by technology. As in the report, a
 * link that makes electricity counts with the MW that it makes.
 */
final class Builds {
    private static final int MOST_ASSETS = 12;

    /** Less is a solver's rounding. */
    private static final double LEAST = 1e-4;

    /** Each array holds an amount for each stage. */
    record Row(String name, double[] built, double[] installed) {
        double total() {
            return Arrays.stream(built).sum();
        }
    }

    private final Table capacity;
    private final List<Integer> stages;
    private final Set<String> storedEnergy;
    private final Map<String, String> groups;

    Builds(Result result, List<Integer> stages) {
        this.stages = stages;
        Map<String, Table> tables = RunReport.shown(result);
        capacity = Objects.requireNonNull(tables.get("capacity"));
        storedEnergy = Set.copyOf(
                result.table("assets").where("kind", "storage_energy").texts("asset"));
        long building = IntStream.range(0, capacity.rows())
                .filter(row -> capacity.number("built", row) >= LEAST)
                .mapToObj(capacity.texts("asset")::get)
                .distinct()
                .count();
        groups = building > MOST_ASSETS ? RunReport.technologiesOf(tables) : Map.of();
    }

    /** In MW, the largest first. */
    List<Row> power() {
        return rows(false);
    }

    /** In MWh, of the stores whose energy is sized apart; the largest first. */
    List<Row> energy() {
        return rows(true);
    }

    private List<Row> rows(boolean energy) {
        Map<String, Row> rows = new LinkedHashMap<>();
        List<String> assets = capacity.texts("asset");
        for (int row = 0; row < capacity.rows(); row++) {
            String asset = assets.get(row);
            if (storedEnergy.contains(asset) == energy) {
                Row sum = rows.computeIfAbsent(
                        groups.getOrDefault(asset, asset),
                        name -> new Row(name, new double[stages.size()], new double[stages.size()]));
                int stage = stages.indexOf((int) capacity.number("stage", row));
                sum.built[stage] += capacity.number("built", row);
                sum.installed[stage] += capacity.number("installed", row);
            }
        }
        return rows.values().stream()
                .filter(row -> row.total() >= LEAST)
                .sorted(Comparator.comparingDouble(row -> -row.total()))
                .toList();
    }
}
