/** Turns a solution into the result tables. Internal. */
@NullMarked
package dev.penstock.tabulation;

import org.jspecify.annotations.NullMarked;
