/**
 * Runs many variants of a case, here or on a Slurm cluster, and compares them. What is finished is read from the result
 * folders themselves, so any process can carry a sweep on. Internal.
 */
@NullMarked
package dev.penstock.cli.sweep;

import org.jspecify.annotations.NullMarked;
