package dev.penstock.backend.gurobi;

import dev.penstock.backend.Numbers;
import dev.penstock.failure.SolverUnavailableException;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Session;
import dev.penstock.solve.Solver;
import dev.penstock.solve.SolverSettings;
import java.util.Set;
import java.util.function.Function;

/** Gurobi, from the user's own installation and licence. */
public final class GurobiSolver implements Solver {
    @Override
    public String name() {
        return "gurobi";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.INTEGERS, Capability.WARM_START);
    }

    @Override
    public String version(SolverSettings settings) {
        return linked(settings, solver -> solver.version(settings));
    }

    @Override
    public Session open(Problem problem, SolverSettings settings) {
        Numbers.require(problem);
        return linked(settings, solver -> solver.open(problem, settings));
    }

    private static <T> T linked(SolverSettings settings, Function<Solver, T> call) {
        try {
            return call.apply(GurobiLoader.link(settings.libraries().get("gurobi"), System.getenv("GUROBI_HOME")));
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new SolverUnavailableException("Gurobi was found but does not load (" + e
                    + "). Penstock needs Gurobi 11 or later, with its lib folder on the system's library path.");
        }
    }
}
