package dev.penstock.failure;

/** A backend's library or licence is missing. The message gives the remedy. */
public final class SolverUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolverUnavailableException(String message) {
        super(message);
    }
}
