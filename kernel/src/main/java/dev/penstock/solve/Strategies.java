package dev.penstock.solve;

import dev.penstock.matrix.Problem;

/** Picks the strategy for a problem whose integer columns, if any, are all planning columns. */
public final class Strategies {
    private Strategies() {}

    /** The strategy for {@code method}, which is {@code auto}, {@code direct} or {@code decomposed}. */
    public static Strategy choose(Problem problem, String method, Task task) {
        return new Direct();
    }
}
