package dev.penstock.solve.route;

import dev.penstock.failure.SolverFailedException;
import dev.penstock.failure.SolverOptionException;
import dev.penstock.failure.SolverUnavailableException;
import dev.penstock.matrix.Problem;
import dev.penstock.matrix.SolutionCheck;
import dev.penstock.solve.Solution;
import dev.penstock.solve.Solver;
import dev.penstock.solve.Solvers;
import dev.penstock.solve.Strategy;
import dev.penstock.solve.Task;
import dev.penstock.solve.benders.Redispatch;
import dev.penstock.solve.commitment.Drafts;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The way into the solve layer: takes any problem, and returns its checked solution with the record of what ran. */
public final class Router {
    private static final double PRICE_TOLERANCE = 1e-4;

    /** No backend's tolerances can tell two gaps apart that differ by less. */
    private static final double ROUNDING = 1e-8;

    private final Request request;
    private final Task task;
    private final RouteChoice choice;

    /**
     * Loads the backend.
     *
     * @throws SolverOptionException if there is no solver of the request's name
     * @throws SolverUnavailableException if its library or licence is missing
     */
    public Router(Request request) {
        this(request, name -> Solvers.named(name, request.settings()));
    }

    Router(Request request, Function<String, Solver> solvers) {
        this.request = request;
        Solver backend = solvers.apply(request.solver());
        task = new Task(backend, request.settings(), request.stop(), request.listener(), request.start());
        choice = new RouteChoice(request.method(), backend, mayUseKernel(backend) ? () -> kernel(solvers) : null);
    }

    /** Only where the user has named neither solver nor method. Options are HiGHS's, so they name it too. */
    private boolean mayUseKernel(Solver backend) {
        return Set.of(Solvers.DEFAULT, Solvers.AUTO).contains(request.solver())
                && backend.name().equals(Solvers.HIGHS)
                && request.method() == Method.AUTO
                && request.settings().options().isEmpty();
    }

    private Optional<Solver> kernel(Function<String, Solver> solvers) {
        try {
            return Optional.of(solvers.apply(Solvers.BARRIER));
        } catch (SolverUnavailableException | SolverOptionException missing) {
            request.settings()
                    .notices()
                    .accept("This problem may take much longer than it needs to: " + missing.getMessage());
            return Optional.empty();
        }
    }

    public static Answer solve(Problem problem, Request request) {
        return new Router(request).solve(problem);
    }

    /** Solves by this method on each task's own solver, with neither check nor record. */
    public static Strategy by(Method method) {
        return (problem, task) -> new RouteRunner(new RouteChoice(method, task.solver(), null), new RouteLog())
                .solve(problem, task)
                .solution();
    }

    /** The request, with its backend loaded. */
    public Task task() {
        return task;
    }

    /** Throws {@link SolverFailedException} if no route ends with an answer, or the answer fails its check. */
    public Answer solve(Problem problem) {
        Drafts drafts = Drafts.forgotten();
        Answer answer = solve(problem, drafts);
        drafts.remarks().forEach(task.settings().notices());
        return answer;
    }

    /** @param drafts is given what any rolling windows planned and did not keep */
    Answer solve(Problem problem, Drafts drafts) {
        RouteLog log = new RouteLog();
        RouteRunner runner = new RouteRunner(choice, log);
        Request.RollingHorizon rolling = request.rolling();
        RouteRunner.Routed routed =
                rolling == null ? runner.solve(problem, task) : runner.roll(rolling, drafts, problem, task);
        Solution solution = routed.solution();
        if (!solution.hasPoint()) {
            return new Answer(solution, routed.route(), log.legs(), Double.NaN, Double.NaN);
        }
        solution = finished(problem, solution);
        double violation = check(problem, solution, routed.route().solver());
        double dualityGap = rolling == null ? checkPrices(problem, solution) : Double.NaN;
        return new Answer(withinGap(problem, solution), routed.route(), log.legs(), violation, dualityGap);
    }

    /** A point short of the optimum may get cheaper by its last changes. What it is claimed to cost falls by as much. */
    private Solution finished(Problem problem, Solution found) {
        double before = problem.objective(found.primal());
        FreeCapacity.minimise(problem, found.primal(), task);
        request.finish().accept(found.primal());
        double saved = Math.max(0, before - problem.objective(found.primal()));
        return new Solution(found.status(), found.objective() - saved, found.bound(), found.primal(), found.duals());
    }

    /** An answer is optimal only if its own cost is within the gap of its bound, whatever a method claims. */
    private Solution withinGap(Problem problem, Solution found) {
        double cost = problem.objective(found.primal());
        double asked = task.settings().gap();
        double gap = Solution.gap(cost, found.bound());
        Solution.Status status = found.status();
        double bound = Math.min(found.bound(), cost);
        if (status == Solution.Status.OPTIMAL && gap > asked + ROUNDING) {
            status = Solution.Status.LIMIT;
            task.settings()
                    .notices()
                    .accept(String.format(
                            Locale.ROOT,
                            "The solver stopped at a gap of %.2g, above the %.2g asked for. Look for solver options that loosen it, or for a limit far above any real flow; or ask for a larger gap.",
                            gap,
                            asked));
        } else if (status == Solution.Status.OPTIMAL && gap > asked) {
            bound = cost - Math.max(0, asked - ROUNDING / 100) * Math.max(1, Math.abs(cost));
        }
        return new Solution(status, cost, bound, found.primal(), found.duals());
    }

    /** Asks how far the planning columns of a solved problem can move while its cost stays within the budget. */
    public NearOptimal nearOptimal(Problem problem, Answer best, double budget) {
        // Cuts that serve all questions outweigh a quicker single solve.
        boolean decomposes = request.method() == Method.AUTO
                && problem.entries() >= RouteChoice.LARGE_ENTRIES
                && !problem.hasIntegers()
                && task.solver().capabilities().contains(Solver.Capability.WARM_START)
                && Shape.of(problem).isSmallNetworks();
        Route route = decomposes ? new Route(Route.Kind.DECOMPOSED, task.solver()) : best.route();
        return new NearOptimal(problem, best, route, budget, task, new RouteRunner(choice, new RouteLog()));
    }

    /** Runs an LP of one period at many values of its planning columns. */
    public Redispatch redispatch(Problem problem) {
        boolean delegates = request.method() == Method.DIRECT || request.method() == Method.DELEGATED;
        Route route = new Route(delegates ? Route.Kind.DELEGATED : Route.Kind.DECOMPOSED, task.solver());
        return new Redispatch(problem, new RouteRunner(choice, new RouteLog()).subsolvers(route, problem, task));
    }

    /** Returns the largest violation; a point that fails is never reported. */
    private static double check(Problem problem, Solution solution, Solver solver) {
        SolutionCheck check = SolutionCheck.of(problem, solution.primal(), solution.objective());
        if (!check.passed()) {
            throw new SolverFailedException(String.format(
                    Locale.ROOT,
                    "the answer from %s fails Penstock's own check: %s is off by %.1e. Try another --solver or --method.",
                    solver.name(),
                    check.where(),
                    check.violation()));
        }
        if (solution.bound() - solution.objective()
                > SolutionCheck.TOLERANCE * Math.max(1, Math.abs(solution.objective()))) {
            throw new SolverFailedException(
                    "the bound from " + solver.name() + " lies above the cost of a feasible plan.");
        }
        return check.violation();
    }

    /** Returns the duality gap on the whole matrix, which proves the prices apart from the method that found them. */
    private double checkPrices(Problem problem, Solution solution) {
        if (solution.duals().length == 0) {
            return Double.NaN;
        }
        double dualityGap = SolutionCheck.dualityGap(problem, solution.primal(), solution.duals());
        if (!(dualityGap <= 2 * task.settings().gap() + PRICE_TOLERANCE)) {
            task.settings()
                    .notices()
                    .accept(String.format(
                            Locale.ROOT,
                            "The prices prove this plan optimal only to within %.1e. Check them with another --solver or --method.",
                            dualityGap));
        }
        return dualityGap;
    }
}
