package dev.penstock.backend.barrier;

import static dev.penstock.backend.Lp.INF;

import dev.penstock.backend.Lp;
import dev.penstock.matrix.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random LPs around a planted primal and dual solution, with every kind of row and column. */
final class RandomLps {
    /** What makes a problem hard. */
    enum Family {
        PLAIN,
        /** Small whole numbers, and many bounds that are active with a dual of zero. */
        DEGENERATE,
        /** Rows and columns multiplied by up to a thousand either way. */
        BADLY_SCALED,
        /** Degenerate, and a third of the rows are sums of others. */
        DEPENDENT,
        /** Some bounds and costs are shifted, so there may be no optimum. */
        DISTURBED
    }

    private final SplittableRandom random;
    private final Family family;
    private final boolean degenerate;

    private RandomLps(int seed) {
        random = new SplittableRandom(seed);
        family = Family.values()[seed % Family.values().length];
        degenerate = family == Family.DEGENERATE || family == Family.DEPENDENT || random.nextInt(3) == 0;
    }

    static Problem of(int seed) {
        return new RandomLps(seed).build();
    }

    /** Bounds around a value, and a dual that is complementary to them. */
    private record Range(double lower, double upper, double dual) {}

    private Problem build() {
        int rows = random.nextInt(2, random.nextInt(8) == 0 ? 150 : 40);
        int columns = random.nextInt(2, 3 * rows);
        double[][] matrix = matrix(rows, columns);
        double[] point = new double[columns];
        Arrays.setAll(point, column -> random.nextInt(3) == 0 ? 0 : number());
        double[] columnScale = new double[columns];
        Arrays.setAll(columnScale, column -> scale());

        Lp lp = new Lp().plus(number());
        double[] cost = new double[columns];
        for (double[] row : matrix) {
            double activity = IntStream.range(0, columns)
                    .mapToDouble(column -> row[column] * point[column])
                    .sum();
            Range range = around(activity + disturbance(rows), 3);
            double scale = scale();
            double[] scaled = new double[columns];
            for (int column = 0; column < columns; column++) {
                cost[column] += row[column] * range.dual();
                scaled[column] = row[column] * scale * columnScale[column];
            }
            lp.row(range.lower() * scale, range.upper() * scale, scaled);
        }
        for (int column = 0; column < columns; column++) {
            Range range = around(point[column], 20);
            double scale = columnScale[column];
            double shifted = cost[column] + range.dual() + disturbance(columns);
            lp.column(shifted * scale, range.lower() / scale, range.upper() / scale);
        }
        return lp.build();
    }

    private double[][] matrix(int rows, int columns) {
        double[][] matrix = new double[rows][columns];
        for (int column = 0; column < columns; column++) {
            int entries = random.nextInt(30) == 0 ? 2 * rows : random.nextInt(1, 6);
            for (int entry = 0; entry < entries; entry++) {
                matrix[random.nextInt(rows)][column] = number();
            }
        }
        for (int row = 2; row < rows && family == Family.DEPENDENT; row += 3) {
            double[] first = matrix[random.nextInt(row)];
            double[] second = matrix[random.nextInt(row)];
            Arrays.setAll(matrix[row], column -> first[column] + second[column]);
        }
        return matrix;
    }

    private Range around(double value, int oneFixedIn) {
        if (random.nextInt(oneFixedIn) == 0) {
            return new Range(value, value, number());
        }
        double below = random.nextBoolean() ? -INF : value - 1 - Math.abs(number());
        double above = random.nextBoolean() ? INF : value + 1 + Math.abs(number());
        double dual = degenerate && random.nextBoolean() ? 0 : Math.abs(number());
        return switch (random.nextInt(4)) {
            case 0 -> new Range(below, above, 0);
            case 1 -> new Range(below, value, -dual);
            default -> new Range(value, above, dual);
        };
    }

    private double number() {
        return degenerate ? random.nextInt(-3, 4) : random.nextDouble(-5, 5);
    }

    private double scale() {
        return family == Family.BADLY_SCALED ? Math.pow(10, random.nextDouble(-3, 3)) : 1;
    }

    private double disturbance(int among) {
        return family == Family.DISTURBED && random.nextInt(among) < 3 ? 3 * number() : 0;
    }
}
