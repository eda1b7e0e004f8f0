package dev.penstock.io.audit;

import dev.penstock.model.Case;
import dev.penstock.result.Result;
import dev.penstock.result.Table;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Checks a result against its case.
 *
 * <p>To audit a new key: read its figures with {@link AuditedPeriod#read}, state its rules on a {@link Subject}, enter its
 * costs and flows in the asset's {@link Books}, and list it in {@link AuditedKeys}. The balances, the policies and the
 * yearly tables are then checked from those books.
 */
public final class Audit {
    /** In order: assets open their books, and what follows sums them. */
    private static final List<Consumer<AuditedPeriod>> IN_EACH_PERIOD = List.of(
            GeneratorChecks::check,
            StorageChecks::check,
            HydroChecks::check,
            ZoneChecks::curtailment,
            MarketChecks::check,
            LinkChecks::check,
            LinkPlantChecks::check,
            LineChecks::check,
            LinkChecks::congestedHours,
            ZoneChecks::balances,
            ReserveChecks::check,
            PolicyChecks::check,
            ReserveMarginChecks::check,
            AdequacyChecks::check,
            PolicyChecks::constantCost,
            PriceChecks::check,
            ShortRunChecks::check);

    private static final List<Consumer<Evidence>> OVER_ALL_PERIODS = List.of(
            TotalsChecks::times,
            LimitChecks::check,
            PolicyChecks::carbonBudget,
            TotalsChecks::check,
            SummaryChecks::check);

    private Audit() {}

    /** Audits a result in memory, which must have a plan. */
    public static AuditReport of(Case study, Result result) {
        return of(study, result.tables(), Claims.of(result));
    }

    /** Audits tables, which are named as their files are without {@code .csv}. */
    public static AuditReport of(Case study, Map<String, Table> tables, Claims claims) {
        List<String> unknown = study.inEachFuture().stream()
                .flatMap(future -> AuditedKeys.unknownIn(future).stream())
                .distinct()
                .toList();
        if (!unknown.isEmpty()) {
            return new AuditReport(List.of(), unknown, List.of(), 0);
        }
        if (!study.futures().isEmpty()) {
            return FutureAudit.of(study, tables, claims);
        }
        Evidence evidence = new Evidence(study, tables, claims);
        checkOperation(evidence);
        if (evidence.hasPrices()) {
            EconomicsChecks.check(evidence, List.of(evidence));
        }
        evidence.tables.close(false);
        return evidence.findings.report();
    }

    /** All checks of one future but those of cost recovery. */
    static void checkOperation(Evidence evidence) {
        for (AuditedPeriod period : evidence.periods) {
            IN_EACH_PERIOD.forEach(check -> check.accept(period));
        }
        OVER_ALL_PERIODS.forEach(check -> check.accept(evidence));
    }
}
