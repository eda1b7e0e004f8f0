/** Reads case files into the model, by the keys that its records declare. Internal. */
@NullMarked
package dev.penstock.cli.casefile;

import org.jspecify.annotations.NullMarked;
