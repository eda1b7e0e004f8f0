package dev.penstock.failure;

/** A backend does not know an option that the user gave, or refuses its value. */
public final class SolverOptionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolverOptionException(String message) {
        super(message);
    }
}
