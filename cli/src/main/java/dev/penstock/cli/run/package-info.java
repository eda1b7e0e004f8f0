/** Takes a loaded case through the solve to a result folder, and keeps the user informed. Internal. */
@NullMarked
package dev.penstock.cli.run;

import org.jspecify.annotations.NullMarked;
