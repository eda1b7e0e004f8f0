package dev.penstock.solve.diagnosis;

/** How readily a row is blamed. A row is blamed only if the firmer rows can all be met. */
public enum Firmness {
    /** Defines a column, or conserves something within one asset. */
    IDENTITY,
    /** Any other limit or need. */
    LIMIT,
    /** Supply meets demand. */
    BALANCE,
    /** A target that the planner chose. */
    POLICY
}
