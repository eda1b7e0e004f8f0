package dev.penstock.failure;

/** A solve ended with no answer that can be trusted. */
public final class SolverFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolverFailedException(String message) {
        super(message);
    }
}
