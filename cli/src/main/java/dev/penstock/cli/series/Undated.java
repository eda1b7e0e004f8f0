package dev.penstock.cli.series;

import dev.penstock.cli.series.SeriesSource.Decimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a table with no dates, where only its place says when a value holds. */
final class Undated {
    private static final int DAY = 24;
    private static final int LEAP_YEAR = 366 * DAY;

    private Undated() {}

    /** The seconds that each row stands for. */
    static long step(Layout layout, @Nullable Duration given, List<String> notices) {
        Grid grid = layout.grid();
        int[] rows = layout.rows();
        if (given != null) {
            return given.toSeconds();
        }
        int clock = layout.time().clock();
        Stamp first = new Stamp();
        Stamp second = new Stamp();
        if (clock >= 0 && rows.length > 1 && first.read(grid, rows[0], clock) && second.read(grid, rows[1], clock)) {
            return Math.floorMod(second.clock() - first.clock() - 1, Stamp.DAY) + 1L;
        }
        if (layout.counter() >= 0 && rows.length > 1 && count(layout, rows[1]) - count(layout, rows[0]) != 1) {
            throw grid.fault(
                    rows[1],
                    layout.counter(),
                    "does not count on by one, so the rows may not be hours. Set " + Wording.key("step")
                            + " to the length of each.");
        }
        for (int column : layout.labels()) {
            String cell = grid.text(rows[0], column);
            boolean named = Names.TIME.contains(Names.stem(layout.header().name(column)));
            if (cell.matches(named ? ".*\\d.*" : ".*\\d[-/:.]\\d.*")) {
                throw grid.fault(
                        rows[0],
                        column,
                        "is not a time that can be read. Write it as 2024-01-31 23:00, or set " + Wording.key("step")
                                + " to take the rows in their order.");
            }
        }
        if (rows.length > LEAP_YEAR) {
            notices.add(grid.name() + " has no dates, so its " + rows.length + " rows are taken as hours, which is more"
                    + " than a year. Set " + Wording.key("step") + " if they are not.");
        }
        return Stamp.HOUR;
    }

    /** Refuses a table from which rows seem to be missing, since all after them would move in time. */
    static void requireWhole(Layout layout, Set<String> notices) {
        Grid grid = layout.grid();
        int[] rows = layout.rows();
        if (rows[0] > 1) {
            notices.add(
                    grid.place(rows[0]) + ": the values begin here; the rows above are taken as titles and header.");
        }
        if (hidesCounter(grid, rows)) {
            throw grid.fault(
                    rows[0],
                    0,
                    "seems to be two columns with a space between them. Separate them with a comma,"
                            + " a semicolon or a tab.");
        }
        if (layout.counter() >= 0) {
            requireEvenCount(layout);
            return;
        }
        int[] blanks = Arrays.stream(rows)
                .filter(row -> row > 0 && grid.followsBlank(row))
                .toArray();
        boolean doubleSpaced = blanks.length >= rows.length - 1 && blanks.length > 1;
        if (blanks.length == 0 || doubleSpaced) {
            return;
        }
        if (rows.length % DAY != 0) {
            throw grid.fault(
                    blanks[0],
                    "the row above is empty, and without times it may be a missing value."
                            + " Remove it, or write N/A in it and set " + Wording.key("fill") + ".");
        }
        notices.add(grid.place(blanks[0]) + ": empty rows, the first above this one, are left out.");
    }

    /** Whether each cell's first part counts the rows; its space would otherwise pass for a thousands separator. */
    private static boolean hidesCounter(Grid grid, int[] rows) {
        if (grid.separator() != Separator.NONE || rows.length < DAY) {
            return false;
        }
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, DAY - 1)
                        .allMatch(i -> grid.text(rows[i], 0).startsWith((first + i) + " ")));
    }

    private static double count(Layout layout, int row) {
        return Numbers.parse(layout.grid(), row, layout.counter(), Decimal.POINT);
    }

    /** A count may start again, as the hours of each day do. */
    private static void requireEvenCount(Layout layout) {
        double[] counts = Arrays.stream(layout.rows())
                .mapToDouble(row -> count(layout, row))
                .toArray();
        for (int i = 2; i < counts.length; i++) {
            if (Double.isNaN(counts[i])) {
                throw layout.grid()
                        .fault(
                                layout.rows()[i],
                                "this row is not numbered like the others, so it may be a"
                                        + " total. Number it, or remove it.");
            }
            if (counts[i] != counts[0] && Math.abs(counts[i] - counts[i - 1] - counts[1] + counts[0]) > 1e-6) {
                throw layout.grid()
                        .fault(
                                layout.rows()[i],
                                layout.counter(),
                                "does not follow " + Wording.number(counts[i - 1])
                                        + ": rows are missing or out of order.");
            }
        }
    }
}
