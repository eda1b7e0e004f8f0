package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import dev.penstock.model.Curve;
import dev.penstock.model.Line;
import dev.penstock.model.Link;
import dev.penstock.model.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A short-run price is the cost of the most expensive plant that runs, in its zone or in any that shares its price. The
 * tables cannot tell a tiny output, or a tiny room on a line, from none. So each price is worked out twice: from what
 * surely runs and is joined, and from all that may be.
 */
final class ShortRunChecks {
    private static final double NONE = Double.NEGATIVE_INFINITY;

    private record Tie(String one, String other, Presence room) {}

    /**
     * One direction of a link between carriers, or with a delay.
     *
     * @param runs when it sends
     * @param cost per MWh sent
     * @param lag the steps until that arrives
     */
    private record Converter(
            String to, Presence runs, Map<String, Amount> yields, Amount cost, int lag, boolean cyclic) {}

    private final AuditedPeriod period;
    private final int steps;
    private final List<Tie> ties = new ArrayList<>();
    private final List<Converter> converters = new ArrayList<>();
    private final Map<String, double[]> least = new LinkedHashMap<>();
    private final Map<String, double[]> most = new LinkedHashMap<>();

    private ShortRunChecks(AuditedPeriod period) {
        this.period = period;
        steps = period.steps.count;
        for (String zone : period.study.zones().keySet()) {
            double[] none = new double[steps];
            Arrays.fill(none, NONE);
            least.put(zone, none);
            most.put(zone, none.clone());
        }
    }

    static void check(AuditedPeriod period) {
        if (period.evidence.hasPrices()) {
            new ShortRunChecks(period).check();
        }
    }

    private void check() {
        expected()
                .forEach((zone, price) -> period.about("zone " + zone)
                        .equal(
                                "its short-run price",
                                reported(zone),
                                "the cost of the dearest plant that runs",
                                price,
                                Unit.NUMBER));
    }

    private Map<String, Amount> expected() {
        for (Books books : period.books) {
            books.offers.forEach(offer -> raise(books.zone, Presence.of(period, offer.power()), offer.cost()));
        }
        period.books(Books.Kind.LINK).forEach(this::addLink);
        addLines();
        Map<String, Amount> prices = share();
        if (!converters.isEmpty()) {
            Map<String, Amount> withoutLinks = prices;
            raiseByConverters();
            prices = share();
            if (period.evidence.claims.firstRelease() && !fit(prices) && fit(withoutLinks)) {
                period.findings.unchecked("the part of links between carriers in short-run prices, which these leave"
                        + " out, as the first release did");
                prices = withoutLinks;
            }
        }
        return prices;
    }

    private Amount reported(String zone) {
        return period.readPrices("short_run_prices", zone);
    }

    private boolean fit(Map<String, Amount> prices) {
        return prices.entrySet().stream().allMatch(zone -> {
            Amount found = reported(zone.getKey()).widened(Subject.TOLERANCE, Subject.TOLERANCE);
            return found.nextAbove(zone.getValue(), 0) == steps
                    && zone.getValue().nextAbove(found, 0) == steps;
        });
    }

    private void raise(String zone, Presence runs, Amount cost) {
        double[] lows = of(least, zone);
        double[] highs = of(most, zone);
        for (int step = runs.possible().nextSetBit(0);
                step >= 0;
                step = runs.possible().nextSetBit(step + 1)) {
            if (cost.high(step) > highs[step]) {
                highs[step] = cost.high(step);
            }
            if (cost.low(step) > lows[step] && runs.sure().get(step)) {
                lows[step] = cost.low(step);
            }
        }
    }

    private void addLink(Books books) {
        Link link = of(period.study.links(), books.name);
        Map<String, Zone> zones = period.study.zones();
        if (of(zones, link.from()).carrier().equals(of(zones, link.to()).carrier())
                && link.delay().isZero()) {
            ties.add(new Tie(link.from(), link.to(), Presence.of(period, books.room)));
            return;
        }
        Amount cost = period.of(link.emissions())
                .times(period.target(period.study.policy().co2Price()).orElse(0))
                .plus(period.of(link.variableCost()))
                .plus(CurveChecks.fullCost(link.curve()));
        Curve curve = link.curve();
        if (curve != null) {
            addSegments(books, link, curve, cost);
            return;
        }
        Amount flow = period.cells("flows", books.name);
        Amount both = period.tables.get("counterflows").has(books.name)
                ? period.cells("counterflows", books.name)
                : Amount.ZERO;
        for (Direction way : books.directions) {
            Amount sent = (way.forward() ? flow.positive() : flow.negative()).plus(both);
            addConverter(link, way.forward() ? link.to() : link.from(), Presence.of(period, sent), way.yields(), cost);
        }
        if (period.study.isOneWay(link)
                && link.delay().isZero()
                && period.of(link.minFlow()).negative().peak().value() > 0) {
            Map<String, Amount> negated = new HashMap<>(books.directions.get(0).yields());
            negated.replaceAll((zone, each) -> each.times(-1));
            addConverter(link, link.from(), Presence.of(period, flow.negative()), negated, cost.times(-1));
        }
    }

    /** A delay that ends within a step brings the flow in two. */
    private void addConverter(Link link, String to, Presence runs, Map<String, Amount> yields, Amount cost) {
        double delay = period.lag(link.delay());
        for (int lag = (int) delay; lag <= Math.ceil(delay); lag++) {
            converters.add(new Converter(to, runs, yields, cost, lag, link.cyclicDelay()));
        }
    }

    /** The steps in which there arrives what a converter sends in the given ones. */
    private BitSet arrivals(Converter converter, BitSet sent) {
        if (converter.lag == 0) {
            return sent;
        }
        BitSet arrivals = new BitSet(steps);
        sent.stream()
                .map(step -> step + converter.lag)
                .filter(step -> converter.cyclic || step < steps)
                .forEach(step -> arrivals.set(step % steps));
        return arrivals;
    }

    /** Each segment that runs counts at its own rates. */
    private void addSegments(Books books, Link link, Curve curve, Amount fullCost) {
        String to = link.to();
        CurveChecks slopes = new CurveChecks(period, books, curve, books.net, books.installed(), 0);
        for (int segment = 0; segment < curve.load().size(); segment++) {
            String column = books.name + "." + (segment + 1);
            Presence runs = Presence.of(
                    period, period.tables.get("segments").has(column) ? period.cells("segments", column) : Amount.ZERO);
            Map<String, Amount> yields = new HashMap<>(books.directions.get(0).yields());
            double gain = CurveChecks.worth(curve, segment);
            yields.computeIfPresent(to, (zone, full) -> full.times(gain));
            Amount cost = fullCost.plus(slopes.marginalCost(segment) - CurveChecks.fullCost(curve));
            addConverter(link, to, runs, yields, cost);
        }
    }

    /** The flows of parallel lines rise together, so one that is full holds them all. The first release ignored that. */
    private void addLines() {
        Map<Object, List<Books>> bundles = new LinkedHashMap<>();
        for (Books books : period.books(Books.Kind.LINE)) {
            Line line = of(period.study.lines(), books.name);
            boolean follows = line.phaseRange() == 0 && books.capacities.get(0).possible();
            bundles.computeIfAbsent(
                            follows ? Set.copyOf(List.of(line.from(), line.to())) : books, key -> new ArrayList<>())
                    .add(books);
        }
        for (List<Books> bundle : bundles.values()) {
            Presence held = Presence.never();
            Presence anyRoom = Presence.never();
            for (Books books : bundle) {
                Presence room = Presence.of(period, books.room).unless(books.atGridLimit);
                anyRoom.add(room);
                held.add(room.not(steps));
            }
            if (period.evidence.claims.firstRelease()) {
                held.sure().andNot(anyRoom.possible());
            }
            Line line = of(period.study.lines(), bundle.get(0).name);
            ties.add(new Tie(line.from(), line.to(), held.not(steps)));
        }
    }

    /** A converter buys and sells at the reported prices of its other zones, which are checked in their turn. */
    private void raiseByConverters() {
        Map<String, BitSet> looped = behindLoops();
        Amount anything = Amount.between(Amount.of(NONE), Amount.of(-NONE));
        for (Converter converter : converters) {
            Amount cost = converter.cost;
            BitSet unknown = new BitSet();
            for (String zone : converter.yields.keySet()) {
                if (!zone.equals(converter.to)) {
                    cost = cost.minus(of(converter.yields, zone).times(reported(zone)));
                    unknown.or(of(looped, zone));
                }
            }
            Amount efficiency = of(converter.yields, converter.to);
            Amount each = cost.earlier(converter.lag, true, steps)
                    .over(efficiency)
                    .where(step -> efficiency.at(step) > 0, Amount.of(NONE), steps);
            raise(
                    converter.to,
                    new Presence(
                            arrivals(converter, converter.runs.sure()), arrivals(converter, converter.runs.possible())),
                    anything.where(arrivals(converter, unknown)::get, each, steps));
        }
    }

    /** By zone, the steps in which its price may depend on converters that feed one another, and so has no fixed point. */
    private Map<String, BitSet> behindLoops() {
        Map<String, BitSet> looped = new HashMap<>();
        for (String zone : least.keySet()) {
            looped.computeIfAbsent(zone, absent -> new BitSet()).set(0, steps);
        }
        // Each round clears the zones that lie one converter further from a plain plant.
        for (int round = 1; ; round++) {
            Map<String, BitSet> still = new HashMap<>();
            least.keySet().forEach(zone -> still.put(zone, new BitSet()));
            for (Converter converter : converters) {
                BitSet fed = new BitSet();
                converter.yields.keySet().stream()
                        .filter(zone -> !zone.equals(converter.to))
                        .forEach(zone -> fed.or(of(looped, zone)));
                fed.and(converter.runs.possible());
                of(still, converter.to).or(arrivals(converter, fed));
            }
            spreadMarks(still);
            // A chain of more converters than the links have directions passes one of them twice.
            if (still.equals(looped) || round > 2 * period.study.links().size()) {
                return looped;
            }
            looped.putAll(still);
        }
    }

    private void spreadMarks(Map<String, BitSet> marks) {
        int count = -1;
        for (int before = -2; count > before; ) {
            before = count;
            for (Tie tie : ties) {
                BitSet either = (BitSet) of(marks, tie.one).clone();
                either.or(of(marks, tie.other));
                either.and(tie.room.possible());
                of(marks, tie.one).or(either);
                of(marks, tie.other).or(either);
            }
            count = marks.values().stream().mapToInt(BitSet::cardinality).sum();
        }
    }

    /** Levels the prices of joined zones up, and returns them. Where no plant runs, the price is zero. */
    private Map<String, Amount> share() {
        for (boolean rose = true; rose; ) {
            rose = false;
            for (Tie tie : ties) {
                rose |= level(of(least, tie.one), of(least, tie.other), tie.room.sure());
                rose |= level(of(most, tie.one), of(most, tie.other), tie.room.possible());
            }
        }
        Map<String, Amount> prices = new LinkedHashMap<>();
        least.forEach((zone, lows) -> {
            double[] highs = of(most, zone);
            prices.put(
                    zone,
                    Amount.between(
                            Amount.of(steps, step -> highs[step] == NONE ? 0 : lows[step]),
                            Amount.of(steps, step -> lows[step] == NONE && highs[step] < 0 ? 0 : highs[step])));
        });
        return prices;
    }

    private static boolean level(double[] one, double[] other, BitSet joined) {
        boolean rose = false;
        for (int step = 0; step < one.length; step++) {
            if (one[step] != other[step] && joined.get(step)) {
                one[step] = one[step] > other[step] ? one[step] : other[step];
                other[step] = one[step];
                rose = true;
            }
        }
        return rose;
    }

    private static <T> T of(Map<String, T> byName, String name) {
        return Objects.requireNonNull(byName.get(name));
    }
}
