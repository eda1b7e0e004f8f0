package dev.penstock.solve;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a backend is to run.
 *
 * @param gap the relative gap at which to stop: of a search over integers, or of an interior point method that is feasible
 * @param presolvesIntegers false for a MILP that its maker has already reduced; HiGHS then does without its presolve
 * @param options the user's own, by the backend's names; they win over every other setting
 * @param libraries by solver name, the user's own library file or installation folder
 * @param log takes the backend's log, a line at a time, from any thread; null asks for none
 * @param notices takes what the user must be told, such as a fall-back to another solver, from any thread
 * @param iterations hears from a backend that can tell how far it is
 */
public record SolverSettings(
        int threads,
        double gap,
        Algorithm algorithm,
        boolean presolvesIntegers,
        Map<String, String> options,
        Map<String, String> libraries,
        @Nullable Consumer<String> log,
        Consumer<String> notices,
        IterationListener iterations) {

    /** Hears of each iteration of an interior point method, from any thread. */
    @FunctionalInterface
    public interface IterationListener {
        IterationListener NONE = (phase, iteration, objective, bound, gap) -> {};

        /**
         * The objective and the bound are in the problem's scaled units. Neither is proven until the iterate is feasible.
         *
         * @param phase a word or two, such as {@code barrier}
         */
        void iteration(String phase, int iteration, double objective, double bound, double gap);
    }

    /** What the caller knows about the LP. */
    public enum Algorithm {
        /** The backend's own choice. */
        AUTO,
        /** Dual simplex without presolve, for a problem that is changed and solved again and again. */
        SIMPLEX,
        /** An interior point method, for one solve of a large problem. */
        INTERIOR
    }

    /** With no one listening to iterations. */
    public SolverSettings(
            int threads,
            double gap,
            Algorithm algorithm,
            Map<String, String> options,
            Map<String, String> libraries,
            @Nullable Consumer<String> log,
            Consumer<String> notices) {
        this(threads, gap, algorithm, true, options, libraries, log, notices, IterationListener.NONE);
    }

    public static SolverSettings defaults() {
        return new SolverSettings(1, 1e-6, Algorithm.AUTO, Map.of(), Map.of(), null, notice -> {});
    }

    public SolverSettings withThreads(int count) {
        return new SolverSettings(
                count, gap, algorithm, presolvesIntegers, options, libraries, log, notices, iterations);
    }

    public SolverSettings withGap(double relativeGap) {
        return new SolverSettings(
                threads, relativeGap, algorithm, presolvesIntegers, options, libraries, log, notices, iterations);
    }

    public SolverSettings withAlgorithm(Algorithm choice) {
        return new SolverSettings(
                threads, gap, choice, presolvesIntegers, options, libraries, log, notices, iterations);
    }

    public SolverSettings withoutIntegerPresolve() {
        return new SolverSettings(threads, gap, algorithm, false, options, libraries, log, notices, iterations);
    }

    public SolverSettings withOptions(Map<String, String> own) {
        return new SolverSettings(threads, gap, algorithm, presolvesIntegers, own, libraries, log, notices, iterations);
    }

    public SolverSettings withLog(@Nullable Consumer<String> lines) {
        return new SolverSettings(
                threads, gap, algorithm, presolvesIntegers, options, libraries, lines, notices, iterations);
    }

    public SolverSettings withNotices(Consumer<String> listener) {
        return new SolverSettings(
                threads, gap, algorithm, presolvesIntegers, options, libraries, log, listener, iterations);
    }

    public SolverSettings withIterations(IterationListener listener) {
        return new SolverSettings(
                threads, gap, algorithm, presolvesIntegers, options, libraries, log, notices, listener);
    }
}
