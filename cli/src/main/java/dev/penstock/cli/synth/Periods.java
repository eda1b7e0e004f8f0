package dev.penstock.cli.synth;

import dev.penstock.cli.synth.SynthSpec.Column;
import java.util.ArrayList;
import java.util.List;

/** The months, or the years, of a column whose means are given in proportion. */
final class Periods {
    private final boolean months;
    private final List<Double> proportions;
    private final int[] lengths;
    private final int hours;

    private Periods(boolean months, List<Double> proportions, int hours) {
        this.months = months;
        this.proportions = proportions;
        this.hours = hours;
        lengths = new int[proportions.size()];
        for (int hour = 0; hour < hours; hour++) {
            lengths[periodOf(hour)]++;
        }
    }

    static List<Periods> of(Column column, int hours) {
        List<Periods> given = new ArrayList<>();
        if (column.monthly() != null) {
            given.add(new Periods(true, column.monthly(), hours));
        }
        if (column.yearly() != null) {
            given.add(new Periods(false, column.yearly(), hours));
        }
        return given;
    }

    boolean areMonths() {
        return months;
    }

    String name() {
        return months ? "month" : "year";
    }

    /** Each period's mean, if all hours together have this one. */
    double[] targets(double mean) {
        double weighted = 0;
        for (int period = 0; period < lengths.length; period++) {
            weighted += proportions.get(period) * lengths[period] / hours;
        }
        double scale = mean / weighted;
        return proportions.stream().mapToDouble(share -> share * scale).toArray();
    }

    double[] means(double[] values) {
        double[] means = new double[lengths.length];
        for (int hour = 0; hour < hours; hour++) {
            int period = periodOf(hour);
            means[period] += values[hour] / lengths[period];
        }
        return means;
    }

    private int periodOf(int hour) {
        return months ? Hours.month(hour) : hour / Hours.YEAR;
    }
}
