package dev.penstock.backend.barrier;

import dev.penstock.failure.SolverOptionException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The user's options for the barrier kernel.
 *
 * @param kernel the instruction set; null for the fastest
 * @param screening as barrier.h numbers it
 */
record BarrierOptions(@Nullable String kernel, double tolerance, int iterationLimit, int screening) {
    private static final String KERNEL = "kernel";
    private static final String TOLERANCE = "tolerance";
    private static final String ITERATION_LIMIT = "iteration_limit";
    private static final String SCREENING = "screening";
    private static final List<String> NAMES = List.of(KERNEL, TOLERANCE, ITERATION_LIMIT, SCREENING);
    private static final List<String> SCREENINGS = List.of("off", "auto", "on");

    static BarrierOptions of(Map<String, String> options) {
        for (String name : options.keySet()) {
            if (!NAMES.contains(name)) {
                throw new SolverOptionException(
                        "barrier has no option '" + name + "'. Its options are " + String.join(", ", NAMES) + ".");
            }
        }
        String kernel = options.get(KERNEL);
        if (BarrierApi.barrier_kernel(kernel) == null) {
            List<String> runnable = Stream.of("portable", "avx2", "avx512", "neon")
                    .filter(name -> BarrierApi.barrier_kernel(name) != null)
                    .toList();
            throw refusal(KERNEL, options, "one that this processor runs: " + String.join(", ", runnable));
        }
        double tolerance = number(options.getOrDefault(TOLERANCE, "1e-8"));
        if (!(tolerance >= 1e-12 && tolerance <= 1e-4)) {
            throw refusal(TOLERANCE, options, "a number from 1e-12 to 1e-4");
        }
        double limit = number(options.getOrDefault(ITERATION_LIMIT, "500"));
        if (limit < 0 || limit != (int) limit) {
            throw refusal(ITERATION_LIMIT, options, "a whole number, at least 0");
        }
        int screening = SCREENINGS.indexOf(options.getOrDefault(SCREENING, "auto"));
        if (screening < 0) {
            throw refusal(SCREENING, options, "one of " + String.join(", ", SCREENINGS));
        }
        return new BarrierOptions(kernel, tolerance, (int) limit, screening);
    }

    BarrierOptions tighter() {
        return new BarrierOptions(kernel, tolerance / 100, iterationLimit, screening);
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static SolverOptionException refusal(String name, Map<String, String> options, String wanted) {
        return new SolverOptionException(
                "barrier's option '" + name + "' is '" + options.get(name) + "', but must be " + wanted + ".");
    }
}
