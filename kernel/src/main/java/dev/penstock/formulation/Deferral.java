package dev.penstock.formulation;

import dev.penstock.formulation.accounts.DeferredRows;
import dev.penstock.formulation.accounts.Stage;
import dev.penstock.matrix.LazyRows;
import dev.penstock.matrix.Problem;
import dev.penstock.matrix.ProblemBuilder;
import dev.penstock.matrix.Size;
import java.util.List;
import java.util.Optional;

/** A formulation's deferred rows as a method sees them. Rows that it adds stay in the formulation, with their prices. */
public final class Deferral implements LazyRows {
    /** A block's terms and its pool take about as much memory as this many rows. */
    private static final int ROWS_A_BLOCK = 10;

    private final ProblemBuilder matrix;
    private final int steps;
    private final List<DeferredRows> families;

    public Deferral(Formulation formulation) {
        Stage first = formulation.stages().get(0);
        matrix = first.matrix;
        steps = first.steps();
        families = formulation.stages().stream()
                .flatMap(stage -> stage.deferred.stream())
                .toList();
    }

    /** The problem with only the rows that are declared so far. */
    public Problem relaxation() {
        return matrix.assemble();
    }

    @Override
    public boolean anyLeft() {
        return families.stream().anyMatch(family -> family.blocksLeft() > 0);
    }

    @Override
    public Optional<Problem> withViolated(List<double[]> points) {
        boolean violated = false;
        for (DeferredRows family : families) {
            for (double[] point : points) {
                violated |= family.declareViolated(point);
            }
        }
        return violated ? Optional.of(matrix.assemble()) : Optional.empty();
    }

    @Override
    public Optional<Problem> withAll() {
        long rows = families.stream().mapToLong(DeferredRows::blocksLeft).sum() * (steps + ROWS_A_BLOCK);
        if (rows == 0) {
            return Optional.empty();
        }
        Size size = matrix.size();
        MemoryNeed.require(
                new Size(size.columns(), size.rows() + rows, size.entries() + 2 * rows, size.integers()), "up to ");
        families.forEach(DeferredRows::declareAll);
        return Optional.of(matrix.assemble());
    }
}
