package dev.penstock.solve.diagnosis;

/** What a column is to the balance of a zone, as far as that decides which zone is blamed. */
public enum BalanceTerm {
    /** What the zone's own plants make; only that can be its surplus. */
    OUTPUT,
    /** Demand that may go unmet, and so is never a shortfall. */
    LOST_LOAD,
    /** Demand that is given up or shifted within limits; the same MW cannot be a shortfall as well. */
    CURTAILED_LOAD,
    OTHER
}
