package dev.penstock.solve.decomposed;

import dev.penstock.matrix.Problem;
import dev.penstock.solve.Direct;
import dev.penstock.solve.Solution;
import dev.penstock.solve.SolverFailedException;
import dev.penstock.solve.Strategy;
import dev.penstock.solve.Task;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Benders decomposition: a small master chooses the planning columns, and each stage's operation answers with a cut.
 * Integer columns must all be planning columns.
 */
public final class Decomposed implements Strategy {
    /** No backend's tolerances support a smaller gap. */
    private static final double SMALLEST_GAP = 1e-9;

    /** Costs are flat near the optimum, so a gap asked for as tight as this is taken further, to settle the plan. */
    private static final double TIGHT_GAP = 1e-6;

    private static final double POLISHED_GAP = 1e-8;
    private static final int POLISHING_ROUNDS = 25;
    private static final double COARSE_GAP = 1e-3;
    private static final double FIRST_REACH = 0.5;
    private static final double NEAR_REACH = 0.03;

    @Override
    public String name() {
        return "decomposed";
    }

    @Override
    public Solution solve(Problem problem, Task task) {
        try (Workers workers = new Workers(task.settings().threads())) {
            return decompose(problem, workers, task);
        } catch (SolverFailedException failure) {
            task.settings().notices().accept("The decomposition gave up (" + failure.getMessage() + "); solving the problem whole.");
            return new Direct().solve(problem, task);
        }
    }

    private static @Nullable Guess coarseGuess(Problem problem, int level, Workers workers, Task task) {
        String[] runs = "4".split(",");
        if (level >= runs.length || problem.layout().steps() < 500) {
            return null;
        }
        Coarsening coarsening = Coarsening.of(problem, Integer.parseInt(runs[level]));
        Guess coarser = coarseGuess(coarsening.coarse(), level + 1, workers, task);
        try (Search search = new Search(coarsening.coarse(), "coarse", workers, task.forPartner())) {
            Descent descent = begin(search, coarser);
            descent.run(COARSE_GAP, Double.POSITIVE_INFINITY, level < 0 ? 1 : 100);
            return search.guess(descent.plan()).refined(coarsening);
        }
    }

    private static Descent begin(Search search, @Nullable Guess guess) {
        int[] planning = search.partition.planning;
        double[] plan = guess == null ? new double[planning.length] : Guess.pick(guess.values(), planning);
        if (guess != null) {
            search.startFrom(guess, plan);
        }
        return new Descent(search, search.master.limits(), plan, guess == null ? FIRST_REACH : NEAR_REACH, true);
    }

    private static Solution decompose(Problem problem, Workers workers, Task task) {
        double gap = Math.max(SMALLEST_GAP, task.settings().gap());
        Guess guess;
        try {
            guess = coarseGuess(problem, 0, workers, task);
        } catch (Stopped stopped) {
            return Solution.without(Solution.Status.LIMIT);
        }
        try (Search search = new Search(problem, "decomposed", workers, task)) {
            try {
                Descent relaxed = begin(search, guess);
                finish(relaxed, gap, Double.POSITIVE_INFINITY);
                Descent last = problem.hasIntegers() && isFeasible(relaxed) ? wholeNumbers(search, gap) : relaxed;
                if (last == null || !isFeasible(last)) {
                    return Solution.without(Solution.Status.INFEASIBLE);
                }
                if (gap <= TIGHT_GAP) {
                    last.run(Math.min(gap, POLISHED_GAP), Double.POSITIVE_INFINITY, POLISHING_ROUNDS);
                }
                return search.solution(Solution.Status.OPTIMAL, last.proof());
            } catch (Stopped stopped) {
                return search.solution(Solution.Status.LIMIT, null);
            }
        }
    }

    private static boolean isFeasible(Descent descent) {
        return descent.proof().status() != Solution.Status.INFEASIBLE;
    }

    private static void finish(Descent descent, double gap, double cutoff) {
        if (!descent.run(gap, cutoff, Integer.MAX_VALUE)) {
            throw new SolverFailedException("its gap does not close");
        }
    }

    /** Returns the descent, with the integers fixed, that holds the best plan; null if there is no plan. */
    private static @Nullable Descent wholeNumbers(Search search, double gap) {
        int[] integers = search.partition.integers();
        Set<List<Double>> tried = new HashSet<>();
        while (search.gap() > gap) {
            Solution choice = search.master.wholeNumbers(integers, gap / 4);
            if (choice.status() == Solution.Status.INFEASIBLE && search.best() == null) {
                return null;
            }
            if (choice.status() != Solution.Status.OPTIMAL) {
                throw new SolverFailedException("its master has no best plan");
            }
            search.prove(choice.bound());
            if (search.gap() > gap) {
                Box fixed = search.master.limits().fixing(integers, choice.primal());
                if (!tried.add(Arrays.stream(fixed.lower()).boxed().toList())) {
                    throw new SolverFailedException("its gap does not close");
                }
                finish(new Descent(search, fixed, choice.primal(), NEAR_REACH, false), gap / 4, search.cost());
            }
        }
        double[] plan = Objects.requireNonNull(search.best()).plan();
        Descent last = new Descent(search, search.master.limits().fixing(integers, plan), plan, NEAR_REACH, false);
        finish(last, gap, Double.POSITIVE_INFINITY);
        return last;
    }
}
