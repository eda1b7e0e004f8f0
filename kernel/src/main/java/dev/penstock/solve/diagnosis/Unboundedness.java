package dev.penstock.solve.diagnosis;

import dev.penstock.matrix.Block;
import dev.penstock.matrix.Layout;
import dev.penstock.matrix.Problem;
import dev.penstock.matrix.Scope;
import dev.penstock.solve.Direct;
import dev.penstock.solve.Solution;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Task;
import dev.penstock.solve.route.Method;
import dev.penstock.solve.route.Router;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Looks for a direction in which a problem's cost falls and no bound is ever met: the same matrix, with every finite
 * bound moved to zero and every capacity held within one of zero.
 */
public final class Unboundedness {
    private static final double NOISE = 1e-6;

    /** Far above what capacities of one can carry. A flow that met its bound would make it pay to store the rest. */
    private static final double MOST_FLOW = 1000;

    /**
     * Columns of one block that grow without end.
     *
     * @param cost above zero where a step in the direction costs money there, and below where it earns
     * @param firstStep the first time step that takes part
     */
    public record Growth(Block columns, double cost, int firstStep) {}

    private Unboundedness() {}

    /** Empty if there is no such direction, or the task's stop comes first. */
    public static List<Growth> find(Problem problem, Task task) {
        Task own = task.forPartner();
        // With nothing built the hours are barely linked, which is quick; and the cause is then the simpler one.
        Problem unbuilt = directions(problem, block -> !block.isPlanning() || followsOperation(block));
        Task simplex = own.withSettings(own.settings().withAlgorithm(SolverSettings.Algorithm.SIMPLEX));
        List<Growth> growths = read(unbuilt, new Direct().solve(freeIfCostless(unbuilt), simplex));
        if (!growths.isEmpty()) {
            return growths;
        }
        Problem all = directions(problem, block -> true);
        return read(all, Router.by(Method.AUTO).solve(freeIfCostless(all), own));
    }

    /** Such columns only add up, or pass on, what operation does, so they neither cause growth nor may cap it. */
    private static boolean followsOperation(Block columns) {
        return columns.label().scope() == Scope.LINKING || columns.isMoney();
    }

    private static Problem directions(Problem problem, Predicate<Block> mayMove) {
        double[] lower = new double[problem.columns()];
        double[] upper = new double[problem.columns()];
        for (Block block : problem.layout().columns()) {
            double most = followsOperation(block) ? Double.POSITIVE_INFINITY : block.isPlanning() ? 1 : MOST_FLOW;
            for (int column = block.offset(); column < block.end() && mayMove.test(block); column++) {
                lower[column] = Double.isFinite(problem.lower()[column]) ? 0 : -most;
                upper[column] = Double.isFinite(problem.upper()[column]) ? 0 : most;
            }
        }
        return problem.directions().withBounds(lower, upper);
    }

    /** At a vertex, a column that costs nothing then moves only if another needs it to, and not round an idle loop. */
    private static Problem freeIfCostless(Problem directions) {
        double[] lower = directions.lower().clone();
        double[] upper = directions.upper().clone();
        for (int column = 0; column < lower.length; column++) {
            if (costOf(directions, column) == 0) {
                lower[column] = lower[column] < 0 ? Double.NEGATIVE_INFINITY : 0;
                upper[column] = upper[column] > 0 ? Double.POSITIVE_INFINITY : 0;
            }
        }
        return directions.withBounds(lower, upper);
    }

    private static List<Growth> read(Problem problem, Solution direction) {
        List<Growth> growths = new ArrayList<>();
        if (!direction.hasPoint() || direction.objective() > -NOISE) {
            return growths;
        }
        for (Block block : problem.layout().columns()) {
            if (followsOperation(block)) {
                continue;
            }
            double cost = 0;
            int first = -1;
            for (int column = block.end() - 1; column >= block.offset(); column--) {
                if (Math.abs(direction.primal()[column]) > NOISE) {
                    cost += costOf(problem, column) * direction.primal()[column];
                    first = column - block.offset();
                }
            }
            if (first >= 0) {
                growths.add(new Growth(block, cost, block.step(first)));
            }
        }
        return growths;
    }

    /** A risk measure moves some or all of a column's cost from the objective into rows that count money. */
    private static double costOf(Problem problem, int column) {
        Layout layout = problem.layout();
        double cost = problem.cost()[column];
        for (int entry = problem.start()[column]; entry < problem.start()[column + 1]; entry++) {
            Block rows = layout.blockOfRow(problem.index()[entry]);
            cost += rows.isMoney() ? problem.value()[entry] * rows.scale() / layout.moneyScale() : 0;
        }
        return cost;
    }
}
