package dev.penstock.stress;

import dev.penstock.formulation.accounts.ColumnRole;
import dev.penstock.matrix.Block;
import dev.penstock.matrix.Label;
import dev.penstock.matrix.Layout;
import dev.penstock.matrix.Period;
import dev.penstock.matrix.Problem;
import dev.penstock.matrix.Role;
import dev.penstock.matrix.SparseBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * One period of a fixed plan as a problem of its own, with a planning column for the share of each asset that is out in
 * each step. Bounds are linear in that share, so their slopes are read off a second problem in which the asset is
 * derated, and this class needs to know nothing of what an asset is:
 *
 * <pre>
 * column[t] + slope × out[t] ≤ bound        slope = (bound - derated bound) / derating
 * </pre>
 */
final class OutageProblem {
    /** The entries of one asset's columns, unsorted. */
    private record Entries(IntArrayList steps, IntArrayList rows, DoubleArrayList values) {
        Entries() {
            this(new IntArrayList(), new IntArrayList(), new DoubleArrayList());
        }

        void add(int step, int row, double value) {
            steps.add(step);
            rows.add(row);
            values.add(value);
        }
    }

    /** A row that stands for a column's bound. */
    private record BoundRows(IntArrayList columns, DoubleArrayList lower, DoubleArrayList upper) {}

    private final Problem whole;
    private final int steps;
    private final List<Block> columnBlocks = new ArrayList<>();
    private final List<Block> rowBlocks = new ArrayList<>();
    /** The whole problem's index of each column and row. */
    private final int[] columns;

    private final int[] rows;
    private final double[] held;
    private final double[] lower;
    private final double[] upper;
    private final List<Entries> assets = new ArrayList<>();
    private final BoundRows bounds = new BoundRows(new IntArrayList(), new DoubleArrayList(), new DoubleArrayList());

    /** @param others a point of the whole problem that is zero but for the columns that link its stages */
    OutageProblem(Problem whole, int period, double[] others) {
        this.whole = whole;
        steps = whole.layout().steps();
        columns = keep(whole.layout().columns(), period, columnBlocks);
        rows = keep(whole.layout().rows(), period, rowBlocks);
        held = whole.activities(others);
        lower = Arrays.stream(columns).mapToDouble(own -> whole.lower()[own]).toArray();
        upper = Arrays.stream(columns).mapToDouble(own -> whole.upper()[own]).toArray();
    }

    private static int[] keep(List<Block> blocks, int period, List<Block> kept) {
        IntArrayList indices = new IntArrayList();
        for (Block block : blocks) {
            if (!block.isPlanning() && block.period() == period) {
                kept.add(new Block(block.label().inPeriod(0), indices.size(), block.size(), block.scale()));
                for (int index = block.offset(); index < block.end(); index++) {
                    indices.add(index);
                }
            }
        }
        return indices.toArray();
    }

    /** The whole problem's index of each operating column. */
    int[] columns() {
        return columns;
    }

    /** Adds an asset's columns; false, and nothing is added, if derating it changes more than bounds. */
    boolean add(Problem derated) {
        if (!Arrays.equals(whole.index(), derated.index()) || !Arrays.equals(whole.value(), derated.value())) {
            return false;
        }
        Entries entries = new Entries();
        for (Block block : rowBlocks) {
            for (int row = block.offset(); row < block.end(); row++) {
                double slope = slope(whole.rowUpper()[rows[row]], derated.rowUpper()[rows[row]]);
                if (slope != 0 && block.isHourly()) {
                    entries.add(block.step(row - block.offset()), row, slope);
                }
            }
        }
        for (Block block : columnBlocks) {
            // A curve's last segment reaches to the capacity or the peak output, which is not linear in the share out.
            // The bound on the segments' sum is enough.
            boolean follows = block.isHourly() && !block.label().role().word().startsWith(ColumnRole.SEGMENT.word());
            for (int own = block.offset(); follows && own < block.end(); own++) {
                int column = columns[own];
                int step = block.step(own - block.offset());
                double fall = slope(whole.upper()[column], derated.upper()[column]);
                if (fall != 0) {
                    entries.add(step, boundRow(own, Double.NEGATIVE_INFINITY, whole.upper()[column]), fall);
                    upper[own] = Math.max(upper[own], whole.upper()[column] - fall);
                }
                fall = slope(whole.lower()[column], derated.lower()[column]);
                if (fall != 0) {
                    entries.add(step, boundRow(own, whole.lower()[column], Double.POSITIVE_INFINITY), fall);
                    lower[own] = Math.min(lower[own], whole.lower()[column] - fall);
                }
            }
        }
        assets.add(entries);
        return true;
    }

    private static double slope(double bound, double derated) {
        return Double.isFinite(bound) ? (bound - derated) / ScarcityCase.DERATING : 0;
    }

    private int boundRow(int column, double least, double most) {
        bounds.columns.add(column);
        bounds.lower.add(least);
        bounds.upper.add(most);
        return rows.length + bounds.columns.size() - 1;
    }

    /** The operating columns, then a column for each step of each asset added so far. */
    Problem build() {
        int rowCount = rows.length + bounds.columns.size();
        SparseBuilder builder = new SparseBuilder(rowCount, columns.length + assets.size() * steps, 2 * rowCount);
        int[] ownRow = new int[whole.rows()];
        for (int row = 0; row < rows.length; row++) {
            ownRow[rows[row]] = row;
        }
        Chains byColumn = new Chains(bounds.columns, columns.length);
        for (int own = 0; own < columns.length; own++) {
            for (int entry = whole.start()[columns[own]]; entry < whole.start()[columns[own] + 1]; entry++) {
                builder.entry(ownRow[whole.index()[entry]], whole.value()[entry]);
            }
            for (int bound = byColumn.first[own]; bound >= 0; bound = byColumn.next[bound]) {
                builder.entry(rows.length + bound, 1);
            }
            builder.column(whole.cost()[columns[own]], lower[own], upper[own]);
        }
        for (Entries asset : assets) {
            Chains byStep = new Chains(asset.steps, steps);
            for (int step = 0; step < steps; step++) {
                for (int entry = byStep.first[step]; entry >= 0; entry = byStep.next[entry]) {
                    builder.entry(asset.rows.get(entry), asset.values.get(entry));
                }
                builder.column(0, 0, 1);
            }
        }
        int[] integers = Arrays.stream(whole.integers())
                .map(column -> Arrays.binarySearch(columns, column))
                .filter(own -> own >= 0)
                .toArray();
        return builder.build(sides(whole.rowLower(), bounds.lower), sides(whole.rowUpper(), bounds.upper), 0, layout())
                .withIntegers(integers);
    }

    private double[] sides(double[] ofWhole, DoubleArrayList ofBounds) {
        double[] sides = new double[rows.length + ofBounds.size()];
        Arrays.setAll(
                sides,
                row -> row < rows.length ? ofWhole[rows[row]] - held[rows[row]] : ofBounds.get(row - rows.length));
        return sides;
    }

    private Layout layout() {
        List<Block> allColumns = new ArrayList<>(columnBlocks);
        List<Block> allRows = new ArrayList<>(rowBlocks);
        if (!assets.isEmpty()) {
            Label shares = Label.planning("outages", Role.columns("share"), 0);
            allColumns.add(new Block(shares, columns.length, assets.size() * steps, 1));
            Label limits = Label.yearly("outages", Role.rows("bound"), 0);
            allRows.add(new Block(limits, rows.length, bounds.columns.size(), 1));
        }
        return new Layout(
                allColumns,
                allRows,
                Period.ofStages(List.of(0)),
                steps,
                whole.layout().moneyScale());
    }

    /** The places in a list, as one chain for each key that the list holds; -1 ends a chain. */
    private static final class Chains {
        final int[] first;
        final int[] next;

        Chains(IntArrayList keys, int keyCount) {
            first = new int[keyCount];
            Arrays.fill(first, -1);
            next = new int[keys.size()];
            for (int place = keys.size() - 1; place >= 0; place--) {
                next[place] = first[keys.get(place)];
                first[keys.get(place)] = place;
            }
        }
    }
}
