package dev.penstock.matrix;

/** Whether the assembler scales a block. */
public enum Unit {
    /** Grows with the system's size: MW, MWh, tonnes. */
    AMOUNT,
    /** A number of units or blocks, never scaled, so that it can be an integer. */
    COUNT
}
