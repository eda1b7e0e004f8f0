package dev.penstock.solve.decomposed;

import java.util.List;

/**
 * What a stage makes of a plan.
 *
 * @param cost of the operation, penalties included; infinite if there is none
 * @param values of the stage's own columns; empty unless they are feasible
 */
record Outcome(double cost, boolean feasible, double[] values, List<Cut> cuts) {
    static Outcome infeasible(List<Cut> cuts) {
        return new Outcome(Double.POSITIVE_INFINITY, false, new double[0], cuts);
    }
}
