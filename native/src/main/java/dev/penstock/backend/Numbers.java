package dev.penstock.backend;

import dev.penstock.matrix.Problem;
import java.util.Objects;

/** Refuses what a native solver would drop in silence, or read past the end of. */
public final class Numbers {
    private Numbers() {}

    public static void require(Problem problem) {
        requireFinite(problem.value(), problem.entries(), "matrix entry");
        requireFinite(problem.cost(), problem.columns(), "cost");
        requireBounds(problem.lower(), problem.upper(), problem.columns());
        requireBounds(problem.rowLower(), problem.rowUpper(), problem.rows());
    }

    /** For new bounds on some of {@code count} columns or rows. */
    public static void requireBounds(int[] indices, double[] lower, double[] upper, int count) {
        requireBounds(lower, upper, indices.length);
        requireIndices(indices, indices.length, count);
    }

    /** For the arguments of {@link Session#addRows}. */
    public static void requireRows(
            int[] start, int[] columns, double[] values, double[] lower, double[] upper, int columnCount) {
        requireBounds(lower, upper, lower.length);
        requireFinite(values, start[lower.length], "matrix entry");
        requireIndices(columns, start[lower.length], columnCount);
    }

    private static void requireIndices(int[] indices, int length, int count) {
        for (int i = 0; i < length; i++) {
            Objects.checkIndex(indices[i], count);
        }
    }

    private static void requireBounds(double[] lower, double[] upper, int length) {
        for (int i = 0; i < length; i++) {
            if (Double.isNaN(lower[i]) || Double.isNaN(upper[i])) {
                throw new IllegalArgumentException("bound " + i + " is not a number");
            }
        }
    }

    private static void requireFinite(double[] values, int length, String what) {
        for (int i = 0; i < length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new IllegalArgumentException(what + " " + i + " is " + values[i]);
            }
        }
    }
}
