/** Clp for linear problems and Cbc for those with integers, through their C interfaces. Internal. */
@NullMarked
package dev.penstock.backend.clp;

import org.jspecify.annotations.NullMarked;
