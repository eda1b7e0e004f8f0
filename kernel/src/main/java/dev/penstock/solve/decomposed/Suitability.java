package dev.penstock.solve.decomposed;

import dev.penstock.matrix.Problem;
import dev.penstock.solve.Solver;
import java.util.stream.IntStream;

/** Judges from a problem's structure whether decomposing it is quicker than solving it whole. */
public final class Suitability {
    /** Any backend solves a problem with fewer entries in a blink. */
    private static final int FEWEST_ENTRIES = 30_000;

    /** The rounds grow with the planning columns that one stage depends on, and only many steps pay for them. */
    private static final int STEPS_PER_LINK = 20;

    private Suitability() {}

    public static boolean pays(Problem problem, Solver solver) {
        if (problem.entries() < FEWEST_ENTRIES) {
            return false;
        }
        Partition partition = new Partition(problem);
        int links = IntStream.range(0, partition.stages())
                .map(stage -> partition.linked(stage).length)
                .max()
                .orElse(0);
        if (links == 0 && partition.stages() > 1) {
            return true;
        }
        if (problem.layout().steps() < STEPS_PER_LINK * Math.max(10, links)) {
            return false;
        }
        return solver.capabilities().contains(Solver.Capability.WARM_START)
                || problem.hasIntegers()
                || partition.isMeritOrder();
    }
}
