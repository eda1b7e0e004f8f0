package dev.penstock.backend;

import static dev.penstock.backend.Lp.INF;

import dev.penstock.matrix.Layout;
import dev.penstock.matrix.Problem;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Problems that are still being solved when a test stops them. */
final class HardProblems {
    private HardProblems() {}

    /** A random sparse packing LP. Its factors fill in, so every method needs many seconds at 4,000 rows. */
    static Problem packing(int rows) {
        Random random = new Random(1);
        int columns = 2 * rows;
        int perColumn = 10;
        int[] index = new int[columns * perColumn];
        Arrays.setAll(index, entry -> entry % perColumn * (rows / perColumn) + random.nextInt(rows / perColumn));
        return new Problem(
                IntStream.rangeClosed(0, columns)
                        .map(column -> column * perColumn)
                        .toArray(),
                index,
                random.doubles(index.length, 1, 2).toArray(),
                random.doubles(columns, -2, -1).toArray(),
                0,
                new double[columns],
                filled(columns, 10),
                filled(rows, -INF),
                filled(rows, 10),
                new int[0],
                Layout.plain(columns, rows));
    }

    /** A market split problem: any choice is feasible and the relaxation costs 7, but no search closes the gap. */
    static Problem marketSplit() {
        Random random = new Random(2);
        int markets = 6;
        int items = 50;
        Lp lp = new Lp().plus(7);
        IntStream.range(0, items).forEach(item -> lp.integer(0, 0, 1));
        for (int market = 0; market < markets; market++) {
            lp.column(1, 0, INF).column(1, 0, INF);
            double[] row =
                    Arrays.copyOf(random.ints(items, 1, 100).asDoubleStream().toArray(), items + 2 * markets);
            double half = Math.floor(Arrays.stream(row).sum() / 2);
            row[items + 2 * market] = 1;
            row[items + 2 * market + 1] = -1;
            lp.row(half, half, row);
        }
        return lp.build();
    }

    private static double[] filled(int length, double value) {
        return DoubleStream.generate(() -> value).limit(length).toArray();
    }
}
