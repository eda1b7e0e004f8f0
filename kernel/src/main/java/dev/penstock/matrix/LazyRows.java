package dev.penstock.matrix;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Rows that belong to a problem but are left out of it until a point violates them, because they are many and few bind.
 * Each problem returned is the one before with rows appended.
 */
public interface LazyRows {
    /** Whether any row may still be left out. */
    boolean anyLeft();

    /** Empty if no point violates any of the rows that are still left out. A row that holds a NaN is not violated. */
    Optional<Problem> withViolated(List<double[]> points);

    /** Empty if none is left out. */
    Optional<Problem> withAll();

    /** The same rows, in problems that are each changed so. */
    default LazyRows map(UnaryOperator<Problem> change) {
        LazyRows rows = this;
        return new LazyRows() {
            @Override
            public boolean anyLeft() {
                return rows.anyLeft();
            }

            @Override
            public Optional<Problem> withViolated(List<double[]> points) {
                return rows.withViolated(points).map(change);
            }

            @Override
            public Optional<Problem> withAll() {
                return rows.withAll().map(change);
            }
        };
    }
}
