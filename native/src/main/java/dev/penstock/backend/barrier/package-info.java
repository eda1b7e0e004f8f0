/** The barrier kernel in src/main/c, through JNA. Internal. */
@NullMarked
package dev.penstock.backend.barrier;

import org.jspecify.annotations.NullMarked;
