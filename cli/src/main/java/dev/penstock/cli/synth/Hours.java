package dev.penstock.cli.synth;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.stream.IntStream;

/** The hours of a spec's years, without 29 February, as the sun and the local clock see them. */
final class Hours {
    static final int DAY = 24;
    static final int YEAR = 8760;
    static final int MONTHS = 12;
    private static final double TURN = 2 * Math.PI;
    private static final double AXIAL_TILT = StrictMath.toRadians(23.44);
    private static final int[] MONTH_OF_DAY = IntStream.range(0, 365)
            .map(day -> LocalDate.ofYearDay(2001, day + 1).getMonthValue() - 1)
            .toArray();

    private final SynthSpec spec;
    private final ZoneId zone;
    private final ZoneOffset calendar;

    Hours(SynthSpec spec) {
        this.spec = spec;
        zone = spec.zone() == null ? ZoneOffset.UTC : ZoneId.of(spec.zone());
        calendar = Objects.equals(spec.localYears(), true)
                ? zone.getRules().getOffset(LocalDate.of(spec.year(), 1, 1).atStartOfDay())
                : ZoneOffset.UTC;
    }

    int count() {
        return YEAR * spec.yearCount();
    }

    Instant start(int hour) {
        int year = spec.year() + hour / YEAR;
        boolean afterLeapDay = Year.isLeap(year) && month(hour) + 1 > Month.FEBRUARY.getValue();
        return LocalDate.of(year, 1, 1)
                .atStartOfDay()
                .plusHours(hour % YEAR + (afterLeapDay ? DAY : 0))
                .toInstant(calendar);
    }

    /** Counted from 0. */
    static int month(int hour) {
        return MONTH_OF_DAY[hour % YEAR / DAY];
    }

    /** The local time in the middle of the hour. */
    LocalDateTime clock(int hour) {
        return LocalDateTime.ofInstant(start(hour).plusSeconds(1800), zone);
    }

    /** 1 in the depth of this hemisphere's winter, -1 at the height of its summer. */
    double winter(int hour) {
        return Math.signum(spec.latitude()) * StrictMath.cos(TURN * (hour % YEAR - 15.0 * DAY) / YEAR);
    }

    /** The sun's angle past noon in the middle of the hour, in radians, with the equation of time. */
    double hourAngle(int hour) {
        double sinceEquinox = sinceEquinox(hour);
        double minutesAhead = 9.87 * StrictMath.sin(2 * sinceEquinox)
                - 7.53 * StrictMath.cos(sinceEquinox)
                - 1.5 * StrictMath.sin(sinceEquinox);
        double utc = hour % DAY + 0.5 - calendar.getTotalSeconds() / 3600.0;
        return TURN * (utc + spec.longitude() / 15 + minutesAhead / 60 - 12) / DAY;
    }

    /** The sine of the sun's elevation; 0 at night. */
    double sunHeight(int hour) {
        double declination = AXIAL_TILT * StrictMath.sin(sinceEquinox(hour));
        double latitude = StrictMath.toRadians(spec.latitude());
        return Math.max(
                0,
                StrictMath.sin(latitude) * StrictMath.sin(declination)
                        + StrictMath.cos(latitude) * StrictMath.cos(declination) * StrictMath.cos(hourAngle(hour)));
    }

    private static double sinceEquinox(int hour) {
        return TURN * (hour % YEAR - 80.0 * DAY) / YEAR;
    }
}
