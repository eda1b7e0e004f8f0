package dev.penstock.tabulation.explanation;

import dev.penstock.failure.SolverFailedException;
import dev.penstock.formulation.Formulation;
import dev.penstock.matrix.LazyRows;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Stop;
import dev.penstock.solve.Task;
import dev.penstock.solve.diagnosis.Infeasibility;
import dev.penstock.solve.diagnosis.Unboundedness;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Says in a planner's terms why a case has no optimum. */
public final class Explanation {
    /** The verdict already stands, so its explanation is not worth a long wait. */
    private static final double MOST_SECONDS = 120;

    private static final int MOST_LINES = 40;

    private Explanation() {}

    /** Empty unless the status is infeasible or unbounded. */
    public static List<String> of(
            Formulation formulation, Problem problem, LazyRows lazy, Solution.Status status, Task task) {
        if (status != Solution.Status.INFEASIBLE && status != Solution.Status.UNBOUNDED) {
            return List.of();
        }
        task.listener().round("looking for the cause", 0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        Stop stop = Stop.after(Math.min(MOST_SECONDS, task.stop().secondsLeft()), task.stop()::requested);
        Task search = task.withStop(stop).forPart("cause").silent();
        ConflictWording wording = new ConflictWording(formulation, problem);
        List<String> lines = new ArrayList<>();
        try {
            lines.addAll(
                    status == Solution.Status.INFEASIBLE
                            ? wording.lines(Infeasibility.find(problem, lazy, RowMeaning::firmness, wording, search))
                            : GrowthWording.lines(formulation, Unboundedness.find(problem, search)));
        } catch (SolverFailedException e) {
            return List.of("The search for the cause failed: " + e.getMessage());
        }
        if (lines.size() > MOST_LINES) {
            lines = new ArrayList<>(Stream.concat(
                            lines.stream().limit(MOST_LINES), Stream.of("and " + (lines.size() - MOST_LINES) + " more"))
                    .toList());
        }
        if (stop.requested()) {
            lines.add("The search for the cause was cut short. It is quicker with a longer time.step or fewer stages.");
            if (status == Solution.Status.INFEASIBLE && lines.size() > 1 && lazy.anyLeft()) {
                lines.add("These amounts count only some of the N-1 limits. With all of them they may be larger.");
            }
        } else if (lines.isEmpty()) {
            lines.add(withoutCause(formulation));
        }
        return List.copyOf(lines);
    }

    private static String withoutCause(Formulation formulation) {
        return formulation.study().time().windows() != null
                ? "With foresight of the whole stage the case has a plan, but a window cannot go on from where the last"
                        + " one ended. Lengthen time.windows, or give the zones a lost_load_cost."
                : "No cause was found, so the case lies within the solver's tolerances of having a plan. Try another"
                        + " --solver, and look for limits that leave no room at all.";
    }
}
