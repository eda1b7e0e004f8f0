package dev.penstock.cli.sweep;

import dev.penstock.result.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The tables that join a sweep's results. */
final class ComparisonTables {
    private ComparisonTables() {}

    /** A row for each scenario. */
    static Table overview(List<Row> rows, Row base, List<String> keys) {
        Map<String, Object> columns = new LinkedHashMap<>();
        columns.put("scenario", texts(rows, row -> row.member().name()));
        columns.put("status", texts(rows, Row::status));
        columns.put("objective", numbers(rows, Row::objective));
        columns.put("bound", numbers(rows, row -> row.number("/bound")));
        columns.put("gap", numbers(rows, row -> row.number("/gap")));
        columns.put("difference", numbers(rows, row -> row.objective() - base.objective()));
        columns.put("solve_seconds", numbers(rows, row -> row.number("/seconds/solve")));
        columns.put("folder", texts(rows, Row::folder));
        columns.put("message", texts(rows, row -> row.message().replace('\n', ' ')));
        keys.forEach(key -> columns.put("set." + key, values(rows, key)));
        addBuilds(rows, columns);
        return new Table("comparison", rows.size(), columns);
    }

    /** One result table of every scenario that has it, with the scenario's name in front. A column that only some have,
     * such as {@code closed}, is empty in the others. */
    static Table stacked(List<Row> rows, String name) {
        List<String> scenarios = new ArrayList<>();
        List<Table> tables = new ArrayList<>();
        for (Row row : rows) {
            Table table = row.tables().get(name);
            if (table != null) {
                tables.add(table);
                scenarios.addAll(Collections.nCopies(table.rows(), row.member().name()));
            }
        }
        Map<String, Object> columns = new LinkedHashMap<>();
        columns.put("scenario", scenarios.toArray(String[]::new));
        int first = 0;
        for (Table table : tables) {
            for (String column : table.columns()) {
                boolean text = table.isText(column);
                Object all = columns.computeIfAbsent(column, absent -> emptyCells(text, scenarios.size()));
                Object own = text ? table.texts(column).toArray(String[]::new) : table.numbers(column);
                System.arraycopy(own, 0, all, first, table.rows());
            }
            first += table.rows();
        }
        return new Table("comparison-" + name, scenarios.size(), columns);
    }

    private static Object emptyCells(boolean text, int count) {
        return text
                ? Collections.nCopies(count, "").toArray(String[]::new)
                : DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
    }

    /** Numbers if all are, since a text such as -5 would be guarded against spreadsheets. */
    private static Object values(List<Row> rows, String key) {
        String[] texts = texts(rows, row -> row.values().getOrDefault(key, ""));
        return Arrays.stream(texts).allMatch(text -> text.isEmpty() || text.matches(Setting.NUMBER))
                ? Arrays.stream(texts)
                        .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
                        .toArray()
                : texts;
    }

    /** Over all stages, for each asset that some scenario builds. */
    private static void addBuilds(List<Row> rows, Map<String, Object> columns) {
        Map<String, double[]> builds = new LinkedHashMap<>();
        for (int index = 0; index < rows.size(); index++) {
            Table capacity = rows.get(index).tables().get("capacity");
            for (int line = 0; capacity != null && line < capacity.rows(); line++) {
                double[] built = builds.computeIfAbsent(
                        capacity.texts("asset").get(line),
                        asset -> numbers(rows, row -> row.tables().isEmpty() ? Double.NaN : 0));
                built[index] += capacity.number("built", line);
            }
        }
        builds.forEach((asset, built) -> {
            if (Arrays.stream(built).anyMatch(megawatts -> megawatts > 0)) {
                columns.put("built." + asset, built);
            }
        });
    }

    private static String[] texts(List<Row> rows, Function<Row, String> cell) {
        return rows.stream().map(cell).toArray(String[]::new);
    }

    private static double[] numbers(List<Row> rows, ToDoubleFunction<Row> cell) {
        return rows.stream().mapToDouble(cell).toArray();
    }
}
