package dev.penstock.backend;

import dev.penstock.matrix.Layout;
import dev.penstock.matrix.Problem;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The changes that a {@link Session} allows, made on copies of a problem's arrays. */
public final class ProblemEdits {
    private ProblemEdits() {}

    public static Problem withColumnBounds(Problem problem, int[] columns, double[] lower, double[] upper) {
        return problem.withBounds(set(problem.lower(), columns, lower), set(problem.upper(), columns, upper));
    }

    public static Problem withRowBounds(Problem problem, int[] rows, double[] lower, double[] upper) {
        return problem.withRowBounds(set(problem.rowLower(), rows, lower), set(problem.rowUpper(), rows, upper));
    }

    public static Problem withoutCosts(Problem problem) {
        return problem.withCost(new double[problem.columns()]);
    }

    public static Problem withRows(
            Problem problem, int[] rowStart, int[] columns, double[] values, double[] lower, double[] upper) {
        int[] start = new int[problem.columns() + 1];
        for (int entry = 0; entry < rowStart[lower.length]; entry++) {
            start[columns[entry] + 1]++;
        }
        int[] index = new int[problem.entries() + rowStart[lower.length]];
        double[] value = new double[index.length];
        int[] next = new int[problem.columns()];
        for (int column = 0; column < problem.columns(); column++) {
            int first = problem.start()[column];
            int count = problem.start()[column + 1] - first;
            System.arraycopy(problem.index(), first, index, start[column], count);
            System.arraycopy(problem.value(), first, value, start[column], count);
            next[column] = start[column] + count;
            start[column + 1] += next[column];
        }
        for (int row = 0; row < lower.length; row++) {
            for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
                int place = next[columns[entry]]++;
                index[place] = problem.rows() + row;
                value[place] = values[entry];
            }
        }
        return new Problem(
                start,
                index,
                value,
                problem.cost(),
                problem.offset(),
                problem.lower(),
                problem.upper(),
                concat(problem.rowLower(), lower),
                concat(problem.rowUpper(), upper),
                problem.integers(),
                Layout.plain(problem.columns(), problem.rows() + lower.length));
    }

    private static double[] set(double[] old, int[] indices, double[] values) {
        double[] changed = old.clone();
        for (int i = 0; i < indices.length; i++) {
            changed[indices[i]] = values[i];
        }
        return changed;
    }

    private static double[] concat(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
