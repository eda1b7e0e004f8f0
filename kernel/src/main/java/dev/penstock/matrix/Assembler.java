package dev.penstock.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Counts the entries, allocates once, and writes compressed sparse columns, blocks in parallel. */
final class Assembler {
    /** Below this many entries, waking other threads costs more than it saves. */
    private static final int PARALLEL_ENTRIES = 200_000;

    private final Problem problem;
    private final int steps;

    private Assembler(Problem problem) {
        this.problem = problem;
        this.steps = problem.layout().steps();
    }

    static Problem assemble(List<Columns> columns, List<ProblemBuilder.Rows> rows, double offset, Layout layout) {
        int[] firstEntry = new int[columns.size() + 1];
        IntArrayList integers = new IntArrayList();
        int columnCount = 0;
        for (int i = 0; i < columns.size(); i++) {
            Block block = columns.get(i).block;
            firstEntry[i + 1] = Math.toIntExact(firstEntry[i] + count(columns.get(i), layout.steps()));
            columnCount = Math.addExact(columnCount, block.size());
            for (int column = block.offset(); columns.get(i).integer && column < block.end(); column++) {
                integers.add(column);
            }
        }
        int rowCount = Math.toIntExact(
                rows.stream().mapToLong(declared -> declared.block().size()).sum());
        int entries = firstEntry[columns.size()];
        Assembler assembler = new Assembler(new Problem(
                new int[columnCount + 1],
                new int[entries],
                new double[entries],
                new double[columnCount],
                offset / layout.moneyScale(),
                new double[columnCount],
                new double[columnCount],
                new double[rowCount],
                new double[rowCount],
                integers.toArray(),
                layout));
        IntStream blocks = IntStream.range(0, columns.size() + rows.size());
        (entries < PARALLEL_ENTRIES ? blocks : blocks.parallel()).forEach(i -> {
            if (i < columns.size()) {
                assembler.write(columns.get(i), firstEntry[i]);
            } else {
                assembler.write(rows.get(i - columns.size()));
            }
        });
        return assembler.problem;
    }

    /** The exact number of entries that {@link #write(Columns, int)} writes. */
    static long count(Columns columns, int steps) {
        Block own = columns.block;
        long count = 0;
        for (Term term : columns.terms) {
            Block along = own.isHourly() ? own : term.rows();
            if (term.coefficient().isConstant()
                    && (!own.isHourly() || term.rows().label().steps() == null)) {
                count += along.size();
                continue;
            }
            for (int position = 0; position < along.size(); position++) {
                int step = rowStep(along.step(position), term, steps);
                if (term.coefficient().at(step) != 0 && term.rows().position(step) >= 0) {
                    count++;
                }
            }
        }
        return count;
    }

    private static int rowStep(int columnStep, Term term, int steps) {
        int step = columnStep + term.lag();
        return step < steps ? step : step - steps;
    }

    private void write(Columns columns, int firstEntry) {
        Block own = columns.block;
        fill(problem.cost(), own, columns.cost, own.scale() / problem.layout().moneyScale());
        fill(problem.lower(), own, columns.lower, 1 / own.scale());
        fill(problem.upper(), own, columns.upper, 1 / own.scale());
        Term[] terms = columns.terms.toArray(Term[]::new);
        double[] scales = new double[terms.length];
        Arrays.setAll(scales, i -> own.scale() / terms[i].rows().scale());
        int entry = firstEntry;
        if (own.isHourly()) {
            for (int position = 0; position < own.size(); position++) {
                int step = own.step(position);
                for (int i = 0; i < terms.length; i++) {
                    entry = put(entry, terms[i], rowStep(step, terms[i], steps), scales[i]);
                }
                problem.start()[own.offset() + position + 1] = entry;
            }
        } else {
            for (int i = 0; i < terms.length; i++) {
                Block rows = terms[i].rows();
                for (int position = 0; position < rows.size(); position++) {
                    entry = put(entry, terms[i], rows.step(position), scales[i]);
                }
            }
            problem.start()[own.end()] = entry;
        }
    }

    private int put(int entry, Term term, int step, double scale) {
        double coefficient = term.coefficient().at(step);
        int position = term.rows().position(step);
        if (coefficient == 0 || position < 0) {
            return entry;
        }
        if (!Double.isFinite(coefficient)) {
            throw new IllegalStateException("an entry of " + term.rows().label() + " is " + coefficient);
        }
        problem.index()[entry] = term.rows().offset() + position;
        problem.value()[entry] = coefficient * scale;
        return entry + 1;
    }

    private void write(ProblemBuilder.Rows rows) {
        fill(problem.rowLower(), rows.block(), rows.lower(), 1 / rows.block().scale());
        fill(problem.rowUpper(), rows.block(), rows.upper(), 1 / rows.block().scale());
    }

    private static void fill(double[] target, Block block, Profile values, double scale) {
        if (values.any(Double::isNaN)) {
            throw new IllegalStateException("a bound or cost of " + block.label() + " is not a number");
        }
        if (values.isConstant()) {
            Arrays.fill(target, block.offset(), block.end(), values.at(0) * scale);
            return;
        }
        for (int position = 0; position < block.size(); position++) {
            target[block.offset() + position] = values.at(block.step(position)) * scale;
        }
    }
}
