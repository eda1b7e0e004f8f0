/** A solution in a planner's terms: MW, MWh and the case's currency. Public API. */
@NullMarked
package dev.penstock.result;

import org.jspecify.annotations.NullMarked;
