package dev.penstock.io.audit;

import dev.penstock.io.audit.Subject.Unit;
import dev.penstock.model.Grid;
import dev.penstock.model.Line;
import java.util.ArrayList;
import java.util.List;

/** A line loses at least what its tangents or secants give, and at most what it would at its highest flow. */
final class LossChecks {
    /** The square of the flow from above, between two flows. */
    private record Secant(double from, double to) {
        Amount square(Amount flow) {
            return flow.times(from + to).plus(-from * to);
        }

        Amount flowAt(Amount square) {
            return square.plus(from * to).times(1 / (from + to));
        }
    }

    private LossChecks() {}

    /** Returns the loss. {@code size} is the flow without its sign. */
    static Amount check(AuditedPeriod period, Books books, Line line, ReportedCapacity capacity, Amount size) {
        double resistance = line.resistance();
        boolean idle = !capacity.possible() || period.of(line.availability()).isZero();
        if (resistance == 0 || (idle && !period.tables.get("losses").has(books.name + ".loss"))) {
            return Amount.ZERO;
        }
        Amount loss = period.read("losses", books.name + ".loss");
        double rating = line.invest() == null ? capacity.existing() : period.number(line.maxCapacity());
        Amount highest = period.of(line.availability()).times(rating);
        Grid grid = period.study.grid();
        Integer tangents = grid.lossTangents();
        Amount least;
        if (tangents == null) {
            List<Secant> secants = secants(resistance, highest.peak().value(), grid);
            least = secants.stream()
                    .map(secant -> secant.square(size))
                    .reduce(Amount::max)
                    .orElseThrow();
            Amount stop = secants.stream()
                    .map(secant -> secant.flowAt(highest.times(highest)))
                    .reduce(Amount::min)
                    .orElseThrow();
            Presence stopped = Presence.of(period, size).unless(Presence.of(period, stop.minus(size)));
            books.congested.add(stopped);
            books.atGridLimit.add(stopped);
        } else {
            least = byTangents(size, highest, tangents);
        }
        books.rules.atLeast("its loss", loss, "what its flow loses", least.times(resistance), Unit.MW);
        books.rules.atMost(
                "its loss",
                loss,
                "what its highest flow would lose",
                highest.times(highest).times(resistance),
                Unit.MW);
        return loss;
    }

    /** The square of the flow, from below. */
    private static Amount byTangents(Amount size, Amount highest, int count) {
        Amount square = Amount.ZERO;
        for (int tangent = 1; tangent <= count; tangent++) {
            Amount touch = highest.times((double) tangent / count);
            square = square.max(size.times(2).minus(touch).times(touch));
        }
        return square;
    }

    private static List<Secant> secants(double resistance, double highest, Grid grid) {
        double share = grid.lossRelativeTolerance();
        double ratio = Math.pow(Math.sqrt(share) + Math.sqrt(1 + share), 2);
        double first = Math.sqrt(4 * grid.lossTolerance() / resistance);
        List<Secant> secants = new ArrayList<>(List.of(new Secant(0, first)));
        double from = first;
        for (int secant = 2; from < highest; secant++) {
            double to = from * Math.max(ratio, secant / (secant - 1.0));
            secants.add(new Secant(from, to));
            from = to;
        }
        return secants;
    }
}
