package dev.penstock.matrix;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A linear expression for every time step, in physical units. Immutable. Its size depends on the number of blocks that
 * it mentions, never on the number of steps.
 */
public final class Expression {
    public static final Expression ZERO = of(0);

    /** At step t: {@code coefficient[t] * columns[t - lag]}, wrapping round; the lag lies in [0, steps). */
    record Part(Columns columns, Profile coefficient, int lag) {}

    private record Slot(Columns columns, int lag) {}

    /** No two share columns and lag, so no two ever meet in one matrix entry. */
    final List<Part> parts;

    final Profile constant;

    Expression(List<Part> parts, Profile constant) {
        this.parts = parts;
        this.constant = constant;
    }

    public static Expression of(double constant) {
        return of(Profile.of(constant));
    }

    public static Expression of(Profile constant) {
        return new Expression(List.of(), constant);
    }

    public static Expression sum(Collection<Expression> summands) {
        Map<Slot, Part> merged = new LinkedHashMap<>();
        Profile constant = Profile.ZERO;
        for (Expression summand : summands) {
            constant = constant.plus(summand.constant);
            for (Part part : summand.parts) {
                merged.merge(
                        new Slot(part.columns, part.lag),
                        part,
                        (a, b) -> new Part(a.columns, a.coefficient.plus(b.coefficient), a.lag));
            }
        }
        return withoutZeros(merged.values(), constant);
    }

    private static Expression withoutZeros(Collection<Part> parts, Profile constant) {
        List<Part> kept = new ArrayList<>(parts);
        kept.removeIf(part -> part.coefficient.isZero());
        return new Expression(kept, constant);
    }

    public boolean isConstant() {
        return parts.isEmpty();
    }

    public boolean isZero() {
        return isConstant() && constant.isZero();
    }

    public Profile constant() {
        return constant;
    }

    /** The block of an expression that holds one block of columns. */
    public Block block() {
        return parts.get(0).columns.block;
    }

    /** For an expression of one planning column: how much it grows per matrix unit of that column. */
    public double slope() {
        return parts.get(0).coefficient.at(0) * block().scale();
    }

    public Expression plus(Expression other) {
        return other.isConstant() ? plus(other.constant) : sum(List.of(this, other));
    }

    public Expression plus(Profile amount) {
        return new Expression(parts, constant.plus(amount));
    }

    public Expression minus(Expression other) {
        return plus(other.times(-1));
    }

    public Expression times(double factor) {
        return times(Profile.of(factor));
    }

    public Expression times(Profile factor) {
        List<Part> scaled = new ArrayList<>(parts.size());
        for (Part part : parts) {
            scaled.add(new Part(part.columns, part.coefficient.times(factor), part.lag));
        }
        return withoutZeros(scaled, constant.times(factor));
    }

    /** The value {@code lag} steps earlier, where the last of {@code steps} comes before the first. */
    public Expression earlierCyclic(int lag, int steps) {
        List<Part> shifted = new ArrayList<>(parts.size());
        for (Part part : parts) {
            int total = part.columns.block.isHourly() ? Math.floorMod(part.lag + lag, steps) : 0;
            shifted.add(new Part(part.columns, part.coefficient.delayed(lag), total));
        }
        return new Expression(shifted, constant.delayed(lag));
    }

    /** The value {@code lag} steps earlier, and zero where that falls before the first step. */
    public Expression earlier(int lag, int steps) {
        return lag == 0 ? this : earlierCyclic(lag, steps).times(Profile.of(steps, step -> step < lag ? 0 : 1));
    }

    /** The sum over all steps, for a row that is not hourly or for the objective. Take it once only. */
    public Expression total(int steps) {
        List<Expression> totals = new ArrayList<>(parts.size() + 1);
        totals.add(of(constant.sum(steps)));
        for (Part part : parts) {
            Profile coefficient = part.columns.block.isHourly()
                    ? part.coefficient.delayed(-part.lag)
                    : Profile.of(part.coefficient.sum(steps));
            totals.add(new Expression(List.of(new Part(part.columns, coefficient, 0)), Profile.ZERO));
        }
        return sum(totals);
    }

    /** The value in each step, given the problem's scaled solution. */
    public double[] values(double[] primal, int steps) {
        double[] values = constant.toArray(steps);
        for (Part part : parts) {
            Block block = part.columns.block;
            for (int step = 0; step < steps; step++) {
                int position = block.position(step >= part.lag ? step - part.lag : step - part.lag + steps);
                if (position >= 0) {
                    values[step] += part.coefficient.at(step) * block.scale() * primal[block.offset() + position];
                }
            }
        }
        return values;
    }

    /** The value of a {@link #total}, or of an expression with no hourly columns, given the scaled solution. */
    public double value(double[] primal) {
        double value = constant.at(0);
        for (Part part : parts) {
            Block block = part.columns.block;
            double sum = 0;
            for (int position = 0; position < block.size(); position++) {
                sum += part.coefficient.at(block.step(position)) * primal[block.offset() + position];
            }
            value += sum * block.scale();
        }
        return value;
    }
}
