package dev.penstock.io.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Who earns and pays what: {@code economics.csv} and {@code recovery.csv}. */
final class EconomicsChecks {
    private static final String OWN = "its other columns";
    private static final int MORE_YEARS = 10;

    /** One asset or policy: its years, and its row of {@code economics.csv}. */
    private record Party(List<EarningsChecks> years, ReportedTable.Row row) {
        Books books() {
            return years.get(0).books();
        }
    }

    private final Evidence evidence;
    private final Money money;
    private final double terminal;
    private final List<String> sources;

    /** Present value that is lost when large payments cancel. */
    private final double rounding;

    private EconomicsChecks(Evidence evidence) {
        this.evidence = evidence;
        money = evidence.money;
        terminal = money.terminal(evidence.periods.size() - 1);
        ReportedTable economics = evidence.tables.get("economics");
        sources = economics.columns().stream()
                .filter(column -> column.startsWith("revenue_"))
                .toList();
        rounding = ReportedTable.ROUNDING * Math.max(1, evidence.turnover());
    }

    /**
     * @param whole holds the tables of cost recovery
     * @param futures their operation has been checked; without futures, {@code whole} alone
     */
    static void check(Evidence whole, List<Evidence> futures) {
        new EconomicsChecks(whole).check(futures);
    }

    private void check(List<Evidence> futures) {
        Map<List<Object>, List<EarningsChecks>> byParty = futures.stream()
                .flatMap(future -> future.periods.stream())
                .flatMap(period -> EarningsChecks.check(period).stream())
                .collect(Collectors.groupingBy(
                        year -> List.of(year.books().name, year.books().kind.word()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Party> parties = new ArrayList<>();
        byParty.forEach((key, years) ->
                parties.add(new Party(years, evidence.tables.get("economics").row(key.toArray()))));
        parties.forEach(this::checkParty);
        sources.forEach(source -> checkPaymentsCancel(parties, source));
        List<Party> supply = parties.stream()
                .filter(party -> party.books().kind.isAsset() && party.books().kind != Books.Kind.DEMAND)
                .toList();
        ReportedTable recovery = evidence.tables.get("recovery");
        supply.stream()
                .collect(Collectors.groupingBy(
                        party -> party.books().technology, LinkedHashMap::new, Collectors.toList()))
                .forEach((technology, group) -> {
                    ReportedTable.Row row = recovery.row("technology", technology);
                    checkGroup(row, group);
                    checkPerUnit(row, years(group));
                });
        ReportedTable.Row system = recovery.row("system", "");
        checkGroup(system, supply);
        checkSystem(
                system,
                years(supply),
                years(parties).stream()
                        .filter(year -> year.books().kind == Books.Kind.DEMAND)
                        .toList());
    }

    private static List<EarningsChecks> years(List<Party> group) {
        return group.stream().flatMap(party -> party.years.stream()).toList();
    }

    private void checkParty(Party party) {
        ReportedTable.Row row = party.row;
        List<EarningsChecks> years = party.years;
        row.expect("technology", party.books().technology);
        row.expect("zone", party.books().zone);
        for (String source : years.get(0).bySource().keySet()) {
            row.expect(
                    source,
                    paid(years, terminal, year -> year.bySource().getOrDefault(source, Amount.ZERO)),
                    EarningsChecks.SOURCE);
        }
        Amount all = Amount.sum(sources, row::number).widened(0, rounding);
        row.expect("revenue", all, OWN);
        Amount mirrored = Amount.sum(EarningsChecks.MIRRORS, row::number);
        row.expect(
                "short_run_revenue",
                all.minus(mirrored).plus(present(years, terminal, EarningsChecks::shortRunEnergy)),
                "short_run_prices.csv");
        checkMeasures(row, years);
        checkPerUnit(row, years);
        VintageChecks.check(evidence, years, row, rounding);
    }

    private void checkPaymentsCancel(List<Party> parties, String source) {
        Amount sum = Amount.sum(parties, party -> party.row.number(source));
        double allowed = PriceChecks.allowance(evidence)
                + Subject.TOLERANCE * evidence.tables.get("economics").absoluteSum(source);
        if (sum.low(0) > allowed || sum.high(0) < -allowed) {
            evidence.findings.breach("economics.csv: " + source + " sums to " + AuditFindings.show(sum.value(), 0)
                    + ", but every payment goes from one row to another.");
        }
    }

    private void checkGroup(ReportedTable.Row row, List<Party> group) {
        Stream.concat(sources.stream(), Stream.of("limit_rent", "other_rent"))
                .forEach(column -> row.expect(
                        column,
                        Amount.sum(group, party -> party.row.number(column)).widened(0, rounding),
                        "economics.csv"));
        checkMeasures(row, years(group));
    }

    private void checkMeasures(ReportedTable.Row row, List<EarningsChecks> years) {
        Amount revenue = paid(years, terminal, EarningsChecks::revenue);
        Amount operating = present(years, terminal, year -> year.books().operatingCost());
        Amount cost = cost(years, terminal);
        row.expect("revenue", revenue, "earnings.csv");
        row.expect("short_run_revenue", paid(years, terminal, EarningsChecks::shortRunRevenue), "earnings.csv");
        row.expect("operating_cost", operating, "the dispatch and the case");
        row.expect("cost", cost, "the dispatch and the case");
        row.expect("investment_cost", row.number("cost").minus(row.number("operating_cost")), OWN);
        row.expect("net_present_value", row.number("revenue").minus(row.number("cost")), OWN);
        checkRecovery(row, "", years, terminal);
        checkRecovery(row, "_within_horizon", years, 0);
        checkRecovery(row, "_ten_more_years", years, money.after(MORE_YEARS));
    }

    private void checkRecovery(ReportedTable.Row row, String span, List<EarningsChecks> years, double after) {
        Amount cost = cost(years, after);
        row.expectRatio(
                "recovery" + span, paid(years, after, EarningsChecks::revenue).minus(cost), cost, "earnings.csv");
        row.expectRatio(
                "short_run_recovery" + span,
                paid(years, after, EarningsChecks::shortRunRevenue).minus(cost),
                cost,
                "earnings.csv");
    }

    private void checkPerUnit(ReportedTable.Row row, List<EarningsChecks> years) {
        checkUnitCosts(row, years, years, EarningsChecks::output);
        EarningsChecks.checkCapturePrice(
                row,
                years.stream().map(EarningsChecks::books).toList(),
                paid(years, 0, EarningsChecks::sales),
                within(years, EarningsChecks::output));
        if (years.stream().anyMatch(year -> year.books().capacities.isEmpty())) {
            row.expectEmpty("equivalent_annuity");
        } else {
            Amount margin = paid(years, terminal, EarningsChecks::revenue)
                    .minus(present(years, terminal, year -> year.books().operatingCost()));
            row.expectRatio(
                    "equivalent_annuity",
                    margin,
                    mean(years, year -> year.books().installed().times(money.counted(year.period().stage))),
                    "earnings.csv");
        }
    }

    /** The system's output is the demand. */
    private void checkSystem(ReportedTable.Row row, List<EarningsChecks> supply, List<EarningsChecks> consumers) {
        Function<EarningsChecks, Amount> demand =
                year -> year.period().yearly(year.books().net).times(-1);
        checkUnitCosts(row, supply, consumers, demand);
        Amount paid = paid(consumers, 0, year -> year.bySource().getOrDefault("revenue_energy", Amount.ZERO))
                .times(-1);
        row.expectRatio("capture_price", paid, within(consumers, demand), EarningsChecks.SOURCE);
        row.expectEmpty("equivalent_annuity");
    }

    private void checkUnitCosts(
            ReportedTable.Row row,
            List<EarningsChecks> payers,
            List<EarningsChecks> served,
            Function<EarningsChecks, Amount> energy) {
        Amount undiscounted = mean(served, year -> energy.apply(year).times(money.years(year.period().stage)));
        row.expectRatio("levelised_cost", cost(payers, 0), within(served, energy), "the dispatch and the case");
        row.expectRatio("cost_per_undiscounted_mwh", cost(payers, 0), undiscounted, "the dispatch and the case");
    }

    /** The sum over the years, each at its future's weight. */
    private static Amount mean(List<EarningsChecks> years, Function<EarningsChecks, Amount> part) {
        return Amount.sum(
                years, year -> part.apply(year).times(year.period().evidence.weight()));
    }

    private Amount within(List<EarningsChecks> years, Function<EarningsChecks, Amount> yearly) {
        return mean(years, year -> yearly.apply(year).times(money.weight(year.period().stage)));
    }

    /** Money within the horizon, and the last stage's year at the weight {@code after}. */
    private Amount present(List<EarningsChecks> years, double after, Function<EarningsChecks, Amount> yearly) {
        return within(years, yearly).plus(repeated(years, after, yearly)).widened(0, rounding);
    }

    /** The same for a payment, with the rents that hold their future's weight already. */
    private Amount paid(List<EarningsChecks> years, double after, Function<EarningsChecks, Amount> yearly) {
        Amount rents =
                Amount.sum(years.stream().flatMap(year -> year.rent().stream()).toList(), rent -> {
                    int stage = rent.period().stage;
                    return yearly.apply(rent)
                            .times(money.weight(stage) + (stage == evidence.periods.size() - 1 ? after : 0));
                });
        return present(years, after, yearly).plus(rents);
    }

    private Amount repeated(List<EarningsChecks> years, double after, Function<EarningsChecks, Amount> yearly) {
        return mean(
                        years,
                        year -> year.period().stage == evidence.periods.size() - 1 ? yearly.apply(year) : Amount.ZERO)
                .times(after);
    }

    private Amount cost(List<EarningsChecks> years, double after) {
        Amount cost = present(years, 0, year -> year.books().counted())
                .plus(repeated(
                        years,
                        after,
                        year -> year.books().annuities().plus(year.books().operatingCost())));
        return Double.isNaN(after) ? Amount.MISSING : cost;
    }
}
