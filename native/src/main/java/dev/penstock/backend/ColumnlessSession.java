package dev.penstock.backend;

import dev.penstock.matrix.Problem;
import dev.penstock.solve.Session;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Stop;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;

/** A problem with no columns, which the native solvers do not judge: it is feasible if every row admits zero. */
public final class ColumnlessSession implements Session {
    private static final double TOLERANCE = 1e-7;

    private final double offset;
    private final DoubleArrayList rowLower;
    private final DoubleArrayList rowUpper;

    public ColumnlessSession(Problem problem) {
        offset = problem.offset();
        rowLower = new DoubleArrayList(problem.rowLower().clone());
        rowUpper = new DoubleArrayList(problem.rowUpper().clone());
    }

    @Override
    public Solution solve(Stop stop) {
        if (rowLower.anySatisfy(lower -> lower > TOLERANCE) || rowUpper.anySatisfy(upper -> upper < -TOLERANCE)) {
            return Solution.without(Solution.Status.INFEASIBLE);
        }
        return new Solution(Solution.Status.OPTIMAL, offset, offset, new double[0], new double[rowLower.size()]);
    }

    @Override
    public void setColumnBounds(int[] columns, double[] lower, double[] upper) {
        Numbers.requireBounds(columns, lower, upper, 0);
    }

    @Override
    public void setRowBounds(int[] rows, double[] lower, double[] upper) {
        for (int i = 0; i < rows.length; i++) {
            rowLower.set(rows[i], lower[i]);
            rowUpper.set(rows[i], upper[i]);
        }
    }

    @Override
    public void addRows(int[] start, int[] columns, double[] values, double[] lower, double[] upper) {
        rowLower.addAll(lower);
        rowUpper.addAll(upper);
    }

    @Override
    public void close() {}
}
