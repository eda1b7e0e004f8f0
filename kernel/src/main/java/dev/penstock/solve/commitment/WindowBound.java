package dev.penstock.solve.commitment;

import dev.penstock.matrix.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A bound above the relaxation's, by Lagrangian decomposition in time.
 *
 * <p>Each hourly row belongs to one window, which has its own copy of every column in its rows. A copy costs what its
 * entries there are worth at the relaxation's duals, and the window of the column's own step also pays its reduced cost.
 * Those costs add up to the true ones, but for the rows that are not hourly, which stay priced at their duals. Any
 * schedule is feasible in every window, so the windows' integer optima add up to a bound. A window that is not solved
 * gives what the duals alone prove.
 */
final class WindowBound {
    private final Chronology whole;
    private final Relaxation relaxation;
    private final WindowSolver solver;

    WindowBound(Chronology whole, Relaxation relaxation, WindowSolver solver) {
        this.whole = whole;
        this.relaxation = relaxation;
        this.solver = solver;
    }

    /** Solves spans, which must not overlap, until the bound is {@code wanted}; first those where {@code best} is dear. */
    double prove(double[] best, List<Span> spans, double wanted) {
        double bound = relaxation.floor();
        if (Double.isInfinite(bound)) {
            // No window can lift it, and one whose own floor is infinite would make it NaN.
            return bound;
        }
        ToDoubleFunction<Span> excess = relaxation.excess(best);
        List<Span> waiting = spans.stream()
                .filter(span -> excess.applyAsDouble(span) > solver.negligible(span))
                .sorted(Comparator.comparingDouble(excess).reversed())
                .toList();
        for (int first = 0;
                first < waiting.size() && bound < wanted && !solver.isStopped();
                first += WindowSolver.BATCH) {
            List<Span> batch = waiting.subList(first, Math.min(waiting.size(), first + WindowSolver.BATCH));
            for (double lift : solver.each(batch, span -> lift(span, best))) {
                bound += lift;
            }
        }
        return bound;
    }

    private double lift(Span span, double[] best) {
        int[] rows = whole.rows(span);
        BitSet copies = whole.columnsIn(rows);
        Arrays.stream(whole.columns(span)).forEach(copies::set);
        Excerpt excerpt = Excerpt.of(whole, copies.stream().toArray(), rows, best);
        Problem window = excerpt.problem();
        for (int place = 0; place < window.columns(); place++) {
            int column = excerpt.columns()[place];
            double cost = span.holds(whole.columnSteps[column]) ? relaxation.reducedCosts[column] : 0;
            for (int entry = window.start()[place]; entry < window.start()[place + 1]; entry++) {
                cost += window.value()[entry] * relaxation.duals[excerpt.rows()[window.index()[entry]]];
            }
            window.cost()[place] = cost;
        }
        double[] start = excerpt.pick(best);
        double proven = window.objective(start)
                + Math.min(0, solver.solve(excerpt, span, start, true).bound());
        return Math.max(0, proven - relaxation.floor(span));
    }
}
