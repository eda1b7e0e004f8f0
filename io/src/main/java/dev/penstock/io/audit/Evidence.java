package dev.penstock.io.audit;

import dev.penstock.model.Case;
import dev.penstock.model.Time;
import dev.penstock.result.Table;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that an audit goes by, and its periods. */
final class Evidence {
    /** Tolerances are shares of this part of peak demand. */
    private static final double TYPICAL_SHARE = 1.0 / 32;

    final Case study;
    final Claims claims;
    final AuditFindings findings = new AuditFindings();
    final ReportedTables tables;
    final Steps steps;
    final Money money;
    final List<AuditedPeriod> periods = new ArrayList<>();
    final double typicalPower;

    /** The figures of {@code capacity.csv}, which gives the largest of all futures, that are less in this one. */
    final Set<String> smallerThanPlan = new LinkedHashSet<>();

    /** Null unless this is one of several futures. */
    @Nullable
    Share share;

    /** The turnover of futures whose costs are not among the tables. */
    double leastTurnover;

    /**
     * @param weight what the future counts for in cost recovery
     * @param solvedAt what it weighed in the solve, which can miss its optimum by so many times more
     */
    record Share(double weight, double solvedAt) {}

    Evidence(Case study, Map<String, Table> tables, Claims claims) {
        this.study = study;
        this.claims = claims;
        this.tables = new ReportedTables(tables, findings);
        Time time = study.time();
        steps = new Steps(study, time.step(), time.hours());
        money = new Money(time, study.finance());
        Steps whole = time.hours() == null || study.series().isEmpty() ? steps : new Steps(study, time.step(), null);
        for (int year : time.stages()) {
            periods.add(new AuditedPeriod(this, periods.size(), Values.of(study, year, steps, whole)));
        }
        typicalPower = TYPICAL_SHARE * peakPower();
    }

    /** Peak demand or, in a case that only trades, its largest plant. */
    private double peakPower() {
        double peak = periods.stream()
                .mapToDouble(period -> Amount.sum(
                                study.zones().keySet(),
                                zone -> period.demand(zone).peak())
                        .value())
                .max()
                .orElse(0);
        return peak > 0
                ? peak
                : Stream.concat(study.generators().values().stream(), study.storage().values().stream())
                        .mapToDouble(asset -> asset.existing(periods.get(0).year))
                        .filter(size -> size > 0 && Double.isFinite(size))
                        .max()
                        .orElse(1 / TYPICAL_SHARE);
    }

    boolean hasPrices() {
        return tables.get("prices").exists();
    }

    /** The present value of all costs and receipts, each taken as positive. */
    double turnover() {
        ReportedTable costs = tables.get("costs");
        return Math.max(Math.max(leastTurnover, Math.abs(claims.objective())), costs.absoluteSum("present_value"));
    }

    /** The present value by which the plan may be dearer than it need be, given its gap. */
    double waste() {
        return gap() * turnover() / solvedAt();
    }

    /** The share by which the plan may miss the optimum. */
    double gap() {
        return (Double.isFinite(claims.gap()) ? Math.max(0, Math.min(1, claims.gap())) : 1) + 1e-6;
    }

    double weight() {
        return share == null ? 1 : share.weight;
    }

    double solvedAt() {
        return share == null ? 1 : share.solvedAt;
    }
}
