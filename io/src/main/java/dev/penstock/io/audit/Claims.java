package dev.penstock.io.audit;

import dev.penstock.model.Case;
import dev.penstock.result.Result;
import dev.penstock.result.Status;
import java.util.Map;
import java.util.Objects;

/**
 * What a result says of itself, beside its tables.
 *
 * @param bound not finite if there is none
 * @param gap not finite if there is none
 * @param integers whether the problem had whole numbers, which sets the default gap
 * @param firstRelease whether that wrote it, which had fewer tables and simpler short-run prices
 */
public record Claims(
        boolean optimal,
        double objective,
        double bound,
        double gap,
        boolean integers,
        boolean firstRelease,
        Map<String, Double> figures) {
    public static Claims of(Result result) {
        return new Claims(
                result.status() == Status.OPTIMAL,
                result.objective(),
                result.bound(),
                result.gap(),
                result.run().integers() > 0,
                // Every later release records its route.
                result.run().route().isEmpty(),
                result.figures());
    }

    /** The gap that the case asks for. */
    double gapAsked(Case study) {
        return Objects.requireNonNullElse(study.solve().gap(), integers ? 1e-3 : 1e-6);
    }
}
