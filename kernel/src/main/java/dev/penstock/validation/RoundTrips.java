package dev.penstock.validation;

import dev.penstock.horizon.Inputs;
import dev.penstock.model.Case;
import dev.penstock.model.HydroMachine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the trips through pumps and turbines on which water gains energy. The water must run downhill. */
public final class RoundTrips {
    /**
     * Water that a pump lifts, and that gives more on its way back.
     *
     * @param back the machines on that way
     * @param onlyPump whether they are all turbines
     */
    public record Trip(String pump, List<String> back, boolean onlyPump) {
        /** What is wrong with the pump's head, and the remedy. */
        public String fault() {
            return "is so low that '" + String.join("' with '", back)
                    + "' makes more from the water than pumping it takes. Raise it.";
        }
    }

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

    public RoundTrips(Case study) {
        this.study = study;
    }

    /** Each sound pump joins the ways, so that a trip through several is found at the last of them. */
    public List<Trip> gaining(Inputs stage) {
        List<Way> down = waysDown(stage);
        List<Way> ways = new ArrayList<>(down);
        List<Trip> trips = new ArrayList<>();
        study.pumps().forEach((name, pump) -> {
            String lower = Objects.requireNonNullElse(pump.lower(), OUTSIDE);
            double lift = head(pump) / stage.number(pump.efficiency());
            for (List<Way> allowed : List.of(down, ways)) {
                Gain back = bestGains(pump.upper(), allowed).get(lower);
                if (back != null && back.metres > lift + ROUNDING) {
                    trips.add(new Trip(name, back.machines, allowed.equals(down)));
                    return;
                }
            }
            ways.add(new Way(lower, pump.upper(), new Gain(List.of(name), -lift)));
        });
        return trips;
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
        return ways;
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
                Objects.requireNonNullElse(
                        Objects.requireNonNull(study.reservoirs().get(machine.upper()))
                                .head(),
                        1.0));
    }
}
