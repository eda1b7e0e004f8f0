/** Finds which rows make a problem infeasible, or which columns make it unbounded, by solving plain LPs. Internal. */
@NullMarked
package dev.penstock.solve.diagnosis;

import org.jspecify.annotations.NullMarked;
