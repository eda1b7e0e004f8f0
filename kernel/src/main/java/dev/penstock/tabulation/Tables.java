package dev.penstock.tabulation;

import dev.penstock.result.Table;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes one table of several that have the same name. */
final class Tables {
    private Tables() {}

    /** A copy of the table's columns, as its constructor takes them. */
    static Map<String, Object> columns(Table table) {
        Map<String, Object> columns = new LinkedHashMap<>();
        table.columns().forEach(column -> columns.put(column, cells(table, column)));
        return columns;
    }

    private static Object cells(Table table, String column) {
        return table.isText(column) ? table.texts(column).toArray(String[]::new) : table.numbers(column);
    }

    /** One under the other, with each one's key in a new column after any stage. A missing number is zero. */
    static Table stacked(Map<String, Table> parts, String keyColumn) {
        Table first = parts.values().iterator().next();
        int rows = parts.values().stream().mapToInt(Table::rows).sum();
        String[] keys = new String[rows];
        Map<String, Object> columns = new LinkedHashMap<>();
        if (first.columns().contains("stage")) {
            columns.put("stage", new double[rows]);
        }
        columns.put(keyColumn, keys);
        int row = 0;
        for (Map.Entry<String, Table> part : parts.entrySet()) {
            Table table = part.getValue();
            Arrays.fill(keys, row, row + table.rows(), part.getKey());
            for (String column : table.columns()) {
                Object all = columns.computeIfAbsent(
                        column, name -> table.isText(name) ? new String[rows] : new double[rows]);
                System.arraycopy(cells(table, column), 0, all, row, table.rows());
            }
            row += table.rows();
        }
        return new Table(first.name(), rows, columns);
    }

    /** The rows of tables of text, with only the first of those that have the same key. */
    static Table united(Collection<Table> parts, String keyColumn) {
        Table first = parts.iterator().next();
        TableBuilder all = new TableBuilder(first.name(), first.columns().toArray(String[]::new));
        Set<String> keys = new HashSet<>();
        for (Table part : parts) {
            IntStream.range(0, part.rows())
                    .filter(row -> keys.add(part.texts(keyColumn).get(row)))
                    .forEach(row -> all.row(part.columns().stream()
                            .map(column -> part.texts(column).get(row))
                            .toArray()));
        }
        return all.build();
    }

    /** The largest of each number, for tables with the same rows. */
    static Table largest(Collection<Table> parts) {
        Table first = parts.iterator().next();
        Map<String, Object> columns = columns(first);
        for (Table part : parts) {
            columns.forEach((name, cells) -> {
                if (cells instanceof double[] most) {
                    Arrays.setAll(most, row -> Math.max(most[row], part.number(name, row)));
                }
            });
        }
        return new Table(first.name(), first.rows(), columns);
    }
}
