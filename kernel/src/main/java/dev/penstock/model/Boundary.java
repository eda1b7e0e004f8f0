package dev.penstock.model;

/** The level at which a store begins each stage. */
public enum Boundary {
    /** Where it ends. */
    CYCLIC,
    /** At its lowest level. */
    EMPTY,
    /** At a given level, and free to end anywhere. */
    INITIAL
}
