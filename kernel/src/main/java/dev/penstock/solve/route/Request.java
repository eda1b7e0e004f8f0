package dev.penstock.solve.route;

import dev.penstock.matrix.Problem;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Solvers;
import dev.penstock.solve.Stop;
import dev.penstock.solve.Task;
import dev.penstock.solve.commitment.RollingWindows;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a caller wants a problem solved.
 *
 * @param solver a backend's name, {@link Solvers#AUTO} or {@link Solvers#DEFAULT}
 * @param start as in {@link Task}
 * @param rolling null for perfect foresight
 * @param finish may move the answer to another point that costs no more; it is checked after that
 */
@RecordBuilder
public record Request(
        String solver,
        Method method,
        SolverSettings settings,
        Stop stop,
        Task.Listener listener,
        double[] start,
        @Nullable RollingHorizon rolling,
        Consumer<double[]> finish)
        implements RequestBuilder.With {

    /** The windows, each of which {@code prepare} changes before it is solved. */
    public record RollingHorizon(List<RollingWindows.Window> windows, UnaryOperator<Problem> prepare) {}

    /** Leaves every choice to Penstock. */
    public static Request of(SolverSettings settings) {
        return new Request(
                Solvers.DEFAULT,
                Method.AUTO,
                settings,
                Stop.NEVER,
                Task.Listener.NONE,
                new double[0],
                null,
                primal -> {});
    }
}
