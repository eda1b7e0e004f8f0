package dev.penstock.formulation.accounts;

import dev.penstock.horizon.Timeline;
import dev.penstock.matrix.Expression;
import java.time.Duration;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A flow that arrives later, in steps of one length. With a delay of n + f steps, where 0 ≤ f &lt; 1:
 *
 * <pre>
 * arriving[t] = (1 - f) × sent[t-n] + f × sent[t-n-1]
 * </pre>
 */
public final class Transit {
    private static final double ROUNDING = 1e-6;

    private Transit() {}

    /** What is sent in the last steps arrives in the first if {@code cyclic}, and is otherwise lost. */
    public static Expression arriving(Stage stage, Expression sent, Duration delay, boolean cyclic) {
        if (delay.isZero()) {
            return sent;
        }
        return Expression.sum(shares(stage, delay).entrySet().stream()
                .map(lag -> after(stage, sent, lag.getKey(), cyclic).times(lag.getValue()))
                .toList());
    }

    /** By the number of steps that it takes, the share of a flow. */
    public static SortedMap<Integer, Double> shares(Stage stage, Duration delay) {
        double seconds = Timeline.HOUR * stage.timeline().hours().at(0);
        double lag = delay.toSeconds() / seconds;
        // A delay is given in whole seconds, and a step need not be.
        double rounding = Math.max(ROUNDING, 0.5 / seconds);
        int whole = (int) (lag + rounding);
        double rest = lag - whole;
        return new TreeMap<>(rest <= rounding ? Map.of(whole, 1.0) : Map.of(whole, 1 - rest, whole + 1, rest));
    }

    /** The flow, a whole number of steps later. */
    public static Expression after(Stage stage, Expression sent, int lag, boolean cyclic) {
        return cyclic ? sent.earlierCyclic(lag, stage.steps()) : sent.earlier(lag, stage.steps());
    }
}
