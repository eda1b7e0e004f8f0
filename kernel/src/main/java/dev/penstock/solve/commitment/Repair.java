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
    /** A gain this small is the solver's rounding. */
    private static final double NOISE = 1e-7;

    private static final double WHOLE = 1e-6;
    private static final int LENGTH_PER_MARGIN = 6;

    /** What a window may change, from the quickest to solve to the likeliest to have an answer. */
    private enum Freedom {
        /** Each count goes to one of the whole numbers next to it. */
        ROUND,
        /** Counts take any value. */
        CHOOSE,
        /** The plan may grow too, at its full cost. */
        BUILD
    }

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
        int margin = margin(length);
        List<Span> waiting = new ArrayList<>(whole.cut(length, length));
        while (!waiting.isEmpty()) {
            List<Span> batch = takeApart(waiting, margin);
            List<Span> fractional =
                    batch.stream().filter(span -> !isWhole(span, point)).toList();
            List<Patch> patches = solver.each(fractional, span -> settle(span, margin, point, undecided));
            if (!patches.stream().allMatch(patch -> patch.solution.hasPoint())) {
                return null;
            }
            patches.forEach(patch -> write(patch, point));
            batch.forEach(span -> Arrays.stream(whole.columns(span)).forEach(undecided::clear));
        }
        return point;
    }

    private Patch settle(Span span, int margin, double[] point, BitSet undecided) {
        Patch patch = solve(span, margin, point, undecided, Freedom.ROUND);
        for (Freedom more : List.of(Freedom.CHOOSE, Freedom.BUILD)) {
            patch = patch.solution.hasPoint() ? patch : solve(span, margin, point, undecided, more);
        }
        return patch;
    }

    private int margin(int length) {
        return Math.max(length / LENGTH_PER_MARGIN, reach + 1);
    }

    private boolean isWhole(Span span, double[] point) {
        return Arrays.stream(whole.columns(span))
                .filter(whole.integers::get)
                .allMatch(column -> Math.abs(point[column] - Math.rint(point[column])) <= WHOLE);
    }

    /** Improves a feasible point, dearest windows first, until {@code wanted} is gained. Returns whether any was. */
    boolean improve(double[] point, List<Span> spans, double wanted) {
        ToDoubleFunction<Span> excess = relaxation.excess(point);
        List<Span> waiting = new ArrayList<>(spans);
        waiting.removeIf(span -> excess.applyAsDouble(span) <= solver.negligible(span));
        waiting.sort(Comparator.comparingDouble(excess).reversed());
        int margin = margin(spans.stream().mapToInt(Span::length).max().orElse(0));
        double gain = 0;
        while (!waiting.isEmpty() && gain < wanted && !solver.isStopped()) {
            List<Span> batch = takeApart(waiting, margin);
            for (Patch patch : solver.each(batch, span -> solve(span, margin, point, new BitSet(), Freedom.CHOOSE))) {
                if (patch.solution.objective() < -NOISE) {
                    gain -= patch.solution.objective();
                    write(patch, point);
                }
            }
        }
        return gain > 0;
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

    /** @param undecided counts that are still relaxed, and may stay so in the margins */
    private Patch solve(Span span, int margin, double[] point, BitSet undecided, Freedom freedom) {
        int[] hourly = Arrays.stream(whole.columns(span.widened(margin, whole.steps())))
                .filter(column ->
                        !whole.integers.get(column) || span.holds(whole.columnSteps[column]) || undecided.get(column))
                .toArray();
        int[] rows = whole.rowsHolding(hourly);
        IntStream plan = freedom == Freedom.BUILD
                ? whole.columnsIn(rows).stream().filter(column -> whole.columnSteps[column] == Chronology.TIMELESS)
                : IntStream.empty();
        int[] columns = IntStream.concat(Arrays.stream(hourly), plan).sorted().toArray();
        Excerpt cut = Excerpt.of(whole, columns, rows, point);
        for (int place = 0; place < columns.length; place++) {
            cut.problem().cost()[place] = costs[columns[place]];
            if (whole.columnSteps[columns[place]] == Chronology.TIMELESS) {
                cut.problem().lower()[place] =
                        Math.min(point[columns[place]], cut.problem().upper()[place]);
            }
        }
        int[] integers = Arrays.stream(cut.problem().integers())
                .filter(place -> span.holds(whole.columnSteps[columns[place]]))
                .toArray();
        for (int place : freedom == Freedom.ROUND ? integers : new int[0]) {
            cut.problem().lower()[place] = Math.floor(point[columns[place]] + WHOLE);
            cut.problem().upper()[place] = Math.ceil(point[columns[place]] - WHOLE);
        }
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
