/** The {@code penstock} program. Internal. */
@NullMarked
package dev.penstock.cli;

import org.jspecify.annotations.NullMarked;
