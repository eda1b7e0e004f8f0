package dev.penstock.solve.route;

import dev.penstock.matrix.LazyRows;
import dev.penstock.matrix.Problem;
import dev.penstock.result.Leg;
import dev.penstock.solve.Solution;
import dev.penstock.solve.commitment.Drafts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Row generation: solves without the lazy rows, adds those that the answer violates, and solves again. Each round is a
 * relaxation, so its bound and a verdict of infeasible hold for the whole problem, and so does a point that violates
 * nothing. Rolling windows must not violate a row in their look-ahead either, since they decide by what they see there.
 *
 * @param problem with the rows that were added; the answer's duals are for its rows
 */
public record RowGeneration(Problem problem, Answer answer) {
    public static RowGeneration solve(Problem start, LazyRows lazy, Router router) {
        List<Leg> legs = new ArrayList<>();
        Problem problem = start;
        for (int round = 1; ; round++) {
            Drafts drafts = lazy.anyLeft() ? Drafts.kept() : Drafts.forgotten();
            Answer answer = router.solve(problem, drafts);
            legs.addAll(answer.legs());
            Solution solution = answer.solution();
            Optional<Problem> tighter = tighter(solution, drafts, lazy);
            if (tighter.isEmpty()) {
                drafts.remarks().forEach(router.task().settings().notices());
                return new RowGeneration(
                        problem, new Answer(solution, answer.route(), legs, answer.violation(), answer.dualityGap()));
            }
            problem = tighter.get();
            router.task().listener().round("row generation", round, Double.POSITIVE_INFINITY, solution.bound());
            if (solution.status() == Solution.Status.LIMIT
                    || router.task().stop().requested()) {
                Solution stopped = new Solution(
                        Solution.Status.LIMIT,
                        Double.POSITIVE_INFINITY,
                        solution.bound(),
                        new double[0],
                        new double[0]);
                return new RowGeneration(problem, new Answer(stopped, answer.route(), legs, Double.NaN, Double.NaN));
            }
        }
    }

    private static Optional<Problem> tighter(Solution solution, Drafts drafts, LazyRows lazy) {
        if (solution.status() == Solution.Status.UNBOUNDED) {
            return lazy.withAll();
        }
        return solution.hasPoint() ? lazy.withViolated(drafts.with(solution.primal())) : Optional.empty();
    }
}
