package dev.penstock.planning;

import dev.penstock.formulation.Deferral;
import dev.penstock.formulation.Formulation;
import dev.penstock.formulation.policy.FirmHeadroom;
import dev.penstock.matrix.LazyRows;
import dev.penstock.matrix.Problem;
import dev.penstock.model.Windows;
import dev.penstock.result.Leg;
import dev.penstock.result.Table;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Stop;
import dev.penstock.solve.route.Answer;
import dev.penstock.solve.route.Request;
import dev.penstock.solve.route.Router;
import dev.penstock.solve.route.RowGeneration;
import dev.penstock.tabulation.SolvedCase;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The solves of one run, which share its time limit, its notices and its progress. */
final class Solves {
    /** A formulation's problem and its checked answer. {@code lazy} has the rows that the problem did without. */
    record Solved(
            Formulation formulation, Problem problem, LazyRows lazy, Request request, Router router, Answer answer) {
        Solution solution() {
            return answer.solution();
        }

        /** In the case's currency; infinite without a plan. */
        double cost() {
            return solution().objective() * problem.layout().moneyScale();
        }

        HeldPlan plan(int stages) {
            return HeldPlan.of(problem, solution().primal(), stages);
        }

        HeldPlan plan() {
            return plan(formulation.horizon().stages());
        }

        Solved with(Answer other) {
            return new Solved(formulation, problem, lazy, request, router, other);
        }

        Solved withoutPrices() {
            Solution found = solution();
            Solution unpriced =
                    new Solution(found.status(), found.objective(), found.bound(), found.primal(), new double[0]);
            return with(new Answer(unpriced, answer.route(), answer.legs(), answer.violation(), Double.NaN));
        }

        /** The same plan, once a cheaper way to run it is known. {@code saving} is in the case's currency. */
        Solved cheaperBy(double saving) {
            Solution found = solution();
            double cost = found.objective() - saving / problem.layout().moneyScale();
            Solution cheaper = new Solution(found.status(), cost, found.bound(), found.primal(), found.duals());
            return with(new Answer(cheaper, answer.route(), answer.legs(), answer.violation(), answer.dualityGap()));
        }

        SolvedCase outcome() {
            return new SolvedCase(formulation, problem, solution());
        }
    }

    private final ProblemSolve solve;
    private final @Nullable Table start;
    private @Nullable Stop stop;

    Solves(ProblemSolve solve, @Nullable Table start) {
        this.solve = solve;
        this.start = start;
    }

    /** A solve on the side, whose progress goes under the name {@code part}. */
    Solved aside(String part, Formulation formulation, HeldPlan held) {
        return aside(part, formulation, held, Double.POSITIVE_INFINITY);
    }

    /** The same, to a gap of at most {@code widestGap}. */
    Solved aside(String part, Formulation formulation, HeldPlan held, double widestGap) {
        Problem relaxation = new Deferral(formulation).relaxation();
        Request request = request(formulation, relaxation);
        Request named = request.withSettings(request.settings()
                        .withGap(Math.min(widestGap, request.settings().gap())))
                .withListener((phase, round, cost, bound) ->
                        request.listener().round(part + " " + phase, round, cost, bound));
        return solve(formulation, relaxation, held, named);
    }

    /** The run's own solve. */
    Solved main(Formulation formulation, Problem relaxation, HeldPlan held) {
        Request request = request(formulation, relaxation);
        Request started = start == null ? request : request.withStart(WarmStartPlan.of(formulation, relaxation, start));
        return solve(formulation, relaxation, held, started);
    }

    /** The rounding of the capacities that a case fixes neither makes it infeasible nor is named as a cause. */
    private Solved solve(Formulation formulation, Problem relaxation, HeldPlan held, Request request) {
        Solved exact = solveChanged(formulation, relaxation, held::in, request);
        if (exact.solution().status() != Solution.Status.INFEASIBLE || !RoundedPlan.isIn(formulation)) {
            return exact;
        }
        // The first solve may have declared deferred rows, which are not offered twice.
        Problem declared = new Deferral(formulation).relaxation();
        Solved eased = solveChanged(formulation, declared, problem -> RoundedPlan.eased(held.in(problem)), request);
        Answer answer = eased.answer();
        if (answer.solution().hasPoint()) {
            notice(RoundedPlan.NOTICE);
        } else if (answer.solution().status() != Solution.Status.INFEASIBLE) {
            Problem grown = held.in(new Deferral(formulation).relaxation());
            return new Solved(formulation, grown, exact.lazy(), request, exact.router(), exact.answer());
        }
        List<Leg> legs = Stream.concat(exact.answer().legs().stream(), answer.legs().stream())
                .toList();
        return eased.with(new Answer(answer.solution(), answer.route(), legs, answer.violation(), answer.dualityGap()));
    }

    private static Solved solveChanged(
            Formulation formulation, Problem relaxation, UnaryOperator<Problem> change, Request request) {
        Router router = new Router(request);
        LazyRows lazy = new Deferral(formulation).map(change);
        RowGeneration generated = RowGeneration.solve(change.apply(relaxation), lazy, router);
        return new Solved(formulation, generated.problem(), lazy, request, router, generated.answer());
    }

    /** Adds what only the case knows. */
    private Request request(Formulation formulation, Problem problem) {
        Request request = solve.request(problem);
        stop = stop == null ? request.stop() : stop;
        Windows windows = formulation.study().time().windows();
        return request.withStop(stop)
                .withSettings(request.settings().withoutIntegerPresolve())
                .withRolling(
                        windows == null
                                ? null
                                : new Request.RollingHorizon(
                                        WindowCalendar.of(windows, formulation.timeline()), WindowTieBreak::of))
                .withFinish(primal -> {
                    formulation.cancelWashTrades(primal);
                    FirmHeadroom.claim(problem, primal);
                    formulation.settleRisk(primal);
                });
    }

    void notice(String text) {
        solve.notice(text);
    }
}
