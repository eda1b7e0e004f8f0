package dev.penstock.io.pypsa;

import dev.penstock.matrix.Profile;
import dev.penstock.model.Key.Range;
import dev.penstock.model.Link;
import dev.penstock.model.LinkBuilder;
import dev.penstock.model.Value;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Links and processes, with any number of ports. */
final class Converters {
    record Delay(Duration length, boolean cyclic) {
        static final Delay NONE = new Delay(Duration.ZERO, true);
    }

    private Converters() {}

    static void add(Translation to, Component asset) {
        boolean process = asset.kind() == Kind.PROCESS;
        Set<String> ports = new LinkedHashSet<>(List.of("0", "1"));
        asset.columns().stream()
                .filter(column ->
                        column.matches("bus[1-9]\\d*") && !asset.text(column).isEmpty())
                .forEach(column -> ports.add(column.substring("bus".length())));
        Map<String, Profile> effects = new LinkedHashMap<>();
        for (String port : ports) {
            Profile effect = Profile.of(-1);
            if (process || !port.equals("0")) {
                String suffix = !process && port.equals("1") ? "" : port;
                effect = asset.profile((process ? "rate" : "efficiency") + suffix, Range.ANY);
                if (!port.equals("1")) {
                    asset.refuseIfSet("delay" + suffix, "is set, but a link delays only what reaches its bus1.");
                }
            }
            effects.merge(to.zone(asset, "bus" + port), effect, Profile::plus);
        }
        if (asset.piecewise("efficiency") != null) {
            requireOwnBus1(asset, ports, "efficiency");
        }
        String from = to.zone(asset, "bus0");
        String into = to.zone(asset, "bus1");
        link(
                to,
                asset,
                PowerLimits.of(to, asset),
                from,
                into.equals(from) ? to.outside() : into,
                effects,
                delay(to, asset, ports));
    }

    /** PyPSA counts it in the generators' weighting, and rounds it up to whole snapshots. */
    private static Delay delay(Translation to, Component asset, Set<String> ports) {
        String attribute = asset.kind() == Kind.PROCESS ? "delay1" : "delay";
        long delay = (long) asset.number(attribute, Range.ANY);
        if (delay <= 0) {
            return Delay.NONE;
        }
        Profile hours = to.snapshots.durations();
        Profile weights = to.snapshots.generatorShare().times(to.snapshots.objective());
        if (hours.any(each -> each != hours.at(0))
                || weights.any(each -> !(each > 0) || Math.abs(each / weights.at(0) - 1) > 1e-12)) {
            asset.refuse(attribute, "needs snapshots of one length and one weighting.");
            return Delay.NONE;
        }
        requireOwnBus1(asset, ports, attribute);
        double snapshots = Math.ceil(delay / weights.at(0) - 1e-9);
        return new Delay(
                Duration.ofSeconds(Math.round(snapshots * hours.at(0) * 3600)), asset.flag("cyclic_" + attribute));
    }

    /** A case delays all that reaches the far end, and takes it all along the curve. */
    private static void requireOwnBus1(Component asset, Set<String> ports, String attribute) {
        if (ports.stream()
                .anyMatch(port -> !port.equals("1") && asset.text("bus" + port).equals(asset.text("bus1")))) {
            asset.refuse(attribute, "needs a bus1 that no other port of the component uses.");
        }
    }

    /** Adds a link of which each MW brings so many MW into each bus's zone, whichever zones its ends are. */
    static void link(
            Translation to,
            Component asset,
            PowerLimits dispatch,
            String from,
            String into,
            Map<String, Profile> effects,
            Delay delay) {
        Map<String, Profile> rest = new LinkedHashMap<>(effects);
        Profile arriving = effects.getOrDefault(into, Profile.ONE);
        Profile efficiency = arriving.any(share -> share <= 0) ? Profile.ONE : arriving;
        rest.computeIfPresent(from, (zone, effect) -> effect.plus(1));
        rest.computeIfPresent(into, (zone, effect) -> effect.minus(efficiency));
        rest.values().removeIf(Profile::isZero);
        if (dispatch.commitment() != null) {
            rest.put(addSwitch(to, asset, dispatch), Profile.of(-1));
        }
        Map<String, Value> byproducts = new LinkedHashMap<>();
        rest.forEach((zone, effect) -> byproducts.put(zone, to.value(asset, "byproduct", effect)));
        LinkBuilder link = sized(to, asset, dispatch.sizing())
                .from(from)
                .to(into)
                .efficiency(to.value(asset, "efficiency", efficiency))
                .byproducts(byproducts)
                .variableCost(to.value(asset, "marginal_cost", Range.ANY))
                .curve(Curves.of(to, asset, dispatch))
                .delay(delay.length)
                .cyclicDelay(delay.cyclic);
        if (dispatch.commitment() == null) {
            link.ramp(to.value(asset, "ramp", dispatch.up())).rampDown(dispatch.rampDown(to, asset, 1));
        }
        to.links.put(
                to.assetNames.of(asset),
                bounded(to, asset, link, dispatch.band()).build());
    }

    static LinkBuilder sized(Translation to, Component asset, Sizing sizing) {
        return Link.builder()
                .technology(to.technology(asset))
                .capacity(sizing.capacity())
                .minCapacity(sizing.minCapacity())
                .maxCapacity(sizing.maxCapacity())
                .invest(sizing.invest());
    }

    /** Only a lossless, free link with equal limits runs both ways as PyPSA's does; any other has one signed flow. */
    static LinkBuilder bounded(Translation to, Component asset, LinkBuilder link, Band band) {
        Value most = to.value(asset, "max_pu", band.most());
        boolean share = !band.most().any(each -> !Range.SHARE.holds(each));
        boolean sameCarrier = carrier(to, link.from()).equals(carrier(to, link.to()));
        if (share) {
            link.availability(most);
        } else {
            link.maxFlow(most);
        }
        boolean twoWay = share
                && sameCarrier
                && band.least().plus(band.most()).isZero()
                && link.efficiency().equals(Value.ONE)
                && link.variableCost().equals(Value.ZERO)
                && link.byproducts().isEmpty()
                && link.delay().isZero()
                && link.curve() == null;
        return twoWay ? link : link.oneWay(sameCarrier ? true : null).minFlow(to.value(asset, "min_pu", band.least()));
    }

    private static String carrier(Translation to, String zone) {
        return Objects.requireNonNull(to.zones.get(zone)).carrier();
    }

    /** Only generators are committed, so one supplies a token that the link needs for each MW. Returns its zone. */
    private static String addSwitch(Translation to, Component asset, PowerLimits dispatch) {
        String name = asset.name() + " (commitment)";
        String zone = to.addZone(name, "commitment");
        to.generators.put(
                to.assetNames.fresh(name),
                Plants.generator(to, asset, dispatch, 1)
                        .zone(zone)
                        .technology("commitment")
                        .build());
        return zone;
    }
}
