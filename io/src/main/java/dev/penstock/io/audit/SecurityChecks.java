package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import dev.penstock.model.Line;
import dev.penstock.model.Security;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** After each outage, every other line keeps within its rating. */
final class SecurityChecks {
    /**
     * @param gross what it may carry after an outage
     * @param rating that, less its loss
     */
    record Circuit(Books books, Line line, Amount gross, Amount rating) {}

    private SecurityChecks() {}

    static void check(AuditedPeriod period, Security security, List<Circuit> circuits) {
        if (circuits.isEmpty()) {
            return;
        }
        LoopFlows loops =
                LoopFlows.of(circuits.stream().map(Circuit::line).toList()).orElse(null);
        if (loops == null) {
            period.findings.unchecked("N-1 security, since the reactances leave the flows open");
            for (Circuit circuit : circuits) {
                circuit.books.congested.possible().set(0, period.steps.count);
                circuit.books.atGridLimit.possible().set(0, period.steps.count);
            }
            period.tables.get("security").excuseRows();
            return;
        }
        List<Circuit> failing = new ArrayList<>();
        List<double[]> factors = new ArrayList<>();
        for (int failed = 0; failed < circuits.size(); failed++) {
            Circuit circuit = circuits.get(failed);
            if (security.outages().isEmpty() || security.outages().contains(circuit.books.name)) {
                loops.sharesOf(failed).ifPresent(shares -> {
                    failing.add(circuit);
                    factors.add(shares);
                });
            }
        }
        OutagePriceChecks prices = new OutagePriceChecks(period, circuits);
        for (int line = 0; line < circuits.size() && !failing.isEmpty(); line++) {
            int own = line;
            checkLine(
                    period,
                    circuits.get(line),
                    failing,
                    factors.stream().mapToDouble(shares -> shares[own]).toArray(),
                    prices);
        }
        prices.checkRent();
    }

    /** The MW of room under a rating that are as good as none. A plan within a gap may leave some under a priced limit. */
    static double nearness(AuditedPeriod period, double rating) {
        return Math.sqrt(period.evidence.gap()) * Math.max(period.typicalPower(), Double.isFinite(rating) ? rating : 0);
    }

    private static void checkLine(
            AuditedPeriod period, Circuit circuit, List<Circuit> failing, double[] factors, OutagePriceChecks prices) {
        double[] highest = new double[period.steps.count];
        double[] binding = new double[highest.length];
        Arrays.setAll(binding, step -> circuit.rating.at(step) - nearness(period, circuit.rating.at(step)));
        double worstExcess = Double.NEGATIVE_INFINITY;
        Circuit worst = failing.get(0);
        for (int outage = 0; outage < factors.length; outage++) {
            Amount lost = failing.get(outage).books.net;
            BitSet binds = new BitSet();
            for (int step = 0; step < highest.length; step++) {
                double flow = Math.abs(circuit.books.net.at(step) + factors[outage] * lost.at(step));
                highest[step] = Math.max(highest[step], flow);
                if (flow - circuit.rating.at(step) > worstExcess) {
                    worstExcess = flow - circuit.rating.at(step);
                    worst = failing.get(outage);
                }
                if (flow > binding[step]) {
                    binds.set(step);
                }
            }
            if (failing.get(outage).books != circuit.books) {
                Presence full = full(period, circuit, lost, factors[outage], binds);
                circuit.books.congested.add(full);
                circuit.books.atGridLimit.add(full);
                failing.get(outage).books.atGridLimit.add(full);
                prices.checkPair(circuit, failing.get(outage), binds);
            }
        }
        circuit.books.rules.atMost(
                "its flow if " + worst.books.name + " fails",
                Amount.of(highest),
                "its rating",
                circuit.rating,
                Unit.MW);
    }

    /** Those of the steps {@code near} its rating in which an outage would fill a line. */
    private static Presence full(AuditedPeriod period, Circuit circuit, Amount lost, double factor, BitSet near) {
        Presence carries = Presence.never();
        Presence hasRoom = Presence.never();
        near.stream().forEach(step -> {
            double flow = Math.abs(circuit.books.net.at(step) + factor * lost.at(step));
            carries.note(step, flow, flow, period.noise());
            hasRoom.note(step, circuit.rating.low(step) - flow, circuit.rating.at(step) - flow, period.noise());
        });
        if (Math.abs(factor) < Subject.TOLERANCE) {
            // The outage may not touch this line at all.
            carries.sure().clear();
        }
        return carries.unless(hasRoom);
    }
}
