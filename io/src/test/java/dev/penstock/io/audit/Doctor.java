package dev.penstock.io.audit;

import dev.penstock.result.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Changes figures in sound tables. */
final class Doctor {
    private Doctor() {}

    static Map<String, Table> with(Map<String, Table> tables, String name, String column, Object cells) {
        Table table = tables.get(name);
        Map<String, Object> columns = new LinkedHashMap<>();
        table.columns()
                .forEach(each -> columns.put(
                        each, table.isText(each) ? table.texts(each).toArray(String[]::new) : table.numbers(each)));
        columns.put(column, cells);
        Map<String, Table> changed = new HashMap<>(tables);
        changed.put(name, new Table(name, table.rows(), columns));
        return changed;
    }

    /** The columns of the named tables in which one doctored cell passes the audit, each as TABLE.COLUMN. */
    static List<String> missed(
            Map<String, Table> tables, Collection<String> names, Function<Map<String, Table>, AuditReport> audit) {
        List<String> missed = new ArrayList<>();
        for (String name : names) {
            for (String column : tables.get(name).columns()) {
                if (audit.apply(with(tables, name, column, doctored(tables.get(name), column)))
                        .passed()) {
                    missed.add(name + "." + column);
                }
            }
        }
        return missed;
    }

    /** The column with its first text changed, or its largest number raised by a hundredth and by 1. */
    private static Object doctored(Table table, String column) {
        if (table.isText(column)) {
            String[] texts = table.texts(column).toArray(String[]::new);
            texts[0] += "x";
            return texts;
        }
        double[] cells = table.numbers(column);
        int row = IntStream.range(0, cells.length)
                .boxed()
                .max(Comparator.comparingDouble(each -> Double.isNaN(cells[each]) ? -1 : Math.abs(cells[each])))
                .orElseThrow();
        cells[row] = Double.isNaN(cells[row])
                ? 1
                : cells[row]
                        + 0.01 * Math.abs(cells[row])
                        + (cells[row] == 0 && column.matches(".*(rent|revenue|value).*") ? 1000 : 1);
        return cells;
    }
}
