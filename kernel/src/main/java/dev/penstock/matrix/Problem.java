package dev.penstock.matrix;

import java.util.Arrays;

/**
 * Minimise {@code cost·x + offset} subject to {@code rowLower <= A x <= rowUpper} and {@code lower <= x <= upper}, in
 * scaled units, with A in compressed sparse columns. A missing bound is an infinity; nothing is NaN.
 *
 * <p>The arrays are shared, never copied, and nobody writes to them. Within a column no row repeats, no entry is zero,
 * and rows need not be sorted.
 *
 * @param start length columns + 1; column j's entries are start[j] to start[j + 1], exclusive
 * @param index length start[columns]; each entry's row
 * @param value length start[columns]
 * @param cost length columns, as are {@code lower} and {@code upper}
 * @param rowLower length rows, as is {@code rowUpper}
 * @param integers the ascending integer columns; empty for an LP
 */
public record Problem(
        int[] start,
        int[] index,
        double[] value,
        double[] cost,
        double offset,
        double[] lower,
        double[] upper,
        double[] rowLower,
        double[] rowUpper,
        int[] integers,
        Layout layout) {

    public int columns() {
        return cost.length;
    }

    public int rows() {
        return rowLower.length;
    }

    public int entries() {
        return start[columns()];
    }

    public boolean hasIntegers() {
        return integers.length > 0;
    }

    public Size size() {
        return new Size(columns(), rows(), entries(), integers.length);
    }

    public Problem withIntegers(int[] ascendingColumns) {
        return new Problem(
                start, index, value, cost, offset, lower, upper, rowLower, rowUpper, ascendingColumns, layout);
    }

    public Problem withBounds(double[] newLower, double[] newUpper) {
        return new Problem(start, index, value, cost, offset, newLower, newUpper, rowLower, rowUpper, integers, layout);
    }

    public Problem withRowBounds(double[] newLower, double[] newUpper) {
        return new Problem(start, index, value, cost, offset, lower, upper, newLower, newUpper, integers, layout);
    }

    public Problem withCost(double[] newCost) {
        return new Problem(start, index, value, newCost, offset, lower, upper, rowLower, rowUpper, integers, layout);
    }

    /** The LP whose points are the directions in which a feasible point can move for ever. */
    public Problem directions() {
        return new Problem(
                start,
                index,
                value,
                cost,
                0,
                atZero(lower),
                atZero(upper),
                atZero(rowLower),
                atZero(rowUpper),
                new int[0],
                layout);
    }

    private static double[] atZero(double[] bounds) {
        return Arrays.stream(bounds)
                .map(bound -> Double.isFinite(bound) ? 0 : bound)
                .toArray();
    }

    public double objective(double[] primal) {
        double sum = offset;
        for (int column = 0; column < cost.length; column++) {
            sum += cost[column] * primal[column];
        }
        return sum;
    }

    /** A x. */
    public double[] activities(double[] primal) {
        double[] activities = new double[rows()];
        for (int column = 0; column < cost.length; column++) {
            double x = primal[column];
            for (int entry = start[column]; x != 0 && entry < start[column + 1]; entry++) {
                activities[index[entry]] += value[entry] * x;
            }
        }
        return activities;
    }

    /** The column's cost less what its entries are worth at these row duals. */
    public double reducedCost(int column, double[] duals) {
        double reduced = cost[column];
        for (int entry = start[column]; entry < start[column + 1]; entry++) {
            reduced -= value[entry] * duals[index[entry]];
        }
        return reduced;
    }
}
