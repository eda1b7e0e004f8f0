package dev.penstock.validation;

import dev.penstock.horizon.Inputs;
import dev.penstock.model.Case;
import dev.penstock.model.HydroMachine;
import dev.penstock.model.Reservoir;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Water must run downhill, and a round trip through pumps and turbines must not gain energy. */
final class CascadeRules {
    /** Stands for the rivers and the sea, where a reservoir's name would. */
    private static final String OUTSIDE = "";

    /** In metres. */
    private static final double ROUNDING = 1e-9;

    /** The machines that water passes in turn, and the energy that it gives in them, as metres of head. */
    private record Gain(List<String> machines, double metres) {
        static final Gain NONE = new Gain(List.of(), 0);

        Gain then(Gain next) {
            return new Gain(
                    Stream.concat(machines.stream(), next.machines.stream()).toList(), metres + next.metres);
        }
    }

    /** A turbine, a pump or a spillway. */
    private record Way(String from, String to, Gain gain) {}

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
        stages.forEach(rules::roundTrips);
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

    /** Each sound pump joins the ways, so that a trip through several is found at the last of them. */
    private void roundTrips(Inputs stage) {
        List<Way> ways = waysDown(stage);
        study.pumps().forEach((name, pump) -> {
            String lower = Objects.requireNonNullElse(pump.lower(), OUTSIDE);
            double lift = head(pump) / stage.number(pump.efficiency());
            Gain back = bestGains(pump.upper(), ways).get(lower);
            if (back != null && back.metres > lift + ROUNDING) {
                root.at("pumps", name)
                        .refuseIf(
                                true,
                                "head",
                                "is so low that '" + String.join("' with '", back.machines)
                                        + "' makes more from the water than pumping it takes. Raise it.");
            } else if (isJoined(pump.upper(), lower)) {
                ways.add(new Way(lower, pump.upper(), new Gain(List.of(name), -lift)));
            }
        });
    }

    private List<Way> waysDown(Inputs stage) {
        List<Way> ways = new ArrayList<>();
        study.reservoirs()
                .forEach((name, reservoir) ->
                        ways.add(new Way(name, Objects.requireNonNullElse(reservoir.spillsTo(), OUTSIDE), Gain.NONE)));
        study.turbines()
                .forEach((name, turbine) -> ways.add(new Way(
                        turbine.upper(),
                        Objects.requireNonNullElse(turbine.lower(), OUTSIDE),
                        new Gain(List.of(name), head(turbine) * stage.number(turbine.efficiency())))));
        ways.removeIf(way -> !isJoined(way.from, way.to));
        return ways;
    }

    /** A way that was refused as a circle is not. */
    private boolean isJoined(String upper, String lower) {
        return lower.equals(OUTSIDE) || below.getOrDefault(upper, Set.of()).contains(lower);
    }

    /** By each place that water can reach, the most that it gives on the way there (Bellman-Ford). */
    private Map<String, Gain> bestGains(String from, List<Way> ways) {
        Map<String, Gain> best = new HashMap<>(Map.of(from, Gain.NONE));
        boolean improved = true;
        for (int pass = 0; improved && pass < study.reservoirs().size(); pass++) {
            improved = false;
            for (Way way : ways) {
                Gain before = best.get(way.from);
                Gain known = best.get(way.to);
                if (before != null && (known == null || before.metres + way.gain.metres > known.metres + ROUNDING)) {
                    best.put(way.to, before.then(way.gain));
                    improved = true;
                }
            }
        }
        return best;
    }

    private double head(HydroMachine machine) {
        return Objects.requireNonNullElse(
                machine.head(),
                Objects.requireNonNullElse(reservoir(machine.upper()).head(), 1.0));
    }
}
