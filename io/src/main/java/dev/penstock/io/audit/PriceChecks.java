package dev.penstock.io.audit;

import dev.penstock.model.Fuel;
import dev.penstock.model.Generator;
import dev.penstock.model.Policy;
import dev.penstock.model.Value;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The prices fit the dispatch: no plant that is free to choose would rather run otherwise. */
final class PriceChecks {
    /** Of the turnover, beyond the gap. A run warns of its prices from there on. */
    private static final double TOLERANCE = 1e-4;

    private PriceChecks() {}

    /** The present value by which prices may fail to support the plan. */
    static double allowance(Evidence evidence) {
        return evidence.claims.optimal()
                ? (2 * evidence.claims.gapAsked(evidence.study) + TOLERANCE)
                        * Math.max(1, evidence.turnover())
                        / evidence.solvedAt()
                : Double.POSITIVE_INFINITY;
    }

    static void check(AuditedPeriod period) {
        if (!period.evidence.hasPrices()) {
            return;
        }
        for (Books books : period.books(Books.Kind.GENERATOR)) {
            Generator plant = Objects.requireNonNull(period.study.generators().get(books.name));
            if (books.offer != null && isFreeToChoose(period, books, plant)) {
                checkMeritOrder(period, books, plant, books.offer);
            }
        }
    }

    /** Whether nothing but the price of energy bears on its output. */
    private static boolean isFreeToChoose(AuditedPeriod period, Books books, Generator plant) {
        Policy policy = period.study.policy();
        Fuel fuel = period.study.fuels().get(plant.fuel());
        return plant.commitment() == null
                && plant.curve() == null
                && plant.reserves().isEmpty()
                && plant.rampDown() == null
                && Stream.of(plant.costStep(), plant.rampingCost(), plant.inertia())
                        .allMatch(Value.ZERO::equals)
                && plant.ramp().equals(Value.UNLIMITED)
                && (books.emissions.isZero() || (policy.co2Cap() == null && policy.co2Budget() == null))
                && (books.nonRenewable.isZero() || policy.renewableShare() == null)
                && (period.isElectric(books.zone) || !policy.adequacy())
                && (fuel == null
                        || (fuel.maxDelivery().equals(Value.UNLIMITED)
                                && fuel.maxYearly().equals(Value.UNLIMITED)))
                && period.study.limits().values().stream()
                        .noneMatch(limit -> limit.energy().containsKey(books.name))
                && Double.isFinite(books.installed().value());
    }

    private static void checkMeritOrder(AuditedPeriod period, Books books, Generator plant, Amount cost) {
        Amount margin = period.readPrices("prices", books.zone).minus(cost);
        Amount idle = books.available.minus(books.output).positive();
        Amount above = books.output
                .minus(books.available.times(period.of(plant.minOutput())))
                .positive();
        Amount forgone = margin.positive().times(idle).plus(margin.negative().times(above));
        double yearly = period.yearly(forgone).low(0);
        period.findings.compared(period.steps.count);
        if (yearly * period.evidence.money.counted(period.stage) > allowance(period.evidence)) {
            int worst = IntStream.range(0, period.steps.count)
                    .boxed()
                    .max(Comparator.comparingDouble(forgone::low))
                    .orElseThrow();
            books.rules.breach("at the prices in prices.csv it would earn " + AuditFindings.show(yearly, 0)
                    + " a year more by running otherwise, most of all " + period.when(worst) + ".");
        }
    }
}
