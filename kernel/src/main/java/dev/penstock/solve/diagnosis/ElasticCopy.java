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
import java.util.stream.IntStream;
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

    /** Among equal choices, a shortfall then lands on a row that asks for something, such as a zone with demand. */
    private static final double SLIGHTLY_DEARER = 1.001;

    private static final double FAR_DEARER = 1000;

    /** A row's slacks begin with those for its own need and output, and end with those for any other breach. */
    private static final int OWN_SLACKS = 2;

    private static final int SLACKS_A_ROW = OWN_SLACKS + 2;

    private final Problem whole;
    private final List<Block> kept = new ArrayList<>();
    private final List<Block> elastic = new ArrayList<>();
    private final int[] ownRow;

    /** By row, the added one that holds a surplus within the zone's own output; 0 if there is none. */
    private final int[] outputRow;

    /** Likewise, the one that holds a shortfall and curtailed load together within the demand. */
    private final int[] demandRow;

    /** By row, what lost load can make up. */
    private final double[] losable;

    private final double[] curtailable;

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
     * @param atSource whether a zone's own unmet demand and surplus output are far cheaper than any other breach
     */
    ElasticCopy(
            Problem whole,
            Predicate<Block> part,
            Function<Label, Firmness> firmness,
            Balances zones,
            Firmness blamed,
            boolean atSource) {
        this.whole = whole;
        ownRow = new int[whole.rows()];
        outputRow = new int[whole.rows()];
        demandRow = new int[whole.rows()];
        Function<Block, BalanceTerm> term =
                block -> blamed == Firmness.BALANCE ? zones.term(block.label()) : BalanceTerm.OTHER;
        losable = mostSupplied(block -> term.apply(block) == BalanceTerm.LOST_LOAD);
        curtailable = mostSupplied(block -> term.apply(block) == BalanceTerm.CURTAILED_LOAD);
        Arrays.fill(ownRow, -1);
        for (Block block : whole.layout().rows()) {
            int order = firmness.apply(block.label()).compareTo(blamed);
            if (order <= 0 && part.test(block)) {
                (order == 0 ? elastic : kept).add(block);
                copyRows(block, order == 0, atSource, zones);
            }
        }
        whole.layout().columns().stream().filter(part).forEach(block -> copyColumns(block, term.apply(block)));
        firstSlack = cost.size();
        elastic.forEach(block -> addSlacks(block, atSource ? FAR_DEARER : SLIGHTLY_DEARER));
    }

    /** By row, what these columns give at their upper bounds. */
    private double[] mostSupplied(Predicate<Block> columns) {
        double[] most = new double[whole.rows()];
        whole.layout().columns().stream()
                .filter(columns)
                .flatMapToInt(block -> IntStream.range(block.offset(), block.end()))
                .forEach(column -> {
                    for (int entry = whole.start()[column]; entry < whole.start()[column + 1]; entry++) {
                        if (whole.value()[entry] > 0) {
                            most[whole.index()[entry]] += whole.value()[entry] * whole.upper()[column];
                        }
                    }
                });
        return most;
    }

    private void copyRows(Block block, boolean isElastic, boolean atSource, Balances zones) {
        for (int row = block.offset(); row < block.end(); row++) {
            ownRow[row] = addRow(whole.rowLower()[row], whole.rowUpper()[row]);
            if (isElastic && atSource) {
                outputRow[row] = addRow(0, Double.POSITIVE_INFINITY);
            }
            if (isElastic && curtailable[row] > 0) {
                // The row itself asks for less than the demand where fixed output meets a part.
                double demand = zones.demand(block.label()).at(block.step(row - block.offset()));
                demandRow[row] = addRow(Double.NEGATIVE_INFINITY, Math.max(0, demand) / block.scale());
            }
        }
    }

    private int addRow(double least, double most) {
        rowLower.add(least);
        rowUpper.add(most);
        return rowLower.size() - 1;
    }

    private void copyColumns(Block block, BalanceTerm term) {
        for (int column = block.offset(); column < block.end(); column++) {
            for (int entry = whole.start()[column]; entry < whole.start()[column + 1]; entry++) {
                int row = whole.index()[entry];
                double slope = whole.value()[entry];
                if (ownRow[row] >= 0) {
                    addEntry(
                            row,
                            slope,
                            switch (slope > 0 ? term : BalanceTerm.OTHER) {
                                case OUTPUT -> outputRow[row];
                                case CURTAILED_LOAD -> demandRow[row];
                                default -> 0;
                            });
                }
            }
            if (Arrays.binarySearch(whole.integers(), column) >= 0) {
                integers.add(cost.size());
            }
            wholeColumns.add(column);
            endColumn(0, whole.lower()[column], whole.upper()[column]);
        }
    }

    private void addEntry(int row, double slope, int addedRow) {
        index.add(ownRow[row]);
        value.add(slope);
        if (addedRow > 0) {
            index.add(addedRow);
            value.add(slope);
        }
    }

    /** For each row: what it asks, its own output, any other shortfall and any other excess. */
    private void addSlacks(Block block, double otherPrice) {
        for (int row = block.offset(); row < block.end(); row++) {
            double least = whole.rowLower()[row];
            double most = whole.rowUpper()[row];
            double need = Math.max(0, least - losable[row]) + Math.min(0, most);
            addEntry(row, need < 0 ? -1 : 1, demandRow[row]);
            endColumn(1, 0, Math.abs(need));
            addEntry(row, -1, outputRow[row]);
            endColumn(SLIGHTLY_DEARER, 0, outputRow[row] > 0 ? Double.POSITIVE_INFINITY : 0);
            addSlack(row, 1, otherPrice, Double.isFinite(least) ? Double.POSITIVE_INFINITY : 0);
            addSlack(row, -1, otherPrice, Double.isFinite(most) ? Double.POSITIVE_INFINITY : 0);
        }
    }

    private void addSlack(int row, int sign, double price, double most) {
        addEntry(row, sign, 0);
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

    /** Whether a row is breached by more than its own need or output. */
    boolean isBreachedElsewhere(double[] primal) {
        return IntStream.range(firstSlack, cost.size())
                .anyMatch(slack -> (slack - firstSlack) % SLACKS_A_ROW >= OWN_SLACKS && primal[slack] > NOISE);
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

    /** @param duals empty if they are not known */
    Conflict conflict(List<Breach> breaches, double[] duals, boolean fromIntegers) {
        double[] wholeDuals = new double[whole.rows()];
        Arrays.setAll(wholeDuals, row -> ownRow[row] < 0 || duals.length == 0 ? 0 : duals[ownRow[row]]);
        Stream<Block> ceilings = whole.layout().columns().stream()
                .filter(block -> IntStream.range(block.offset(), block.end())
                        .anyMatch(column ->
                                Double.isFinite(whole.upper()[column]) && slope(column, wholeDuals) < -NOISE));
        Stream<Block> floors = planning()
                .filter(block -> whole.lower()[block.offset()] > NOISE && slope(block.offset(), wholeDuals) > NOISE);
        return new Conflict(
                breaches,
                Stream.concat(bindingRows(breaches, wholeDuals), ceilings).toList(),
                floors.toList(),
                fromIntegers);
    }

    private Stream<Block> planning() {
        return whole.layout().columns().stream().filter(Block::isPlanning);
    }

    /** What one more of a column adds to the breaches. */
    private double slope(int column, double[] wholeDuals) {
        return whole.reducedCost(column, wholeDuals) - whole.cost()[column];
    }

    /** Rows that could have been breached and were not count too: two policies may each be possible alone. */
    private Stream<Block> bindingRows(List<Breach> breaches, double[] wholeDuals) {
        Stream<Block> unbroken = elastic.stream()
                .filter(block -> breaches.stream()
                        .map(breach -> breach.rows().label())
                        .noneMatch(broken -> broken.owner().equals(block.label().owner())
                                && broken.role().equals(block.label().role())));
        return Stream.concat(unbroken, kept.stream())
                .filter(block -> Arrays.stream(wholeDuals, block.offset(), block.end())
                        .anyMatch(dual -> Math.abs(dual) > NOISE));
    }
}
