package dev.penstock.tabulation;

import static dev.penstock.tabulation.ByZone.at;
import static dev.penstock.tabulation.ByZone.everywhere;
import static dev.penstock.tabulation.ByZone.raise;
import static dev.penstock.tabulation.ByZone.same;

import dev.penstock.tabulation.ShortRunPrices.Plant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Where and when links run in a loop, so that a zone's short-run price would depend on itself. */
final class LinkLoops {
    private final SolvedCase solved;
    private final List<Plant> plants;
    private final int directions;
    private final UnaryOperator<Map<String, double[]>> share;

    /** Marks the zones that lie in a loop or after one. */
    private final Map<String, double[]> behind;

    /**
     * @param directions how many the stage's links have at most
     * @param share gives zones that share a price the highest of their values
     */
    LinkLoops(SolvedCase solved, List<Plant> plants, int directions, UnaryOperator<Map<String, double[]>> share) {
        this.solved = solved;
        this.plants = plants;
        this.directions = directions;
        this.share = share;
        behind = chained(this::fedBy);
    }

    boolean isEmpty() {
        return same(behind, everywhere(solved, 0));
    }

    /** The steps of arrival in which the plant's cost holds a price that comes from a loop. */
    IntPredicate feed(Plant plant) {
        return dependsOn(plant, behind);
    }

    /** By zone, 1 in the steps in which it both feeds a loop and is fed by one, and else 0. */
    Map<String, double[]> members() {
        Map<String, double[]> members = chained(this::feeding);
        members.forEach((zone, marks) -> Arrays.setAll(marks, step -> marks[step] * at(behind, zone, step)));
        return members;
    }

    /** In each step, the most links of a loop that a price passes through, given the loops' {@link #members}. */
    long[] passes(Map<String, double[]> inLoop) {
        long delayed = plants.stream()
                .filter(plant -> plant.lag() > 0 && runsWithin(plant, inLoop))
                .map(Plant::link)
                .distinct()
                .count();
        long[] passes = new long[solved.steps()];
        Arrays.setAll(passes, step -> {
            long carriers = solved.formulation().study().zones().entrySet().stream()
                    .filter(zone -> at(inLoop, zone.getKey(), step) > 0)
                    .map(zone -> zone.getValue().carrier())
                    .distinct()
                    .count();
            return Math.max(1, carriers - 1 + delayed);
        });
        return passes;
    }

    /** Whether in some step it carries a price from one marked zone to another. */
    private boolean runsWithin(Plant plant, Map<String, double[]> marked) {
        double[] arriving = solved.values(plant.arriving(solved.steps()));
        return IntStream.range(0, arriving.length)
                .filter(dependsOn(plant, marked))
                .anyMatch(step -> arriving[step] > solved.negligiblePower()
                        && at(marked, plant.way().to(), step) > 0);
    }

    /**
     * By zone, 1 in the steps in which a chain of running plants with a loop in it joins the zone, and else 0. A chain of
     * more plants than the links have directions holds such a loop, even if delays keep it from closing in time.
     */
    private Map<String, double[]> chained(UnaryOperator<Map<String, double[]>> onePlantFurther) {
        Map<String, double[]> marks = everywhere(solved, 1);
        for (int length = 1; ; length++) {
            Map<String, double[]> before = marks;
            marks = share.apply(onePlantFurther.apply(before));
            if (same(marks, before) || length > directions) {
                return marks;
            }
        }
    }

    /** Marks the zones whose price depends on that of a marked one, through one plant. */
    private Map<String, double[]> fedBy(Map<String, double[]> marked) {
        Map<String, double[]> marks = everywhere(solved, 0);
        for (Plant plant : plants) {
            IntPredicate fed = dependsOn(plant, marked);
            raise(solved, marks, plant.way().to(), plant.arriving(solved.steps()), step -> fed.test(step) ? 1 : 0);
        }
        return marks;
    }

    /** Marks the zones on whose price that of a marked one depends, through one plant. */
    private Map<String, double[]> feeding(Map<String, double[]> marked) {
        int steps = solved.steps();
        Map<String, double[]> marks = everywhere(solved, 0);
        for (Plant plant : plants) {
            double[] arriving = solved.values(plant.arriving(steps));
            for (String zone : plant.otherZones()) {
                for (int step = 0; step < steps; step++) {
                    if (arriving[step] > solved.negligiblePower()
                            && at(marked, plant.way().to(), step) > 0) {
                        Objects.requireNonNull(marks.get(zone))[plant.sentIn(step, steps)] = 1;
                    }
                }
            }
        }
        return marks;
    }

    /** The steps of arrival in which the plant's cost holds the price of a marked zone. */
    private IntPredicate dependsOn(Plant plant, Map<String, double[]> marked) {
        int steps = solved.steps();
        IntPredicate depends = step -> false;
        for (String zone : plant.otherZones()) {
            double[] marks = Objects.requireNonNull(marked.get(zone));
            depends = depends.or(step -> marks[plant.sentIn(step, steps)] > 0);
        }
        return depends;
    }
}
