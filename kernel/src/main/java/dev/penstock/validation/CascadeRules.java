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
        study.pumps().forEach((name, pump) -> rules.machine(pump, root.at("pumps", name)));
        if (Stream.of("reservoirs", "turbines", "pumps")
                .allMatch(section -> root.at(section).isSound())) {
            // A trip through several pumps gets a note instead, since stored cases with one must keep opening.
            stages.stream()
                    .flatMap(stage -> new RoundTrips(study).gaining(stage).stream())
                    .filter(RoundTrips.Trip::onlyPump)
                    .forEach(trip -> root.at("pumps", trip.pump()).refuseIf(true, "head", trip.fault()));
        }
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
}
