/** What a solve throws when a solver is missing, refuses an option or gives no answer. */
@NullMarked
package dev.penstock.failure;

import org.jspecify.annotations.NullMarked;
