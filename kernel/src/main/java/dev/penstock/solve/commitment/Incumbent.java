package dev.penstock.solve.commitment;

import dev.penstock.solve.Solution;
import dev.penstock.solve.Task;

/** The best schedule found and the best bound proven, which it tells the task's listener of. */
final class Incumbent {
    /** No backend's tolerances support a smaller gap. */
    private static final double SMALLEST_GAP = 1e-8;

    private final Task task;
    private Solution best = Solution.without(Solution.Status.LIMIT);
    private double bound = Double.NEGATIVE_INFINITY;
    private int rounds;

    Incumbent(Task task) {
        this.task = task;
    }

    boolean exists() {
        return best.hasPoint();
    }

    double[] point() {
        return best.primal();
    }

    double cost() {
        return best.objective();
    }

    /** By how much cost and bound are further apart than the gap allows. */
    double shortfall() {
        double allowed = Math.max(SMALLEST_GAP, task.settings().gap()) * Math.max(1, Math.abs(cost()));
        return exists() ? cost() - bound - allowed : Double.POSITIVE_INFINITY;
    }

    /** The bound that would close the gap. */
    double boundWanted() {
        return bound + shortfall();
    }

    boolean isDone() {
        return shortfall() <= 0 || task.stop().requested();
    }

    /** Keeps a feasible point if it is the cheapest. */
    void offer(String phase, Solution schedule) {
        if (schedule.objective() < cost()) {
            best = schedule;
        }
        report(phase);
    }

    void prove(String phase, double proven) {
        bound = Math.max(bound, proven);
        report(phase);
    }

    private void report(String phase) {
        task.listener().round(phase, ++rounds, cost(), Math.min(bound, cost()));
    }

    Solution solution() {
        boolean solved = shortfall() <= 0 && best.status() == Solution.Status.OPTIMAL;
        Solution.Status status = solved ? Solution.Status.OPTIMAL : Solution.Status.LIMIT;
        return new Solution(status, cost(), Math.min(bound, cost()), best.primal(), best.duals());
    }
}
