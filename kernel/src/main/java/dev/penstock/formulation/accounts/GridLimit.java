package dev.penstock.formulation.accounts;

import dev.penstock.matrix.Expression;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Something that can hold AC lines below their capacity, for results. */
public interface GridLimit {
    /**
     * The steps in which a line can carry no more.
     *
     * @param outage the line after whose loss that is so; null in the intact grid
     */
    record Reached(Account line, @Nullable Account outage, BitSet steps) {}

    /** Where a solution, which gives these values in each step, comes within {@code slack} MW of it. */
    List<Reached> reached(Function<Expression, double[]> values, double slack);
}
