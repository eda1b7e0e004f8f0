package dev.penstock.planning;

import dev.penstock.formulation.Deferral;
import dev.penstock.formulation.Formulation;
import dev.penstock.formulation.TechnologyTotal;
import dev.penstock.machine.Resources;
import dev.penstock.matrix.Problem;
import dev.penstock.model.Case;
import dev.penstock.model.Series;
import dev.penstock.model.Solve;
import dev.penstock.result.Result;
import dev.penstock.result.Run;
import dev.penstock.result.Status;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Solvers;
import dev.penstock.solve.route.Shape;
import dev.penstock.tabulation.FutureNotices;
import dev.penstock.tabulation.Tabulation;
import dev.penstock.tabulation.explanation.Explanation;
import java.util.List;

/** One solve of one case: formulate, assemble, solve, check, tabulate. */
public final class CaseSolve {
    private final Case study;
    private final Analyses analyses;
    private final ProblemSolve solve;
    private final Solves solves;

    public CaseSolve(Case study, Hooks hooks, Analyses analyses) {
        this.study = study;
        this.analyses = analyses;
        solve = new ProblemSolve(study.solve(), hooks);
        solves = new Solves(solve, hooks.start());
    }

    public Result run() {
        Formulation formulation = Formulation.of(study);
        analyses.requireSuited(study);
        List<TechnologyTotal> totals = analyses.slack() == null ? List.of() : Ranges.totals(formulation);
        // Plans other than the optimum could break rows that it does not need, so ranges take them all.
        Problem problem = totals.isEmpty() ? new Deferral(formulation).relaxation() : formulation.assemble();
        if (formulation.memoryNeed() > Resources.memoryBytes() && !decomposesLeanly(problem)) {
            formulation.requireSolverMemory();
        }
        double assembled = solve.seconds();
        Foresight foresight = Foresight.decide(study, solves);
        Solves.Solved failure = foresight.failure();
        if (failure != null) {
            return result(
                    failure,
                    Tabulation.NONE,
                    Status.valueOf(failure.solution().status().name()),
                    assembled);
        }
        Solves.Solved solved = foresight.priced(solves.main(formulation, problem, foresight.early()), solves);
        FutureNotices.of(formulation).forEach(solve::notice);
        Status status = Status.valueOf(solved.solution().status().name());
        if (!solved.solution().hasPoint()) {
            return result(solved, Tabulation.NONE, status, assembled);
        }
        Operations operations = new Operations(solved, solves);
        Solves.Solved unbounded = operations.unbounded();
        if (unbounded != null) {
            return result(unbounded, Tabulation.NONE, Status.UNBOUNDED, assembled);
        }
        if (operations.leavesUnpriced()) {
            solved = solved.withoutPrices();
            operations = new Operations(solved, solves);
        }
        Tabulation tabulation = operations.tabulate();
        tabulation.notices().forEach(solve::notice);
        solved = solved.cheaperBy(operations.saving(solved.cost()));
        if (solve.notices().contains(Operations.NOT_OPERATED)
                && solved.request().stop().requested()) {
            status = Status.LIMIT;
        }
        Double slack = analyses.slack();
        if (status == Status.OPTIMAL && (analyses.hedge() || slack != null)) {
            tabulation = analyses.hedge() ? Hedge.addTo(tabulation, solved, solves) : tabulation;
            tabulation = slack != null ? Ranges.addTo(tabulation, solved, totals, slack) : tabulation;
            Ranges.notices(tabulation, totals).forEach(solve::notice);
            if (solved.request().stop().requested()) {
                solve.notice("The plan is optimal, but the run was stopped while it was compared with others.");
                status = Status.LIMIT;
            }
        }
        return result(solved, tabulation, status, assembled);
    }

    private boolean decomposesLeanly(Problem problem) {
        Solve.Method method = study.solve().method();
        boolean decomposes = method == Solve.Method.DECOMPOSED
                || (method == Solve.Method.AUTO && !study.solve().solver().equals(Solvers.BARRIER));
        return decomposes && Shape.of(problem).isManySmallNetworks();
    }

    private Result result(Solves.Solved solved, Tabulation tabulation, Status status, double assembled) {
        Problem problem = solved.problem();
        Solution solution = solved.solution();
        List<String> explanation = Explanation.of(
                solved.formulation(),
                problem,
                solved.lazy(),
                solution.status(),
                solved.router().task());
        Run run = solve.run(problem, solved.request(), solved.answer(), assembled);
        double money = problem.layout().moneyScale();
        boolean planned = !tabulation.tables().isEmpty();
        double objective = planned ? solution.objective() : Double.POSITIVE_INFINITY;
        // Rolling windows and limited foresight prove nothing about the whole; their gap is that of a part.
        boolean proves = study.time().windows() == null && !study.time().isMyopic();
        double bound = proves ? Math.min(solution.bound(), objective) : Double.NEGATIVE_INFINITY;
        return new Result(
                status,
                objective * money,
                bound * money,
                Solution.gap(objective, solution.bound()),
                planned ? priceKind(problem, solution) : Result.Prices.NONE,
                tabulation.figures(),
                tabulation.tables(),
                solve.notices(),
                explanation,
                study.inEachFuture().stream()
                        .flatMap(future -> future.series().values().stream())
                        .anyMatch(Series::synthetic),
                run);
    }

    private Result.Prices priceKind(Problem problem, Solution solution) {
        if (solution.duals().length == 0) {
            return Result.Prices.NONE;
        }
        if (study.time().windows() != null) {
            return Result.Prices.WINDOWS;
        }
        return problem.hasIntegers() ? Result.Prices.INTEGERS_FIXED : Result.Prices.LONG_RUN;
    }
}
