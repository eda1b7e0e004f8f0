package dev.penstock.solve.diagnosis;

import dev.penstock.matrix.Block;

/**
 * Rows of one block that no point can meet.
 *
 * @param excess for each row of the block, in physical units: how far its activity lies above its upper bound or, if
 *     negative, below its lower one; zero where it is met
 */
public record Breach(Block rows, double[] excess) {}
