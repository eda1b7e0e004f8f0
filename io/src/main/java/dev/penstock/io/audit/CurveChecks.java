package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import dev.penstock.model.Curve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An output or flow is the sum of its curve's segments, each within its width; and what those cost, burn or deliver. */
final class CurveChecks {
    /** The segment's place in the curve, and its MW. */
    private record Part(int segment, Amount power) {}

    private final Curve curve;
    private final Amount running;
    private final double least;
    private final List<Part> parts = new ArrayList<>();

    /**
     * @param running MW of capacity that run
     * @param least the share of it that is minimum load
     */
    CurveChecks(AuditedPeriod period, Books books, Curve curve, Amount flow, Amount running, double least) {
        this.curve = curve;
        this.running = running;
        this.least = least;
        Amount unfilled = Amount.ZERO;
        int last = curve.load().size() - 1;
        for (int segment = 0; segment <= last; segment++) {
            if (segment < last && end(segment) <= least + 1e-9) {
                continue;
            }
            String what = "segment " + (segment + 1) + " of its curve";
            Amount power = power(period, books, segment);
            books.rules.notNegative(what, power, Unit.MW);
            if (curve.exact() && period.isInteger()) {
                books.rules.atMost(
                        what + ", while one before it has room,",
                        power.min(unfilled),
                        "what is allowed",
                        Amount.ZERO,
                        Unit.MW);
            }
            if (segment < last) {
                Amount room = running.times(end(segment) - Math.max(least, end(segment - 1)));
                books.rules.atMost(what, power, "its width", room, Unit.MW);
                unfilled = unfilled.plus(room.minus(power));
            }
            parts.add(new Part(segment, power));
        }
        books.rules.equal(
                "the sum of its segments",
                Amount.sum(parts, Part::power).plus(running.times(least)),
                "its dispatch",
                flow,
                Unit.MW);
    }

    private double end(int segment) {
        return end(curve, segment);
    }

    private static double end(Curve curve, int segment) {
        return segment < 0 ? 0 : curve.load().get(segment);
    }

    /** Per MWh at full load; zero without a curve. */
    static double fullCost(@Nullable Curve curve) {
        double cost = 0;
        for (int segment = 0; curve != null && segment < curve.variableCost().size(); segment++) {
            double from = segment == 0 ? 0 : curve.load().get(segment - 1);
            cost += curve.variableCost().get(segment) * (curve.load().get(segment) - from);
        }
        return cost;
    }

    /** 1 without a curve of efficiencies. */
    static double fullEfficiency(@Nullable Curve curve) {
        return curve == null || curve.efficiency().isEmpty()
                ? 1
                : curve.efficiency().get(curve.efficiency().size() - 1);
    }

    /** What a generator of efficiency 1 burns at a load, both as shares of its size. */
    static double inputAt(@Nullable Curve curve, double load) {
        if (curve == null || curve.efficiency().isEmpty()) {
            return load;
        }
        double from = 0;
        double burnt = 0;
        for (int segment = 0; segment < curve.load().size() && from < load; segment++) {
            double to = curve.load().get(segment);
            burnt += (to / curve.efficiency().get(segment) - burnt) * Math.min(1, (load - from) / (to - from));
            from = to;
        }
        return burnt;
    }

    /**
     * The most that a link delivers of {@code more} MW beyond its flow, as a flow at its full-load efficiency. They fill
     * what its segments leave unused: in order if binaries see to that, and otherwise the best first.
     */
    static Amount arrivingOnTop(AuditedPeriod period, Books books, Curve curve, Amount more) {
        if (curve.efficiency().isEmpty()) {
            return more;
        }
        int last = curve.load().size() - 1;
        List<Integer> order = IntStream.rangeClosed(0, last)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        segment -> curve.exact() && period.isInteger() ? segment : -worth(curve, segment)))
                .toList();
        Amount left = more;
        Amount arriving = Amount.ZERO;
        for (int segment : order) {
            double width = end(curve, segment) - end(curve, segment - 1);
            Amount room = books.installed().times(width).minus(power(period, books, segment));
            Amount taken = segment == last ? left : left.min(room.positive());
            arriving = arriving.plus(taken.times(worth(curve, segment)));
            left = left.minus(taken);
        }
        return arriving;
    }

    /** A link's efficiency within a segment, as a share of that at full load. */
    static double worth(Curve curve, int segment) {
        return marginalYield(curve, segment, 1) / fullEfficiency(curve);
    }

    private static Amount power(AuditedPeriod period, Books books, int segment) {
        String column = books.name + "." + (segment + 1);
        return period.tables.get("segments").has(column) ? period.read("segments", column) : Amount.ZERO;
    }

    double marginalCost(int segment) {
        return curve.variableCost().isEmpty() ? 0 : curve.variableCost().get(segment);
    }

    double marginalFuel(int segment) {
        return marginalYield(curve, segment, -1);
    }

    /** The slope of load × efficiency to a power: -1 for a generator's fuel, and 1 for a link's output. */
    private static double marginalYield(Curve curve, int segment, int power) {
        if (curve.efficiency().isEmpty()) {
            return 1;
        }
        IntToDoubleFunction at = point ->
                point < 0 ? 0 : end(curve, point) * Math.pow(curve.efficiency().get(point), power);
        return (at.applyAsDouble(segment) - at.applyAsDouble(segment - 1))
                / (end(curve, segment) - end(curve, segment - 1));
    }

    /** One for each segment; minimum load goes with the first. */
    List<Offer> offers(IntFunction<Amount> cost) {
        List<Offer> offers = new ArrayList<>();
        for (Part part : parts) {
            Amount power = offers.isEmpty() ? part.power.plus(running.times(least)) : part.power;
            offers.add(new Offer(power, cost.apply(part.segment)));
        }
        return offers;
    }

    /** The amount in each step of what has these slopes, with the minimum load filling the first segments. */
    Amount total(IntToDoubleFunction slope) {
        double atLeastLoad = 0;
        for (int segment = 0; segment < curve.load().size(); segment++) {
            atLeastLoad += slope.applyAsDouble(segment) * Math.max(0, Math.min(least, end(segment)) - end(segment - 1));
        }
        return Amount.sum(parts, part -> part.power.times(slope.applyAsDouble(part.segment)))
                .plus(running.times(atLeastLoad));
    }
}
