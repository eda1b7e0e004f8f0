package dev.penstock.backend.gurobi.linked;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import dev.penstock.backend.ColumnlessSession;
import dev.penstock.failure.SolverOptionException;
import dev.penstock.failure.SolverUnavailableException;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Session;
import dev.penstock.solve.Solver;
import dev.penstock.solve.SolverSettings;
import java.util.Map;
import java.util.Set;

/** Starts Gurobi environments. One is not safe to share between threads, so each session has its own. */
public final class LinkedGurobi implements Solver {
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
        // The options may say where the licence is; under --solver auto they may also be meant for another solver.
        GurobiCalls.run(start(settings, false)::dispose);
        return constant("VERSION_MAJOR") + "." + constant("VERSION_MINOR") + "." + constant("VERSION_TECHNICAL");
    }

    /** Named directly, the constant would be that of the jar that Penstock was compiled against. */
    private static int constant(String name) {
        try {
            return GRB.class.getField(name).getInt(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("GRB." + name + " is missing", e);
        }
    }

    @Override
    public Session open(Problem problem, SolverSettings settings) {
        GRBEnv environment = start(settings, true);
        if (problem.columns() == 0) {
            GurobiCalls.run(environment::dispose);
            return new ColumnlessSession(problem);
        }
        try {
            return GurobiCalls.get(() -> GurobiSession.open(environment, problem, settings));
        } catch (RuntimeException | Error e) {
            GurobiCalls.run(environment::dispose);
            throw e;
        }
    }

    private static GRBEnv start(SolverSettings settings, boolean refuseUnknown) {
        GRBEnv environment = GurobiCalls.get(() -> new GRBEnv(true));
        try {
            configure(environment, settings, refuseUnknown);
            environment.start();
            return environment;
        } catch (GRBException e) {
            GurobiCalls.run(environment::dispose);
            throw new SolverUnavailableException("Gurobi has no usable licence (error " + e.getErrorCode() + ": "
                    + String.valueOf(e.getMessage()).strip()
                    + "). Install one with grbgetkey, set GRB_LICENSE_FILE to its file, or use --solver highs.");
        } catch (SolverOptionException e) {
            GurobiCalls.run(environment::dispose);
            throw e;
        }
    }

    private static void configure(GRBEnv environment, SolverSettings settings, boolean refuseUnknown)
            throws GRBException {
        environment.set(GRB.IntParam.OutputFlag, 0);
        environment.set(GRB.IntParam.LogToConsole, 0);
        environment.set(GRB.IntParam.Threads, Math.max(1, settings.threads()));
        environment.set(GRB.DoubleParam.MIPGap, settings.gap());
        if (settings.algorithm() == SolverSettings.Algorithm.SIMPLEX) {
            environment.set(GRB.IntParam.Method, GRB.METHOD_DUAL);
        } else if (settings.algorithm() == SolverSettings.Algorithm.INTERIOR) {
            environment.set(GRB.IntParam.Method, GRB.METHOD_BARRIER);
        }
        for (Map.Entry<String, String> option : settings.options().entrySet()) {
            try {
                environment.set(option.getKey(), option.getValue());
            } catch (GRBException e) {
                if (refuseUnknown) {
                    throw new SolverOptionException("Gurobi refuses the option '" + option.getKey() + "': "
                            + String.valueOf(e.getMessage()).strip());
                }
            }
        }
    }
}
