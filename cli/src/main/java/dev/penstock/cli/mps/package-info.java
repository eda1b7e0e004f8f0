/** Writes a problem as an MPS file that other solvers read. Internal. */
@NullMarked
package dev.penstock.cli.mps;

import org.jspecify.annotations.NullMarked;
