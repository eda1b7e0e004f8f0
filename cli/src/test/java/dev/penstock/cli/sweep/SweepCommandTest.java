package dev.penstock.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.penstock.Planner;
import dev.penstock.cases.TwoPlants;
import dev.penstock.cli.Invocation;
import dev.penstock.cli.Json;
import dev.penstock.io.casefile.CaseFile;
import dev.penstock.io.results.CsvTables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On {@link TwoPlants}: 100 MW run for 8760 hours and 100 MW for 4380, each from the plant that is cheaper for it. */
class SweepCommandTest {
    private static final String PEAK_COST = "generators.peak.variable_cost";
    private static final String BASE_ANNUITY = "generators.base.invest.annuity";

    @TempDir
    Path folder;

    private Path file;
    private Path out;

    @BeforeEach
    void writeCase() throws IOException {
        file = TwoPlants.in(folder);
        out = folder.resolve("out");
    }

    private static double cost(double baseAnnuity, double peakCost) {
        return DoubleStream.of(8760, 4380)
                .map(hours -> 100 * Math.min(baseAnnuity + 10 * hours, 20_000 + peakCost * hours))
                .sum();
    }

    private Invocation sweep(Object... more) {
        return Invocation.of(Stream.concat(Stream.of("sweep", file, "--out", out), Stream.of(more))
                .toArray());
    }

    private void addScenarios(String lines) throws IOException {
        Files.writeString(file, TwoPlants.YAML + lines.indent(2));
    }

    private List<String> column(String name) throws IOException {
        return CsvTables.read(out.resolve("comparison.csv")).stream()
                .map(row -> row.get(name))
                .toList();
    }

    private void assertNumbers(String name, double... expected) throws IOException {
        List<String> cells = column(name);
        assertThat(cells).hasSameSizeAs(expected);
        for (int row = 0; row < expected.length; row++) {
            assertThat(Double.parseDouble(cells.get(row))).isCloseTo(expected[row], withinPercentage(1e-4));
        }
    }

    @Test
    void runsEveryNamedScenarioIntoItsFolder() throws IOException {
        Invocation sweep = sweep();

        assertThat(sweep.exit()).as(sweep.err()).isZero();
        assertThat(column("scenario")).containsExactly("cheap-base", "no-peak");
        assertNumbers("objective", 33_140_000, 53_140_000);
        assertNumbers("difference", 0, 20_000_000);
        assertNumbers("built.base", 200, 200);
        assertThat(Json.summary(out.resolve("no-peak")).get("scenario").asText())
                .isEqualTo("no-peak");
        assertThat(CsvTables.read(out.resolve("comparison-capacity.csv")))
                .extracting(row -> row.get("scenario") + " " + row.get("asset") + " " + row.get("built"))
                .containsExactly("cheap-base base 200", "cheap-base peak 0", "no-peak base 200");
        assertThat(out.resolve("report.html")).isNotEmptyFile();
    }

    /** An old plant of 30 MW has an upkeep that no saving could pay for, so it closes where it may. */
    @ParameterizedTest
    @CsvSource({"'base,closing,unsure'", "'unsure,closing,base'", "'closing,base,unsure'"})
    void comparesScenariosWhoseTablesHaveOtherColumns(String order) throws IOException {
        addScenarios("""
                closing: {generators.old.may_retire: true}
                unsure: {futures: {one: {}, other: {}}}
                """);
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("generators:\n", "generators:\n  old: {capacity: 30, fixed_cost: 1e6}\n"));

        Invocation sweep = sweep("--scenarios", order);

        assertThat(sweep.exit()).as(sweep.err()).isZero();
        assertThat(CsvTables.read(out.resolve("comparison-capacity.csv")))
                .filteredOn(row -> "old".equals(row.get("asset")))
                .extracting(row -> row.get("scenario") + " " + row.get("installed") + " " + row.get("closed"))
                .containsExactlyInAnyOrder("base 30 ", "closing 0 30", "unsure 30 ");
        assertThat(CsvTables.read(out.resolve("comparison-costs.csv")))
                .filteredOn(row -> "old".equals(row.get("asset")) && "unsure".equals(row.get("scenario")))
                .extracting(row -> row.get("future_present_value"))
                .containsExactly("30000000");
    }

    @Test
    void crossesScenarios() throws IOException {
        assertThat(sweep("--scenarios", "base,cheap-base", "--cross", "base,no-peak", "--base", "no-peak")
                        .exit())
                .isZero();

        assertThat(column("scenario")).containsExactly("base", "no-peak", "cheap-base", "cheap-base+no-peak");
        assertNumbers("difference", -4_860_000, 0, -20_000_000, -20_000_000);
    }

    @Test
    void gridHasEveryPairOfValues() throws IOException {
        assertThat(sweep("--grid", BASE_ANNUITY + "=1e5,2e5", "--grid", PEAK_COST + "=20:60:20")
                        .exit())
                .isZero();

        assertNumbers("set." + PEAK_COST, 20, 40, 60, 20, 40, 60);
        assertNumbers(
                "objective", cost(1e5, 20), cost(1e5, 40), cost(1e5, 60), cost(2e5, 20), cost(2e5, 40), cost(2e5, 60));
    }

    @Test
    void variesOneKeyAtATimeFromEachScenariosOwnValue() throws IOException {
        Invocation sweep =
                sweep("--scenarios", "cheap-base", "--vary", BASE_ANNUITY + "=-10%,+50%", "--vary", PEAK_COST + "=20");

        assertThat(sweep.exit()).as(sweep.err()).isZero();
        assertNumbers("objective", cost(1e5, 40), cost(9e4, 40), cost(15e4, 40), cost(1e5, 20));
    }

    @Test
    void holdsEveryScenarioToAnEarlierPlan() throws IOException {
        Path earlier = folder.resolve("earlier");
        Invocation.of("run", file, "--out", earlier);

        assertThat(sweep("--grid", PEAK_COST + "=20,60", "--fix-capacities", earlier)
                        .exit())
                .isZero();

        assertNumbers("objective", 100 * (287_600 + 20_000 + 4380 * 20), 100 * (287_600 + 20_000 + 4380 * 60));
    }

    @Test
    void failuresAreRecordedAndStopNoOther() throws IOException {
        addScenarios("""
                mistyped: {generators.peak.varible_cost: 1}
                short: {generators.peak: null, generators.base.max_capacity: 150}
                unknown-option: {solve.options.no_such_option: 1}
                last: {}
                """);

        Invocation sweep = sweep();

        assertThat(sweep.exit()).isEqualTo(2);
        assertThat(column("status")).containsExactly("optimal", "optimal", "failed", "infeasible", "failed", "optimal");
        assertThat(column("message").get(2)).contains("varible_cost");
        assertThat(column("message").get(4)).contains("no_such_option");
        assertThat(column("objective").subList(2, 5)).containsOnly("");
        assertThat(sweep("--scenarios", "short,last").exit()).isEqualTo(3);
    }

    @Test
    void solvesAgainOnlyWhatChangedOrIsMissing() throws IOException {
        sweep("--scenarios", "base,cheap-base,no-peak");
        Path untouched = Files.setLastModifiedTime(out.resolve("base/summary.json"), FileTime.fromMillis(0));
        Files.writeString(file, "# A comment\n" + TwoPlants.YAML.replace("annuity: 100000", "annuity: 90000"));
        Files.delete(out.resolve("no-peak/costs.csv"));

        Invocation again = sweep("--scenarios", "base,cheap-base,no-peak", "--threads", 1, "--time-limit", 100);

        assertThat(again.err()).contains("2 to solve, 1 finished already");
        assertThat(Files.getLastModifiedTime(untouched).toMillis()).isZero();
        assertNumbers("objective", cost(2e5, 40), cost(9e4, 40), 53_140_000);
    }

    @Test
    void aChangedSeriesFileIsAChangedInput() throws IOException {
        Files.writeString(file, TwoPlants.YAML.replace("{values: [100, 200]}", "{file: load.csv, column: load}"));
        String series = "time,load\n2030-01-01T00:00Z,100\n2030-01-01T01:00Z,200\n";
        Files.writeString(folder.resolve("load.csv"), series);
        sweep("--scenarios", "base");
        assertThat(sweep("--scenarios", "base").err()).contains("0 to solve");
        Files.writeString(folder.resolve("load.csv"), series.replace(",200", ",100"));

        sweep("--scenarios", "base");

        assertNumbers("objective", 100 * 287_600);
    }

    @Test
    void anEarlierPlanIsNeverTakenForTheResultOfOtherInputs() throws IOException {
        sweep("--scenarios", "no-peak");

        assertThat(sweep("--scenarios", "no-peak", "--set", "generators.base.max_capacity=150")
                        .exit())
                .isEqualTo(3);

        assertThat(column("status")).containsExactly("infeasible");
        assertThat(column("folder")).containsExactly("no-peak-unfinished");
        assertThat(column("objective")).containsExactly("");
    }

    @Test
    void startsFromTheNearestPlanAndSolvesTwinsOnce() throws IOException {
        addScenarios("""
                near: {generators.base.invest.annuity: 110000}
                twin: {name: Twin, generators.peak: null}
                """);

        String progress = sweep("--jobs", 1).err();

        assertThat(progress).containsPattern("near: optimal .* from the plan of cheap-base");
        assertThat(progress).contains("twin: optimal, the same case as before");
        assertThat(Json.summary(out.resolve("twin")).get("name").asText()).isEqualTo("Twin");
        assertNumbers("objective", cost(1e5, 40), 53_140_000, cost(11e4, 40), 53_140_000);
    }

    @Test
    void aCancelledSweepIsFinishedByTheNext() throws Exception {
        CaseFile source = CaseFile.open(file);
        Sweep sweep = new Sweep(
                new Design(List.of(), List.of(), List.of(), List.of()),
                source.scenarios(),
                (named, edits) -> source.load(named, edits, null),
                out,
                null);
        Runner.Options untilFirstIsDone =
                new Runner.Options(true, () -> Files.exists(out.resolve("cheap-base")), line -> {});

        assertThat(new Runner(sweep, new Planner(), new Machine(1, 1), untilFirstIsDone).run(name -> true))
                .isEqualTo(4);
        assertThat(sweep("--slurm-collect").exit()).isEqualTo(4);
        assertThat(column("status")).containsExactly("optimal", "not_run");

        assertThat(sweep().err()).contains("1 to solve, 1 finished already");
        assertNumbers("objective", 33_140_000, 53_140_000);
    }

    @Test
    void everyNameStaysWithinTheFolder() throws IOException {
        List<String> names =
                List.of("../up", "a/b", "a_b", "A_B", ".", "report.html", "slurm", "x-unfinished", "é".repeat(200));
        addScenarios(names.stream().map(name -> "'" + name + "': {}\n").collect(Collectors.joining()));

        assertThat(sweep().exit()).isZero();

        assertThat(column("scenario")).containsAll(names);
        assertThat(column("folder")).contains("a_b").allSatisfy(name -> {
            assertThat(out.resolve(name).toRealPath()).hasParent(out);
            assertThat(out.resolve(name).resolve("summary.json")).exists();
        });
        assertThat(column("folder").stream().map(name -> name.toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates();
    }

    @Test
    void leavesAForeignFolderAlone() throws IOException {
        Files.writeString(Files.createDirectory(out).resolve("report.html"), "mine");

        Invocation sweep = sweep();

        assertThat(sweep.exit()).isEqualTo(2);
        assertThat(sweep.err()).contains("no sweep wrote it");
        assertThat(out.resolve("report.html")).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --scenarios cheap-base,dear            | no scenario 'dear'
                    --base dear                            | no such scenario
                    --grid name                            | write KEY.PATH=A,B,C
                    --grid name=                           | at least one value
                    --grid finance.discount_rate=0:1:-1    | must lead from FROM to TO
                    --grid finance.discount_rate=0:1:1e-9  | at most 10,000
                    --grid finance.discont_rate=0,0.1      | discount_rate
                    --grid finance.discount_rate=+10%      | needs the case to give
                    --grid name=a --vary name=b            | swept twice
                    --jobs 0                               | at least 1
                    --partition big                        | need --slurm
                    --slurm --time soon                    | HH:MM:SS
                    --slurm --partition a;b                | partition's name
                    """)
    void refusesBadUsageBeforeWritingAnything(String arguments, String message) {
        Invocation sweep = sweep((Object[]) arguments.split(" ", -1));

        assertThat(sweep.exit()).isEqualTo(2);
        assertThat(sweep.err()).contains(message);
        assertThat(out).doesNotExist();
    }

    @Test
    void aDryRunPrintsScriptsForWhatIsLeft() {
        String[] slurm = {
            "--slurm", "--dry-run", "--partition", "big", "--time", "1:00:00", "--memory", "3G", "--jobs", "5"
        };

        assertThat(sweep((Object[]) slurm).out())
                .contains("--array=0-1%5", "--partition=big", "--time=1:00:00", "--mem=3G", "--dependency=afterany:")
                .doesNotContain("--dry-run");
        assertThat(out).doesNotExist();

        sweep("--scenarios", "cheap-base");
        assertThat(sweep((Object[]) slurm).out())
                .contains("--array=0-0%5", "--slurm-task=no-peak")
                .doesNotContain("cheap-base");
    }
}
