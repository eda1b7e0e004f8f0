package dev.penstock.tabulation;

import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Profile;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/** Maps that hold, by zone, a value for each step. */
final class ByZone {
    private ByZone() {}

    static Map<String, double[]> everywhere(SolvedCase solved, double value) {
        Map<String, double[]> byZone = new LinkedHashMap<>();
        solved.formulation()
                .study()
                .zones()
                .keySet()
                .forEach(zone -> byZone.put(zone, Profile.of(value).toArray(solved.steps())));
        return byZone;
    }

    static double at(Map<String, double[]> byZone, String zone, int step) {
        return Objects.requireNonNull(byZone.get(zone))[step];
    }

    static boolean same(Map<String, double[]> one, Map<String, double[]> other) {
        return one.keySet().stream().allMatch(zone -> Arrays.equals(one.get(zone), other.get(zone)));
    }

    static Map<String, double[]> copy(Map<String, double[]> byZone) {
        Map<String, double[]> copy = new LinkedHashMap<>(byZone);
        copy.replaceAll((zone, own) -> own.clone());
        return copy;
    }

    /** Raises a zone's values to at least {@code least}, in the steps in which there is some {@code output}. */
    static void raise(
            SolvedCase solved,
            Map<String, double[]> byZone,
            String zone,
            Expression output,
            IntToDoubleFunction least) {
        double[] highest = Objects.requireNonNull(byZone.get(zone));
        double[] running = solved.values(output);
        for (int step = 0; step < highest.length; step++) {
            if (running[step] > solved.negligiblePower()) {
                highest[step] = Math.max(highest[step], least.applyAsDouble(step));
            }
        }
    }
}
