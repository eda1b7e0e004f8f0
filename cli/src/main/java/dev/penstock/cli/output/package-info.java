/** Result folders and the files in them. Internal. */
@NullMarked
package dev.penstock.cli.output;

import org.jspecify.annotations.NullMarked;
