package dev.penstock.stress;

import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.horizon.Piecewise;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Problem;
import dev.penstock.model.Case;
import dev.penstock.model.Fuel;
import dev.penstock.model.Generator;
import dev.penstock.model.Value;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;

/**
 * The curves whose binaries a stress test must keep. Relaxed, a plant that is more efficient at a higher load would have
 * that efficiency at any load, and make more of a scarce input than it can.
 */
final class ExactCurves {
    private ExactCurves() {}

    /** The names of their assets, in a case as {@link ScarcityCase} gives it. */
    static Set<String> in(Case study) {
        Set<String> assets = new TreeSet<>();
        study.links().forEach((name, link) -> {
            if (!Piecewise.output(link.curve()).isConvexAbove(0, -1)) {
                assets.add(name);
            }
        });
        study.generators().forEach((name, plant) -> {
            if (!Piecewise.input(plant.curve()).isConvexAbove(0, 1) && hasLimitedFuel(study, plant)) {
                assets.add(name);
            }
        });
        return assets;
    }

    private static boolean hasLimitedFuel(Case study, Generator plant) {
        Fuel fuel = study.fuels().get(plant.fuel());
        return fuel != null
                && !(fuel.maxDelivery().equals(Value.UNLIMITED)
                        && fuel.maxYearly().equals(Value.UNLIMITED));
    }

    /** The case's problem with no other whole numbers than theirs. */
    static Problem relaxOthers(Case study, Problem problem) {
        Set<String> assets = in(study);
        return problem.withIntegers(Arrays.stream(problem.integers())
                .filter(column -> {
                    Label label = problem.layout().blockOfColumn(column).label();
                    return assets.contains(label.owner())
                            && label.role().word().startsWith(ColumnRole.SEGMENT_FULL.word());
                })
                .toArray());
    }
}
