package dev.penstock.planning;

import dev.penstock.matrix.Block;
import dev.penstock.matrix.Layout;
import dev.penstock.matrix.Period;
import dev.penstock.matrix.Problem;
import dev.penstock.matrix.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;

/**
 * The prices at which one stage of a myopic pathway chose what to build. Once its capacity is held, any price between a
 * plant's running cost and the value of lost load may clear the peak, and only these hold the scarcity rent that paid
 * for the plant.
 *
 * @param byRows the duals of the stage's operation in each step, free of every scale and weight
 */
record SeenPrices(int stage, Map<Rows, double[]> byRows) {
    /** Names rows alike in problems of any number of stages. */
    record Rows(String owner, Role role, String future, boolean hourly) {
        static Rows of(Block block, Layout layout) {
            String future = layout.periods().get(block.period()).future();
            return new Rows(block.label().owner(), block.label().role(), future, block.isHourly());
        }
    }

    /** Of a future with less weight than this, the duals say nothing. */
    private static final double LEAST_WEIGHT = 1e-6;

    static SeenPrices of(Solves.Solved step, int stage) {
        Layout layout = step.problem().layout();
        double[] duals = step.solution().duals();
        Map<Rows, double[]> byRows = new HashMap<>();
        forEachBlock(step, stage, (block, dualOfOne) -> {
            double[] prices = byRows.computeIfAbsent(
                    Rows.of(block, layout), rows -> new double[rows.hourly ? layout.steps() : 1]);
            for (int position = 0; position < block.size(); position++) {
                prices[block.step(position)] += duals[block.offset() + position] / dualOfOne;
            }
        });
        return new SeenPrices(stage, byRows);
    }

    /** These duals of the whole pathway, with the stage's own in their place. */
    double[] in(Solves.Solved pathway, double[] duals) {
        Problem problem = pathway.problem();
        double[] changed = duals.clone();
        forEachBlock(pathway, stage, (block, dualOfOne) -> {
            Rows rows = Rows.of(block, problem.layout());
            double[] prices = byRows.get(rows);
            if (prices != null || byRows.keySet().stream().anyMatch(seen -> seen.future.equals(rows.future))) {
                for (int position = 0; position < block.size(); position++) {
                    changed[block.offset() + position] = prices == null ? 0 : prices[block.step(position)] * dualOfOne;
                }
            }
        });
        return changed;
    }

    /** Visits the rows of a stage's operation, with the dual that stands for a price of 1. Those of the risk stay. */
    private static void forEachBlock(Solves.Solved solved, int stage, ObjDoubleConsumer<Block> visitor) {
        if (!solved.outcome().hasPrices()) {
            return;
        }
        Layout layout = solved.problem().layout();
        List<Period> periods = layout.periods();
        double[] weights = solved.outcome().futureWeights();
        double years = solved.formulation().horizon().objectiveWeight(stage);
        for (Block block : layout.rows()) {
            if (!block.isPlanning()
                    && !block.isMoney()
                    && periods.get(block.period()).stage() == stage) {
                double weight =
                        weights[block.period() / solved.formulation().horizon().stages()];
                if (weight > LEAST_WEIGHT) {
                    visitor.accept(block, weight * years * block.scale() / layout.moneyScale());
                }
            }
        }
    }
}
