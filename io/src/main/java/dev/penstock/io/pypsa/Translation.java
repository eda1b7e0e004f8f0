package dev.penstock.io.pypsa;

import dev.penstock.matrix.Profile;
import dev.penstock.model.Case;
import dev.penstock.model.Demand;
import dev.penstock.model.Finance;
import dev.penstock.model.Generator;
import dev.penstock.model.Grid;
import dev.penstock.model.Key;
import dev.penstock.model.Limit;
import dev.penstock.model.Line;
import dev.penstock.model.Link;
import dev.penstock.model.Market;
import dev.penstock.model.Policy;
import dev.penstock.model.Solve;
import dev.penstock.model.Storage;
import dev.penstock.model.Time;
import dev.penstock.model.TimeBuilder;
import dev.penstock.model.Trade;
import dev.penstock.model.Value;
import dev.penstock.model.Zone;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A case in the making, and what its parts need to know of each other. */
final class Translation {
    static final Kind[] ASSETS = {
        Kind.GENERATOR, Kind.STORAGE_UNIT, Kind.STORE, Kind.LINK, Kind.PROCESS, Kind.LINE, Kind.TRANSFORMER
    };

    private static final Set<String> ELECTRIC = Set.of("AC", "DC", "", Zone.ELECTRICITY);
    private static final double HOURS_A_YEAR = 8760;

    /** Tight enough for the objective to be PyPSA's to six digits. */
    private static final double INTEGER_GAP = 1e-7;

    /** A decomposed plan's prices in scarce hours settle later than its cost does. */
    private static final double PLANNING_GAP = 1e-9;

    final PypsaNetwork network;
    final Snapshots snapshots;

    /** Null if lines are lossless. */
    final @Nullable Grid losses;

    final SeriesPool pool;
    final CaseNames zoneNames;
    final CaseNames assetNames;
    final CaseNames limitNames = new CaseNames(List.of());
    final List<String> notes;
    final Map<String, Zone> zones = new LinkedHashMap<>();
    final Map<String, Generator> generators = new LinkedHashMap<>();
    final Map<String, Storage> storage = new LinkedHashMap<>();
    final Map<String, Link> links = new LinkedHashMap<>();
    final Map<String, Line> lines = new LinkedHashMap<>();
    final Map<String, Limit> limits = new LinkedHashMap<>();
    final Map<Integer, Double> co2Caps = new HashMap<>();
    Profile constantCost = Profile.ZERO;
    boolean hasIntegers;
    boolean invests;

    /** The most by which the steps of quadratic costs can overstate the objective. */
    double quadraticError;

    private final Map<String, Market> markets = new LinkedHashMap<>();

    private Translation(PypsaNetwork network, @Nullable Grid losses, List<String> notes) {
        this.losses = losses;
        this.network = network;
        this.notes = notes;
        snapshots = network.snapshots();
        pool = new SeriesPool(snapshots);
        zoneNames = new CaseNames(network.all(Kind.BUS));
        assetNames = new CaseNames(network.active(ASSETS));
    }

    /** The case is exact unless the network's components were refused something on the way. */
    static Case of(PypsaNetwork network, String title, @Nullable Grid losses, List<String> notes) {
        Translation translation = new Translation(network, losses, notes);
        translation.addZones();
        network.active(Kind.GENERATOR).forEach(generator -> Plants.add(translation, generator));
        network.active(Kind.STORAGE_UNIT).forEach(unit -> StorageAssets.addUnit(translation, unit));
        network.active(Kind.STORE).forEach(store -> StorageAssets.addStore(translation, store));
        network.active(Kind.LINK, Kind.PROCESS).forEach(link -> Converters.add(translation, link));
        Branches.add(translation);
        SetPoints.add(translation);
        Constraints.add(translation);
        return translation.build(title);
    }

    private void addZones() {
        Map<Component, Profile> demands = new HashMap<>();
        for (Component load : network.active(Kind.LOAD)) {
            Profile factor = load.whileActive(-load.number("sign", Key.Range.ANY));
            demands.merge(
                    network.bus(load, "bus"),
                    load.profile("p_set", Key.Range.ANY).times(factor),
                    Profile::plus);
        }
        boolean located = network.hasDegrees();
        for (Component bus : network.all(Kind.BUS)) {
            boolean placed = located && (bus.sets("x") || bus.sets("y"));
            Profile demand = demands.getOrDefault(bus, Profile.ZERO);
            zones.put(
                    zoneNames.of(bus),
                    Zone.builder()
                            .carrier(ELECTRIC.contains(bus.text("carrier")) ? Zone.ELECTRICITY : bus.text("carrier"))
                            .longitude(placed ? bus.number("x") : null)
                            .latitude(placed ? bus.number("y") : null)
                            .demand(demand.isZero() ? null : Demand.of(value(bus, "demand", demand)))
                            .build());
        }
    }

    String zone(Component asset, String attribute) {
        return zoneNames.of(network.bus(asset, attribute));
    }

    /**
     * Adds a zone in which any amount can be had, or be rid of, for nothing. Each asset gets its own, since a shared one
     * would pass short-run prices between them.
     */
    String outside() {
        String outside = addZone("outside", "outside");
        Trade free = Trade.builder().build();
        markets.put(
                assetNames.fresh("outside"),
                Market.builder()
                        .zone(outside)
                        .price(Value.ZERO)
                        .buy(free)
                        .sell(free)
                        .build());
        return outside;
    }

    /** Adds a zone that stands for no bus, and returns its name. */
    String addZone(String wanted, String carrier) {
        String name = zoneNames.fresh(wanted);
        zones.put(name, Zone.builder().carrier(carrier).build());
        return name;
    }

    @Nullable
    String technology(Component asset) {
        String carrier = network.carrierOf(asset);
        return carrier.isEmpty() ? null : carrier;
    }

    Value value(Component owner, String meaning, Profile profile) {
        return pool.value(profile, meaning + " " + owner.name());
    }

    /** An attribute that carries over as it is. */
    Value value(Component owner, String attribute, Key.Range range) {
        return value(owner, attribute, owner.profile(attribute, range));
    }

    private Case build(String title) {
        if (quadraticError > 0) {
            notes.add(String.format(
                    Locale.ROOT,
                    "Quadratic costs became %d steps each, so the objective lies above PyPSA's by at most %.3g.",
                    Curves.QUADRATIC_STEPS,
                    quadraticError));
        }
        List<String> renamed = Stream.concat(zoneNames.changed().stream(), assetNames.changed().stream())
                .toList();
        if (!renamed.isEmpty()) {
            notes.add("Names that were taken or unfit for results became " + Refusals.some(renamed) + ".");
        }
        Value cap =
                pool.value(snapshots.byStage(stage -> co2Caps.getOrDefault(stage, Double.POSITIVE_INFINITY)), "cap");
        Finance finance = Finance.builder()
                .stageWeights(
                        snapshots.hasPeriods()
                                ? pool.value(
                                        snapshots.byStage(stage -> snapshots.periodWeight(stage, "objective")),
                                        "weight")
                                : null)
                .constantCost(pool.value(constantCost, "constant"))
                .build();
        return Case.builder()
                .name(title)
                .time(time())
                .finance(finance)
                .solve(Solve.builder().gap(gap()).build())
                .series(pool.series())
                .zones(zones)
                .generators(generators)
                .storage(storage)
                .markets(markets)
                .links(links)
                .lines(lines)
                .grid(grid())
                .limits(limits)
                .policy(Policy.builder().co2Cap(co2Caps.isEmpty() ? null : cap).build())
                .build();
    }

    private Grid grid() {
        boolean lossy = lines.values().stream().anyMatch(line -> line.resistance() > 0);
        if (losses != null && !lossy) {
            notes.add("No line or transformer has a resistance, so there are no losses to add.");
        }
        return losses != null && lossy ? losses : Grid.builder().build();
    }

    private @Nullable Double gap() {
        if (hasIntegers) {
            return INTEGER_GAP;
        }
        return invests ? PLANNING_GAP : null;
    }

    /** Weights and durations are left out where a case has the same by default, so that time.step can still be set. */
    private Time time() {
        List<Integer> years = snapshots.years();
        TimeBuilder time = Time.builder().stages(years);
        if (snapshots.hasPeriods()) {
            long last = Math.max(1, Math.round(snapshots.periodWeight(years.size() - 1, "years")));
            time.end((int) Math.min(Key.Range.YEAR.highest(), years.get(years.size() - 1) + (double) last));
        }
        double hours = pool.step().toSeconds() / 3600.0;
        boolean ownDurations = snapshots.durations().any(duration -> duration != hours);
        if (ownDurations) {
            time.durations(pool.add(pool.slice(snapshots.durations(), 0), "snapshot duration"));
        }
        boolean wholeYear = hours >= 1
                && hours * snapshots.steps() == HOURS_A_YEAR
                && !pool.series().isEmpty();
        if (ownDurations || !wholeYear || snapshots.objective().any(weight -> weight != hours)) {
            time.weights(pool.add(pool.slice(snapshots.objective(), 0), "snapshot weight"));
        }
        double[] starts = snapshots.unevenStarts();
        if (starts != null) {
            time.starts(pool.add(starts, "snapshot start"));
        }
        return time.build();
    }
}
