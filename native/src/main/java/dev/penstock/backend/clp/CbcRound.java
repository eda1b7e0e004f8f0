package dev.penstock.backend.clp;

import com.sun.jna.Pointer;
import dev.penstock.failure.SolverFailedException;
import dev.penstock.matrix.Problem;
import dev.penstock.matrix.SolutionCheck;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Stop;
import java.util.Arrays;
import java.util.function.Consumer;

/** One time-limited run of Cbc on a problem whose relaxation has an optimum. */
record CbcRound(Problem problem, ClpOptions options, double gap, Consumer<String> log) {
    /** Cbc parses its arguments through global variables. */
    private static final Object ONE_AT_A_TIME = new Object();

    /** Cbc reads a bound from here on as none. */
    private static final double NO_BOUND = 1e40;

    /** Looks for a point that beats {@code known} by more than the gap, and merges the outcome with it. */
    Solution improve(Solution known, double seconds, Stop stop) {
        synchronized (ONE_AT_A_TIME) {
            if (stop.requested()) {
                return known;
            }
            Pointer model = CbcApi.Cbc_newModel();
            try {
                return run(model, known, Math.min(seconds, stop.secondsLeft()));
            } finally {
                CbcApi.Cbc_deleteModel(model);
            }
        }
    }

    private Solution run(Pointer model, Solution known, double seconds) {
        double cutoff = known.hasPoint()
                ? known.objective() - gap / 2 * Math.max(1, Math.abs(known.objective()))
                : Double.POSITIVE_INFINITY;
        load(model);
        configure(model, cutoff, seconds);
        long began = System.nanoTime();
        CbcApi.Cbc_solve(model);
        double taken = (System.nanoTime() - began) / 1e9;

        // A search that runs out of time at the root may claim to have proven infeasibility.
        boolean timedOut = taken >= seconds || CbcApi.Cbc_isSecondsLimitReached(model) != 0;
        boolean exhausted = !timedOut && CbcApi.Cbc_isProvenInfeasible(model) != 0;
        boolean finished = exhausted || (!timedOut && CbcApi.Cbc_isProvenOptimal(model) != 0);
        if (!finished && !timedOut) {
            throw new SolverFailedException("Cbc ended with no answer. Try another solver.");
        }
        double[] primal = better(model, known, timedOut);
        double objective = primal.length == 0 ? Double.POSITIVE_INFINITY : problem.objective(primal);
        double bound = Math.max(known.bound(), Math.min(cutoff, exhausted ? cutoff : bound(model, finished)));
        log.accept("Cbc, " + problem.integers().length + " integers: " + (finished ? "finished" : "paused") + " after "
                + CbcApi.Cbc_getNodeCount(model) + " nodes, " + Math.round(taken * 1000) + " ms; objective " + objective
                + ", bound " + bound);
        if (finished && primal.length == 0) {
            return Solution.without(Solution.Status.INFEASIBLE);
        }
        Solution.Status status = finished ? Solution.Status.OPTIMAL : Solution.Status.LIMIT;
        return new Solution(status, objective, Math.min(bound, objective), primal, new double[0]);
    }

    private double[] better(Pointer model, Solution known, boolean timedOut) {
        Pointer found = CbcApi.Cbc_bestSolution(model);
        if (found == null) {
            return known.primal();
        }
        double[] primal = found.getDoubleArray(0, problem.columns());
        double objective = problem.objective(primal);
        // Out of time, Cbc may hand back a point that breaks its rows.
        boolean sound =
                !timedOut || SolutionCheck.of(problem, primal, objective).passed();
        return sound && objective < known.objective() ? primal : known.primal();
    }

    /** Before its first node, an unfinished search may report the objective of an unfinished LP. */
    private static double bound(Pointer model, boolean finished) {
        double bound = CbcApi.Cbc_getBestPossibleObjValue(model);
        boolean sound =
                finished || (CbcApi.Cbc_isSecondsLimitReached(model) != 0 && CbcApi.Cbc_getNodeCount(model) > 0);
        return sound && Math.abs(bound) < NO_BOUND ? bound : Double.NEGATIVE_INFINITY;
    }

    /** The constant is the cost of one more column, fixed at one, so that Cbc's relative gap counts it. */
    private void load(Pointer model) {
        int[] start = Arrays.copyOf(problem.start(), problem.columns() + 2);
        start[problem.columns() + 1] = problem.entries();
        CbcApi.Cbc_loadProblem(
                model,
                problem.columns() + 1,
                problem.rows(),
                start,
                problem.index(),
                problem.value(),
                append(problem.lower(), 1),
                append(problem.upper(), 1),
                append(problem.cost(), problem.offset()),
                problem.rowLower(),
                problem.rowUpper());
        for (int column : problem.integers()) {
            CbcApi.Cbc_setInteger(model, column);
        }
    }

    private static double[] append(double[] values, double last) {
        double[] longer = Arrays.copyOf(values, values.length + 1);
        longer[values.length] = last;
        return longer;
    }

    private void configure(Pointer model, double cutoff, double seconds) {
        CbcApi.Cbc_setLogLevel(model, 0);
        CbcApi.Cbc_setParameter(model, "log", "0");
        CbcApi.Cbc_setParameter(model, "slog", "0");
        // Clp's presolving entry point would take over SIGINT while it runs.
        CbcApi.Cbc_setParameter(model, "presolve", "off");
        CbcApi.Cbc_setParameter(model, "timeMode", "elapsed");
        CbcApi.Cbc_setParameter(model, "seconds", Double.toString(seconds));
        CbcApi.Cbc_setParameter(model, "ratioGap", Double.toString(gap / (1 + gap)));
        // By default a point counts as better only from 1e-5, which would loosen the proven bound.
        CbcApi.Cbc_setParameter(model, "increment", "1e-9");
        if (Double.isFinite(cutoff)) {
            CbcApi.Cbc_setParameter(model, "cutoff", Double.toString(cutoff));
        }
        options.applyToCbc(model);
    }
}
