package dev.penstock.solve.decomposed;

import dev.penstock.solve.Solution;
import dev.penstock.solve.Solver;
import dev.penstock.solve.Task;

/** Solves one subproblem at one plan after another. */
interface Dispatcher extends AutoCloseable {
    /** Values and duals of a subproblem; the arrays may be overwritten by the dispatcher's next solve. */
    record Dispatch(Solution.Status status, double[] values, double[] duals) {
        static Dispatch without(Solution.Status status) {
            return new Dispatch(status, new double[0], new double[0]);
        }
    }

    /** The quickest dispatcher that suits the subproblem and the solver. */
    static Dispatcher of(Subproblem subproblem, Timeline timeline, Task task) {
        Network network = Network.of(subproblem);
        return network == null
                ? backend(subproblem, timeline, task)
                : new NetworkDispatcher(
                        subproblem, network, timeline.states(), task.stop(), () -> backend(subproblem, timeline, task));
    }

    private static Dispatcher backend(Subproblem subproblem, Timeline timeline, Task task) {
        return task.solver().capabilities().contains(Solver.Capability.WARM_START)
                ? new WarmDispatcher(subproblem, timeline, task)
                : new ColdDispatcher(subproblem, task);
    }

    Dispatch solve(Bounds bounds);

    /** Offers duals for the equations, and values for the columns (NaN where unknown), that are roughly right. */
    default void startFrom(Bounds bounds, double[] duals, double[] values) {}

    @Override
    default void close() {}
}
