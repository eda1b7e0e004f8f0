package dev.penstock.solve.decomposed;

import dev.penstock.matrix.Layout;
import dev.penstock.matrix.Problem;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Collects a problem column by column. Entries that meet in one row of a column are summed. */
final class SparseBuilder {
    /** A sum this much smaller than its last summand is what rounding left of zero. */
    private static final double CANCELLED = 1e-11;

    private final IntArrayList start;
    private final IntArrayList index;
    private final DoubleArrayList value;
    private final DoubleArrayList cost;
    private final DoubleArrayList lower;
    private final DoubleArrayList upper;
    private final double[] sums;
    private final boolean[] open;
    private final IntArrayList touched = new IntArrayList();

    /** The numbers of columns and entries are only estimates. */
    SparseBuilder(int rows, int columns, int entries) {
        start = new IntArrayList(columns + 1);
        index = new IntArrayList(entries);
        value = new DoubleArrayList(entries);
        cost = new DoubleArrayList(columns);
        lower = new DoubleArrayList(columns);
        upper = new DoubleArrayList(columns);
        sums = new double[rows];
        open = new boolean[rows];
        start.add(0);
    }

    void entry(int row, double coefficient) {
        if (!open[row]) {
            open[row] = true;
            touched.add(row);
        }
        double sum = sums[row] + coefficient;
        sums[row] = Math.abs(sum) <= CANCELLED * Math.abs(coefficient) ? 0 : sum;
    }

    /** Ends the column that holds the entries since the last one, and returns its index. */
    int column(double unitCost, double low, double high) {
        for (int i = 0; i < touched.size(); i++) {
            int row = touched.get(i);
            if (sums[row] != 0) {
                index.add(row);
                value.add(sums[row]);
            }
            sums[row] = 0;
            open[row] = false;
        }
        touched.clear();
        start.add(index.size());
        cost.add(unitCost);
        lower.add(low);
        upper.add(high);
        return cost.size() - 1;
    }

    int columns() {
        return cost.size();
    }

    Problem build(double[] rowLower, double[] rowUpper) {
        return build(rowLower, rowUpper, 0, Layout.plain(columns(), rowLower.length));
    }

    Problem build(double[] rowLower, double[] rowUpper, double offset, Layout layout) {
        return new Problem(
                start.toArray(),
                index.toArray(),
                value.toArray(),
                cost.toArray(),
                offset,
                lower.toArray(),
                upper.toArray(),
                rowLower,
                rowUpper,
                new int[0],
                layout);
    }
}
