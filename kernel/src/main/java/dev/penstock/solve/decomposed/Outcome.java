package dev.penstock.solve.decomposed;

import java.util.List;

/**
 * What a stage makes of a plan.
 *
 * @param cost of the operation, penalties included; infinite if there is none
 */
record Outcome(double cost, boolean feasible, List<Cut> cuts) {
    static Outcome infeasible(List<Cut> cuts) {
        return new Outcome(Double.POSITIVE_INFINITY, false, cuts);
    }
}
