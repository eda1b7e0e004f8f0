package dev.penstock.matrix;

import java.util.Arrays;

/** Collects a problem column by column. Entries that meet in one row of a column are summed. */
public final class SparseBuilder {
    /** A sum this much smaller than its last summand is what rounding left of zero. */
    private static final double CANCELLED = 1e-11;

    private final int[] start;
    private final double[] cost;
    private final double[] lower;
    private final double[] upper;
    private int[] index;
    private double[] value;

    /** By row, where its latest entry is. */
    private final int[] slots;

    private int columns;
    private int entries;

    /** The number of entries is only an estimate. */
    public SparseBuilder(int rows, int columnCount, int entryEstimate) {
        start = new int[columnCount + 1];
        cost = new double[columnCount];
        lower = new double[columnCount];
        upper = new double[columnCount];
        index = new int[entryEstimate + 1];
        value = new double[entryEstimate + 1];
        slots = new int[rows];
    }

    public void entry(int row, double coefficient) {
        int slot = slots[row];
        if (slot >= start[columns] && slot < entries && index[slot] == row) {
            value[slot] += coefficient;
            if (Math.abs(value[slot]) <= CANCELLED * Math.abs(coefficient)) {
                put(slot, index[--entries], value[entries]);
            }
            return;
        }
        if (entries == index.length) {
            index = Arrays.copyOf(index, entries + entries / 2 + 1);
            value = Arrays.copyOf(value, index.length);
        }
        put(entries++, row, coefficient);
    }

    private void put(int slot, int row, double coefficient) {
        slots[row] = slot;
        index[slot] = row;
        value[slot] = coefficient;
    }

    /** Copies the entries of another problem's column, whose rows are these. */
    public void entries(Problem source, int column) {
        for (int entry = source.start()[column]; entry < source.start()[column + 1]; entry++) {
            entry(source.index()[entry], source.value()[entry]);
        }
    }

    /** Ends the column that holds the entries since the last one. */
    public void column(double unitCost, double low, double high) {
        cost[columns] = unitCost;
        lower[columns] = low;
        upper[columns] = high;
        start[++columns] = entries;
    }

    public Problem build(double[] rowLower, double[] rowUpper) {
        return build(rowLower, rowUpper, 0, Layout.plain(columns, rowLower.length));
    }

    public Problem build(double[] rowLower, double[] rowUpper, double offset, Layout layout) {
        return new Problem(
                start,
                Arrays.copyOf(index, entries),
                Arrays.copyOf(value, entries),
                cost,
                offset,
                lower,
                upper,
                rowLower,
                rowUpper,
                new int[0],
                layout);
    }
}
