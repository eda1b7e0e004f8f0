package dev.penstock.io.audit;

import dev.penstock.model.Finance;
import dev.penstock.model.Invest;
import dev.penstock.model.Time;
import dev.penstock.model.Value;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Discounting and annuities. Stages are counted from 0. */
record Money(Time time, Finance finance) {
    int years(int stage) {
        List<Integer> stages = time.stages();
        return (stage + 1 < stages.size() ? stages.get(stage + 1) : time.endYear()) - stages.get(stage);
    }

    double discount(int year) {
        return Math.pow(1 + finance.discountRate(), time.stages().get(0) - year);
    }

    /** What a stage's yearly cost weighs within the horizon. */
    double weight(int stage) {
        int first = time.stages().get(stage);
        Value given = finance.stageWeights();
        return given != null
                ? given.number(first)
                : IntStream.range(first, first + years(stage))
                        .mapToDouble(this::discount)
                        .sum();
    }

    /** What the last year's cost weighs if it repeats, and grows, so many times; NaN with given stage weights. */
    double after(double repeats) {
        return after(repeats, finance.terminalGrowth());
    }

    double after(double repeats, double growth) {
        double ratio = (1 + growth) / (1 + finance.discountRate());
        double sum = ratio == 1 ? repeats : ratio * (Math.pow(ratio, repeats) - 1) / (ratio - 1);
        return finance.stageWeights() != null ? Double.NaN : discount(time.endYear() - 1) * sum;
    }

    /** What the objective counts of a stage's yearly cost after the horizon. */
    double terminal(int stage) {
        boolean counts = finance.accounting() != Finance.Accounting.ANNUALISED;
        return counts && stage == time.stages().size() - 1 ? after(Double.POSITIVE_INFINITY) : 0;
    }

    double counted(int stage) {
        return weight(stage) + terminal(stage);
    }

    /** What counts in a stage of capacity that begins it with so many years to live. */
    double serving(int stage, double yearsLeft) {
        if (!finance.partialStages() || yearsLeft >= years(stage)) {
            return 1;
        }
        double rate = finance.discountRate();
        double whole = Math.floor(yearsLeft);
        return (presentValue(rate, whole) + (yearsLeft - whole) / Math.pow(1 + rate, whole + 1))
                / presentValue(rate, years(stage));
    }

    boolean paysCapex() {
        return finance.accounting() == Finance.Accounting.OVERALL;
    }

    static double lifetime(Invest invest) {
        return Objects.requireNonNullElse(invest.lifetime(), Double.POSITIVE_INFINITY);
    }

    /** The yearly payment for one MW built in a year. */
    double annuity(Invest invest, int year) {
        Value capex = invest.capex();
        if (capex == null) {
            return Objects.requireNonNull(invest.annuity()).number(year);
        }
        return capex.number(year) / loanPerAnnuity(invest);
    }

    /** Under overall accounting: the capex of one MW less the debt left at the horizon, in the build year's money. */
    double capexWithinHorizon(Invest invest, int year) {
        double rate = finance.discountRate();
        int left = time.endYear() - year;
        double annuity = annuity(invest, year);
        if (invest.lifetime() == null) {
            return annuity * (1 + rate) * presentValue(rate, left);
        }
        double unpaid = presentValue(loanRate(invest), Math.max(0, lifetime(invest) - left))
                / presentValue(loanRate(invest), lifetime(invest));
        double paidEarly = finance.annuityTiming() == Finance.Timing.END ? 1 + rate : 1;
        return annuity * loanPerAnnuity(invest) * paidEarly * (1 - unpaid / Math.pow(1 + rate, left));
    }

    private double loanPerAnnuity(Invest invest) {
        double early = finance.annuityTiming() == Finance.Timing.START ? 1 + loanRate(invest) : 1;
        return early * presentValue(loanRate(invest), lifetime(invest));
    }

    private double loanRate(Invest invest) {
        double general = Objects.requireNonNullElse(finance.financingRate(), finance.discountRate());
        return Objects.requireNonNullElse(invest.financingRate(), general);
    }

    /** Of 1 paid at the end of each year. */
    private static double presentValue(double rate, double years) {
        return rate == 0 ? years : (1 - Math.pow(1 + rate, -years)) / rate;
    }
}
