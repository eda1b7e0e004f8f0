/** Strategies that work along time: relax, round and repair for integer operation, and rolling windows. Internal. */
@NullMarked
package dev.penstock.solve.commitment;

import org.jspecify.annotations.NullMarked;
