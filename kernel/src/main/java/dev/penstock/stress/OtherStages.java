package dev.penstock.stress;

import dev.penstock.formulation.Formulation;
import dev.penstock.formulation.accounts.Account;
import dev.penstock.formulation.accounts.Commodity;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.Block;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Problem;
import dev.penstock.model.Case;
import dev.penstock.model.Limit;
import dev.penstock.model.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the stages that are not tested leave to the one that is. They run as they do without outages.
 *
 * @param study the case, with each summed limit turned into what is left of it for the tested stage
 * @param handed the columns that link stages, such as levels that are carried over; in physical units
 */
record OtherStages(Case study, Map<Label, Double> handed) {
    /** @param primal the optimum of the whole problem */
    static OtherStages of(Formulation formulation, Problem whole, double[] primal, int tested) {
        Map<Label, Double> handed = new HashMap<>();
        whole.layout().columns().stream()
                .filter(Block::isPlanning)
                .forEach(block -> handed.put(block.label(), primal[block.offset()] * block.scale()));
        Case study = formulation.study();
        int year = formulation.horizon().year(tested);
        Map<String, Limit> limits = new LinkedHashMap<>(study.limits());
        limits.replaceAll((name, limit) -> {
            List<Stage> stages = formulation.stages().stream()
                    .filter(stage -> limit.stages().isEmpty() || limit.stages().contains(stage.year()))
                    .toList();
            boolean operated = !limit.energy().isEmpty() || !limit.finalLevel().isEmpty();
            if (!limit.summed() || !operated || stages.stream().noneMatch(stage -> stage.year() == year)) {
                return limit;
            }
            double used = stages.stream()
                    .filter(stage -> stage.year() != year)
                    .mapToDouble(stage -> used(stage, name, limit, primal))
                    .sum();
            Stage last = stages.get(stages.size() - 1);
            return limit.withSummed(false)
                    .withStages(List.of(year))
                    .withAtLeast(less(limit.atLeast(), last, used))
                    .withAtMost(less(limit.atMost(), last, used));
        });
        return new OtherStages(study.withLimits(limits), handed);
    }

    /** A stage's part of the sum. Its share in the plan may be more, where the limit does not bind. */
    private static double used(Stage stage, String name, Limit limit, double[] primal) {
        double supplied = stage.pools().stream()
                .filter(pool -> pool.commodity().kind() == Commodity.Kind.LIMIT
                        && pool.rows().label().owner().equals(name))
                .flatMap(pool -> pool.shares().entrySet().stream())
                .filter(share -> share.getKey().kind() != Account.Kind.POLICY)
                .mapToDouble(share -> share.getValue().value(primal))
                .sum();
        return limit.atMost() != null ? -supplied : supplied;
    }

    private static @Nullable Value less(@Nullable Value bound, Stage last, double used) {
        return bound == null ? null : Value.of(last.number(bound) - used);
    }

    /** A point of the problem that is zero but for the columns that link its stages. */
    double[] pointIn(Problem problem) {
        double[] point = new double[problem.columns()];
        problem.layout().columns().stream()
                .filter(Block::isPlanning)
                .forEach(block -> point[block.offset()] = handed.getOrDefault(block.label(), 0.0) / block.scale());
        return point;
    }
}
