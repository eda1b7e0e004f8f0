package dev.penstock.solve.commitment;

/** The values that counts can still take, given those already fixed and the rows that hold among counts. */
final class Domains {
    private static final double TOLERANCE = 1e-6;

    private final Chronology whole;
    private final double[] lower;
    private final double[] upper;

    Domains(Chronology whole) {
        this.whole = whole;
        lower = whole.problem.lower().clone();
        upper = whole.problem.upper().clone();
    }

    /** Fixes the column as near to {@code wanted} as it can be, and returns where. */
    double fix(int column, double wanted) {
        double value = Math.max(lower[column], Math.min(upper[column], wanted));
        lower[column] = value;
        upper[column] = value;
        return value;
    }

    /** Narrows the hourly columns of these rows until no row narrows them further. */
    void narrow(int[] rows) {
        boolean changed = true;
        for (int pass = 0; changed && pass <= rows.length; pass++) {
            changed = false;
            for (int row : rows) {
                changed |= narrow(row, 1, whole.problem.rowUpper()[row]);
                changed |= narrow(row, -1, -whole.problem.rowLower()[row]);
            }
        }
    }

    /** Applies sign × row ≤ limit. A row that cannot hold narrows nothing; the LP that follows finds it out. */
    private boolean narrow(int row, int sign, double limit) {
        RowWise matrix = whole.matrix;
        int first = matrix.start()[row];
        int end = matrix.start()[row + 1];
        boolean changed = false;
        for (int entry = first; entry < end && Double.isFinite(limit); entry++) {
            int column = matrix.columns()[entry];
            if (lower[column] == upper[column] || whole.columnSteps[column] == Chronology.TIMELESS) {
                continue;
            }
            double room = limit;
            for (int other = first; other < end; other++) {
                double coefficient = sign * matrix.values()[other];
                room -= other == entry ? 0 : coefficient * (coefficient > 0 ? lower : upper)[matrix.columns()[other]];
            }
            double coefficient = sign * matrix.values()[entry];
            changed |= coefficient > 0 ? lowerTo(column, room / coefficient) : raiseTo(column, room / coefficient);
        }
        return changed;
    }

    private boolean lowerTo(int column, double most) {
        double bound = whole.integers.get(column) ? Math.floor(most + TOLERANCE) : most;
        if (bound >= upper[column] - TOLERANCE || bound < lower[column] - TOLERANCE) {
            return false;
        }
        upper[column] = Math.max(bound, lower[column]);
        return true;
    }

    private boolean raiseTo(int column, double least) {
        double bound = whole.integers.get(column) ? Math.ceil(least - TOLERANCE) : least;
        if (bound <= lower[column] + TOLERANCE || bound > upper[column] + TOLERANCE) {
            return false;
        }
        lower[column] = Math.min(bound, upper[column]);
        return true;
    }
}
