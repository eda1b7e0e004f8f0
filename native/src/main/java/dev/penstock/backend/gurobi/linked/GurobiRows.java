package dev.penstock.backend.gurobi.linked;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBConstr;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Basis;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A model's rows. A Gurobi row has one side only, so a row with two different finite bounds becomes
 * {@code activity - range = 0}, with the bounds on a column of its own. Its dual stays the same.
 */
final class GurobiRows {
    private final GRBModel model;
    private final GRBVar[] columns;
    private final Map<Integer, GRBVar> ranges = new HashMap<>();
    private GRBConstr[] rows = new GRBConstr[0];

    GurobiRows(GRBModel model, GRBVar[] columns) {
        this.model = model;
        this.columns = columns;
    }

    int count() {
        return rows.length;
    }

    void load(Problem problem) throws GRBException {
        GRBLinExpr[] sums = new GRBLinExpr[problem.rows()];
        Arrays.setAll(sums, row -> new GRBLinExpr());
        for (int column = 0; column < columns.length; column++) {
            for (int entry = problem.start()[column]; entry < problem.start()[column + 1]; entry++) {
                sums[problem.index()[entry]].addTerm(problem.value()[entry], columns[column]);
            }
        }
        add(sums, problem.rowLower(), problem.rowUpper());
    }

    void add(int[] start, int[] index, double[] values, double[] lower, double[] upper) throws GRBException {
        GRBLinExpr[] sums = new GRBLinExpr[lower.length];
        for (int row = 0; row < sums.length; row++) {
            sums[row] = new GRBLinExpr();
            for (int entry = start[row]; entry < start[row + 1]; entry++) {
                sums[row].addTerm(values[entry], columns[index[entry]]);
            }
        }
        add(sums, lower, upper);
    }

    /** All the rows cross to Gurobi in one call. */
    private void add(GRBLinExpr[] sums, double[] lower, double[] upper) throws GRBException {
        if (sums.length == 0) {
            return;
        }
        char[] senses = new char[sums.length];
        Arrays.fill(senses, GRB.EQUAL);
        GRBConstr[] added = model.addConstrs(sums, senses, new double[sums.length], null);
        model.update();
        int first = rows.length;
        rows = Arrays.copyOf(rows, first + added.length);
        System.arraycopy(added, 0, rows, first, added.length);
        setBounds(IntStream.range(first, rows.length).toArray(), lower, upper);
    }

    void setBounds(int[] indices, double[] lower, double[] upper) throws GRBException {
        if (indices.length == 0) {
            return;
        }
        GRBConstr[] changed = new GRBConstr[indices.length];
        char[] senses = new char[indices.length];
        double[] sides = new double[indices.length];
        for (int i = 0; i < indices.length; i++) {
            changed[i] = rows[indices[i]];
            boolean twoSided = Double.isFinite(lower[i]) && Double.isFinite(upper[i]);
            if (ranges.containsKey(indices[i]) || (twoSided && lower[i] != upper[i])) {
                setRange(indices[i], finite(lower[i]), finite(upper[i]));
                senses[i] = GRB.EQUAL;
            } else if (Double.isFinite(lower[i])) {
                senses[i] = twoSided ? GRB.EQUAL : GRB.GREATER_EQUAL;
                sides[i] = lower[i];
            } else {
                senses[i] = GRB.LESS_EQUAL;
                sides[i] = finite(upper[i]);
            }
        }
        model.set(GRB.CharAttr.Sense, changed, senses);
        model.set(GRB.DoubleAttr.RHS, changed, sides);
        model.update();
    }

    private void setRange(int row, double lower, double upper) throws GRBException {
        GRBVar range = ranges.get(row);
        if (range == null) {
            GRBConstr[] own = {rows[row]};
            ranges.put(row, model.addVar(lower, upper, 0, GRB.CONTINUOUS, own, new double[] {-1}, "range" + row));
        } else {
            range.set(GRB.DoubleAttr.LB, lower);
            range.set(GRB.DoubleAttr.UB, upper);
        }
    }

    static double finite(double bound) {
        return Math.max(-GRB.INFINITY, Math.min(GRB.INFINITY, bound));
    }

    double[] duals() throws GRBException {
        return rows.length == 0 ? new double[0] : model.get(GRB.DoubleAttr.Pi, rows);
    }

    int[] statuses() throws GRBException {
        if (rows.length == 0) {
            return new int[0];
        }
        int[] statuses = model.get(GRB.IntAttr.CBasis, rows);
        char[] senses = model.get(GRB.CharAttr.Sense, rows);
        for (int row = 0; row < rows.length; row++) {
            GRBVar range = ranges.get(row);
            if (statuses[row] == GRB.BASIC) {
                statuses[row] = Basis.BASIC;
            } else if (range != null) {
                statuses[row] = fromGurobi(range.get(GRB.IntAttr.VBasis));
            } else {
                statuses[row] = senses[row] == GRB.LESS_EQUAL ? Basis.AT_UPPER : Basis.AT_LOWER;
            }
        }
        return statuses;
    }

    void setStatuses(int[] statuses) throws GRBException {
        int[] own = new int[rows.length];
        for (int row = 0; row < rows.length; row++) {
            GRBVar range = ranges.get(row);
            own[row] = range == null && statuses[row] == Basis.BASIC ? GRB.BASIC : GRB.NONBASIC_LOWER;
            if (range != null) {
                range.set(GRB.IntAttr.VBasis, toGurobi(statuses[row]));
            }
        }
        if (rows.length > 0) {
            model.set(GRB.IntAttr.CBasis, rows, own);
        }
    }

    static int fromGurobi(int status) {
        return switch (status) {
            case GRB.BASIC -> Basis.BASIC;
            case GRB.NONBASIC_LOWER -> Basis.AT_LOWER;
            case GRB.NONBASIC_UPPER -> Basis.AT_UPPER;
            default -> Basis.FREE_AT_ZERO;
        };
    }

    static int toGurobi(int status) {
        return switch (status) {
            case Basis.BASIC -> GRB.BASIC;
            case Basis.AT_LOWER -> GRB.NONBASIC_LOWER;
            case Basis.AT_UPPER -> GRB.NONBASIC_UPPER;
            default -> GRB.SUPERBASIC;
        };
    }
}
