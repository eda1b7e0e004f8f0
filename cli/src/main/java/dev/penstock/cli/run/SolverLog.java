package dev.penstock.cli.run;

/** A solver's log, held in memory so that a killed run leaves no file. Of a very long one, the end is kept. */
final class SolverLog {
    private static final int MOST_CHARACTERS = 16 << 20;

    private final StringBuilder text = new StringBuilder();

    synchronized void add(String line) {
        text.append(line).append('\n');
        if (text.length() > MOST_CHARACTERS) {
            text.replace(0, text.indexOf("\n", MOST_CHARACTERS / 2), "(earlier lines are left out)");
        }
    }

    synchronized String text() {
        return text.toString();
    }
}
