package dev.penstock.io.audit;

import dev.penstock.io.audit.SecurityChecks.Circuit;
import dev.penstock.model.Line;
import dev.penstock.model.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The rows of {@code security.csv}. An outage binds only while it would bring a line to its rating. And in a lossless
 * grid the lines' congestion rent is the sum of each limit times its price, so the zones' prices say what those limits
 * are worth together.
 */
final class OutagePriceChecks {
    private static final String FILE = "security";

    private final AuditedPeriod period;
    private final List<Circuit> circuits;
    private final BitSet anyBinds = new BitSet();

    /** For each row, its shadow price times its rating. */
    private final List<Amount> worths = new ArrayList<>();

    OutagePriceChecks(AuditedPeriod period, List<Circuit> circuits) {
        this.period = period;
        this.circuits = circuits;
    }

    /** @param binds the steps in which the outage would bring the line to its rating, or nearly */
    void checkPair(Circuit circuit, Circuit failed, BitSet binds) {
        anyBinds.or(binds);
        ReportedTable.Row row = period.tables.get(FILE).find(period.year, circuit.books().name, failed.books().name);
        if (!row.exists()) {
            return;
        }
        double[] weights = period.steps.weights;
        Amount shortest = Amount.of(
                binds.stream().mapToDouble(step -> weights[step]).min().orElse(0));
        Amount all = Amount.of(binds.stream().mapToDouble(step -> weights[step]).sum());
        row.expect("binding_hours", Amount.between(shortest, all), "flows.csv");
        Amount price = row.number("shadow_price");
        if (price.high(0) <= 0 || binds.isEmpty()) {
            row.breach("an outage is listed only if it brings the line to its rating, and that costs money.");
        }
        worths.add(price.times(
                Amount.between(circuit.gross().trough(), circuit.gross().peak())));
    }

    /** Call it after every pair. */
    void checkRent() {
        if (!period.evidence.hasPrices() || !circuits.stream().allMatch(this::followsPricesAlone)) {
            return;
        }
        Amount rent = Amount.sum(
                circuits,
                circuit -> Amount.sum(
                        circuit.books().feeds.entrySet(),
                        end -> end.getValue().times(period.readPrices("prices", end.getKey()))));
        BitSet alone = (BitSet) anyBinds.clone();
        for (Circuit circuit : circuits) {
            Line line = circuit.line();
            boolean otherLimits = line.resistance() > 0 || line.phaseRange() > 0 || line.maxAngle() != null;
            for (int step = alone.nextSetBit(0); step >= 0; step = alone.nextSetBit(step + 1)) {
                if (otherLimits
                        || circuit.books().room.low(step)
                                <= SecurityChecks.nearness(
                                        period, circuit.gross().at(step))) {
                    alone.clear(step);
                }
            }
        }
        Amount expected = Amount.between(yearly(rent, alone), yearly(rent, anyBinds))
                .widened(0, PriceChecks.allowance(period.evidence) / period.evidence.money.counted(period.stage));
        Amount found = Amount.sum(worths, worth -> worth);
        period.findings.compared(1);
        if (found.low(0) > expected.high(0) || found.high(0) < expected.low(0)) {
            double right = expected.nearest(0, found.value());
            period.about(FILE + ".csv")
                    .breach("its shadow prices times the lines' ratings come to "
                            + AuditFindings.show(found.value(), right)
                            + " a year, but from prices.csv and flows.csv it is "
                            + AuditFindings.show(right, found.value()) + ".");
        }
    }

    /** A fixed phase shift, or a limit on a line's energy, adds a rent of either sign. */
    private boolean followsPricesAlone(Circuit circuit) {
        return circuit.line().phaseShift().equals(Value.ZERO)
                && period.study.limits().values().stream()
                        .noneMatch(limit -> limit.energy().containsKey(circuit.books().name));
    }

    private Amount yearly(Amount rate, BitSet steps) {
        return period.yearly(rate.where(steps::get, Amount.ZERO, period.steps.count));
    }
}
