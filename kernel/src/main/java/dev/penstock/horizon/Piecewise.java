package dev.penstock.horizon;

import dev.penstock.model.Curve;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An amount per MW of running capacity, as a piecewise-linear function of the load; zero at no load. */
public final class Piecewise {
    private static final double ROUNDING = 1e-9;

    /** Both begin with the origin. */
    private final double[] loads;

    private final double[] amounts;

    private Piecewise(@Nullable Curve curve, IntToDoubleFunction atEndOfSegment) {
        List<Double> ends = curve == null ? List.of(1.0) : curve.load();
        loads = new double[ends.size() + 1];
        amounts = new double[ends.size() + 1];
        for (int segment = 0; segment < ends.size(); segment++) {
            loads[segment + 1] = ends.get(segment);
            amounts[segment + 1] = atEndOfSegment.applyAsDouble(segment);
        }
    }

    /** The cost an hour, beyond the asset's variable cost. */
    public static Piecewise cost(@Nullable Curve curve) {
        Piecewise cost = new Piecewise(curve, segment -> 0);
        List<Double> slopes = curve == null ? List.of() : curve.variableCost();
        for (int segment = 0; segment < slopes.size(); segment++) {
            cost.amounts[segment + 1] =
                    cost.amounts[segment] + slopes.get(segment) * (cost.end(segment) - cost.start(segment));
        }
        return cost;
    }

    /** What a generator of efficiency 1 burns. */
    public static Piecewise input(@Nullable Curve curve) {
        return new Piecewise(
                curve, segment -> curve == null ? 1 : curve.load().get(segment) / efficiency(curve, segment));
    }

    /** What a link of efficiency 1 delivers. */
    public static Piecewise output(@Nullable Curve curve) {
        return new Piecewise(
                curve, segment -> curve == null ? 1 : curve.load().get(segment) * efficiency(curve, segment));
    }

    private static double efficiency(Curve curve, int segment) {
        return curve.efficiency().isEmpty() ? 1 : curve.efficiency().get(segment);
    }

    public int segments() {
        return loads.length - 1;
    }

    public double start(int segment) {
        return loads[segment];
    }

    public double end(int segment) {
        return loads[segment + 1];
    }

    public double slope(int segment) {
        return (amounts[segment + 1] - amounts[segment]) / (end(segment) - start(segment));
    }

    /** The segment that goes on from a load; the last one has no end. */
    public int segmentAbove(double load) {
        int segment = 0;
        while (segment + 1 < segments() && end(segment) <= load + ROUNDING) {
            segment++;
        }
        return segment;
    }

    public double at(double load) {
        int segment = segmentAbove(load);
        return amounts[segment] + slope(segment) * (load - start(segment));
    }

    /** The amount at full load, which is also that per MWh there. */
    public double full() {
        return amounts[segments()];
    }

    /** Whether, from a load on, the slope times {@code sign} never falls. */
    public boolean isConvexAbove(double load, int sign) {
        for (int segment = segmentAbove(load) + 1; segment < segments(); segment++) {
            if (sign * (slope(segment) - slope(segment - 1)) < -ROUNDING * Math.abs(slope(segment))) {
                return false;
            }
        }
        return true;
    }
}
