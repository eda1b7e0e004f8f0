/** How the program ends: its exit codes, and the error that a user can put right. Internal. */
@NullMarked
package dev.penstock.cli.exit;

import org.jspecify.annotations.NullMarked;
