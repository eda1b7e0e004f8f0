package dev.penstock.backend;

import dev.penstock.matrix.Layout;
import dev.penstock.matrix.Problem;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Small problems, written row by row. */
public final class Lp {
    public static final double INF = Double.POSITIVE_INFINITY;

    private final List<double[]> columns = new ArrayList<>();
    private final List<double[]> rowBounds = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();
    private final IntArrayList integers = new IntArrayList();
    private double offset;

    public Lp column(double cost, double lower, double upper) {
        columns.add(new double[] {cost, lower, upper});
        return this;
    }

    public Lp integer(double cost, double lower, double upper) {
        integers.add(columns.size());
        return column(cost, lower, upper);
    }

    /** Coefficients past the last one given are zero. */
    public Lp row(double lower, double upper, double... coefficients) {
        rowBounds.add(new double[] {lower, upper});
        rows.add(coefficients);
        return this;
    }

    public Lp plus(double constant) {
        offset = constant;
        return this;
    }

    public Problem build() {
        int[] start = new int[columns.size() + 1];
        IntArrayList index = new IntArrayList();
        DoubleArrayList value = new DoubleArrayList();
        for (int column = 0; column < columns.size(); column++) {
            for (int row = 0; row < rows.size(); row++) {
                if (column < rows.get(row).length && rows.get(row)[column] != 0) {
                    index.add(row);
                    value.add(rows.get(row)[column]);
                }
            }
            start[column + 1] = index.size();
        }
        return new Problem(
                start,
                index.toArray(),
                value.toArray(),
                field(columns, 0),
                offset,
                field(columns, 1),
                field(columns, 2),
                field(rowBounds, 0),
                field(rowBounds, 1),
                integers.toArray(),
                Layout.plain(columns.size(), rows.size()));
    }

    private static double[] field(List<double[]> records, int field) {
        return records.stream().mapToDouble(record -> record[field]).toArray();
    }
}
