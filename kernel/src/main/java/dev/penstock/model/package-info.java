/**
 * The case as a planner sees it, in MW, MWh, hours, years and one currency. Public API.
 *
 * <p>Make a record with its static {@code builder()}, which holds the defaults, and change one with its {@code with}
 * methods. The records' constructors are not API: they grow as keys are added.
 */
@NullMarked
package dev.penstock.model;

import org.jspecify.annotations.NullMarked;
