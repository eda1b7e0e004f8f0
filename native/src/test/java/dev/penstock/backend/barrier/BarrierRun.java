package dev.penstock.backend.barrier;

import dev.penstock.backend.Backends;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Session;
import dev.penstock.solve.Solution;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One solve and all that it said. Skips the test if the kernel is not built. */
record BarrierRun(Solution solution, List<String> notices, List<String> log) {
    static BarrierRun of(Problem problem, int threads, Map<String, String> options) {
        List<String> notices = new ArrayList<>();
        List<String> log = new ArrayList<>();
        SolverSettings settings = new SolverSettings(
                threads, 1e-6, SolverSettings.Algorithm.AUTO, options, Map.of(), log::add, notices::add);
        try (Session session = Backends.able("barrier").open(problem, settings)) {
            return new BarrierRun(session.solve(Stop.NEVER), notices, log);
        }
    }
}
