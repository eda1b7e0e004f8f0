package dev.penstock.solve.subproblem;

import dev.penstock.solve.Solution;

/** Solves one subproblem at one plan after another. */
public interface Dispatcher extends AutoCloseable {
    /** Values and duals of a subproblem; the arrays may be overwritten by the dispatcher's next solve. */
    record Dispatch(Solution.Status status, double[] values, double[] duals) {
        public static Dispatch without(Solution.Status status) {
            return new Dispatch(status, new double[0], new double[0]);
        }
    }

    /** What gave the last answer, and will be tried for the next. */
    SubproblemMethod method();

    Dispatch solve(Bounds bounds);

    /** Offers duals for the equations, and values for the columns (NaN where unknown), that are roughly right. */
    default void startFrom(Bounds bounds, double[] duals, double[] values) {}

    /** Turns to a method whose duals are more exact, with no start; false if there is none. */
    default boolean sharpen() {
        return false;
    }

    @Override
    default void close() {}
}
