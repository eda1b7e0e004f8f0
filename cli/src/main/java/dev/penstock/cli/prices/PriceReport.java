package dev.penstock.cli.prices;

import dev.penstock.cli.prices.BestSubsets.Subset;
import dev.penstock.cli.prices.PriceModel.HeldOut;
import dev.penstock.cli.prices.Regression.Term;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** A fit and a projection, in lines for a terminal. */
public final class PriceReport {
    private static final double SMALLEST_P = 0.0001;

    private final List<String> lines = new ArrayList<>();

    private PriceReport() {}

    public static List<String> of(PriceModel model, Duration step) {
        PriceReport report = new PriceReport();
        report.subsets(model);
        report.coefficients(model);
        report.errors(model, step);
        return report.lines;
    }

    public static List<String> of(Projection projection, PriceModel model) {
        PriceReport report = new PriceReport();
        report.lines.add("");
        report.lines.add(
                String.format(Locale.ROOT, "%4s %10s %10s %10s %10s", "Year", "Mean", "Lowest", "Highest", "At floor"));
        projection.years().forEach((year, series) -> {
            DoubleSummaryStatistics prices = Arrays.stream(series.values()).summaryStatistics();
            double floored = Arrays.stream(series.values())
                    .filter(price -> price <= model.floor())
                    .count();
            report.lines.add(String.format(
                    Locale.ROOT,
                    "%4s %10.2f %10.2f %10.2f %9.1f%%",
                    year,
                    prices.getAverage(),
                    prices.getMin(),
                    prices.getMax(),
                    100 * floored / series.length()));
        });
        projection.notes().forEach(note -> report.lines.add("Note: " + note));
        return report.lines;
    }

    private void subsets(PriceModel model) {
        lines.add("");
        lines.add(String.format(Locale.ROOT, "%4s %8s %12s  %s", "Size", "R²", "Mallows' Cp", "Best subset"));
        for (Subset subset : model.subsets()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "%4d %8.4f %12.1f  %s%s",
                    subset.predictors().size(),
                    subset.rSquared(),
                    subset.cp(),
                    String.join(", ", subset.predictors()),
                    subset.equals(model.chosen()) ? "  (chosen)" : ""));
        }
        for (Term term : model.dropped()) {
            lines.add(
                    String.format(Locale.ROOT, "Dropped as not significant: %s (p %.4f)", term.name(), term.pValue()));
        }
    }

    private void coefficients(PriceModel model) {
        List<Term> terms = new ArrayList<>(model.regression().terms());
        terms.add(0, model.regression().intercept());
        int width = terms.stream().mapToInt(term -> term.name().length()).max().orElseThrow();
        lines.add("");
        lines.add(pad("Predictor", width)
                + String.format(Locale.ROOT, " %13s %13s %9s %9s", "Coefficient", "Std. error", "t", "p"));
        for (Term term : terms) {
            String chance = term.pValue() < SMALLEST_P ? "<0.0001" : String.format(Locale.ROOT, "%.4f", term.pValue());
            lines.add(pad(term.name(), width)
                    + String.format(
                            Locale.ROOT,
                            " %13.6g %13.3g %9.4g %9s",
                            term.coefficient(),
                            term.standardError(),
                            term.coefficient() / term.standardError(),
                            chance));
        }
    }

    private void errors(PriceModel model, Duration step) {
        lines.add("");
        lines.add(String.format(
                Locale.ROOT,
                "R² %.4f. Successive errors correlate by %.2f; the nearer to 1, the more p overstates the significance.",
                model.regression().rSquared(),
                model.residualPersistence()));
        HeldOut test = model.heldOut(step);
        lines.add(
                test == null
                        ? "No weeks were held out: that takes more than three weeks of data."
                        : String.format(
                                Locale.ROOT,
                                "Held-out weeks (every fourth, %d steps): RMSE %.2f, MAE %.2f. The mean price alone has RMSE %.2f.",
                                test.steps(),
                                test.rootMeanSquare(),
                                test.meanAbsolute(),
                                test.plainError()));
    }

    private static String pad(String text, int width) {
        return text + " ".repeat(width - text.length());
    }
}
