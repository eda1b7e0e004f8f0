package dev.penstock.solve.commitment;

import dev.penstock.matrix.Block;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One run of {@link RollingWindows}. Periods share no column or row, so they may roll at once. */
final class Rolling {
    /** How a period ended, and the largest gap of its windows. */
    record End(Solution.Status status, double gap) {}

    /** The share of a period's cost that a simplification may hide before the run says so. */
    private static final double NOTABLE = 0.05;

    /** In matrix units: above the costs that only break a window's ties. */
    private static final double NOISE = 1e-5;

    final double[] point;
    final double[] duals;
    private final Chronology whole;
    private final List<RollingWindows.Window> windows;
    private final Drafts drafts;
    private final Function<Problem, Solution> solver;
    private final Task task;
    private final AtomicInteger solved = new AtomicInteger();

    /** The columns that a row of an earlier step holds. */
    private final BitSet foreseen = new BitSet();

    Rolling(
            Chronology whole,
            List<RollingWindows.Window> windows,
            Drafts drafts,
            Function<Problem, Solution> solver,
            Task task) {
        this.whole = whole;
        this.windows = windows;
        this.drafts = drafts;
        this.solver = solver;
        this.task = task;
        Problem problem = whole.problem;
        if (problem.layout().columns().stream().anyMatch(block -> !block.isHourly())) {
            throw new IllegalArgumentException("rolling windows take only hourly columns");
        }
        point = new double[problem.columns()];
        duals = new double[problem.rows()];
        for (int column = 0; column < point.length; column++) {
            for (int entry = problem.start()[column]; entry < problem.start()[column + 1]; entry++) {
                int step = whole.rowSteps[problem.index()[entry]];
                if (step != Chronology.TIMELESS && step < whole.columnSteps[column]) {
                    foreseen.set(column);
                    point[column] = Math.max(problem.lower()[column], Math.min(problem.upper()[column], 0));
                }
            }
        }
    }

    /** A period is infeasible only if it is so with foresight too. */
    End roll(int period) {
        End end = rollOnce(period);
        if (end.status() == Solution.Status.OPTIMAL && fullerStartMayPay(period)) {
            notice(
                    period,
                    "the cyclic stores begin and end at their lowest levels, though their energy is worth more at the"
                            + " start. That may raise the cost much. To choose for yourself, give each an initial_level.");
        }
        if (end.status() != Solution.Status.INFEASIBLE || foreseen.isEmpty()) {
            return end;
        }
        Solution free = solve(new Span(period, 0, whole.steps()), false);
        if (free.status() != Solution.Status.OPTIMAL) {
            return new End(free.status(), 0);
        }
        notice(
                period,
                "the cyclic stores cannot all begin at their lowest levels, so they begin where foresight would put them. To choose for yourself, give each an initial_level.");
        end = rollOnce(period);
        return end.status() == Solution.Status.INFEASIBLE ? rollAtOnce(period, "the windows find no answer") : end;
    }

    /** Judged by the reduced costs of the columns that were settled first, over all the room that they have. */
    private boolean fullerStartMayPay(int period) {
        Problem problem = whole.problem;
        double turnover = 0;
        double saving = 0;
        for (int column : whole.columns(new Span(period, 0, whole.steps()))) {
            turnover += Math.abs(problem.cost()[column] * point[column]);
            if (foreseen.get(column)) {
                double gain = -problem.cost()[column];
                for (int entry = problem.start()[column]; entry < problem.start()[column + 1]; entry++) {
                    gain += problem.value()[entry] * duals[problem.index()[entry]];
                }
                saving += gain > NOISE ? gain * (problem.upper()[column] - point[column]) : 0;
            }
        }
        return saving > NOTABLE * turnover;
    }

    /** A window with no answer is solved again together with ever more of those before it, at worst with all. */
    private End rollOnce(int period) {
        double gap = 0;
        int joined = 0;
        for (int last = 0; last < windows.size(); last++) {
            int first = last;
            int horizon = windows.get(last).horizon();
            Solution found = solve(new Span(period, windows.get(first).from(), horizon), true);
            for (int back = 1; found.status() == Solution.Status.INFEASIBLE && first > 0; back *= 2) {
                first = Math.max(0, last - back);
                found = solve(new Span(period, windows.get(first).from(), horizon), true);
            }
            if (found.status() != Solution.Status.OPTIMAL) {
                // Only the whole period can tell whether later rows stop the cost from falling.
                return found.status() == Solution.Status.UNBOUNDED
                        ? rollAtOnce(period, "a window's cost falls without end")
                        : new End(found.status(), 0);
            }
            joined += first < last ? 1 : 0;
            gap = Math.max(gap, found.gap());
            task.listener()
                    .round("windows", solved.incrementAndGet(), Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        }
        if (joined > 0) {
            notice(
                    period,
                    joined + " of the windows could not be run from the state that earlier ones left, and so had"
                            + " those decided again, with more foresight than asked for. A longer look_ahead may avoid it.");
        }
        return new End(Solution.Status.OPTIMAL, gap);
    }

    private End rollAtOnce(int period, String reason) {
        Solution found = solve(new Span(period, 0, whole.steps()), false);
        if (found.status() == Solution.Status.OPTIMAL) {
            notice(period, reason + ", so the stage was solved at once, with full foresight.");
        }
        return new End(found.status(), found.gap());
    }

    private void notice(int period, String text) {
        drafts.remark(whole.problem.layout().periods().get(period).name() + ": " + text);
    }

    /** @param settled whether the columns that earlier steps hold keep their values */
    private Solution solve(Span span, boolean settled) {
        IntStream yearly = whole.problem.layout().rows().stream()
                .filter(block -> !block.isHourly() && block.period() == span.period() && span.to() == whole.steps())
                .mapToInt(Block::offset);
        int[] rows = IntStream.concat(Arrays.stream(whole.rows(span)), yearly)
                .sorted()
                .toArray();
        Excerpt excerpt = Excerpt.of(whole, whole.columns(span), rows, point);
        for (int place = 0; settled && place < excerpt.columns().length; place++) {
            if (foreseen.get(excerpt.columns()[place])) {
                excerpt.problem().lower()[place] = point[excerpt.columns()[place]];
                excerpt.problem().upper()[place] = point[excerpt.columns()[place]];
            }
        }
        Solution found = solver.apply(excerpt.alone(span));
        if (found.status() == Solution.Status.OPTIMAL) {
            drafts.beforeWriting(excerpt.columns(), point);
            excerpt.writePrimal(found, point);
            Arrays.stream(rows).forEach(row -> duals[row] = 0);
            excerpt.writeDuals(found, duals);
        }
        return found;
    }
}
