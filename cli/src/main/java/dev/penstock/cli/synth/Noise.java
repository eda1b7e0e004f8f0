package dev.penstock.cli.synth;

import java.util.Arrays;
import java.util.Random;

/** Random signals of mean 0 and variance 1 that remember their past. */
final class Noise {
    private static final int SMOOTHING_SHARE = 6;

    private final Random random;
    private final int hours;

    /** Each name has a stream of its own, so adding a column leaves the others as they were. */
    Noise(int seed, String name, int hours) {
        this.random = new Random(new Random(seed * 0x9E3779B97F4A7C15L + name.hashCode()).nextLong());
        this.hours = hours;
    }

    /** A first-order autoregression that forgets over {@code memory} hours, smoothed to have no kinks. */
    double[] lasting(double memory) {
        double kept = StrictMath.exp(-1 / memory);
        double smoothing = 1 - StrictMath.exp(-SMOOTHING_SHARE / memory);
        double rough = random.nextGaussian();
        double smooth = rough;
        double[] signal = new double[hours];
        for (int hour = 0; hour < hours; hour++) {
            rough = kept * rough + Math.sqrt(1 - kept * kept) * random.nextGaussian();
            smooth += smoothing * (rough - smooth);
            signal[hour] = smooth;
        }
        return standardised(signal);
    }

    static double[] standardised(double[] signal) {
        double mean = mean(signal);
        double deviation = deviation(signal);
        return Arrays.stream(signal)
                .map(value -> deviation > 0 ? (value - mean) / deviation : 0)
                .toArray();
    }

    /** A plain loop, because the rounding of a stream's sum is not specified. */
    static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    static double deviation(double[] values) {
        double mean = mean(values);
        double sum = 0;
        for (double value : values) {
            sum += (value - mean) * (value - mean);
        }
        return Math.sqrt(sum / values.length);
    }
}
