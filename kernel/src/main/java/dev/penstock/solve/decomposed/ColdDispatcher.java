package dev.penstock.solve.decomposed;

import dev.penstock.matrix.Problem;
import dev.penstock.solve.Session;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Task;

/** Hands the whole subproblem anew, at every plan, to a backend that cannot start from an earlier answer. */
final class ColdDispatcher implements Dispatcher {
    private final Subproblem subproblem;
    private final Task task;

    ColdDispatcher(Subproblem subproblem, Task task) {
        this.subproblem = subproblem;
        this.task = task;
    }

    @Override
    public Dispatch solve(Bounds bounds) {
        Problem lp = subproblem.lp();
        Problem posed = new Problem(
                lp.start(),
                lp.index(),
                lp.value(),
                lp.cost(),
                0,
                bounds.lower,
                bounds.upper,
                bounds.rhs,
                bounds.rhs,
                lp.integers(),
                lp.layout());
        try (Session session = task.solver().open(posed, task.settings().withThreads(1))) {
            Solution solution = session.solve(task.stop());
            if (solution.status() != Solution.Status.OPTIMAL) {
                return Dispatch.without(solution.status());
            }
            return new Dispatch(solution.status(), solution.primal(), solution.duals());
        }
    }
}
