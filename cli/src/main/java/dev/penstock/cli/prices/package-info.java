/** Fits a regression of hourly prices on other series, and projects prices from yearly drivers. Internal. */
@NullMarked
package dev.penstock.cli.prices;

import org.jspecify.annotations.NullMarked;
