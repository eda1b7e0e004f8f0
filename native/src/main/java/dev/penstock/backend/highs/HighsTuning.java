package dev.penstock.backend.highs;

import dev.penstock.matrix.Problem;
import dev.penstock.solve.SolverSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The options that Penstock chooses for HiGHS. The user's own are set after them. */
final class HighsTuning {
    /** From about here on, the interior point method beats the simplex method on hourly problems solved whole. */
    private static final int INTERIOR_ROWS = 50_000;

    private static final List<String> EXTRAS = List.of(
            "mip_heuristic_run_feasibility_jump",
            "mip_heuristic_run_rins",
            "mip_heuristic_run_rens",
            "mip_heuristic_run_root_reduced_cost",
            "mip_detect_symmetry",
            "mip_allow_restart");

    private HighsTuning() {}

    static Map<String, String> atStart(Problem problem, SolverSettings settings) {
        Map<String, String> options = new LinkedHashMap<>();
        options.put("threads", Integer.toString(Math.max(1, settings.threads())));
        if (problem.hasIntegers()) {
            options.put("mip_rel_gap", Double.toString(settings.gap()));
            options.put("mip_abs_gap", Double.toString(Math.min(settings.gap(), 1e-6)));
            if (!settings.presolvesIntegers()) {
                // In HiGHS 1.12 and 1.15 it cuts off the best schedule of some units, with its probing and without.
                options.put("presolve", "off");
            }
            if (settings.algorithm() == SolverSettings.Algorithm.SIMPLEX) {
                // On one of many small MILPs these take longer than the whole search.
                EXTRAS.forEach(extra -> options.put(extra, "false"));
                options.put("mip_pscost_minreliable", "0");
            }
        } else if (settings.algorithm() == SolverSettings.Algorithm.SIMPLEX) {
            options.put("presolve", "off");
        } else if (settings.algorithm() == SolverSettings.Algorithm.INTERIOR || problem.rows() >= INTERIOR_ROWS) {
            // Not "ipm", which means HiPO in a library that has it.
            options.put("solver", "ipx");
            if (bansSimplex(problem, settings)) {
                // HiGHS follows a crossover that fails with the simplex method.
                options.put("run_crossover", "off");
            }
        }
        return options;
    }

    /** A large LP that another method has given up on would take the simplex method hours. */
    static boolean bansSimplex(Problem problem, SolverSettings settings) {
        return settings.algorithm() == SolverSettings.Algorithm.INTERIOR && problem.rows() >= INTERIOR_ROWS;
    }

    /** The caller of a simplex solve needs a basis, so even the user's solver=ipm has to give way. */
    static Map<String, String> required(Problem problem, SolverSettings settings) {
        boolean needsBasis = !problem.hasIntegers() && settings.algorithm() == SolverSettings.Algorithm.SIMPLEX;
        return needsBasis ? Map.of("solver", "simplex") : Map.of();
    }

    /** On a nearly singular LP either method can circle for ever. No solve that makes progress comes near these. */
    static Map<String, String> againstCircling(int rows, int columns) {
        long pivots = Math.min(Integer.MAX_VALUE, 10_000 + 100L * (rows + (long) columns));
        return Map.of("simplex_iteration_limit", Long.toString(pivots), "ipm_iteration_limit", "2000");
    }

    /** Changes for an LP once it has been solved: only the simplex method can start from the basis. */
    static Map<String, String> onceSolved() {
        return Map.of("solver", "simplex");
    }
}
