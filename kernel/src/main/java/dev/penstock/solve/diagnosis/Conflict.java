package dev.penstock.solve.diagnosis;

import dev.penstock.matrix.Block;
import java.util.List;

/**
 * The least breaches that would make a part of a problem feasible.
 *
 * @param obstacles the rows that are kept, and the columns at their upper bounds, whose loosening would lessen the
 *     breaches; not known with integers
 * @param floors likewise, the planning columns that a lower bound holds above zero
 * @param fromIntegers whether the part is feasible in fractions
 */
public record Conflict(List<Breach> breaches, List<Block> obstacles, List<Block> floors, boolean fromIntegers) {}
