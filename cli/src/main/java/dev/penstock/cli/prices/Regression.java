package dev.penstock.cli.prices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;

/** An ordinary least-squares fit of the price, with an intercept. */
record Regression(Term intercept, List<Term> terms, double rSquared) {
    /** A coefficient, with the two-sided chance of one so large if the true one were 0 and errors independent. */
    record Term(String name, double coefficient, double standardError, double pValue) {}

    static Regression of(Observations data, List<String> names) {
        double[][] design = new double[data.size()][names.size() + 1];
        for (int step = 0; step < data.size(); step++) {
            design[step][0] = 1;
            for (int column = 0; column < names.size(); column++) {
                design[step][column + 1] = data.predictor(names.get(column))[step];
            }
        }
        OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
        fit.setNoIntercept(true);
        fit.newSampleData(data.price(), design);
        double[] coefficients = fit.estimateRegressionParameters();
        double[] errors = fit.estimateRegressionParametersStandardErrors();
        TDistribution student = new TDistribution(data.size() - coefficients.length);
        List<Term> terms = new ArrayList<>();
        for (int column = 0; column < coefficients.length; column++) {
            double t = errors[column] > 0 ? Math.abs(coefficients[column] / errors[column]) : Double.MAX_VALUE;
            String name = column == 0 ? "intercept" : names.get(column - 1);
            terms.add(new Term(name, coefficients[column], errors[column], 2 * student.cumulativeProbability(-t)));
        }
        double mean = Arrays.stream(data.price()).average().orElseThrow();
        double total = Arrays.stream(data.price())
                .map(price -> (price - mean) * (price - mean))
                .sum();
        return new Regression(
                terms.get(0), terms.subList(1, terms.size()), 1 - fit.calculateResidualSumOfSquares() / total);
    }

    List<String> names() {
        return terms.stream().map(Term::name).toList();
    }

    /** The prices if each predictor were multiplied by its factor. */
    double[] predict(Observations data, ToDoubleFunction<String> factors, double floor) {
        double[] prices = new double[data.size()];
        Arrays.fill(prices, intercept.coefficient());
        for (Term term : terms) {
            double weight = term.coefficient() * factors.applyAsDouble(term.name());
            double[] values = data.predictor(term.name());
            Arrays.setAll(prices, step -> prices[step] + weight * values[step]);
        }
        Arrays.setAll(prices, step -> Math.max(floor, prices[step]));
        return prices;
    }
}
