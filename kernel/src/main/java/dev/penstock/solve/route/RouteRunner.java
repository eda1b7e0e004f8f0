package dev.penstock.solve.route;

import dev.penstock.failure.SolverFailedException;
import dev.penstock.matrix.Problem;
import dev.penstock.result.Leg;
import dev.penstock.solve.Direct;
import dev.penstock.solve.Solution;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Strategy;
import dev.penstock.solve.Task;
import dev.penstock.solve.benders.Benders;
import dev.penstock.solve.benders.Subsolvers;
import dev.penstock.solve.commitment.Drafts;
import dev.penstock.solve.commitment.RollingWindows;
import dev.penstock.solve.commitment.RoundAndRepair;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs the routes that are chosen, one after another until one has an answer, and records each. */
final class RouteRunner {
    private final RouteChoice choice;
    private final RouteLog log;
    private final IntFunction<DoubleSupplier> clocks;

    /** A solution, and the route that gave it. */
    record Routed(Solution solution, Route route) {}

    RouteRunner(RouteChoice choice, RouteLog log) {
        this(choice, log, WorkClock::new);
    }

    /** @param clocks starts a clock for a route on so many threads */
    RouteRunner(RouteChoice choice, RouteLog log, IntFunction<DoubleSupplier> clocks) {
        this.clocks = clocks;
        this.choice = choice;
        this.log = log;
    }

    Routed solve(Problem problem, Task task) {
        RouteChoice.Choice first = choice.first(problem);
        if (Double.isInfinite(first.kernelSeconds())) {
            // An enclosing method rounds this LP's point or reports its prices, so the kernel must not stop early.
            boolean precise = !task.part().isEmpty()
                    && !problem.hasIntegers()
                    && first.route().kind() == Route.Kind.DIRECT;
            return follow(first.route(), problem, precise ? task.forPrices() : task, null);
        }
        HandOver handOver = new HandOver(
                first.kernelSeconds(),
                task.settings().gap(),
                clocks.apply(task.settings().threads()),
                () -> choice.onKernel(problem).isPresent());
        return follow(first.route(), problem, task, handOver);
    }

    /**
     * An interior point would blur the ties that each window breaks on purpose, and later windows inherit the result. So
     * the barrier kernel takes windows only when it is named.
     */
    Routed roll(Request.RollingHorizon rolling, Drafts drafts, Problem problem, Task task) {
        RouteRunner each = new RouteRunner(choice.withoutKernel(), log);
        Strategy windows = new RollingWindows(
                rolling.windows(),
                drafts,
                (window, own) ->
                        each.solve(rolling.prepare().apply(window), own).solution());
        Route route = new Route(Route.Kind.WINDOWS, task.solver());
        return new Routed(recorded(route, windows, problem, task, () -> false), route);
    }

    Routed follow(Route route, Problem problem, Task task, @Nullable HandOver handOver) {
        Task own = (handOver == null ? task : handOver.watch(task, route.method())).withSolver(route.solver());
        BooleanSupplier handedOver = () -> handOver != null && handOver.hasHappened();
        Solution solution;
        try {
            solution = recorded(route, strategy(route, problem, own), problem, own, handedOver);
        } catch (SolverFailedException failure) {
            Route next = choice.afterFailure(route, problem).orElseThrow(() -> failure);
            task.settings().notices().accept(notice(route, failure, next));
            // A large LP is never left to the simplex method.
            SolverSettings settings = problem.entries() >= RouteChoice.LARGE_ENTRIES
                    ? task.settings().withAlgorithm(SolverSettings.Algorithm.INTERIOR)
                    : task.settings();
            return follow(next, problem, task.withSettings(settings), null);
        }
        Routed routed = new Routed(solution, route);
        if (solution.status() != Solution.Status.LIMIT || !handedOver.getAsBoolean()) {
            return routed;
        }
        Routed next = follow(choice.onKernel(problem).orElseThrow(), problem, task, null);
        boolean stoppedWithLess = next.solution().status() == Solution.Status.LIMIT
                && solution.objective() < next.solution().objective();
        return stoppedWithLess ? routed : next;
    }

    private Strategy strategy(Route route, Problem problem, Task task) {
        return switch (route.kind()) {
            case DIRECT -> new Direct(this::direct);
            case DECOMPOSED, DELEGATED -> new Benders(route.method(), subsolvers(route, problem, task));
            case COMMITMENT -> new RoundAndRepair((lp, own) -> solve(lp, own).solution());
            case WINDOWS -> throw new IllegalArgumentException("windows are asked for, not chosen");
        };
    }

    Subsolvers subsolvers(Route route, Problem problem, Task task) {
        return new SubproblemChoice(route, problem, task, this::direct, log);
    }

    /** One call of the task's solver, or of its partner if that fails. */
    private Solution direct(Problem problem, Task task) {
        Route route = new Route(Route.Kind.DIRECT, task.solver());
        return problem.hasIntegers()
                ? recorded(route, Direct::once, problem, task, () -> false)
                : follow(route, problem, task, null).solution();
    }

    private Solution recorded(Route route, Strategy strategy, Problem problem, Task task, BooleanSupplier handedOver) {
        String solver = route.solver().name();
        long began = System.nanoTime();
        try {
            Solution solution = strategy.solve(problem, task);
            if (solution.status() == Solution.Status.LIMIT && handedOver.getAsBoolean()) {
                log.add(
                        task.part(),
                        route.method(),
                        solver,
                        began,
                        Leg.Ending.HANDED_OVER,
                        "its gap was closing too slowly");
            } else {
                log.add(
                        task.part(),
                        route.method(),
                        solver,
                        began,
                        Leg.Ending.valueOf(solution.status().name()),
                        "");
            }
            return solution;
        } catch (SolverFailedException failure) {
            log.add(
                    task.part(),
                    route.method(),
                    solver,
                    began,
                    Leg.Ending.FAILED,
                    String.valueOf(failure.getMessage()));
            throw failure;
        }
    }

    private static String notice(Route route, SolverFailedException failure, Route next) {
        return route.kind() == Route.Kind.DIRECT
                ? "The " + route.solver().name() + " solver gave up (" + failure.getMessage() + "), so "
                        + next.solver().name() + " takes over."
                : "The decomposition gave up (" + failure.getMessage() + "), so the problem is solved whole.";
    }
}
