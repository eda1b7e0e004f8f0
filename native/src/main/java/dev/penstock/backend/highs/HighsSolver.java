package dev.penstock.backend.highs;

import dev.penstock.backend.ColumnlessSession;
import dev.penstock.backend.Numbers;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Session;
import dev.penstock.solve.Solver;
import dev.penstock.solve.SolverSettings;
import java.util.Set;

/** HiGHS: dual simplex, interior point, and branch and cut. */
public final class HighsSolver implements Solver {
    @Override
    public String name() {
        return "highs";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.INTEGERS, Capability.WARM_START);
    }

    @Override
    public String version(SolverSettings settings) {
        return HighsLibrary.load(settings).version();
    }

    @Override
    public Session open(Problem problem, SolverSettings settings) {
        HighsLibrary.load(settings);
        Numbers.require(problem);
        return problem.columns() == 0 ? new ColumnlessSession(problem) : HighsSession.open(problem, settings);
    }
}
