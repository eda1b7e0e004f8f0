package dev.penstock.cli.command;

import dev.penstock.Planner;
import dev.penstock.solve.SolverSettings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a user's own solver is. */
final class LibraryOptions {
    @Option(
            names = "--highs-library",
            paramLabel = "FILE",
            description = "Your own build of HiGHS, in place of the bundled one.")
    private @Nullable Path highs;

    @Option(names = "--gurobi-home", paramLabel = "DIR", description = "Gurobi's installation. Default: GUROBI_HOME.")
    private @Nullable Path gurobi;

    /** Paths by solver name. */
    Map<String, String> libraries() {
        Map<String, String> libraries = new LinkedHashMap<>();
        if (highs != null) {
            libraries.put("highs", highs.toAbsolutePath().toString());
        }
        if (gurobi != null) {
            libraries.put("gurobi", gurobi.toAbsolutePath().toString());
        }
        return libraries;
    }

    Planner planner() {
        Planner planner = new Planner();
        for (Map.Entry<String, String> library : libraries().entrySet()) {
            planner = planner.withLibrary(library.getKey(), library.getValue());
        }
        return planner;
    }

    /** Settings with which to load a solver. */
    SolverSettings settings() {
        SolverSettings plain = SolverSettings.defaults();
        return new SolverSettings(
                plain.threads(), plain.gap(), plain.algorithm(), plain.options(), libraries(), null, plain.notices());
    }
}
