package dev.penstock.cli.run;

import dev.penstock.result.Progress;
import java.io.PrintWriter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Shows how a solve goes: one line that changes on a terminal, and plain lines elsewhere. Safe between threads. */
public final class ProgressDisplay {
    private static final String ERASE_LINE = "\r\033[K";
    private static final int TERMINAL_WIDTH = 79;
    private static final double SECONDS_BETWEEN_LINES = 0.5;
    private static final double LONGEST_SILENCE_SECONDS = 30;

    private final PrintWriter err;
    private final boolean terminal;
    private final Stopwatch clock = new Stopwatch();
    private @Nullable Progress latest;
    private boolean latestShown;
    private double shownAt;
    private boolean finished;

    public ProgressDisplay(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    /** Whether standard error is a terminal. Java cannot tell, so the launcher says. */
    public static boolean onTerminal() {
        return Boolean.getBoolean("penstock.terminal");
    }

    public synchronized void progress(Progress progress) {
        boolean newPhase = latest == null || !latest.phase().equals(progress.phase());
        latest = progress;
        latestShown = false;
        if (terminal || newPhase || clock.seconds() - shownAt >= SECONDS_BETWEEN_LINES) {
            show();
        }
    }

    /** To be called about once a second, so that a long round still shows signs of life. */
    public synchronized void tick() {
        boolean waiting = latest != null && !latestShown;
        if (!finished && (terminal || waiting || clock.seconds() - shownAt >= LONGEST_SILENCE_SECONDS)) {
            show();
        }
    }

    /** Prints a line that stays. */
    public synchronized void say(String line) {
        err.println(terminal ? ERASE_LINE + line : line);
        err.flush();
    }

    public synchronized void finish() {
        if (terminal) {
            err.print(ERASE_LINE);
        } else if (latest != null && !latestShown) {
            show();
        }
        err.flush();
        finished = true;
    }

    private void show() {
        shownAt = clock.seconds();
        latestShown = true;
        String line = String.format(Locale.ROOT, "%6.1f s  %s", shownAt, latest == null ? "solving" : describe(latest));
        if (terminal) {
            // A line that wraps cannot be erased, so whole figures are left off its end.
            int end = line.length() <= TERMINAL_WIDTH ? line.length() : line.lastIndexOf("  ", TERMINAL_WIDTH);
            err.print(ERASE_LINE + line.substring(0, end));
        } else {
            err.println(line);
        }
        err.flush();
    }

    private static String describe(Progress at) {
        return at.phase()
                + (at.round() > 0 ? " " + at.round() : "")
                + figure("  gap %.1e", at.gap())
                + figure("  best %.5e", at.objective())
                + figure("  bound %.5e", at.bound());
    }

    private static String figure(String format, double number) {
        return Double.isFinite(number) ? String.format(Locale.ROOT, format, number) : "";
    }
}
