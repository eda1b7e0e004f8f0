package dev.penstock.planning;

import dev.penstock.formulation.Formulation;
import dev.penstock.matrix.Block;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Problem;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Builds and closures that a case fixes are most often an earlier result's, so they carry its rounding. That plan has
 * no room to spare wherever a limit made it build, and over a year the last digit adds up to more than a solver allows.
 */
public final class RoundedPlan {
    static final String NOTICE = "The fixed capacities fall short by no more than their rounding, so each limit on"
            + " operation was eased by one part in ten million.";

    /** Above the rounding of a result's tables, and a hundredth of what the check of an answer allows. */
    private static final double EASE = 1e-7;

    private RoundedPlan() {}

    static boolean isIn(Formulation formulation) {
        return formulation.stages().stream()
                .flatMap(stage -> stage.accounts().stream())
                .flatMap(account -> account.capacities().stream())
                .flatMap(capacity -> Stream.of(capacity.built(), capacity.closed()))
                .filter(Expression::isConstant)
                .anyMatch(amount -> !amount.isZero());
    }

    /** The problem with its limits on operation eased. Equations, fixed columns and whole numbers stay. */
    static Problem eased(Problem problem) {
        double[] lower = problem.lower().clone();
        double[] upper = problem.upper().clone();
        for (Block block : problem.layout().columns()) {
            for (int column = block.offset(); isOperation(block) && column < block.end(); column++) {
                if (Arrays.binarySearch(problem.integers(), column) < 0) {
                    ease(lower, upper, column, 0);
                }
            }
        }
        return withRowsEased(problem.withBounds(lower, upper), block -> true);
    }

    /** The problem with only those limits eased in which a year's rounding adds up. */
    public static Problem withYearlyLimitsEased(Problem problem) {
        return withRowsEased(problem, block -> !block.isHourly());
    }

    private static Problem withRowsEased(Problem problem, Predicate<Block> chosen) {
        // A yearly limit may be zero, so its size is that of its terms.
        double[] terms = new double[problem.rows()];
        for (int entry = 0; entry < problem.start()[problem.columns()]; entry++) {
            terms[problem.index()[entry]] += Math.abs(problem.value()[entry]);
        }
        double[] rowLower = problem.rowLower().clone();
        double[] rowUpper = problem.rowUpper().clone();
        for (Block block : problem.layout().rows()) {
            for (int row = block.offset(); isOperation(block) && chosen.test(block) && row < block.end(); row++) {
                ease(rowLower, rowUpper, row, block.isHourly() ? 0 : terms[row]);
            }
        }
        return problem.withRowBounds(rowLower, rowUpper);
    }

    private static boolean isOperation(Block block) {
        return !block.isPlanning() && !block.isMoney();
    }

    private static void ease(double[] lower, double[] upper, int at, double leastSize) {
        if (lower[at] != upper[at]) {
            lower[at] -= EASE * Math.max(leastSize, Math.abs(lower[at]));
            upper[at] += EASE * Math.max(leastSize, Math.abs(upper[at]));
        }
    }
}
