package dev.penstock.solve.decomposed;

import dev.penstock.matrix.Problem;
import dev.penstock.solve.Direct;
import dev.penstock.solve.Solution;
import dev.penstock.solve.SolverFailedException;
import dev.penstock.solve.Task;
import dev.penstock.solve.Workers;
import org.jspecify.annotations.Nullable;

/** Finds where a search should begin, from coarser likenesses of its problem. Nothing here bears on the answer. */
final class Opening {
    /** The first step's reach, as a share of each column's value, with no guess and after a coarser search. */
    private static final double BLIND_REACH = 0.5;

    static final double NEAR_REACH = 0.03;
    private static final double MIDDLE_REACH = 0.15;

    /** A year of hours is first taken in runs of four, which still tell day from night. */
    private static final int RUN = 4;

    private static final int FEWEST_STEPS = 400;
    private static final double GAP = 1e-3;
    private static final double DEEPER_GAP = 3e-2;
    private static final int MOST_ROUNDS = 60;

    private final Workers workers;
    private final Dispatchers dispatchers;
    private final Task task;

    Opening(Workers workers, Dispatchers dispatchers) {
        this.workers = workers;
        this.dispatchers = dispatchers;
        task = dispatchers.task();
    }

    Descent descent(Search search) {
        Problem problem = search.partition.problem;
        if (problem.hasIntegers() && !search.startsWarm()) {
            return fromRelaxation(search);
        }
        double[] start = task.start().length == problem.columns()
                ? Guess.pick(task.start(), search.partition.planning)
                : null;
        return descent(search, start, 0);
    }

    private Descent descent(Search search, double @Nullable [] start, int depth) {
        Problem problem = search.partition.problem;
        int[] planning = search.partition.planning;
        boolean worthwhile = problem.layout().steps() >= RUN * FEWEST_STEPS
                && (search.startsWarm() || (start == null && search.partition.linked().length > 0));
        Guess guess = worthwhile ? coarseGuess(search, start, depth) : null;
        if (guess == null) {
            double[] plan = start == null ? new double[planning.length] : start;
            return new Descent(search, search.master.limits(), plan, start == null ? BLIND_REACH : NEAR_REACH, true);
        }
        double[] plan = Guess.pick(guess.values(), planning);
        search.startFrom(guess, plan);
        return new Descent(search, search.master.limits(), plan, depth == 0 ? NEAR_REACH : MIDDLE_REACH, true);
    }

    private @Nullable Guess coarseGuess(Search fine, double @Nullable [] start, int depth) {
        Coarsening coarsening = Coarsening.of(fine.partition.problem, RUN);
        try {
            if (!fine.startsWarm()) {
                Solution whole = solveWhole(coarsening.coarse());
                double[] none = new double[fine.partition.stages()];
                return whole.hasPoint() ? new Guess(whole.primal(), whole.duals(), none).refined(coarsening) : null;
            }
            try (Search search = new Search(coarsening.coarse(), "coarse", workers, dispatchers)) {
                Descent descent = descent(search, start, depth + 1);
                double gap = depth == 0 ? GAP : DEEPER_GAP;
                descent.run(gap, Double.POSITIVE_INFINITY, 1);
                // The caller's guess is improved on only where that is cheap and the likeness close.
                if (start == null || (depth == 0 && !search.usesBackend())) {
                    descent.run(gap, Double.POSITIVE_INFINITY, MOST_ROUNDS);
                }
                return search.guess(descent.plan()).refined(coarsening);
            }
        } catch (SolverFailedException noGuess) {
            return null;
        }
    }

    /** Where each round costs as much as the whole relaxation, that is solved first, and its duals give the cuts. */
    private Descent fromRelaxation(Search search) {
        Solution whole = solveWhole(search.partition.problem.withIntegers(new int[0]));
        if (!whole.hasPoint()) {
            throw new SolverFailedException("the problem has no best plan even without its integers");
        }
        double[] plan = Guess.pick(whole.primal(), search.partition.planning);
        Descent descent = new Descent(search, search.master.limits(), plan, NEAR_REACH, true);
        search.learn(whole.duals(), plan);
        descent.assume(whole.objective());
        return descent;
    }

    private Solution solveWhole(Problem problem) {
        Solution solution = new Direct().solve(problem, task);
        if (solution.status() == Solution.Status.LIMIT) {
            throw new Stopped();
        }
        return solution;
    }
}
