package dev.penstock.validation;

import dev.penstock.horizon.Inputs;
import dev.penstock.model.Case;
import dev.penstock.model.HydroMachine;
import dev.penstock.model.Reservoir;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Water must run downhill, and a round trip through a pump and turbines must not gain energy. */
final class CascadeRules {
    /** Turbines that water passes in turn, and the sum of their heads times their efficiencies. */
    private record Fall(List<String> turbines, double metres) {
        static final Fall NONE = new Fall(List.of(), 0);
        static final Fall ASTRAY = new Fall(List.of(), Double.NEGATIVE_INFINITY);

        Fall after(String turbine, double own) {
            return new Fall(Stream.concat(Stream.of(turbine), turbines.stream()).toList(), own + metres);
        }
    }

    private final Case study;
    private final Place root;
    private final Map<String, Set<String>> below = new HashMap<>();

    private CascadeRules(Case study, Place root) {
        this.study = study;
        this.root = root;
    }

    static void check(Case study, List<Inputs> stages, Place root) {
        CascadeRules rules = new CascadeRules(study, root);
        study.reservoirs()
                .forEach((name, reservoir) ->
                        rules.join(name, reservoir.spillsTo(), root.at("reservoirs", name), "spills_to"));
        study.turbines().forEach((name, turbine) -> rules.machine(turbine, root.at("turbines", name)));
        study.pumps().forEach((name, pump) -> {
            rules.machine(pump, root.at("pumps", name));
            stages.forEach(stage -> rules.roundTrips(pump, stage, root.at("pumps", name)));
        });
    }

    private Reservoir reservoir(String name) {
        return Objects.requireNonNull(study.reservoirs().get(name));
    }

    private void machine(HydroMachine machine, Place place) {
        Reservoir upper = reservoir(machine.upper());
        place.refuseIf(
                upper.measure() == Reservoir.Measure.WATER && upper.head() == null && machine.head() == null,
                "head",
                "is missing. Give the fall in metres, here or on the reservoir.");
        if (machine.head() != null) {
            needsHead(machine.upper());
        }
        join(machine.upper(), machine.lower(), place, "lower");
    }

    private void join(String upper, @Nullable String lower, Place place, String key) {
        if (lower == null) {
            return;
        }
        needsHead(upper);
        needsHead(lower);
        if (reaches(lower, upper)) {
            place.refuseIf(
                    true, key, "is '" + lower + "', so water would run in a circle. Name a reservoir further down.");
        } else {
            below.computeIfAbsent(upper, name -> new HashSet<>()).add(lower);
        }
    }

    private void needsHead(String name) {
        root.at("reservoirs", name)
                .refuseIf(
                        reservoir(name).measure() == Reservoir.Measure.ENERGY
                                && reservoir(name).head() == null,
                        "head",
                        "is missing. Its MWh must be turned into water, so give the fall in metres at which they are reckoned.");
    }

    private boolean reaches(String from, String to) {
        Set<String> seen = new HashSet<>(Set.of(from));
        Deque<String> frontier = new ArrayDeque<>(seen);
        while (!frontier.isEmpty()) {
            below.getOrDefault(frontier.remove(), Set.of()).stream()
                    .filter(seen::add)
                    .forEach(frontier::add);
        }
        return seen.contains(to);
    }

    private void roundTrips(HydroMachine pump, Inputs stage, Place place) {
        Fall best = bestFall(pump.upper(), pump.lower(), stage, new HashMap<>());
        place.refuseIf(
                best.metres > head(pump) / stage.number(pump.efficiency()),
                "head",
                "is so low that '" + String.join("' with '", best.turbines)
                        + "' makes more from the water than pumping it takes. Raise it.");
    }

    /** The way down that makes most of the water, to the reservoir {@code to} or, without one, to anywhere. */
    private Fall bestFall(String from, @Nullable String to, Inputs stage, Map<String, Fall> known) {
        Fall best = from.equals(to) ? Fall.NONE : known.get(from);
        if (best != null) {
            return best;
        }
        best = onFrom(from, reservoir(from).spillsTo(), to, stage, known);
        for (Map.Entry<String, HydroMachine> named : study.turbines().entrySet()) {
            HydroMachine turbine = named.getValue();
            if (turbine.upper().equals(from)) {
                Fall through = onFrom(from, turbine.lower(), to, stage, known)
                        .after(named.getKey(), head(turbine) * stage.number(turbine.efficiency()));
                best = through.metres > best.metres ? through : best;
            }
        }
        known.put(from, best);
        return best;
    }

    private Fall onFrom(
            String upper, @Nullable String lower, @Nullable String to, Inputs stage, Map<String, Fall> known) {
        // A way that was refused as a circle is not among those below.
        if (lower != null && below.getOrDefault(upper, Set.of()).contains(lower)) {
            return bestFall(lower, to, stage, known);
        }
        return to == null ? Fall.NONE : Fall.ASTRAY;
    }

    private double head(HydroMachine machine) {
        return Objects.requireNonNullElse(
                machine.head(),
                Objects.requireNonNullElse(reservoir(machine.upper()).head(), 1.0));
    }
}
