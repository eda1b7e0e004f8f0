package dev.penstock.solve.diagnosis;

/** How readily a row is blamed. A row is blamed only if the firmer rows can all be met. */
public enum Firmness {
    /** Defines a column, or conserves something within one asset. */
    IDENTITY,
    /** What an asset is able to do, such as run within its capacity, or back a reserve with what it holds. */
    ABILITY,
    /** A limit or need that the case states, such as a ramp, a target level or a reserve. */
    LIMIT,
    /** Supply meets demand. */
    BALANCE,
    /** Serves only to work out what counts towards a policy. */
    CREDIT,
    /** A target that the planner chose. */
    POLICY
}
