package dev.penstock.tabulation;

import dev.penstock.formulation.Account;
import dev.penstock.formulation.Formulation;
import dev.penstock.formulation.Pool;
import dev.penstock.formulation.Stage;
import dev.penstock.matrix.Expression;
import dev.penstock.matrix.Layout;
import dev.penstock.matrix.Profile;
import dev.penstock.solve.Solution;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A formulation with its solution: the values of its expressions and the prices of its pools, in physical units. */
public final class Outcome {
    /** MW delivered and taken in each step, neither negative. */
    record Flows(double[] output, double[] intake) {}

    /** Of a matrix unit: below the solvers' tolerances, so what is left of a zero. */
    private static final double NOISE = 1e-9;

    private final Formulation formulation;
    private final Layout layout;
    private final Solution solution;
    private final double noise;
    private final Map<Account, Flows> flows = new HashMap<>();
    private final IdentityHashMap<Pool, double[]> prices = new IdentityHashMap<>();

    public Outcome(Formulation formulation, Layout layout, Solution solution) {
        this.formulation = formulation;
        this.layout = layout;
        this.solution = solution;
        this.noise = NOISE * formulation.typicalPower();
    }

    Formulation formulation() {
        return formulation;
    }

    List<Stage> stages() {
        return formulation.stages();
    }

    int steps() {
        return layout.steps();
    }

    public boolean hasPrices() {
        return solution.duals().length > 0;
    }

    /** MW below which a flow does not count as running. */
    double negligiblePower() {
        return 1000 * noise;
    }

    double[] values(Expression expression) {
        double[] values = expression.values(solution.primal(), steps());
        for (int step = 0; step < values.length; step++) {
            values[step] = withoutNoise(values[step]);
        }
        return values;
    }

    /** The value of a total, or of an expression of the plan alone. */
    double value(Expression total) {
        return total.value(solution.primal());
    }

    double megawatts(Expression capacity) {
        return withoutNoise(value(capacity));
    }

    private double withoutNoise(double value) {
        return Math.abs(value) < noise ? 0 : value;
    }

    /** The yearly total of a rate per hour. */
    double perYear(double[] rate) {
        Profile weights = formulation.timeline().weights();
        double sum = 0;
        for (int step = 0; step < rate.length; step++) {
            sum += weights.at(step) * rate[step];
        }
        return sum;
    }

    double perYear(Expression rate) {
        return rate.isZero() ? 0 : perYear(values(rate));
    }

    /** The hours of a year in which something holds. */
    double hoursWhen(IntPredicate holds) {
        return IntStream.range(0, steps()).filter(holds).mapToDouble(formulation.timeline().weights()::at).sum();
    }

    Flows flows(Account account) {
        return flows.computeIfAbsent(account, key -> {
            double[] output = values(account.output());
            double[] intake = values(account.intake());
            for (int step = 0; step < output.length; step++) {
                double delivered = Math.max(output[step], 0) + Math.max(-intake[step], 0);
                intake[step] = Math.max(intake[step], 0) + Math.max(-output[step], 0);
                output[step] = delivered;
            }
            return new Flows(output, intake);
        });
    }

    /** Needs {@link #hasPrices}. */
    double[] prices(Stage stage, Pool pool) {
        return prices.computeIfAbsent(pool, key -> pool.prices(solution.duals(), layout, stage));
    }
}
