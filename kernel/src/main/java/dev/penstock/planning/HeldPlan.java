package dev.penstock.planning;

import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.matrix.Block;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Problem;
import dev.penstock.matrix.Role;
import dev.penstock.matrix.Scope;
import dev.penstock.matrix.SolutionCheck;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a solution decides for all futures, to be held in another problem of the same assets.
 *
 * @param values by planning column, in physical units
 * @param growing those of the columns that may also be larger
 */
record HeldPlan(Map<Label, Double> values, Set<Label> growing) {
    static final HeldPlan NONE = new HeldPlan(Map.of(), Set.of());

    private static final Set<Role> DECISIONS =
            Set.of(ColumnRole.BUILT, ColumnRole.BLOCKS, ColumnRole.CLOSED, ColumnRole.CLOSED_UNITS);

    /** The decisions of the first so many stages. */
    static HeldPlan of(Problem problem, double[] primal, int stages) {
        Map<Label, Double> values = new HashMap<>();
        for (Block block : problem.layout().columns()) {
            // A count of whole units only follows from the capacity, and a solution need not have it at its most.
            boolean decision = !block.isMoney() && block.label().role() != ColumnRole.INSTALLED_UNITS;
            if (block.label().scope() == Scope.PLANNING && decision && block.period() < stages) {
                double value = primal[block.offset()];
                boolean whole = Arrays.binarySearch(problem.integers(), block.offset()) >= 0;
                values.put(block.label(), (whole ? Math.rint(value) : value) * block.scale());
            }
        }
        return new HeldPlan(values, Set.of());
    }

    /** The same plan, but capacity that costs nothing in the problem that it came from may grow. */
    HeldPlan withFreeCapacityGrowing(Problem source) {
        Set<Label> costless = source.layout().columns().stream()
                .filter(block -> values.containsKey(block.label()) && source.cost()[block.offset()] == 0)
                .map(Block::label)
                .collect(Collectors.toSet());
        Set<String> free = costless.stream()
                .filter(label -> DECISIONS.contains(label.role()) && costless.contains(label.as(ColumnRole.ADDED)))
                .map(Label::owner)
                .collect(Collectors.toSet());
        Map<Label, Double> held = new HashMap<>(values);
        Set<Label> floors = new HashSet<>();
        for (Label label : costless) {
            if (free.contains(label.owner()) && label.role() == ColumnRole.ADDED) {
                floors.add(label);
            } else if (free.contains(label.owner())) {
                held.remove(label);
            }
        }
        return new HeldPlan(held, floors);
    }

    /** The problem with these columns fixed. Rows and bounds that they miss only by a solver's tolerance give way. */
    Problem in(Problem problem) {
        if (values.isEmpty()) {
            return problem;
        }
        double[] lower = problem.lower().clone();
        double[] upper = problem.upper().clone();
        double[] activity = new double[problem.rows()];
        BitSet open = new BitSet();
        for (Block block : problem.layout().columns()) {
            Double physical = block.isPlanning() ? values.get(block.label()) : null;
            int column = block.offset();
            double value = physical == null ? 0 : physical / block.scale();
            boolean grows = growing.contains(block.label());
            if (grows) {
                lower[column] = Math.max(lower[column], Math.min(value, upper[column]));
            } else if (physical != null) {
                boolean allowed = isNear(value, lower[column], upper[column]);
                lower[column] = allowed ? value : Math.max(value, lower[column]);
                upper[column] = allowed ? value : Math.min(value, upper[column]);
            }
            for (int entry = problem.start()[column]; entry < problem.start()[block.end()]; entry++) {
                activity[problem.index()[entry]] += problem.value()[entry] * value;
                if (physical == null || grows) {
                    open.set(problem.index()[entry]);
                }
            }
        }
        double[] rowLower = problem.rowLower().clone();
        double[] rowUpper = problem.rowUpper().clone();
        for (Block block : problem.layout().rows()) {
            int row = block.offset();
            if (block.isPlanning() && !open.get(row) && isNear(activity[row], rowLower[row], rowUpper[row])) {
                boolean equation = rowLower[row] == rowUpper[row];
                rowLower[row] = equation ? activity[row] : Math.min(rowLower[row], activity[row]);
                rowUpper[row] = equation ? activity[row] : Math.max(rowUpper[row], activity[row]);
            }
        }
        return problem.withBounds(lower, upper).withRowBounds(rowLower, rowUpper);
    }

    private static boolean isNear(double value, double lower, double upper) {
        return Math.max(lower - value, value - upper) <= SolutionCheck.TOLERANCE * Math.max(1, Math.abs(value));
    }
}
