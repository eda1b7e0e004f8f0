package dev.penstock.io.audit;

import dev.penstock.model.Case;
import dev.penstock.model.Commitment;
import dev.penstock.model.Curve;
import dev.penstock.model.Generator;
import dev.penstock.model.Invest;
import dev.penstock.model.Line;
import dev.penstock.model.Link;
import dev.penstock.model.Storage;
import dev.penstock.model.Value;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What one build takes of its asset's revenue, running cost and output, and the ratios in {@code vintages.csv} that follow.
 * Its share goes by MW, unless operation does not scale with one capacity. It then rests on shadow prices that are in no
 * table, and can be told from the build's own row only if it serves a single stage.
 */
final class VintageShareChecks {
    private static final String SOURCE = "its share of earnings.csv";

    private final Evidence evidence;
    private final Money money;
    private final List<EarningsChecks> years;
    private final List<ReportedCapacity> stages;
    private final ReportedCapacity.Vintage vintage;
    private final ReportedTable.Row row;
    private final double rounding;
    private final int last;

    /** By stage; missing where it cannot be told. */
    private final List<Amount> shares;

    /**
     * @param years the asset's, in all stages and futures
     * @param stages the capacity that the build belongs to, in each stage
     */
    VintageShareChecks(
            Evidence evidence,
            List<EarningsChecks> years,
            List<ReportedCapacity> stages,
            ReportedCapacity.Vintage vintage,
            ReportedTable.Row row,
            double rounding) {
        this.evidence = evidence;
        this.years = years;
        this.stages = stages;
        this.vintage = vintage;
        this.row = row;
        this.rounding = rounding;
        money = evidence.money;
        last = stages.size() - 1;
        boolean byMegawatt = years.stream().allMatch(year -> scales(year.period().study, year.books().name));
        shares = IntStream.rangeClosed(0, last)
                .mapToObj(stage ->
                        serving(stage) == 0 ? Amount.ZERO : byMegawatt ? shareByMegawatt(stage) : shareFromRow(stage))
                .toList();
    }

    private boolean scales(Case study, String asset) {
        Generator plant = study.generators().get(asset);
        Storage store = study.storage().get(asset);
        Link link = study.links().get(asset);
        Line line = study.lines().get(asset);
        Curve curve = plant != null ? plant.curve() : link != null ? link.curve() : null;
        if (curve != null && curve.exact() && study.solve().commitment() == Commitment.Mode.RELAXED) {
            return false;
        }
        if (plant != null) {
            Commitment units = plant.commitment();
            if (units != null
                    && study.solve().commitment() == Commitment.Mode.INTEGER
                    && !evidence.claims.firstRelease()) {
                return true;
            }
            boolean hasPast = units != null && (units.initialOnline() > 0 || units.initialHours() != null);
            return !hasPast && (plant.yieldLoss() == 0 || isBoundOnlyByYield(study, plant));
        }
        if (store != null) {
            return store.inflow().equals(Value.ZERO)
                    && !store.carryOver()
                    && store.energy() == null
                    && store.initialEnergy() == null;
        }
        if (line != null) {
            return line.phaseShift().equals(Value.ZERO)
                    && line.phaseRange() == 0
                    && line.resistance() == 0
                    && line.maxAngle() == null;
        }
        return link == null || link.reverseCapacity() == null;
    }

    private static boolean isBoundOnlyByYield(Case study, Generator plant) {
        return plant.ramp().equals(Value.UNLIMITED)
                && plant.rampDown() == null
                && plant.commitment() == null
                && plant.curve() == null
                && study.limits().isEmpty()
                && study.policy().reserveMargins().isEmpty();
    }

    /** The share of the build that counts in a stage. */
    private double serving(int stage) {
        return stages.get(stage).vintages().stream()
                .filter(each -> each.year() == vintage.year())
                .mapToDouble(ReportedCapacity.Vintage::serving)
                .sum();
    }

    private Amount shareByMegawatt(int stage) {
        AuditedPeriod period = evidence.periods.get(stage);
        Generator plant = evidence.study.generators().get(stages.get(stage).name());
        double wear = plant == null ? 0 : plant.yieldLoss();
        Amount own = vintage.built().times(serving(stage) * Math.pow(1 - wear, period.year - vintage.year()));
        return quotient(own, stages.get(stage).worn(period, wear));
    }

    private Amount shareFromRow(int stage) {
        if (IntStream.rangeClosed(0, last).filter(each -> serving(each) > 0).count() > 1) {
            return Amount.MISSING;
        }
        return quotient(
                row.number("revenue").widened(0, rounding),
                paid(stage, EarningsChecks::revenue).times(money.counted(stage)).widened(0, rounding));
    }

    private static Amount quotient(Amount amount, Amount divisor) {
        return divisor.low(0) > 0 || divisor.high(0) < 0 ? amount.over(divisor) : Amount.MISSING;
    }

    void check() {
        Amount revenue = row.number("revenue");
        Amount cost = row.number("cost");
        row.expect("revenue", counted(part(EarningsChecks::revenue)), SOURCE);
        for (String source : years.get(0).bySource().keySet()) {
            if (evidence.tables.get("vintages").has(source)) {
                row.expect(source, counted(part(year -> year.bySource().getOrDefault(source, Amount.ZERO))), SOURCE);
            }
        }
        row.expect("operating_cost", counted(this::operatingCost), SOURCE);
        row.expectRatio(
                "short_run_recovery",
                counted(part(EarningsChecks::shortRunRevenue)).minus(cost),
                cost,
                SOURCE);

        Amount lifeRevenue =
                revenue.plus(part(EarningsChecks::revenue).apply(last).times(beyondObjective()));
        Amount lifeCost = row.number("operating_cost")
                .plus(operatingCost(last).times(beyondObjective()))
                .plus(overLife(stage -> vintage.built().times(serving(stage) * vintage.annuity())));
        Amount lifeShortRun = overLife(part(EarningsChecks::shortRunRevenue));
        row.expectRatio("recovery_over_life", lifeRevenue.minus(lifeCost), lifeCost, SOURCE);
        row.expectRatio("short_run_recovery_over_life", lifeShortRun.minus(lifeCost), lifeCost, SOURCE);

        Amount output = counted(stage -> shares.get(stage).times(mean(stage, EarningsChecks::output)));
        row.expectRatio("levelised_cost", cost, output, SOURCE);
        if (!evidence.claims.firstRelease()) {
            EarningsChecks.checkCapturePrice(
                    row, List.of(years.get(0).books()), counted(part(EarningsChecks::sales)), output);
        }
        if (shares.stream().anyMatch(share -> Double.isNaN(share.value()))) {
            evidence.findings.unchecked("vintages.csv: the ratios of "
                    + stages.get(0).name() + " that rest on each build's share of its earnings, which no table gives");
        }
    }

    /** By stage, the build's part of a yearly payment. */
    private IntFunction<Amount> part(Function<EarningsChecks, Amount> payment) {
        return stage -> shares.get(stage).times(paid(stage, payment));
    }

    private Amount operatingCost(int stage) {
        Amount running = mean(stage, year -> year.books().runningCost());
        Amount upkeep = evidence.periods.get(stage).of(stages.get(stage).asset().fixedCost());
        return shares.get(stage)
                .times(running)
                .plus(vintage.built().times(serving(stage)).times(upkeep));
    }

    /** The asset's yearly figure in a stage, over the futures at their weights. */
    private Amount mean(int stage, Function<EarningsChecks, Amount> figure) {
        return Amount.sum(
                years,
                year -> year.period().stage == stage
                        ? figure.apply(year).times(year.period().evidence.weight())
                        : Amount.ZERO);
    }

    private Amount paid(int stage, Function<EarningsChecks, Amount> payment) {
        // A rent holds its future's weight already.
        return mean(stage, payment)
                .plus(Amount.sum(
                        years,
                        year -> year.period().stage == stage
                                ? year.rent().map(payment).orElse(Amount.ZERO)
                                : Amount.ZERO));
    }

    private Amount counted(IntFunction<Amount> yearly) {
        return weighted(yearly, money::counted);
    }

    private Amount overLife(IntFunction<Amount> yearly) {
        return weighted(yearly, stage -> money.counted(stage) + (stage == last ? beyondObjective() : 0));
    }

    private Amount weighted(IntFunction<Amount> yearly, IntToDoubleFunction weight) {
        return IntStream.rangeClosed(0, last)
                .mapToObj(stage -> yearly.apply(stage).times(weight.applyAsDouble(stage)))
                .reduce(Amount.ZERO, Amount::plus)
                .widened(0, rounding);
    }

    /** What the last stage's year weighs in the rest of the build's life, beyond what the objective counts of it. */
    private double beyondObjective() {
        Invest invest = Objects.requireNonNull(stages.get(last).asset().invest());
        double left =
                vintage.year() + Money.lifetime(invest) - evidence.study.time().endYear();
        return (left > 0 ? money.after(left, 0) : 0) - money.terminal(last);
    }
}
