/** The model as blocks and terms: one class for each asset kind or constraint family. Internal. */
@NullMarked
package dev.penstock.formulation;

import org.jspecify.annotations.NullMarked;
