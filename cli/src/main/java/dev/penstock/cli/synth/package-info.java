/**
 * Makes up hourly series from summary figures. Only {@link java.util.Random} and {@link StrictMath} are used, whose
 * results Java specifies, so a spec gives the same file on every machine. Internal.
 */
@NullMarked
package dev.penstock.cli.synth;

import org.jspecify.annotations.NullMarked;
