package dev.penstock.io.audit;

import dev.penstock.model.Case;
import dev.penstock.result.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Audits the tables of a stress test against its samples. No table holds a sample's outages or its dispatch. */
final class StressAudit {
    private static final String SAMPLES = "samples.csv";
    private static final String ALL_ZONES = "all zones";
    private static final int WEEKS_LISTED = 20;
    private static final int HOURS_A_WEEK = 168;

    /** Of the normal distribution, with 2.5% beyond it. */
    private static final double QUANTILE = 1.959964;

    private static final Amount UNLIMITED = Amount.of(Double.POSITIVE_INFINITY);

    /** A future's samples: the hours in which each loses load, and the MWh that it loses. */
    private record Stratum(String future, Case study, double probability, double[] hours, double[] energy) {}

    private final Case study;
    private final Map<String, Table> tables;
    private final AuditFindings findings = new AuditFindings();
    private final List<Stratum> strata = new ArrayList<>();

    private StressAudit(Case study, Map<String, Table> tables) {
        this.study = study;
        this.tables = tables;
    }

    /** @param samples how many the summary says were drawn */
    static AuditReport of(Case study, Map<String, Table> tables, int samples) {
        StressAudit audit = new StressAudit(study, tables);
        audit.readSamples(samples);
        if (audit.strata.stream().allMatch(stratum -> stratum.hours.length > 1)) {
            audit.checkZones();
            audit.checkWeeks();
        } else {
            audit.findings.breach(SAMPLES + " needs at least two samples of each future.");
        }
        audit.findings.unchecked("each sample's outages and dispatch, which no table holds");
        return audit.findings.report();
    }

    private ReportedTable open(String name, String key) {
        return new ReportedTable(
                name,
                tables.get(name),
                study.futures().isEmpty() ? List.of(key) : List.of(Table.FUTURE, key),
                findings);
    }

    private Object[] key(String future, int number) {
        return study.futures().isEmpty() ? new Object[] {number} : new Object[] {future, number};
    }

    private void readSamples(int drawn) {
        ReportedTable samples = open("samples", "sample");
        List<String> futures = study.futures().isEmpty()
                ? List.of("")
                : List.copyOf(study.futures().keySet());
        for (String future : futures) {
            Case own = study.inEachFuture().get(strata.size());
            double probability = study.probabilities()[strata.size()];
            Amount year = Amount.of(steps(own).hoursAYear());
            List<ReportedTable.Row> rows = IntStream.iterate(1, sample -> sample + 1)
                    .mapToObj(sample -> samples.find(key(future, sample)))
                    .takeWhile(ReportedTable.Row::exists)
                    .toList();
            for (ReportedTable.Row row : rows) {
                row.expect("weight", Amount.of(probability / rows.size()), "its future's probability");
                row.expect("hours", Amount.between(Amount.ZERO, year), "the case");
                boolean loses = row.number("hours").value() > 0;
                row.expect("not_served", Amount.between(Amount.ZERO, loses ? UNLIMITED : Amount.ZERO), "its hours");
            }
            strata.add(new Stratum(future, own, probability, column(rows, "hours"), column(rows, "not_served")));
        }
        int found = strata.stream().mapToInt(stratum -> stratum.hours.length).sum();
        if (found != drawn) {
            findings.breach(SAMPLES + " has " + found + " samples, but summary.json says " + drawn + ".");
        }
        samples.close(false);
    }

    private static Steps steps(Case study) {
        return new Steps(study, study.time().step(), study.time().hours());
    }

    private static double[] column(List<ReportedTable.Row> rows, String column) {
        return rows.stream().mapToDouble(row -> row.number(column).value()).toArray();
    }

    private void checkZones() {
        ReportedTable adequacy = new ReportedTable("adequacy", tables.get("adequacy"), List.of("zone"), findings);
        List<ReportedTable.Row> electric = new ArrayList<>();
        study.zones().forEach((name, zone) -> {
            ReportedTable.Row row = zone.demand() == null ? adequacy.find(name) : adequacy.row(name);
            checkIntervalIsEven(row, "lole");
            checkIntervalIsEven(row, "eens");
            if (row.exists() && zone.isElectric()) {
                electric.add(row);
            }
        });
        List<ReportedTable.Row> totals = electric;
        if (study.electricZones().size() > 1) {
            ReportedTable.Row all = adequacy.row(ALL_ZONES);
            Amount longest = electric.stream().map(row -> row.number("lole")).reduce(Amount.ZERO, Amount::max);
            all.expect("eens", Amount.sum(electric, row -> row.number("eens")), "the zones");
            all.expect("lole", Amount.between(longest, Amount.sum(electric, row -> row.number("lole"))), "the zones");
            totals = List.of(all);
        }
        for (ReportedTable.Row total : totals) {
            checkEstimate(total, "lole", strata.stream().map(Stratum::hours).toList());
            checkEstimate(total, "eens", strata.stream().map(Stratum::energy).toList());
        }
        adequacy.close(false);
    }

    /** An interval lies evenly about its mean, but is cut off at zero. */
    private static void checkIntervalIsEven(ReportedTable.Row row, String figure) {
        Amount mean = row.number(figure);
        Amount high = row.number(figure + "_high");
        row.expect(figure, Amount.between(Amount.ZERO, high), "its interval");
        row.expect(figure + "_low", mean.times(2).minus(high).positive(), "its mean and its upper end");
    }

    private void checkEstimate(ReportedTable.Row row, String figure, List<double[]> samples) {
        double mean = 0;
        double variance = 0;
        for (int future = 0; future < strata.size(); future++) {
            double[] own = samples.get(future);
            double average = Arrays.stream(own).average().orElseThrow();
            double spread =
                    Arrays.stream(own).map(each -> Math.pow(each - average, 2)).sum() / (own.length - 1);
            double probability = strata.get(future).probability;
            mean += probability * average;
            variance += probability * probability * spread / own.length;
        }
        Amount centre = Amount.of(mean).widened(10 * ReportedTable.ROUNDING, 0);
        double margin = QUANTILE * Math.sqrt(variance);
        row.expect(figure, centre, SAMPLES);
        row.expect(figure + "_low", centre.plus(-margin).positive(), SAMPLES);
        row.expect(figure + "_high", centre.plus(margin), SAMPLES);
    }

    private void checkWeeks() {
        ReportedTable weeks = open("worst_weeks", "week");
        if (!weeks.exists()) {
            findings.breach("worst_weeks.csv is missing.");
        }
        List<List<ReportedTable.Row>> listed =
                strata.stream().map(stratum -> checkWeeks(weeks, stratum)).toList();
        boolean complete = listed.stream().mapToInt(List::size).sum() < WEEKS_LISTED;
        for (int future = 0; future < strata.size(); future++) {
            Stratum stratum = strata.get(future);
            checkSum(listed.get(future), stratum, "lole", stratum.hours, complete);
            checkSum(listed.get(future), stratum, "eens", stratum.energy, complete);
        }
        weeks.close(false);
    }

    private List<ReportedTable.Row> checkWeeks(ReportedTable weeks, Stratum stratum) {
        Steps steps = steps(stratum.study);
        int count = stratum.hours.length;
        double losing = Arrays.stream(stratum.hours).filter(hours -> hours > 0).count();
        Amount worst = Amount.of(stratum.energy).peak();
        List<ReportedTable.Row> rows = new ArrayList<>();
        for (int step = 0; step < steps.count; step++) {
            int week = week(steps, step);
            ReportedTable.Row row =
                    step > 0 && week == week(steps, step - 1) ? null : weeks.find(key(stratum.future, week + 1));
            if (row == null || !row.exists()) {
                continue;
            }
            String start = steps.label(step);
            row.expect("time", start.contains("T") ? start : Integer.toString(week * HOURS_A_WEEK));
            double hit = Math.max(
                    1, Math.min(losing, Math.rint(row.number("share_of_samples").value() * count)));
            row.expect("share_of_samples", Amount.of(hit / count), SAMPLES);
            Amount all = row.number("eens").times(count);
            row.expect(
                    "most_not_served", Amount.between(all.times(1 / hit), all.min(worst)), "its eens and " + SAMPLES);
            rows.add(row);
        }
        return rows;
    }

    private static int week(Steps steps, int step) {
        return (int) ((steps.start(step) + 1e-7) / HOURS_A_WEEK);
    }

    /** @param complete whether every week that loses load is listed */
    private void checkSum(
            List<ReportedTable.Row> weeks, Stratum stratum, String column, double[] samples, boolean complete) {
        double sum = Amount.sum(weeks, row -> row.number(column)).value();
        double mean = Arrays.stream(samples).average().orElseThrow();
        findings.compared(1);
        if (sum - mean > Subject.TOLERANCE * mean || (complete && mean - sum > Subject.TOLERANCE * mean)) {
            findings.breach("worst_weeks.csv" + (stratum.future.isEmpty() ? "" : ", " + stratum.future) + ": " + column
                    + " sums to " + AuditFindings.show(sum, mean) + ", but from " + SAMPLES + " the whole year has "
                    + AuditFindings.show(mean, sum) + ".");
        }
    }
}
