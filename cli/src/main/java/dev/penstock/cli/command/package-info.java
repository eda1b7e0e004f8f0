/** One class for each command, and the options that commands share. Internal. */
@NullMarked
package dev.penstock.cli.command;

import org.jspecify.annotations.NullMarked;
