package dev.penstock.backend.clp;

import com.sun.jna.Pointer;
import dev.penstock.failure.SolverOptionException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The user's options, under the names of Cbc's command line. The C interfaces cannot say whether they know an option, so
 * only those listed here are taken.
 */
record ClpOptions(Map<String, String> values) {
    private static final List<String> SWITCH = List.of("off", "on");

    /** In the order of Clp's own scaling modes. */
    private static final List<String> SCALINGS = List.of("off", "equilibrium", "geometric", "automatic");

    private static final int PERTURB = 50;
    private static final int NEVER_PERTURB = 102;

    private record Rule(String takes, Predicate<String> accepts) {}

    private static final Map<String, Rule> RULES = new TreeMap<>(Map.of(
            "primalTolerance", number(1e-12, 1e-3),
            "dualTolerance", number(1e-12, 1e-3),
            "integerTolerance", number(1e-12, 1e-3),
            "dualBound", number(1, 1e12),
            "scaling", oneOf(SCALINGS),
            "perturbation", oneOf(SWITCH),
            "cuts", oneOf(List.of("off", "on", "root")),
            "heuristics", oneOf(SWITCH),
            "preprocess", oneOf(SWITCH)));

    static ClpOptions of(Map<String, String> values) {
        values.forEach((name, value) -> {
            Rule rule = RULES.get(name);
            if (rule == null) {
                throw new SolverOptionException(
                        "Clp has no option '" + name + "'. It takes " + String.join(", ", RULES.keySet()) + ".");
            }
            if (!rule.accepts.test(value)) {
                throw new SolverOptionException(
                        "Clp refuses '" + value + "' for its option " + name + ", which takes " + rule.takes + ".");
            }
        });
        return new ClpOptions(new TreeMap<>(values));
    }

    private static Rule oneOf(List<String> words) {
        return new Rule("one of " + String.join(", ", words), words::contains);
    }

    private static Rule number(double least, double most) {
        return new Rule("a number from " + least + " to " + most, text -> {
            try {
                double number = Double.parseDouble(text);
                return number >= least && number <= most;
            } catch (NumberFormatException e) {
                return false;
            }
        });
    }

    void applyToClp(Pointer model) {
        ClpApi.Clp_setPerturbation(model, PERTURB);
        values.forEach((name, value) -> {
            switch (name) {
                case "primalTolerance" -> ClpApi.Clp_setPrimalTolerance(model, Double.parseDouble(value));
                case "dualTolerance" -> ClpApi.Clp_setDualTolerance(model, Double.parseDouble(value));
                case "dualBound" -> ClpApi.Clp_setDualBound(model, Double.parseDouble(value));
                case "scaling" -> ClpApi.Clp_scaling(model, SCALINGS.indexOf(value));
                case "perturbation" -> ClpApi.Clp_setPerturbation(model, value.equals("on") ? PERTURB : NEVER_PERTURB);
                default -> {
                    // The others concern integers only.
                }
            }
        });
    }

    void applyToCbc(Pointer model) {
        values.forEach((name, value) -> CbcApi.Cbc_setParameter(model, name, value));
    }
}
