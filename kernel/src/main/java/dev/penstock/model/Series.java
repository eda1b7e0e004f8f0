package dev.penstock.model;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Values at even intervals, each the mean over its interval. Immutable. */
public final class Series {
    private final double[] values;
    private final Duration step;
    private final @Nullable Instant start;
    private final boolean skipsLeapDay;
    private final boolean synthetic;

    private Series(double[] values, Duration step, @Nullable Instant start, boolean skipsLeapDay, boolean synthetic) {
        this.values = values;
        this.step = step;
        this.start = start;
        this.skipsLeapDay = skipsLeapDay;
        this.synthetic = synthetic;
    }

    /** Hourly values with no date. */
    public static Series hourly(double... values) {
        return of(Duration.ofHours(1), values);
    }

    /** Values with no date; the step is a whole number of seconds. */
    public static Series of(Duration step, double... values) {
        if (step.toSeconds() < 1 || step.toNanosPart() != 0) {
            throw new IllegalArgumentException("a series' step must be a whole number of seconds, not " + step);
        }
        return new Series(values.clone(), step, null, false, false);
    }

    /** The same values, the first interval beginning at {@code first}. */
    public Series startingAt(Instant first) {
        return new Series(values, step, first, skipsLeapDay, synthetic);
    }

    /** The same values, with 29 February (UTC) left out of their times. */
    public Series withoutLeapDay() {
        return new Series(values, step, start, true, synthetic);
    }

    /** The same values, marked as made up, which results then say. */
    public Series markedSynthetic() {
        return new Series(values, step, start, skipsLeapDay, true);
    }

    /** The number of values. */
    public int length() {
        return values.length;
    }

    /** The value of one interval, counted from 0. */
    public double value(int index) {
        return values[index];
    }

    /** A copy of the values. */
    public double[] values() {
        return values.clone();
    }

    /** The length of each interval. */
    public Duration step() {
        return step;
    }

    /** When the first interval begins; null if the series has no date. */
    public @Nullable Instant start() {
        return start;
    }

    /** Whether 29 February is left out. */
    public boolean skipsLeapDay() {
        return skipsLeapDay;
    }

    /** Whether the values are made up rather than measured. */
    public boolean synthetic() {
        return synthetic;
    }

    /** The moment that lies this many of the series' seconds after its start; null if it has no date. */
    public @Nullable Instant timeAfter(long seconds) {
        if (start == null) {
            return null;
        }
        Instant time = start.plusSeconds(seconds);
        for (int year = yearOf(start); skipsLeapDay && year <= yearOf(time); year++) {
            if (Year.isLeap(year)) {
                Instant leapDay =
                        LocalDate.of(year, Month.FEBRUARY, 29).atStartOfDay().toInstant(ZoneOffset.UTC);
                if (!leapDay.isBefore(start) && !leapDay.isAfter(time)) {
                    time = time.plus(Duration.ofDays(1));
                }
            }
        }
        return time;
    }

    private static int yearOf(Instant time) {
        return time.atOffset(ZoneOffset.UTC).getYear();
    }
}
