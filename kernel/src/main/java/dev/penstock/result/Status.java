package dev.penstock.result;

/** How a run ended. */
public enum Status {
    /** Solved to the gap asked for. */
    OPTIMAL,
    /** Stopped by a limit or cancelled; the result holds the best plan so far, if there is one. */
    LIMIT,
    /** No plan meets the case's demands. */
    INFEASIBLE,
    /** The cost can fall without end. */
    UNBOUNDED
}
