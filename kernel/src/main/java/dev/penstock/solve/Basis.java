package dev.penstock.solve;

/** A simplex basis: one of the four statuses for each column, and for each row's activity. */
public record Basis(int[] columns, int[] rows) {
    public static final int AT_LOWER = 0;
    public static final int BASIC = 1;
    public static final int AT_UPPER = 2;
    public static final int FREE_AT_ZERO = 3;
}
