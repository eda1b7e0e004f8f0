package dev.penstock.cli.solvers;

import static org.junit.jupiter.api.Assumptions.abort;

import dev.penstock.failure.SolverUnavailableException;
import dev.penstock.solve.Solver;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Solvers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Cases of four hours, from 9 January 17:00, which stand for a year and so count 2,190 times each. */
final class SmallCases {
    private static final String HEAD = """
            format: 1
            finance: {discount_rate: 0}
            series:
              load: {file: series.csv, column: load}
              sun: {file: series.csv, column: sun}
            """;

    private static final String SERIES = """
            time,load,sun
            2030-01-09T17:00Z,1000,1
            2030-01-09T18:00Z,2000,0.5
            2030-01-09T19:00Z,5120,0
            2030-01-09T20:00Z,3000,0
            """;

    /**
     * One MW of PV saves 50 × 1.5 × 2,190 = 164,250 a year up to 1,000 MW, and 54,750 beyond, so at 100,000 the plan builds
     * 1,000 MW. Gas then makes 1,500 + 5,120 + 3,000 MWh in the four hours, and its upkeep is a constant of 6,000,000.
     */
    static final String PLAIN = """
            time: {stages: [2030]}
            zones: {spain: {demand: load}}
            generators:
              gas: {capacity: 6000, variable_cost: 50, fixed_cost: 1000}
              pv: {availability: sun, invest: {annuity: 100000}}
            """;

    static final double PLAIN_COST = 1000 * 100_000.0 + 9620 * 50.0 * 2190 + 6_000_000;

    private SmallCases() {}

    static Path write(Path folder, String body) throws IOException {
        Files.writeString(folder.resolve("series.csv"), SERIES);
        return Files.writeString(folder.resolve("case.yaml"), HEAD + body);
    }

    static List<String> solvers() {
        return Solvers.all().stream().map(Solver::name).toList();
    }

    static void assumeAvailable(String solver) {
        try {
            Solvers.named(solver, SolverSettings.defaults());
        } catch (SolverUnavailableException e) {
            abort(e.getMessage());
        }
    }
}
