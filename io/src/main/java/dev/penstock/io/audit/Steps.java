package dev.penstock.io.audit;

import dev.penstock.model.Case;
import dev.penstock.model.Series;
import dev.penstock.model.Time;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The time steps of a case, and its series averaged over them. */
final class Steps {
    private static final double HOUR = 3600;
    private static final double YEAR = 8760;

    final int count;

    /** Each step's real length. */
    final Amount hours;

    /** The hours of a year that each step stands for. */
    final double[] weights;

    private final Case study;
    private final long length;
    private final long span;
    private final double hoursAYear;
    private final double[] starts;
    private final @Nullable Series dated;
    private final Map<String, Amount> means = new HashMap<>();

    /**
     * @param step their length, unless it is the case's default
     * @param firstHours how much of the series they cover, unless it is all
     */
    Steps(Case study, @Nullable Duration step, @Nullable Integer firstHours) {
        this.study = study;
        Time time = study.time();
        Collection<Series> all = study.series().values();
        long finest = finest(study).toSeconds();
        boolean ownSteps = time.weights() != null || time.durations() != null;
        length = step != null ? step.toSeconds() : ownSteps ? finest : Math.max(3600, finest);
        span = firstHours != null
                ? firstHours * 3600L
                : all.stream()
                        .mapToLong(one -> one.length() * one.step().toSeconds())
                        .max()
                        .orElse(8760 * 3600L);
        count = (int) ((span + length - 1) / length);
        dated = all.stream().filter(one -> one.start() != null).findFirst().orElse(null);
        String durations = time.durations();
        hours = durations != null
                ? series(durations)
                : span % length == 0
                        ? Amount.of(length / HOUR)
                        : Amount.of(count, each -> Math.min(length, span - each * length) / HOUR);
        starts = new double[count + 1];
        for (int each = 0; each < count; each++) {
            starts[each + 1] = starts[each] + hours.at(each);
        }
        weights = weigh(time.weights(), firstHours != null);
        hoursAYear = Arrays.stream(weights).sum();
    }

    static Duration finest(Case study) {
        return study.series().values().stream()
                .map(Series::step)
                .min(Comparator.naturalOrder())
                .orElse(Duration.ofHours(1));
    }

    private double[] weigh(@Nullable String given, boolean shortened) {
        double[] each = new double[count];
        Arrays.setAll(each, (given == null ? hours : series(given))::at);
        double factor = 1;
        if (given == null) {
            factor = 1 / years();
        } else if (shortened) {
            factor = Arrays.stream(source(given).values()).sum()
                    / Arrays.stream(each).sum();
        }
        for (int step = 0; step < count; step++) {
            each[step] *= factor;
        }
        return each;
    }

    /** Whole calendar years count as such, with or without 29 February. */
    private double years() {
        double total = starts[count];
        int whole = (int) ((total + 1e-4) / YEAR);
        Instant start = dated == null ? null : dated.start();
        long leapDays = (whole + 3L) / 4;
        if (start != null) {
            OffsetDateTime first = start.atOffset(ZoneOffset.UTC);
            leapDays = Math.min(leapDays, ChronoUnit.DAYS.between(first, first.plusYears(whole)) - 365L * whole);
        }
        for (int days = 0; days <= leapDays && whole > 0; days++) {
            if (Math.abs(total - whole * YEAR - 24 * days) < 1e-4) {
                return whole;
            }
        }
        return total / YEAR;
    }

    private Series source(String name) {
        return Objects.requireNonNull(study.series().get(name));
    }

    Amount series(String name) {
        return means.computeIfAbsent(
                name, absent -> average(source(name).values(), source(name).step()));
    }

    /** The mean in each step of values that each last {@code each}. */
    Amount average(double[] values, Duration each) {
        long own = each.toSeconds();
        if (own == length && span % length == 0) {
            return Amount.of(Arrays.copyOf(values, count));
        }
        return Amount.of(count, step -> {
            long end = Math.min(span, (step + 1) * length);
            double first = values[(int) (step * length / own)];
            boolean flat = true;
            double sum = 0;
            for (long from = step * length; from < end; from = (from / own + 1) * own) {
                flat &= values[(int) (from / own)] == first;
                sum += values[(int) (from / own)] * (Math.min(end, (from / own + 1) * own) - from);
            }
            return flat ? first : sum / (end - step * length);
        });
    }

    double hoursAYear() {
        return hoursAYear;
    }

    /** The real hours before a step begins; those of all for the step after the last. */
    double start(int step) {
        return starts[step];
    }

    /** For each step, the first that began less than so many hours before it; at the latest, the step itself. */
    int[] firstWithin(double window) {
        int[] first = new int[count];
        for (int step = 1; step < count; step++) {
            first[step] = first[step - 1];
            while (first[step] < step && starts[step] - starts[first[step]] >= window - 1e-6) {
                first[step]++;
            }
        }
        return first;
    }

    private @Nullable Instant startOf(int step) {
        String name = study.time().starts();
        Series starts = name == null ? null : study.series().get(name);
        if (starts == null) {
            return dated == null ? null : dated.timeAfter(step * length);
        }
        return Instant.ofEpochSecond(Math.round(
                HOUR * starts.value((int) (step * length / starts.step().toSeconds()))));
    }

    /** A step as the tables name it: its start in UTC, or else the hours before it. */
    String label(int step) {
        Instant time = study.time().order() == Time.Order.DURATION_CURVE ? null : startOf(step);
        if (time != null) {
            return time.atOffset(ZoneOffset.UTC).toString();
        }
        double hour = step * length / HOUR;
        return hour == Math.rint(hour) ? Long.toString((long) hour) : Double.toString(hour);
    }
}
