package dev.penstock.solve.diagnosis;

import dev.penstock.matrix.Label;
import dev.penstock.matrix.Profile;

/** What the search for a cause must know of the zones' balances, and cannot read from the matrix. */
public interface Balances {
    /** What a block of columns is to a balance. */
    BalanceTerm term(Label columns);

    /** The MW that the zone of a balance demands. */
    Profile demand(Label balance);
}
