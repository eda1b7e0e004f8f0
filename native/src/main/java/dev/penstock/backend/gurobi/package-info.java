/** Finds the user's own Gurobi. Nothing here names a Gurobi class, so all of it loads without one. Internal. */
@NullMarked
package dev.penstock.backend.gurobi;

import org.jspecify.annotations.NullMarked;
