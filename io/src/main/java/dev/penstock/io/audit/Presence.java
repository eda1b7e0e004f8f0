package dev.penstock.io.audit;

import java.util.BitSet;

/** The steps in which something surely holds, and those in which it may. The tables cannot tell a tiny figure from none. */
record Presence(BitSet sure, BitSet possible) {
    static Presence never() {
        return new Presence(new BitSet(), new BitSet());
    }

    /** The steps in which some MW are more than nothing. */
    static Presence of(AuditedPeriod period, Amount power) {
        Presence presence = never();
        for (int step = 0; step < period.steps.count; step++) {
            presence.note(step, power.low(step), power.at(step), period.noise());
        }
        return presence;
    }

    /** Adds the step if a figure in MW, which stands for at least {@code low}, is more than nothing. */
    void note(int step, double low, double figure, double noise) {
        if (!(figure <= noise / 4)) {
            possible.set(step);
            if (low > 2 * noise) {
                sure.set(step);
            }
        }
    }

    void add(Presence other) {
        sure.or(other.sure);
        possible.or(other.possible);
    }

    Presence unless(Presence other) {
        Presence rest = new Presence((BitSet) sure.clone(), (BitSet) possible.clone());
        rest.sure.andNot(other.possible);
        rest.possible.andNot(other.sure);
        return rest;
    }

    Presence not(int steps) {
        Presence always = never();
        always.sure.set(0, steps);
        always.possible.set(0, steps);
        return always.unless(this);
    }
}
