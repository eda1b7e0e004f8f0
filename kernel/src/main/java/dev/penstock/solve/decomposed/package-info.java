/** Benders decomposition by stage, from a problem's labels alone. Internal. */
@NullMarked
package dev.penstock.solve.decomposed;

import org.jspecify.annotations.NullMarked;
