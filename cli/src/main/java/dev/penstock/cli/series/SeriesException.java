package dev.penstock.cli.series;

/** A series file cannot be read as asked. The message names the file, the place and the remedy. */
public final class SeriesException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String key;

    SeriesException(String key, String message) {
        super(message, null, false, false);
        this.key = key;
    }

    /** The key of {@link SeriesSource} that is at fault or would settle the matter, as a case file spells it. */
    String key() {
        return key;
    }
}
