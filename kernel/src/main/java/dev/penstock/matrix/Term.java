package dev.penstock.matrix;

/**
 * The entries of one column block in one row block: the row of step t holds {@code coefficient[t]} at the column of step
 * {@code t - lag}, wrapping round. A single column stands in every row, and a single row holds every column.
 */
record Term(Block rows, Profile coefficient, int lag) {}
