/** What comes with the program: its version, its folder and its examples. Internal. */
@NullMarked
package dev.penstock.cli.install;

import org.jspecify.annotations.NullMarked;
