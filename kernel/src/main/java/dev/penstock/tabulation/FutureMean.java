package dev.penstock.tabulation;

import dev.penstock.result.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A result's tables as a case without futures would have them, for a summary. Yearly figures are means by probability,
 * and present values still sum to the objective. A mean of hours would look calmer than any future, so the hourly
 * tables are those of the dearest.
 */
public final class FutureMean {
    /** The tables whose very subject is the futures. */
    private static final Set<String> BY_FUTURE = Set.of("futures", "hedge");

    /** Where a future lacks a row of these, it has no such limit or candidate. Elsewhere it has an amount of zero. */
    private static final Set<String> NOT_AMOUNTS = Set.of("policy", "screening");

    private FutureMean() {}

    /** The tables themselves if they have no futures. */
    public static Map<String, Table> of(Map<String, Table> tables) {
        Map<String, Table> means = new LinkedHashMap<>();
        tables.forEach((name, table) -> means.put(name, of(table, tables)));
        return means;
    }

    /** One of a result's tables. */
    public static Table of(Table table, Map<String, Table> tables) {
        return of(table, tables, "probability");
    }

    /** One of a result's tables, with the futures weighted as the tables of cost recovery weight them. */
    public static Table atPriceWeights(Table table, Map<String, Table> tables) {
        return of(table, tables, "price_weight");
    }

    private static Table of(Table table, Map<String, Table> tables, String weightColumn) {
        Table futures = tables.get("futures");
        if (futures == null || !table.columns().contains(Table.FUTURE) || BY_FUTURE.contains(table.name())) {
            return table;
        }
        if (table.columns().contains("time")) {
            return table.future(dearest(futures));
        }
        Map<String, Double> weights = new HashMap<>();
        for (int row = 0; row < futures.rows(); row++) {
            weights.put(futures.texts(Table.FUTURE).get(row), futures.number(weightColumn, row));
        }
        return mean(table, weights);
    }

    /** The name of the future that costs most, from the {@code futures} table. */
    public static String dearest(Table futures) {
        return futures.texts(Table.FUTURE)
                .get(IntStream.range(0, futures.rows())
                        .boxed()
                        .max(Comparator.comparingDouble(row -> futures.number("cost", row)))
                        .orElseThrow());
    }

    private static Table mean(Table table, Map<String, Double> weights) {
        List<String> columns = new ArrayList<>(table.columns());
        columns.remove(Table.FUTURE);
        List<String> futures = table.texts(Table.FUTURE);
        IntToDoubleFunction weight = row -> Objects.requireNonNull(weights.get(futures.get(row)));
        Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            alike.computeIfAbsent(key(table, columns, row), key -> new ArrayList<>())
                    .add(row);
        }
        TableBuilder mean = new TableBuilder(table.name(), columns.toArray(String[]::new));
        alike.forEach((key, rows) -> {
            double whole = NOT_AMOUNTS.contains(table.name())
                    ? rows.stream().mapToDouble(weight::applyAsDouble).sum()
                    : 1;
            Object[] cells = key.toArray();
            for (int row : rows) {
                double share = weight.applyAsDouble(row) / whole;
                for (int index = 0; index < cells.length; index++) {
                    String column = columns.get(index);
                    if (cells[index] instanceof Double sum && !column.equals("stage")) {
                        cells[index] = sum + (column.equals("present_value") ? 1 : share) * table.number(column, row);
                    }
                }
            }
            mean.row(cells);
        });
        return mean.build();
    }

    /** A row's texts and stage, with zero for every other number. */
    private static List<Object> key(Table table, List<String> columns, int row) {
        List<Object> key = new ArrayList<>();
        for (String column : columns) {
            if (table.isText(column)) {
                key.add(table.texts(column).get(row));
            } else {
                key.add(column.equals("stage") ? table.number(column, row) : 0.0);
            }
        }
        return key;
    }
}
