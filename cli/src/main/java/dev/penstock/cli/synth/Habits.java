package dev.penstock.cli.synth;

import java.time.LocalDate;
import java.time.LocalDateTime;

/** How a country's demand follows the clock: a night trough, a working day, an evening peak, and quiet days off. */
final class Habits {
    private Habits() {}

    /** Demand relative to the night's; {@code winter} runs from -1 to 1. */
    static double demand(LocalDateTime clock, double winter) {
        double hour = clock.getHour() + clock.getMinute() / 60.0;
        double work = work(clock.toLocalDate());
        double lighting = (0.28 + 0.06 * winter) * bump(hour, 21.2 - 0.6 * winter, 2.3);
        double afternoon = (0.17 - 0.06 * winter) * bump(hour, 14.5, 3.4);
        double morning = (0.12 + 0.06 * winter) * bump(hour, 10.3 - 1.1 * work, 2);
        double industry = work * (0.05 + 0.16 * bump(hour, 13.5, 5.5));
        return 1 + lighting + afternoon + morning + industry - 0.04 * bump(hour, 4.5, 2);
    }

    /** How much of the economy is at work. */
    private static double work(LocalDate date) {
        boolean christmas = date.getMonthValue() == 12 && date.getDayOfMonth() == 25;
        if (christmas || date.getDayOfYear() == 1) {
            return -0.2;
        }
        return switch (date.getDayOfWeek()) {
            case SUNDAY -> -0.2;
            case SATURDAY -> 0.15;
            case MONDAY, FRIDAY -> 0.9;
            default -> 1;
        };
    }

    private static double bump(double hour, double centre, double width) {
        double distance = Math.abs(hour - centre);
        double widths = Math.min(distance, Hours.DAY - distance) / width;
        return StrictMath.exp(-widths * widths / 2);
    }
}
