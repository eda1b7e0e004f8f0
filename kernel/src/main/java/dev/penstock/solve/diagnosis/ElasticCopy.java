package dev.penstock.solve.diagnosis;

import dev.penstock.matrix.Block;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Layout;
import dev.penstock.matrix.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * A part of a problem, with no costs of its own, whose rows of one firmness may be breached at a price. Firmer rows are
 * kept and softer ones left out.
 */
final class ElasticCopy {
    /** In matrix units; solvers hold rows to a tenth of this. */
    private static final double NOISE = 1e-6;

    private static final int SLACKS_A_ROW = 3;

    private final Problem whole;
    private final List<Block> kept = new ArrayList<>();
    private final List<Block> elastic = new ArrayList<>();
    private final int[] ownRow;
    private final IntArrayList wholeColumns = new IntArrayList();
    private final IntArrayList start = IntArrayList.newListWith(0);
    private final IntArrayList index = new IntArrayList();
    private final IntArrayList integers = new IntArrayList();
    private final DoubleArrayList value = new DoubleArrayList();
    private final DoubleArrayList cost = new DoubleArrayList();
    private final DoubleArrayList lower = new DoubleArrayList();
    private final DoubleArrayList upper = new DoubleArrayList();
    private final DoubleArrayList rowLower = new DoubleArrayList();
    private final DoubleArrayList rowUpper = new DoubleArrayList();
    private final int firstSlack;

    /**
     * @param part picks blocks of rows and of columns; its rows must hold only its columns
     * @param beyondNeed the price of any breach but that of not meeting what a row asks for, whose price is 1
     */
    ElasticCopy(
            Problem whole,
            Predicate<Block> part,
            Function<Label, Firmness> firmness,
            Firmness blamed,
            double beyondNeed) {
        this.whole = whole;
        ownRow = new int[whole.rows()];
        Arrays.fill(ownRow, -1);
        for (Block block : whole.layout().rows()) {
            int order = firmness.apply(block.label()).compareTo(blamed);
            if (order <= 0 && part.test(block)) {
                (order == 0 ? elastic : kept).add(block);
                copyRows(block);
            }
        }
        whole.layout().columns().stream().filter(part).forEach(this::copyColumns);
        firstSlack = cost.size();
        elastic.forEach(block -> addSlacks(block, beyondNeed));
    }

    private void copyRows(Block block) {
        for (int row = block.offset(); row < block.end(); row++) {
            ownRow[row] = rowLower.size();
            rowLower.add(whole.rowLower()[row]);
            rowUpper.add(whole.rowUpper()[row]);
        }
    }

    private void copyColumns(Block block) {
        for (int column = block.offset(); column < block.end(); column++) {
            for (int entry = whole.start()[column]; entry < whole.start()[column + 1]; entry++) {
                if (ownRow[whole.index()[entry]] >= 0) {
                    index.add(ownRow[whole.index()[entry]]);
                    value.add(whole.value()[entry]);
                }
            }
            if (Arrays.binarySearch(whole.integers(), column) >= 0) {
                integers.add(cost.size());
            }
            wholeColumns.add(column);
            endColumn(0, whole.lower()[column], whole.upper()[column]);
        }
    }

    /** For each row: one that stands in for what it asks, one that makes up any shortfall, one that takes off any excess. */
    private void addSlacks(Block block, double beyondNeed) {
        for (int row = block.offset(); row < block.end(); row++) {
            double least = whole.rowLower()[row];
            double most = whole.rowUpper()[row];
            double need = Math.max(0, least) + Math.min(0, most);
            addSlack(row, need < 0 ? -1 : 1, 1, Math.abs(need));
            addSlack(row, 1, beyondNeed, Double.isFinite(least) ? Double.POSITIVE_INFINITY : 0);
            addSlack(row, -1, beyondNeed, Double.isFinite(most) ? Double.POSITIVE_INFINITY : 0);
        }
    }

    private void addSlack(int row, int sign, double price, double most) {
        index.add(ownRow[row]);
        value.add(sign);
        endColumn(price, 0, most);
    }

    private void endColumn(double price, double least, double most) {
        start.add(index.size());
        cost.add(price);
        lower.add(least);
        upper.add(most);
    }

    Problem problem(boolean withIntegers) {
        return new Problem(
                start.toArray(),
                index.toArray(),
                value.toArray(),
                cost.toArray(),
                0,
                lower.toArray(),
                upper.toArray(),
                rowLower.toArray(),
                rowUpper.toArray(),
                withIntegers ? integers.toArray() : new int[0],
                Layout.plain(cost.size(), rowLower.size()));
    }

    /** As a point of the whole problem, with NaN in the columns outside the part. */
    double[] inWhole(double[] primal) {
        double[] point = new double[whole.columns()];
        Arrays.fill(point, Double.NaN);
        wholeColumns.forEachWithIndex((column, own) -> point[column] = primal[own]);
        return point;
    }

    List<Breach> breaches(double[] primal) {
        List<Breach> breaches = new ArrayList<>();
        int slack = firstSlack;
        for (Block block : elastic) {
            double[] excess = new double[block.size()];
            for (int position = 0; position < excess.length; position++) {
                double net = 0;
                for (int end = slack + SLACKS_A_ROW; slack < end; slack++) {
                    net -= value.get(start.get(slack)) * primal[slack];
                }
                excess[position] = Math.abs(net) > NOISE ? net * block.scale() : 0;
            }
            if (Arrays.stream(excess).anyMatch(amount -> amount != 0)) {
                breaches.add(new Breach(block, excess));
            }
        }
        return breaches;
    }

    /** Rows that could have been breached and were not count too: two policies may each be possible alone. */
    List<Block> obstacles(double[] duals, List<Breach> breaches) {
        if (duals.length == 0) {
            return List.of();
        }
        double[] wholeDuals = new double[whole.rows()];
        Arrays.setAll(wholeDuals, row -> ownRow[row] < 0 ? 0 : duals[ownRow[row]]);
        Stream<Block> unbroken = elastic.stream()
                .filter(block -> breaches.stream()
                        .map(breach -> breach.rows().label())
                        .noneMatch(broken -> broken.owner().equals(block.label().owner())
                                && broken.role().equals(block.label().role())));
        Stream<Block> rows = Stream.concat(unbroken, kept.stream())
                .filter(block -> Arrays.stream(wholeDuals, block.offset(), block.end())
                        .anyMatch(dual -> Math.abs(dual) > NOISE));
        Stream<Block> columns = whole.layout().columns().stream()
                .filter(block -> block.isPlanning()
                        && whole.reducedCost(block.offset(), wholeDuals) - whole.cost()[block.offset()] < -NOISE);
        return Stream.concat(rows, columns).toList();
    }
}
