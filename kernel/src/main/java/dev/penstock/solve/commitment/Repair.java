package dev.penstock.solve.commitment;

import dev.penstock.solve.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the counts of a window afresh, by a MILP in which all outside it stays as it is. The flows of a margin on
 * each side may move too, to meet the seams. Yearly rows are priced and not enforced, so that windows are independent;
 * the schedule is therefore a proposal, which the LP with its counts fixed has to confirm.
 */
final class Repair {
    private static final int LEAST_MARGIN = 4;

    private record Patch(Excerpt excerpt, Solution solution) {}

    private final Chronology whole;
    private final Relaxation relaxation;
    private final WindowSolver solver;
    private final double[] costs;
    private final int reach;

    Repair(Chronology whole, Relaxation relaxation, WindowSolver solver) {
        this.whole = whole;
        this.relaxation = relaxation;
        this.solver = solver;
        costs = relaxation.pricedCosts();
        reach = IntStream.range(0, whole.problem.rows()).map(whole::reach).max().orElse(0);
    }

    /** Whole counts near the relaxed ones; null if some window has none. */
    double @Nullable [] construct(int length) {
        double[] point = relaxation.primal.clone();
        BitSet undecided = (BitSet) whole.integers.clone();
        // With little room around it, a window could not make up for the fractions that it gives up.
        int margin = Math.max(length / 2, reach + 1);
        List<Span> waiting = new ArrayList<>(whole.cut(length, length));
        while (!waiting.isEmpty()) {
            List<Span> batch = takeApart(waiting, margin);
            List<Span> fractional = batch.stream().filter(span -> !isWhole(span, point)).toList();
            List<Patch> patches = solver.each(fractional, span -> {
                Patch within = solve(span, margin, point, undecided, false);
                return within.solution.hasPoint() ? within : solve(span, margin, point, undecided, true);
            });
            if (!patches.stream().allMatch(patch -> patch.solution.hasPoint())) {
                return null;
            }
            patches.forEach(patch -> write(patch, point));
            batch.forEach(span -> Arrays.stream(whole.columns(span)).forEach(undecided::clear));
        }
        return point;
    }

    private boolean isWhole(Span span, double[] point) {
        return Arrays.stream(whole.columns(span))
                .filter(whole.integers::get)
                .allMatch(column -> Math.abs(point[column] - Math.rint(point[column])) <= 1e-7);
    }

    /** Improves a feasible point, dearest windows first, until {@code wanted} is gained. Returns the gain. */
    double improve(double[] point, List<Span> spans, double wanted) {
        ToDoubleFunction<Span> excess = relaxation.excess(point);
        List<Span> waiting = new ArrayList<>(spans);
        waiting.removeIf(span -> excess.applyAsDouble(span) <= solver.negligible(span));
        waiting.sort(Comparator.comparingDouble(excess).reversed());
        int margin = Math.max(LEAST_MARGIN, reach + 1);
        double gain = 0;
        while (!waiting.isEmpty() && gain < wanted && !solver.isStopped()) {
            List<Span> batch = takeApart(waiting, margin);
            for (Patch patch : solver.each(batch, span -> solve(span, margin, point, new BitSet(), false))) {
                if (patch.solution.objective() < 0) {
                    gain -= patch.solution.objective();
                    write(patch, point);
                }
            }
        }
        return gain;
    }

    /** Takes from the front of the list a batch of windows that share no row. */
    private List<Span> takeApart(List<Span> waiting, int margin) {
        List<Span> batch = new ArrayList<>();
        for (int index = 0; index < waiting.size() && batch.size() < WindowSolver.BATCH; index++) {
            Span felt = waiting.get(index).widened(2 * margin + reach, whole.steps());
            if (batch.stream().noneMatch(felt::overlaps)) {
                batch.add(waiting.get(index));
            }
        }
        waiting.removeAll(batch);
        return batch;
    }

    /**
     * @param undecided counts that are still relaxed, and may stay so in the margins
     * @param mayBuild whether the plan may grow, at its full cost, for this window's sake
     */
    private Patch solve(Span span, int margin, double[] point, BitSet undecided, boolean mayBuild) {
        int[] hourly = Arrays.stream(whole.columns(span.widened(margin, whole.steps())))
                .filter(column -> !whole.integers.get(column) || span.holds(whole.columnSteps[column]) || undecided.get(column))
                .toArray();
        int[] rows = whole.rowsHolding(hourly);
        IntStream plan = mayBuild
                ? whole.columnsIn(rows).stream().filter(column -> whole.columnSteps[column] == Chronology.TIMELESS)
                : IntStream.empty();
        int[] columns = IntStream.concat(Arrays.stream(hourly), plan).sorted().toArray();
        Excerpt cut = Excerpt.of(whole, columns, rows, point);
        for (int place = 0; place < columns.length; place++) {
            cut.problem().cost()[place] = costs[columns[place]];
            if (whole.columnSteps[columns[place]] == Chronology.TIMELESS) {
                cut.problem().lower()[place] = Math.min(point[columns[place]], cut.problem().upper()[place]);
            }
        }
        int[] integers = Arrays.stream(cut.problem().integers())
                .filter(place -> span.holds(whole.columnSteps[columns[place]]))
                .toArray();
        Excerpt excerpt = new Excerpt(cut.problem().withIntegers(integers), columns, cut.rows());
        return new Patch(excerpt, solver.solve(excerpt, span, excerpt.pick(point), undecided.isEmpty()));
    }

    private void write(Patch patch, double[] point) {
        int[] columns = patch.excerpt.columns();
        for (int place = 0; place < columns.length; place++) {
            double value = patch.solution.primal()[place];
            boolean planned = whole.columnSteps[columns[place]] == Chronology.TIMELESS;
            point[columns[place]] = planned ? Math.max(value, point[columns[place]]) : value;
        }
    }
}
