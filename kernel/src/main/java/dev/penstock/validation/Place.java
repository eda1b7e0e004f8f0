package dev.penstock.validation;

import dev.penstock.model.Fault;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A place in a case, at which faults are recorded. */
final class Place {
    private final List<String> path;
    private final Set<Fault> faults;
    private final Set<List<String>> tainted;

    Place() {
        this(List.of(), new LinkedHashSet<>(), new HashSet<>());
    }

    private Place(List<String> path, Set<Fault> faults, Set<List<String>> tainted) {
        this.path = path;
        this.faults = faults;
        this.tainted = tainted;
    }

    Place at(String... keys) {
        List<String> longer = new ArrayList<>(path);
        Collections.addAll(longer, keys);
        return new Place(longer, faults, tainted);
    }

    void fault(String message) {
        faults.add(new Fault(List.copyOf(path), message));
        for (int length = 0; length <= path.size(); length++) {
            tainted.add(path.subList(0, length));
        }
    }

    /** Records a fault at a key here, unless that key already has one, as from an earlier stage. */
    void refuseIf(boolean wrong, String key, String message) {
        if (wrong && at(key).isSound()) {
            at(key).fault(message);
        }
    }

    /** Whether nothing here or below has a fault so far. */
    boolean isSound() {
        return !tainted.contains(path);
    }

    List<Fault> faults() {
        return List.copyOf(faults);
    }

    /** A number as a case file would give it. */
    static String show(double number) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "not a number" : number > 0 ? ".inf" : "-.inf";
        }
        BigDecimal decimal =
                BigDecimal.valueOf(number).round(new MathContext(10)).stripTrailingZeros();
        return Math.abs(decimal.scale()) > 15 ? decimal.toString() : decimal.toPlainString();
    }
}
