package dev.penstock.cli.series;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Collectors;

/** Series cannot be read, used or written as asked. The message names the file, the place and the remedy. */
public final class SeriesException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 80;
    private static final int LONGEST_LIST = 30;

    private final String key;

    public SeriesException(String message) {
        this("file", message);
    }

    SeriesException(String key, String message) {
        super(message, null, false, false);
        this.key = key;
    }

    /** The key of {@link SeriesSource} that is at fault, as a case file spells it. */
    String key() {
        return key;
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }

    /** A piece of a file, cut short and made safe for a terminal. */
    static String quote(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + start.replaceAll("[\\p{Cc}]", " ") + '"';
    }

    static String list(Collection<String> names) {
        String first = names.stream().limit(LONGEST_LIST).map(SeriesException::quote).collect(Collectors.joining(", "));
        return names.size() > LONGEST_LIST ? first + " and " + (names.size() - LONGEST_LIST) + " more" : first;
    }

    static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
        return reason == null ? "it is damaged or out of reach" : reason;
    }
}
