/** The checks that a case passes before it is formulated. All faults are reported at once. Internal. */
@NullMarked
package dev.penstock.validation;

import org.jspecify.annotations.NullMarked;
