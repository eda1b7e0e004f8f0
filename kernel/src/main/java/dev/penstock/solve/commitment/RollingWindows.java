package dev.penstock.solve.commitment;

import dev.penstock.matrix.Problem;
import dev.penstock.solve.Solution;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Strategy;
import dev.penstock.solve.Task;
import dev.penstock.solve.Workers;
import java.util.List;

/**
 * Operates each period one window after another, blind to all past the look-ahead. What earlier windows decided is held,
 * so levels and the states of units carry over, and the answer is a point of the whole problem. Every column
 * must be hourly. Where a row holds a column of a later step, as a cyclic store's first row holds its last level, that
 * column is settled first: at its least if that leaves an answer, and otherwise where foresight would put it.
 *
 * <p>No bound on the whole problem comes of it. The solution's bound is set so that its gap is the largest that any
 * window left. Each row's dual is that of the window which decided its step.
 */
public final class RollingWindows implements Strategy {
    /** Decides the steps from {@code from} to the next window's, and sees those before {@code horizon}. */
    public record Window(int from, int horizon) {}

    private final List<Window> windows;
    private final Drafts drafts;
    private final Strategy solver;

    /**
     * @param windows in order, from step 0; the last one's horizon is the period's end
     * @param solver solves one window
     */
    public RollingWindows(List<Window> windows, Drafts drafts, Strategy solver) {
        this.drafts = drafts;
        this.windows = List.copyOf(windows);
        this.solver = solver;
    }

    @Override
    public Solution solve(Problem problem, Task task) {
        Chronology whole = new Chronology(problem);
        int threads = task.settings().threads();
        SolverSettings settings = task.settings().withThreads(Math.max(1, threads / whole.periods()));
        Task each = task.withSettings(settings).forPart("window").silent();
        Rolling rolling = new Rolling(whole, windows, drafts, part -> solver.solve(part, each), task);
        List<Rolling.End> ends;
        try (Workers workers = new Workers(threads)) {
            ends = workers.map(whole.periods(), rolling::roll);
        }
        for (Solution.Status status :
                List.of(Solution.Status.INFEASIBLE, Solution.Status.LIMIT, Solution.Status.UNBOUNDED)) {
            if (ends.stream().anyMatch(end -> end.status() == status)) {
                return Solution.without(status);
            }
        }
        double cost = problem.objective(rolling.point);
        double gap = ends.stream().mapToDouble(Rolling.End::gap).max().orElse(0);
        double bound = cost - gap * Math.max(1, Math.abs(cost));
        return new Solution(Solution.Status.OPTIMAL, cost, bound, rolling.point, rolling.duals);
    }
}
