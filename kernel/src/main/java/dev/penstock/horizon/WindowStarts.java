package dev.penstock.horizon;

import dev.penstock.model.Windows;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.stream.IntStream;

/** The first step of each rolling window. A step belongs to the window in which it begins. */
public final class WindowStarts {
    /** A series kept in local time begins its month up to this long before UTC does. */
    private static final Duration AHEAD_OF_UTC = Duration.ofHours(14);

    private WindowStarts() {}

    /** The first step that a window no longer sees, if it keeps the steps before {@code end}. */
    public static int horizon(Windows windows, Timeline timeline, int end) {
        int unseen = timeline.firstStepFrom(
                timeline.hoursBefore(end) + (double) windows.lookAhead().toSeconds() / Timeline.HOUR);
        return Math.min(timeline.steps(), Math.max(end, unseen));
    }

    public static int[] of(Windows windows, Timeline timeline) {
        return IntStream.range(0, timeline.steps())
                .filter(step -> step == 0 || number(windows, timeline, step) != number(windows, timeline, step - 1))
                .toArray();
    }

    /** The window of a step, counted from 0. */
    private static long number(Windows windows, Timeline timeline, int step) {
        Duration length = windows.length();
        if (length != null) {
            return (long) (timeline.hoursBefore(step) / ((double) length.toSeconds() / Timeline.HOUR) + 1e-9);
        }
        YearMonth first = month(Objects.requireNonNull(timeline.timeOf(0)).plus(AHEAD_OF_UTC));
        long months = first.until(month(Objects.requireNonNull(timeline.timeOf(step))), ChronoUnit.MONTHS);
        return Math.max(0, months) / Objects.requireNonNull(windows.months());
    }

    private static YearMonth month(Instant time) {
        return YearMonth.from(time.atOffset(ZoneOffset.UTC));
    }
}
