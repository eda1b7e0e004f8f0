package dev.penstock.solve.route;

import dev.penstock.matrix.Problem;
import dev.penstock.solve.Solver;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chooses a problem's route by estimated work, and the next one when that gives up. It solves nothing. */
final class RouteChoice {
    /** With no more integers in its operation than this, a MILP is quickest solved whole. */
    private static final int FEW_COMMITMENTS = 300;

    /** A wait this short is worth the vertex that the simplex method gives, so nothing quicker is looked for. */
    private static final double SHORT_SECONDS = 0.3;

    /** No problem with more entries counts as small, whatever its estimate. */
    static final int LARGE_ENTRIES = 30_000;

    /** With fewer steps for each link, Benders seldom finishes in the benchmark, so its estimate there is too low. */
    private static final int STEPS_PER_LINK = 10;

    /**
     * Among many ramps and reserves a warm start saves little, so every round costs about a whole solve. The flexibility
     * example lies at 260, where the estimate is at least four times too low.
     */
    private static final int MOST_RAMPS_TIMES_LINKS = 60;

    private final Method method;
    private final Solver backend;
    private final @Nullable Supplier<Optional<Solver>> kernel;

    /**
     * The route to begin with.
     *
     * @param kernelSeconds the estimate for {@link #onKernel}, if the route may hand over to that; else infinite
     */
    record Choice(Route route, double kernelSeconds) {
        static Choice of(Route.Kind kind, Solver solver) {
            return new Choice(new Route(kind, solver), Double.POSITIVE_INFINITY);
        }
    }

    /** @param kernel loads the barrier solver once it is wanted; null if it may not be used beside the backend */
    RouteChoice(Method method, Solver backend, @Nullable Supplier<Optional<Solver>> kernel) {
        this.method = method;
        this.backend = backend;
        this.kernel = kernel;
    }

    RouteChoice withoutKernel() {
        return new RouteChoice(method, backend, null);
    }

    Choice first(Problem problem) {
        if (method == Method.DIRECT || hasUnplacedIntegers(problem)) {
            return Choice.of(Route.Kind.DIRECT, backend);
        }
        Shape shape = Shape.of(problem);
        if (shape.commitments() > 0) {
            return method == Method.AUTO && shape.commitments() <= FEW_COMMITMENTS
                    ? Choice.of(Route.Kind.DIRECT, backend)
                    : Choice.of(Route.Kind.COMMITMENT, backend);
        }
        return switch (method) {
            case DECOMPOSED -> Choice.of(Route.Kind.DECOMPOSED, backend);
            case DELEGATED -> Choice.of(Route.Kind.DELEGATED, backend);
            case AUTO, DIRECT -> quickest(shape);
        };
    }

    /** Whole numbers of neither the plan nor a step, as in a file with no time in it, can only be branched on. */
    private static boolean hasUnplacedIntegers(Problem problem) {
        return Arrays.stream(problem.integers())
                .mapToObj(problem.layout()::blockOfColumn)
                .anyMatch(block -> !block.isPlanning() && !block.isHourly());
    }

    private Choice quickest(Shape shape) {
        if (shape.isManySmallNetworks() && backend.capabilities().contains(Solver.Capability.WARM_START)) {
            return Choice.of(Route.Kind.DECOMPOSED, backend);
        }
        double direct = WorkEstimate.DIRECT.seconds(shape);
        double barrier = WorkEstimate.BARRIER.seconds(shape);
        double benders = suitsBenders(shape) ? WorkEstimate.BENDERS.seconds(shape) : Double.POSITIVE_INFINITY;
        // A small MILP may need hundreds of rounds, which only a solver with warm starts makes cheap.
        boolean small = shape.entries() < LARGE_ENTRIES && (direct <= SHORT_SECONDS || shape.blocks() > 0);
        if (!backend.capabilities().contains(Solver.Capability.WARM_START)) {
            // Each round would cost a whole solve, which only branching on blocks costs more than.
            boolean decomposes = shape.blocks() > 0
                    ? barrier < direct
                    : shape.structure() == Shape.Structure.MERIT_ORDER && benders < barrier;
            return Choice.of(decomposes && !small ? Route.Kind.DECOMPOSED : Route.Kind.DIRECT, backend);
        }
        boolean decomposes = !small && benders < direct;
        Route route = new Route(decomposes ? Route.Kind.DECOMPOSED : Route.Kind.DIRECT, backend);
        if (!small && barrier < Math.min(direct, benders)) {
            Optional<Route> quicker = onKernel(shape.blocks() > 0, shape.structure() == Shape.Structure.GENERAL);
            return new Choice(quicker.orElse(route), Double.POSITIVE_INFINITY);
        }
        // Branch and bound reports no progress to judge it by.
        boolean watched = kernel != null && (decomposes || shape.blocks() == 0);
        return new Choice(route, watched ? barrier : Double.POSITIVE_INFINITY);
    }

    /** Whether there is something to decompose, within the range in which the estimate for that holds. */
    private static boolean suitsBenders(Shape shape) {
        double rampsPerStep = ((double) shape.inequalities() / shape.steps() - shape.stores()) / shape.periods();
        return (shape.links() > 0 || shape.periods() > 1)
                && shape.steps() >= STEPS_PER_LINK * shape.links()
                && (shape.blocks() > 0 || rampsPerStep * shape.links() <= MOST_RAMPS_TIMES_LINKS * shape.periods());
    }

    /** The route for a problem that another was too slow at; empty if the kernel is missing. */
    Optional<Route> onKernel(Problem problem) {
        return onKernel(problem.hasIntegers(), false);
    }

    /** @param general whether the subproblems are no networks, so that the kernel gets them without being delegated */
    private Optional<Route> onKernel(boolean blocks, boolean general) {
        Route.Kind benders = general ? Route.Kind.DECOMPOSED : Route.Kind.DELEGATED;
        return kernel == null
                ? Optional.empty()
                : kernel.get().map(solver -> new Route(blocks ? benders : Route.Kind.DIRECT, solver));
    }

    /** Empty if nothing is left to try. */
    Optional<Route> afterFailure(Route failed, Problem problem) {
        return switch (failed.kind()) {
            case DECOMPOSED, DELEGATED -> {
                Optional<Route> whole = Optional.of(new Route(Route.Kind.DIRECT, backend));
                boolean suitsKernel = !problem.hasIntegers() && problem.entries() >= LARGE_ENTRIES;
                yield suitsKernel ? onKernel(problem).or(() -> whole) : whole;
            }
            case DIRECT -> {
                Solver partner = failed.solver().partner();
                yield partner.name().equals(failed.solver().name()) || problem.hasIntegers()
                        ? Optional.empty()
                        : Optional.of(new Route(Route.Kind.DIRECT, partner));
            }
            case COMMITMENT, WINDOWS -> Optional.empty();
        };
    }
}
