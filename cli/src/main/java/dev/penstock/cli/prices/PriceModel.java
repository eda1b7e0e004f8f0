package dev.penstock.cli.prices;

import dev.penstock.cli.prices.BestSubsets.Subset;
import dev.penstock.cli.prices.Regression.Term;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The regression on the subset with the least Cp, less the predictors that are not significant. */
public final class PriceModel {
    private static final int HELD_OUT_EVERY = 4;
    private static final long WEEK = Duration.ofDays(7).toSeconds();

    private final Observations data;
    private final double significance;
    private final double floor;
    private final List<Subset> subsets;
    private final Subset chosen;
    private final List<Term> dropped = new ArrayList<>();
    private final Regression regression;

    /**
     * Errors on weeks that the fit did not see.
     *
     * @param plainError the root mean square error of always guessing the other weeks' mean price
     */
    record HeldOut(int steps, double rootMeanSquare, double meanAbsolute, double plainError) {}

    /** Predictors with a p-value above {@code significance} go, the worst first. No price falls below {@code floor}. */
    public PriceModel(Observations data, double significance, double floor) {
        this.data = data;
        this.significance = significance;
        this.floor = floor;
        subsets = BestSubsets.of(data);
        chosen = Collections.min(subsets, Comparator.comparingDouble(Subset::cp));
        Regression fit = Regression.of(data, chosen.predictors());
        while (fit.terms().stream().anyMatch(term -> term.pValue() > significance)) {
            Term worst = Collections.max(fit.terms(), Comparator.comparingDouble(Term::pValue));
            dropped.add(worst);
            fit = Regression.of(
                    data,
                    fit.names().stream()
                            .filter(name -> !name.equals(worst.name()))
                            .toList());
        }
        regression = fit;
    }

    List<Subset> subsets() {
        return subsets;
    }

    Subset chosen() {
        return chosen;
    }

    List<Term> dropped() {
        return dropped;
    }

    Regression regression() {
        return regression;
    }

    double floor() {
        return floor;
    }

    double[] predict(ToDoubleFunction<String> factors) {
        return regression.predict(data, factors, floor);
    }

    /** The correlation of each residual with the next; near 1, the p-values are too small. */
    double residualPersistence() {
        double[] fitted = regression.predict(data, name -> 1, Double.NEGATIVE_INFINITY);
        double products = 0;
        double squares = 0;
        for (int step = 0; step < fitted.length; step++) {
            double residual = data.price()[step] - fitted[step];
            squares += residual * residual;
            products += step == 0 ? 0 : residual * (data.price()[step - 1] - fitted[step - 1]);
        }
        return squares > 0 ? products / squares : 0;
    }

    /** Selects and fits anew without every fourth week, and tests on those; null if there are too few weeks. */
    @Nullable
    HeldOut heldOut(Duration step) {
        IntPredicate hidden = index -> index * step.toSeconds() / WEEK % HELD_OUT_EVERY == HELD_OUT_EVERY - 1;
        Observations test = data.only(hidden);
        Observations training = data.only(hidden.negate());
        training.predictors().values().removeIf(values -> !Observations.varies(values));
        int predictors = training.predictors().size();
        if (test.size() == 0
                || predictors == 0
                || training.size() <= predictors + 1
                || !Observations.varies(training.price())) {
            return null;
        }
        double[] predicted = new PriceModel(training, significance, floor).regression.predict(test, name -> 1, floor);
        double mean = Arrays.stream(training.price()).average().orElseThrow();
        double squares = 0;
        double absolute = 0;
        double plain = 0;
        for (int index = 0; index < predicted.length; index++) {
            double price = test.price()[index];
            squares += (price - predicted[index]) * (price - predicted[index]);
            absolute += Math.abs(price - predicted[index]);
            plain += (price - mean) * (price - mean);
        }
        int steps = predicted.length;
        return new HeldOut(steps, Math.sqrt(squares / steps), absolute / steps, Math.sqrt(plain / steps));
    }
}
