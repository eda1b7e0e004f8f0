package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import dev.penstock.model.Line;
import dev.penstock.model.Security;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/** After each outage, every other line keeps within its rating. The flows then are worked out from voltage angles. */
final class SecurityChecks {
    /** Of the largest reactance: what stands in for none. */
    private static final double LEAST_REACTANCE = 1e-7;

    /** A line that carries all but this share of a transfer between its own ends is the only way. */
    private static final double ONLY_WAY = 1e-9;

    /**
     * @param gross what it may carry after an outage
     * @param rating that, less its loss
     */
    record Circuit(Books books, Line line, Amount gross, Amount rating) {}

    private final List<Circuit> circuits;
    private final Map<String, Integer> places = new HashMap<>();
    private final double[] susceptances;

    private SecurityChecks(List<Circuit> circuits) {
        this.circuits = circuits;
        for (Circuit circuit : circuits) {
            places.putIfAbsent(circuit.line.from(), places.size());
            places.putIfAbsent(circuit.line.to(), places.size());
        }
        double largest = circuits.stream()
                .mapToDouble(each -> Math.abs(each.line.reactance()))
                .max()
                .orElse(0);
        susceptances = circuits.stream()
                .mapToDouble(each -> each.line.reactance() == 0 ? 1 / LEAST_REACTANCE : largest / each.line.reactance())
                .toArray();
    }

    static void check(AuditedPeriod period, Security security, List<Circuit> circuits) {
        if (!circuits.isEmpty()) {
            new SecurityChecks(circuits).check(period, security);
        }
    }

    private void check(AuditedPeriod period, Security security) {
        DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(admittances())).getSolver();
        if (!solver.isNonSingular()) {
            period.findings.unchecked("N-1 security, since the reactances leave the angles open");
            circuits.forEach(circuit -> circuit.books.atGridLimit.set(0, period.steps.count));
            period.tables.get("security").excuseRows();
            return;
        }
        double[][] impedances = solver.getInverse().getData();
        List<Circuit> failing = new ArrayList<>();
        List<double[]> factors = new ArrayList<>();
        for (int failed = 0; failed < circuits.size(); failed++) {
            if (security.outages().isEmpty() || security.outages().contains(circuits.get(failed).books.name)) {
                double[] shares = transfer(impedances, failed);
                double elsewhere = 1 - shares[failed];
                if (Math.abs(elsewhere) > ONLY_WAY) {
                    shares[failed] = 0;
                    failing.add(circuits.get(failed));
                    factors.add(Arrays.stream(shares)
                            .map(share -> share / elsewhere)
                            .toArray());
                }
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
                circuit.books.atGridLimit.or(binds);
                failing.get(outage).books.atGridLimit.or(binds);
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

    /** With one zone of each island tied to the ground, which carries nothing while the island balances. */
    private double[][] admittances() {
        double[][] matrix = new double[places.size()][places.size()];
        int[] islands = new int[places.size()];
        Arrays.setAll(islands, zone -> zone);
        for (int line = 0; line < circuits.size(); line++) {
            int from = from(line);
            int to = to(line);
            matrix[from][from] += susceptances[line];
            matrix[to][to] += susceptances[line];
            matrix[from][to] -= susceptances[line];
            matrix[to][from] -= susceptances[line];
            int joined = islands[to];
            int into = islands[from];
            Arrays.setAll(islands, zone -> islands[zone] == joined ? into : islands[zone]);
        }
        Arrays.stream(islands).distinct().forEach(zone -> matrix[zone][zone] += 1 + Math.abs(matrix[zone][zone]));
        return matrix;
    }

    /** By line, its share of a transfer between one line's ends. */
    private double[] transfer(double[][] impedances, int between) {
        double[] source = impedances[from(between)];
        double[] sink = impedances[to(between)];
        double[] shares = new double[circuits.size()];
        Arrays.setAll(
                shares,
                line -> susceptances[line]
                        * (source[from(line)] - sink[from(line)] - source[to(line)] + sink[to(line)]));
        return shares;
    }

    private int from(int line) {
        return places.getOrDefault(circuits.get(line).line.from(), 0);
    }

    private int to(int line) {
        return places.getOrDefault(circuits.get(line).line.to(), 0);
    }
}
