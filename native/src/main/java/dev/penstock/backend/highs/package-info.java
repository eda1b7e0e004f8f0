/** HiGHS through its C API. Internal. */
@NullMarked
package dev.penstock.backend.highs;

import org.jspecify.annotations.NullMarked;
