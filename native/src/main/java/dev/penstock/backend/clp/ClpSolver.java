package dev.penstock.backend.clp;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import dev.penstock.backend.BundledLibraries;
import dev.penstock.backend.ColumnlessSession;
import dev.penstock.backend.Numbers;
import dev.penstock.failure.SolverUnavailableException;
import dev.penstock.matrix.Problem;
import dev.penstock.solve.Session;
import dev.penstock.solve.Solver;
import dev.penstock.solve.SolverSettings;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** COIN-OR's Clp and Cbc: a second opinion that shares no code with HiGHS and needs no licence. */
public final class ClpSolver implements Solver {
    private static @Nullable NativeLibrary library;

    @Override
    public String name() {
        return "clp";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.INTEGERS, Capability.WARM_START);
    }

    @Override
    public String version(SolverSettings settings) {
        load();
        return ClpApi.Clp_Version() + " (Cbc " + CbcApi.Cbc_getVersion() + ")";
    }

    @Override
    public Session open(Problem problem, SolverSettings settings) {
        load();
        ClpOptions options = ClpOptions.of(settings.options());
        Numbers.require(problem);
        if (problem.columns() == 0) {
            return new ColumnlessSession(problem);
        }
        Consumer<String> log = Objects.requireNonNullElse(settings.log(), line -> {});
        return problem.hasIntegers()
                ? new CbcSession(problem, options, settings.gap(), log)
                : new ClpSession(problem, options, log);
    }

    private static synchronized void load() {
        if (library != null) {
            return;
        }
        if (Platform.isWindows()) {
            throw new SolverUnavailableException("Clp is not bundled for Windows. Use highs, or run under WSL.");
        }
        // The last one's handle also finds the symbols of those that it needs.
        NativeLibrary loaded = BundledLibraries.load(List.of(
                BundledLibraries.ortools("z", 1),
                BundledLibraries.ortools("CoinUtils", 2),
                BundledLibraries.ortools("Osi", 0),
                BundledLibraries.ortools("Clp", 1),
                BundledLibraries.ortools("OsiClp", 1),
                BundledLibraries.ortools("Cgl", 0),
                BundledLibraries.ortools("Cbc", 2),
                BundledLibraries.ortools("CbcSolver", 2)));
        Native.register(ClpApi.class, loaded);
        Native.register(CbcApi.class, loaded);
        library = loaded;
    }
}
