package dev.penstock.solve.decomposed;

import dev.penstock.matrix.Problem;

/**
 * For each equation, the columns that stand in no other, in the order in which a rising dual calls them.
 *
 * @param start by equation, where its rungs begin
 * @param columns by rung
 * @param coefficients by rung
 * @param prices by rung, the dual at which its column's reduced cost is zero
 */
record Ladders(int[] start, int[] columns, double[] coefficients, double[] prices) {
    static Ladders of(Problem lp) {
        int[] start = new int[lp.rows() + 1];
        for (int column = 0; column < lp.columns(); column++) {
            if (lp.start()[column + 1] - lp.start()[column] == 1) {
                start[lp.index()[lp.start()[column]] + 1]++;
            }
        }
        for (int row = 0; row < lp.rows(); row++) {
            start[row + 1] += start[row];
        }
        int rungs = start[lp.rows()];
        Ladders ladders = new Ladders(start, new int[rungs], new double[rungs], new double[rungs]);
        int[] end = start.clone();
        for (int column = 0; column < lp.columns(); column++) {
            int entry = lp.start()[column];
            if (lp.start()[column + 1] - entry == 1) {
                int row = lp.index()[entry];
                ladders.insert(start[row], end[row]++, column, lp.value()[entry], lp.cost()[column]);
            }
        }
        return ladders;
    }

    private void insert(int first, int end, int column, double coefficient, double cost) {
        double price = cost / coefficient;
        int rung = end;
        for (; rung > first && prices[rung - 1] > price; rung--) {
            columns[rung] = columns[rung - 1];
            coefficients[rung] = coefficients[rung - 1];
            prices[rung] = prices[rung - 1];
        }
        columns[rung] = column;
        coefficients[rung] = coefficient;
        prices[rung] = price;
    }
}
