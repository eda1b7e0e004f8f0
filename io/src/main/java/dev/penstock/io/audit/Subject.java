package dev.penstock.io.audit;

/**
 * An asset, zone or policy in one period, and the rules that it must keep. A rule that is broken in many steps is one
 * breach, which names the worst step.
 */
final class Subject {
    /** Of the figures in a rule, or of their unit's typical size if that is larger. A run's own check allows as much. */
    static final double TOLERANCE = 1e-5;

    enum Unit {
        MW(" MW"),
        MWH(" MWh"),
        MWH_A_YEAR(" MWh a year"),
        TONNES_A_YEAR(" t a year"),
        UNITS(" units"),
        /** A weighted sum of powers or energies. */
        SUM(""),
        /** Shares and prices. */
        NUMBER("");

        private final String suffix;

        Unit(String suffix) {
            this.suffix = suffix;
        }
    }

    private final AuditedPeriod period;
    private final String name;

    Subject(AuditedPeriod period, String name) {
        this.period = period;
        this.name = name;
    }

    void atMost(String what, Amount amount, String limitName, Amount limit, Unit unit) {
        compare(what, amount, limitName, limit, unit, true, false);
    }

    void atLeast(String what, Amount amount, String limitName, Amount limit, Unit unit) {
        compare(what, amount, limitName, limit, unit, false, true);
    }

    void equal(String what, Amount amount, String otherName, Amount other, Unit unit) {
        compare(what, amount, otherName, other, unit, true, true);
    }

    void notNegative(String what, Amount amount, Unit unit) {
        atLeast(what, amount, "the least possible", Amount.ZERO, unit);
    }

    void whole(String what, Amount count) {
        Amount nearest = Amount.of(count.length(), step -> Math.rint(count.at(step)));
        equal(what, count, "a whole number", nearest, Unit.UNITS);
    }

    private void compare(
            String what, Amount amount, String otherName, Amount other, Unit unit, boolean atMost, boolean atLeast) {
        int length = Math.max(amount.length(), other.length());
        double typical = typical(unit);
        int count = 0;
        int worst = 0;
        double largest = 0;
        for (boolean above : new boolean[] {true, false}) {
            Amount higher = above ? amount : other;
            Amount lower = above ? other : amount;
            int first = (above ? atMost : atLeast) ? higher.nextAbove(lower, 0) : length;
            for (int step = first; step < length; step = higher.nextAbove(lower, step + 1)) {
                double excess = higher.low(step) - lower.high(step);
                double size = Math.max(typical, Math.min(Math.abs(amount.at(step)), Math.abs(other.at(step))));
                if (excess > TOLERANCE * size) {
                    count++;
                    worst = excess > largest ? step : worst;
                    largest = Math.max(largest, excess);
                }
            }
        }
        period.findings.compared(length);
        if (count > 0) {
            boolean above = amount.low(worst) > other.high(worst);
            double found = amount.at(worst);
            double allowed = other.nearest(worst, found);
            breach(what + " is " + AuditFindings.show(found, allowed) + unit.suffix + (above ? ", above " : ", below ")
                    + otherName + ", " + AuditFindings.show(allowed, found) + unit.suffix
                    + (length == 1 ? "" : ", " + period.when(worst))
                    + (count == 1 ? "" : " (the worst of " + count + " steps)") + ".");
        }
    }

    private double typical(Unit unit) {
        return switch (unit) {
            case MW, MWH, SUM -> period.typicalPower();
            case MWH_A_YEAR, TONNES_A_YEAR -> period.typicalPower() * period.steps.hoursAYear();
            case UNITS, NUMBER -> 1;
        };
    }

    void breach(String text) {
        period.findings.breach(period.year + ", " + name + ": " + text);
    }
}
