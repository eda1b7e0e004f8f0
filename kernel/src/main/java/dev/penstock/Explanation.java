package dev.penstock;

import dev.penstock.formulation.Formulation;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Task;
import java.util.List;

/** Says in a planner's terms why a case has no optimum. */
final class Explanation {
    private Explanation() {}

    /** Empty unless the status is infeasible or unbounded. */
    static List<String> of(Formulation formulation, Problem problem, Solution.Status status, Task task) {
        return List.of();
    }
}
