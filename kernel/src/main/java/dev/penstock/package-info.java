/** Penstock's entry point for programs: give a {@link dev.penstock.Planner} a case. Public API. */
@NullMarked
package dev.penstock;

import org.jspecify.annotations.NullMarked;
