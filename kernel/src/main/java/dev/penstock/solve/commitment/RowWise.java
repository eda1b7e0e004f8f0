package dev.penstock.solve.commitment;

import dev.penstock.matrix.Problem;

/** A problem's matrix in compressed sparse rows. */
record RowWise(int[] start, int[] columns, double[] values) {

    static RowWise of(Problem problem) {
        int[] start = new int[problem.rows() + 1];
        for (int entry = 0; entry < problem.entries(); entry++) {
            start[problem.index()[entry] + 1]++;
        }
        for (int row = 0; row < problem.rows(); row++) {
            start[row + 1] += start[row];
        }
        int[] next = start.clone();
        int[] columns = new int[problem.entries()];
        double[] values = new double[problem.entries()];
        for (int column = 0; column < problem.columns(); column++) {
            for (int entry = problem.start()[column]; entry < problem.start()[column + 1]; entry++) {
                int place = next[problem.index()[entry]]++;
                columns[place] = column;
                values[place] = problem.value()[entry];
            }
        }
        return new RowWise(start, columns, values);
    }
}
