package dev.penstock.io.audit;

import dev.penstock.result.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** One result table. It notes which rows and columns were looked at, so that none passes in silence. */
final class ReportedTable {
    /** Tables give ten significant digits. */
    static final double ROUNDING = 1e-9;

    /** Of two figures that were summed in different ways. */
    private static final double AGREEMENT = 1e-7;

    private final String file;
    private final @Nullable Table table;
    private final AuditFindings findings;
    private final Map<List<String>, List<Integer>> rows = new LinkedHashMap<>();
    private final Set<String> columns;
    private final Set<String> unread;
    private final BitSet seen = new BitSet();

    /** @param keys the columns that name a row; none for a table by step */
    ReportedTable(String name, @Nullable Table table, List<String> keys, AuditFindings findings) {
        this.file = name + ".csv";
        this.table = table;
        this.findings = findings;
        columns = table == null ? Set.of() : Set.copyOf(table.columns());
        unread = new LinkedHashSet<>(table == null ? List.of() : table.columns());
        if (table != null && !keys.isEmpty() && keys.stream().allMatch(this::require)) {
            for (int row = 0; row < table.rows(); row++) {
                List<String> key = new ArrayList<>();
                for (String column : keys) {
                    key.add(text(column, row));
                }
                rows.computeIfAbsent(key, absent -> new ArrayList<>()).add(row);
            }
        }
    }

    boolean exists() {
        return table != null;
    }

    boolean has(String column) {
        return columns.contains(column);
    }

    List<String> columns() {
        return table == null ? List.of() : table.columns();
    }

    private boolean require(String column) {
        unread.remove(column);
        if (!has(column)) {
            findings.breach(table == null ? file + " is missing." : file + " has no column " + column + ".");
        }
        return has(column);
    }

    private String text(String column, int row) {
        Table cells = Objects.requireNonNull(table);
        if (cells.isText(column)) {
            return cells.texts(column).get(row);
        }
        double number = cells.number(column, row);
        return number == Math.rint(number) ? Long.toString((long) number) : Double.toString(number);
    }

    /** Whether a table by step has so many rows, which is a breach if not. */
    boolean hasRows(int count) {
        if (table != null && table.rows() != count) {
            findings.breach(file + " has " + table.rows() + " rows, but the case has " + count + " steps in all.");
        }
        return table == null || table.rows() == count;
    }

    /** So many cells of a column in a table by step; the table must have {@code all} rows. */
    Amount numbers(String column, int first, int count, int all) {
        if (!require(column) || table == null || !hasRows(all) || table.isText(column)) {
            return Amount.MISSING;
        }
        double[] whole = table.numbers(column);
        double[] cells = count == all ? whole : Arrays.copyOfRange(whole, first, first + count);
        for (int row = 0; row < count; row++) {
            if (!Double.isFinite(cells[row])) {
                findings.breach(file + ", line " + (first + row + 2) + ": " + column + " is not a finite number.");
                return Amount.MISSING;
            }
        }
        return Amount.of(cells);
    }

    /** The sum of a column's finite cells. */
    double sum(String column) {
        return finite(column).sum();
    }

    /** The same, with each taken as positive. */
    double absoluteSum(String column) {
        return finite(column).map(Math::abs).sum();
    }

    private DoubleStream finite(String column) {
        return table == null || !has(column) || table.isText(column)
                ? DoubleStream.empty()
                : Arrays.stream(table.numbers(column)).filter(Double::isFinite);
    }

    /** Checks the text of each row in a table by step. */
    void expectEach(String column, int count, IntFunction<String> expected) {
        if (!require(column) || table == null || !hasRows(count)) {
            return;
        }
        List<String> texts = table.isText(column) ? table.texts(column) : null;
        double[] numbers = texts == null ? table.numbers(column) : null;
        for (int row = 0; row < count; row++) {
            // A stage fills many rows in turn, and need not be spelt out for each.
            boolean repeated = numbers != null
                    && row > 0
                    && numbers[row] == numbers[row - 1]
                    && expected.apply(row).equals(expected.apply(row - 1));
            if (!repeated && !(texts == null ? text(column, row) : texts.get(row)).equals(expected.apply(row))) {
                findings.breach(file + ", line " + (row + 2) + ": " + column + " is " + text(column, row)
                        + ", but the case gives " + expected.apply(row) + ".");
                return;
            }
        }
    }

    /** The row with these keys. Its absence is a breach. */
    Row row(Object... key) {
        return nthRow(0, key);
    }

    /** Where rows share their keys, the one with so many before it. */
    Row nthRow(int before, Object... key) {
        Row row = lookUp(before, key);
        if (!row.exists()) {
            findings.breach(table == null ? file + " is missing." : file + " has no row for " + row.name + ".");
        }
        return row;
    }

    /** The row with these keys, which may be absent. */
    Row find(Object... key) {
        return lookUp(0, key);
    }

    private Row lookUp(int before, Object... key) {
        List<String> words = Arrays.stream(key).map(Object::toString).toList();
        List<Integer> found = rows.getOrDefault(words, List.of());
        int index = before < found.size() ? found.get(before) : -1;
        if (index >= 0) {
            seen.set(index);
        }
        return new Row(name(words), index);
    }

    /** For a table whose rows cannot be checked, where the findings say why. */
    void excuseRows() {
        rows.clear();
    }

    private static String name(List<String> key) {
        return key.stream().filter(word -> !word.isEmpty()).collect(Collectors.joining(", "));
    }

    /** Reports the rows that the case does not explain, and the columns that no check read.
     *
     * @param namesColumns whether each column is an asset or a zone, so that an unknown one is a breach
     */
    void close(boolean namesColumns) {
        rows.forEach((key, indices) -> indices.stream()
                .filter(index -> !seen.get(index))
                .forEach(index -> findings.breach(file + ", line " + (index + 2) + ": the case gives no such row as "
                        + name(key) + ", or only one.")));
        if (namesColumns) {
            unread.forEach(column -> findings.breach(
                    file + " has a column " + column + ", but the case has nothing of that name to put there."));
        } else if (table != null && table.rows() > 0 && !unread.isEmpty()) {
            findings.unchecked(
                    file + ": " + (unread.size() == columns.size() ? "all of it" : String.join(", ", unread)));
        }
    }

    /** Counts the columns of zeros as read. */
    void excuseZeros() {
        unread.removeIf(column -> table != null
                && !table.isText(column)
                && Amount.of(table.numbers(column)).isZero());
    }

    /** A row of a table by asset or by stage. An absent one breaches nothing further. */
    final class Row {
        private final String name;
        private final int index;

        private Row(String name, int index) {
            this.name = name;
            this.index = index;
        }

        boolean exists() {
            return index >= 0;
        }

        private boolean holds(String column) {
            return exists() && require(column);
        }

        private double cell(String column) {
            return table == null || table.isText(column) ? Double.NaN : table.number(column, index);
        }

        boolean isEmpty(String column) {
            return !holds(column) || Double.isNaN(cell(column));
        }

        /** A cell that must hold a number, within its rounding. */
        Amount number(String column) {
            if (!holds(column)) {
                return Amount.MISSING;
            }
            if (Double.isNaN(cell(column))) {
                breach(column + " is empty.");
            }
            return Amount.of(cell(column)).widened(ROUNDING, 0);
        }

        /** A cell that a stop may have left empty. */
        Amount numberIfAny(String column) {
            return isEmpty(column) ? Amount.MISSING : number(column);
        }

        /** @param source where the expected figure comes from, such as "the dispatch" */
        void expect(String column, Amount expected, String source) {
            Amount found = number(column).widened(AGREEMENT, 0);
            findings.compared(1);
            if (found.low(0) > expected.high(0) || found.high(0) < expected.low(0)) {
                double right = expected.nearest(0, cell(column));
                breach(column + " is " + AuditFindings.show(cell(column), right) + ", but from " + source + " it is "
                        + AuditFindings.show(right, cell(column)) + ".");
            }
        }

        /** A ratio has an empty cell unless there is something to divide by. */
        void expectRatio(String column, Amount amount, Amount base, String source) {
            if (base.low(0) > 0 && Double.isFinite(base.high(0))) {
                expect(column, amount.over(base), source);
            } else if (!isEmpty(column) && (base.high(0) <= 0 || base.low(0) == Double.POSITIVE_INFINITY)) {
                breach(column + " must be empty, since there is nothing to divide by.");
            }
        }

        void expectEmpty(String column) {
            expectRatio(column, Amount.ZERO, Amount.ZERO, "");
        }

        void expect(String column, String expected) {
            if (holds(column) && !text(column, index).equals(expected)) {
                breach(column + " is '" + text(column, index) + "', but the case gives '" + expected + "'.");
            }
        }

        void breach(String text) {
            findings.breach(file + ", " + name + ": " + text);
        }
    }
}
