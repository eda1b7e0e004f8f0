/** Blocks, terms, the column-wise assembler, the sparse problem and the solution check. Internal. */
@NullMarked
package dev.penstock.matrix;

import org.jspecify.annotations.NullMarked;
