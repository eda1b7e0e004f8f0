package dev.penstock.cli.synth;

import dev.penstock.cli.synth.SynthSpec.Column;
import dev.penstock.model.Fault;
import dev.penstock.model.InvalidCaseException;
import dev.penstock.model.Series;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The series that a spec describes.
 *
 * @param columns hourly, without 29 February, by name
 * @param misses a sentence for each figure that the others left out of reach
 * @param seed what chose the weather
 */
public record Synthesis(Map<String, Series> columns, List<String> misses, int seed) {
    /** Of a column's largest value; more would only make the file longer. */
    private static final int DIGITS = 4;

    private static final double TOLERANCE = 0.05;

    /** Makes the series, or throws {@link InvalidCaseException} with all that is wrong with the spec. */
    public static Synthesis of(SynthSpec spec) {
        List<Fault> faults = SpecCheck.of(spec);
        if (!faults.isEmpty()) {
            throw new InvalidCaseException(faults);
        }
        Hours hours = new Hours(spec);
        Shapes shapes = new Shapes(hours, spec.seedOrDefault());
        Map<String, double[]> made = new HashMap<>();
        Map<String, Series> columns = new LinkedHashMap<>();
        List<String> misses = new ArrayList<>();
        for (boolean followers : new boolean[] {false, true}) {
            spec.columns().forEach((name, column) -> {
                if (column.isFollower() == followers) {
                    made.put(name, new Calibration(column, shapes.of(name, column, made)).values());
                }
            });
        }
        spec.columns().forEach((name, column) -> {
            double[] values = Objects.requireNonNull(made.get(name));
            misses.addAll(misses(name, column, values));
            columns.put(
                    name,
                    Series.hourly(rounded(values, column))
                            .startingAt(hours.start(0))
                            .withoutLeapDay()
                            .markedSynthetic());
        });
        return new Synthesis(columns, misses, spec.seedOrDefault());
    }

    /** The comment that heads the file, by which every reader knows it as synthetic. */
    public String label() {
        return "Synthetic series, not measurements: made by penstock synth with seed " + seed + ".";
    }

    private static double[] rounded(double[] values, Column column) {
        double largest = Math.max(Math.abs(column.max()), Math.abs(column.floor()));
        double unit = StrictMath.pow(10, Math.max(0, DIGITS - Math.ceil(StrictMath.log10(largest))));
        return Arrays.stream(values)
                .map(value -> Math.rint(value * unit) / unit + 0.0)
                .toArray();
    }

    private static List<String> misses(String name, Column column, double[] values) {
        List<String> misses = new ArrayList<>();
        double slack = TOLERANCE * (column.mean() - column.floor());
        if (Math.abs(Noise.mean(values) - column.mean()) > slack / 100) {
            misses.add(miss(name, "the mean", Noise.mean(values), column.mean()));
        }
        Double deviation = column.deviation();
        if (deviation != null && Math.abs(Noise.deviation(values) - deviation) > TOLERANCE * deviation) {
            misses.add(miss(name, "the deviation", Noise.deviation(values), deviation));
        }
        for (Periods periods : Periods.of(column, values.length)) {
            double[] wanted = periods.targets(column.mean());
            double[] actual = periods.means(values);
            for (int period = 0; period < wanted.length; period++) {
                if (Math.abs(actual[period] - wanted[period]) > slack) {
                    String figure = "in " + periods.name() + " " + (period + 1) + " the mean";
                    misses.add(miss(name, figure, actual[period], wanted[period]));
                }
            }
        }
        return misses;
    }

    private static String miss(String name, String figure, double actual, double wanted) {
        return name + " has " + figure + " " + brief(actual) + ", as its other figures do not allow " + brief(wanted)
                + ".";
    }

    private static String brief(double value) {
        return new BigDecimal(value, new MathContext(DIGITS)).toPlainString();
    }
}
