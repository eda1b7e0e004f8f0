package dev.penstock.model;

import java.util.List;
import java.util.stream.Collectors;

/** A case cannot be solved as it stands. Holds every fault found. */
public final class InvalidCaseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Fault> faults;

    public InvalidCaseException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    /** Every fault, in the case's order. */
    public List<Fault> faults() {
        return faults;
    }
}
