package dev.penstock.io.audit;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * A quantity in each step, or one for all steps, that is known to lie in an interval. Figures in a table are rounded,
 * and a few quantities are in no table, so the audit uses interval arithmetic: it finds a breach only where no value
 * in the intervals would fit. Immutable.
 *
 * <p>An audit spends most of its time in these loops, and the launcher turns off the compiler that would tidy them. So
 * they hold their arrays in locals, and call neither a lambda nor {@link Math#max}.
 */
final class Amount {
    static final Amount ZERO = of(0);
    static final Amount ONE = of(1);

    /** Stands for a figure whose absence has been reported. It breaches nothing, and nor does what follows from it. */
    static final Amount MISSING = of(Double.NaN);

    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** Both of length 1, or of the number of steps; the same array where the amount is exact. */
    private final double[] low;

    private final double[] high;

    private Amount(double[] low, double[] high) {
        this.low = low;
        this.high = high;
    }

    static Amount of(double... exact) {
        return new Amount(exact, exact);
    }

    static Amount of(int steps, IntToDoubleFunction exact) {
        double[] values = new double[steps];
        Arrays.setAll(values, exact);
        return of(values);
    }

    /** From the lowest that {@code least} can be to the highest that {@code most} can be. */
    static Amount between(Amount least, Amount most) {
        int length = Math.max(least.length(), most.length());
        double[] low = new double[length];
        double[] high = new double[length];
        for (int step = 0; step < length; step++) {
            low[step] = Math.min(least.low(step), most.high(step));
            high[step] = Math.max(least.low(step), most.high(step));
        }
        return new Amount(low, high);
    }

    static <T> Amount sum(Collection<T> items, Function<T, Amount> part) {
        return items.stream().map(part).reduce(ZERO, Amount::plus);
    }

    /** 1 if the amount is the same in all steps. */
    int length() {
        return low.length;
    }

    double low(int step) {
        return low[low.length == 1 ? 0 : step];
    }

    double high(int step) {
        return high[high.length == 1 ? 0 : step];
    }

    /** The middle of the interval. */
    double at(int step) {
        return low(step) == high(step) ? low(step) : (low(step) + high(step)) / 2;
    }

    /** For a message: the middle of a narrow interval, and of a wide one the end nearest to {@code figure}. */
    double nearest(int step, double figure) {
        boolean narrow = high(step) - low(step) <= Math.abs(figure - at(step)) / 100 && Double.isFinite(at(step));
        return narrow ? at(step) : Math.max(low(step), Math.min(high(step), figure));
    }

    /** For an amount that is the same in all steps. */
    double value() {
        return at(0);
    }

    Amount step(int step) {
        return new Amount(new double[] {low(step)}, new double[] {high(step)});
    }

    boolean isZero() {
        for (int step = 0; step < low.length; step++) {
            if (low[step] != 0 || high[step] != 0) {
                return false;
            }
        }
        return true;
    }

    /** Turns a step into an index, by a bitwise and. */
    private int mask() {
        return low.length == 1 ? 0 : -1;
    }

    private boolean isExact() {
        return low == high;
    }

    /** With each end moved out by a share of its size and by a fixed amount. */
    Amount widened(double share, double fixed) {
        double[] lows = low;
        double[] highs = high;
        double[] lower = new double[lows.length];
        double[] higher = new double[lows.length];
        for (int step = 0; step < lows.length; step++) {
            double least = lows[step];
            double most = highs[step];
            lower[step] = least == UNLIMITED || least == -UNLIMITED ? least : least - share * Math.abs(least) - fixed;
            higher[step] = most == UNLIMITED || most == -UNLIMITED ? most : most + share * Math.abs(most) + fixed;
        }
        return new Amount(lower, higher);
    }

    Amount plus(Amount other) {
        if (other == ZERO || this == ZERO) {
            return other == ZERO ? this : other;
        }
        double[] lower = added(low, 1, other.low);
        return new Amount(lower, isExact() && other.isExact() ? lower : added(high, 1, other.high));
    }

    Amount plus(double other) {
        return plus(of(other));
    }

    Amount minus(Amount other) {
        if (other.isZero()) {
            return this;
        }
        double[] lower = added(low, -1, other.high);
        return new Amount(lower, isExact() && other.isExact() ? lower : added(high, -1, other.low));
    }

    private static double[] added(double[] one, double sign, double[] other) {
        double[] sum = new double[Math.max(one.length, other.length)];
        int oneMask = one.length == 1 ? 0 : -1;
        int otherMask = other.length == 1 ? 0 : -1;
        for (int step = 0; step < sum.length; step++) {
            sum[step] = one[step & oneMask] + sign * other[step & otherMask];
        }
        return sum;
    }

    /** Nothing times an unlimited amount is nothing. */
    Amount times(double factor) {
        if (factor == 0 || isZero()) {
            return ZERO;
        }
        if (factor == 1) {
            return this;
        }
        double[] one = scaled(low, factor);
        double[] other = isExact() ? one : scaled(high, factor);
        return factor > 0 ? new Amount(one, other) : new Amount(other, one);
    }

    private static double[] scaled(double[] values, double factor) {
        double[] scaled = new double[values.length];
        for (int step = 0; step < scaled.length; step++) {
            scaled[step] = product(values[step], factor);
        }
        return scaled;
    }

    Amount times(Amount other) {
        if (other.isOneNumber() || isOneNumber()) {
            return other.isOneNumber() ? times(other.low[0]) : other.times(low[0]);
        }
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        double[] lower = new double[Math.max(length(), other.length())];
        double[] higher = isExact() && other.isExact() ? lower : new double[lower.length];
        int mask = mask();
        int otherMask = other.mask();
        for (int step = 0; step < lower.length; step++) {
            double least = low[step & mask];
            double most = high[step & mask];
            double otherLeast = other.low[step & otherMask];
            double otherMost = other.high[step & otherMask];
            if (otherLeast >= 0) {
                lower[step] = product(least, least < 0 ? otherMost : otherLeast);
                higher[step] = product(most, most < 0 ? otherLeast : otherMost);
            } else {
                double a = product(least, otherLeast);
                double b = product(most, otherMost);
                double c = product(least, otherMost);
                double d = product(most, otherLeast);
                lower[step] = lesser(lesser(a, b), lesser(c, d));
                higher[step] = greater(greater(a, b), greater(c, d));
            }
        }
        return new Amount(lower, higher);
    }

    private boolean isOneNumber() {
        return low.length == 1 && low[0] == high[0];
    }

    private static double product(double one, double other) {
        return one == 0 || other == 0 ? 0 : one * other;
    }

    private static double greater(double one, double other) {
        return one > other || Double.isNaN(one) ? one : other;
    }

    private static double lesser(double one, double other) {
        return one < other || Double.isNaN(one) ? one : other;
    }

    /** The divisor's interval must not hold zero. */
    Amount over(Amount divisor) {
        return times(divisor.map(each -> 1 / each));
    }

    Amount max(Amount other) {
        return new Amount(chosen(low, true, other.low), chosen(high, true, other.high));
    }

    Amount min(Amount other) {
        return new Amount(chosen(low, false, other.low), chosen(high, false, other.high));
    }

    private static double[] chosen(double[] one, boolean greatest, double[] other) {
        double[] chosen = new double[Math.max(one.length, other.length)];
        int oneMask = one.length == 1 ? 0 : -1;
        int otherMask = other.length == 1 ? 0 : -1;
        for (int step = 0; step < chosen.length; step++) {
            double first = one[step & oneMask];
            double second = other[step & otherMask];
            chosen[step] = greatest ? greater(first, second) : lesser(first, second);
        }
        return chosen;
    }

    /** The part above zero. */
    Amount positive() {
        return this == ZERO ? this : new Amount(part(low, 1), part(high, 1));
    }

    /** The part below zero, as a positive amount. */
    Amount negative() {
        return isZero() ? ZERO : new Amount(part(high, -1), part(low, -1));
    }

    private static double[] part(double[] values, double sign) {
        double[] part = new double[values.length];
        for (int step = 0; step < part.length; step++) {
            double value = sign * values[step];
            part[step] = value <= 0 ? 0 : value;
        }
        return part;
    }

    /** The function must only rise, or only fall, within each interval. */
    Amount map(DoubleUnaryOperator monotone) {
        double[] lower = new double[low.length];
        double[] higher = new double[low.length];
        for (int step = 0; step < low.length; step++) {
            double one = monotone.applyAsDouble(low[step]);
            double other = low[step] == high[step] ? one : monotone.applyAsDouble(high[step]);
            lower[step] = Math.min(one, other);
            higher[step] = Math.max(one, other);
        }
        return new Amount(lower, higher);
    }

    /** The amount of the step before, and {@code first} in the first of so many steps. */
    Amount previous(Amount first, int steps) {
        return new Amount(shifted(first.low[0], low, steps), shifted(first.high[0], high, steps));
    }

    private static double[] shifted(double first, double[] values, int steps) {
        double[] shifted = new double[steps];
        if (values.length == 1) {
            Arrays.fill(shifted, values[0]);
        } else {
            System.arraycopy(values, 0, shifted, 1, steps - 1);
        }
        shifted[0] = first;
        return shifted;
    }

    /** The amount so many steps earlier. Before the first step lie the last ones if {@code cyclic}, and else nothing. */
    Amount earlier(int lag, boolean cyclic, int steps) {
        return pick(steps, step -> cyclic || step >= lag ? this : ZERO, step -> Math.floorMod(step - lag, steps));
    }

    /** This amount in the chosen steps, and {@code other} in the rest. */
    Amount where(IntPredicate chosen, Amount other, int steps) {
        return pick(steps, step -> chosen.test(step) ? this : other, step -> step);
    }

    private static Amount pick(int steps, IntFunction<Amount> source, IntUnaryOperator place) {
        double[] lower = new double[steps];
        double[] higher = new double[steps];
        for (int step = 0; step < steps; step++) {
            Amount from = source.apply(step);
            int index = place.applyAsInt(step) & from.mask();
            lower[step] = from.low[index];
            higher[step] = from.high[index];
        }
        return new Amount(lower, higher);
    }

    /** In each step, the sum from the step that {@code first} gives up to that step itself. */
    Amount sinceStep(int[] first) {
        double[] lower = new double[first.length];
        double[] higher = new double[first.length];
        double lowSum = 0;
        double highSum = 0;
        int oldest = 0;
        for (int step = 0; step < first.length; step++) {
            lowSum += low(step);
            highSum += high(step);
            for (; oldest < first[step]; oldest++) {
                lowSum -= low(oldest);
                highSum -= high(oldest);
            }
            lower[step] = lowSum;
            higher[step] = highSum;
        }
        return new Amount(lower, higher);
    }

    /** The sum over the steps, each with its weight, which is exact and not negative. */
    Amount total(double[] weights) {
        if (this == ZERO) {
            return this;
        }
        double[] lows = low;
        double[] highs = high;
        int mask = mask();
        double lower = 0;
        double higher = 0;
        for (int step = 0; step < weights.length; step++) {
            double weight = weights[step];
            if (weight != 0) {
                lower += weight * lows[step & mask];
                higher += weight * highs[step & mask];
            }
        }
        return new Amount(new double[] {lower}, new double[] {higher});
    }

    /** The greatest of any step. */
    Amount peak() {
        double lower = low[0];
        double higher = high[0];
        for (int step = 1; step < low.length; step++) {
            lower = greater(lower, low[step]);
            higher = greater(higher, high[step]);
        }
        return new Amount(new double[] {lower}, new double[] {higher});
    }

    /** The first step from {@code from} on in which this amount is surely above the other; else the number of steps. */
    int nextAbove(Amount other, int from) {
        double[] lows = low;
        double[] highs = other.high;
        int mask = mask();
        int otherMask = other.mask();
        int steps = Math.max(lows.length, highs.length);
        int step = from;
        while (step < steps && !(lows[step & mask] > highs[step & otherMask])) {
            step++;
        }
        return step;
    }

    /** The least of any step. */
    Amount trough() {
        return times(-1).peak().times(-1);
    }
}
