/** Compares what several solvers make of one case. Internal. */
@NullMarked
package dev.penstock.cli.validate;

import org.jspecify.annotations.NullMarked;
