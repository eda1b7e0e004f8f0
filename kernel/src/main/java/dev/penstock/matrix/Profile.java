package dev.penstock.matrix;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A number for every time step: a constant, or a factor times a shared series. Immutable; the series is never copied, so
 * whoever hands one in must leave it alone.
 */
public final class Profile {
    public static final Profile ZERO = of(0);
    public static final Profile ONE = of(1);
    public static final Profile INFINITE = of(Double.POSITIVE_INFINITY);

    final double factor;
    final double @Nullable [] series;

    private Profile(double factor, double @Nullable [] series) {
        this.factor = factor;
        this.series = series;
    }

    public static Profile of(double constant) {
        return new Profile(constant, null);
    }

    public static Profile of(double[] series) {
        return new Profile(1, series);
    }

    public static Profile of(int steps, IntToDoubleFunction valueAtStep) {
        double[] series = new double[steps];
        Arrays.setAll(series, valueAtStep);
        return of(series);
    }

    public double at(int step) {
        return series == null ? factor : factor * series[step];
    }

    public boolean isConstant() {
        return series == null;
    }

    public boolean isZero() {
        return !any(value -> value != 0);
    }

    public boolean any(DoublePredicate test) {
        int length = series == null ? 1 : series.length;
        for (int step = 0; step < length; step++) {
            if (test.test(at(step))) {
                return true;
            }
        }
        return false;
    }

    public double max() {
        double max = at(0);
        for (int step = 1; series != null && step < series.length; step++) {
            max = Math.max(max, at(step));
        }
        return max;
    }

    public double sum(int steps) {
        if (series == null) {
            return factor * steps;
        }
        double sum = 0;
        for (double value : series) {
            sum += value;
        }
        return factor * sum;
    }

    /** Zero times an infinite limit is zero: nothing is available of an unlimited plant whose availability is nil. */
    public Profile times(double by) {
        if (by == 0 || factor == 0) {
            return ZERO;
        }
        return Double.isInfinite(by) && series != null
                ? map(value -> value == 0 ? 0 : value * by)
                : new Profile(factor * by, series);
    }

    public Profile times(Profile other) {
        if (other.series == null) {
            return times(other.factor);
        }
        return series == null ? other.times(factor) : combine(other, (a, b) -> a == 0 || b == 0 ? 0 : a * b);
    }

    public Profile plus(double amount) {
        return plus(of(amount));
    }

    public Profile plus(Profile other) {
        if (other.series == null && other.factor == 0) {
            return this;
        }
        return series == null && factor == 0 ? other : combine(other, Double::sum);
    }

    public Profile minus(Profile other) {
        return plus(other.times(-1));
    }

    public Profile map(DoubleUnaryOperator function) {
        return series == null
                ? of(function.applyAsDouble(factor))
                : of(series.length, step -> function.applyAsDouble(at(step)));
    }

    public Profile combine(Profile other, DoubleBinaryOperator function) {
        double[] either = series != null ? series : other.series;
        return either == null
                ? of(function.applyAsDouble(factor, other.factor))
                : of(either.length, step -> function.applyAsDouble(at(step), other.at(step)));
    }

    /** The profile whose value at t is this one's at t - lag, wrapping round the end. */
    public Profile delayed(int lag) {
        if (series == null || lag == 0) {
            return this;
        }
        int steps = series.length;
        return of(steps, step -> at(Math.floorMod(step - lag, steps)));
    }

    public double[] toArray(int steps) {
        double[] values = new double[steps];
        if (series != null) {
            for (int step = 0; step < steps; step++) {
                values[step] = factor * series[step];
            }
        } else if (factor != 0) {
            Arrays.fill(values, factor);
        }
        return values;
    }
}
