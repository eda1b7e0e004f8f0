/** The calls to Gurobi's Java API. Reached only by name, through the class loader that holds its jar. Internal. */
@NullMarked
package dev.penstock.backend.gurobi.linked;

import org.jspecify.annotations.NullMarked;
