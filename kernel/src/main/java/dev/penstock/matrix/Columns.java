package dev.penstock.matrix;

import java.util.ArrayList;
import java.util.List;

/** A declared block of columns. They start at zero cost, from zero to infinity. */
final class Columns {
    final Block block;
    final boolean integer;
    final List<Term> terms = new ArrayList<>();
    Profile lower = Profile.ZERO;
    Profile upper = Profile.INFINITE;
    Profile cost = Profile.ZERO;

    Columns(Block block, boolean integer) {
        this.block = block;
        this.integer = integer;
    }
}
