/** Time and money: stage weights, annuities, time steps, and a case's values at those steps. Internal. */
@NullMarked
package dev.penstock.horizon;

import org.jspecify.annotations.NullMarked;
