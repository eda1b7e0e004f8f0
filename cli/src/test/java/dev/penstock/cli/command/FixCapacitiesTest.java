package dev.penstock.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.penstock.cases.TwoPlants;
import dev.penstock.cli.Invocation;
import dev.penstock.cli.Json;
import dev.penstock.cli.exit.ExitCode;
import dev.penstock.io.results.ResultReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixCapacitiesTest {
    @TempDir
    Path folder;

    private Path file;
    private Path earlier;

    @BeforeEach
    void solveOnce() throws IOException {
        file = TwoPlants.in(folder);
        earlier = folder.resolve("earlier");
        assertThat(Invocation.of("run", file, "--out", earlier).exit()).isZero();
    }

    private Invocation fixed(Object... flags) {
        Stream<Object> common = Stream.of("run", file, "--fix-capacities", earlier, "--out", folder.resolve("out"));
        return Invocation.of(Stream.concat(common, Stream.of(flags)).toArray());
    }

    private void assertObjective(String result, double expected) throws IOException {
        assertThat(Json.summary(folder.resolve(result)).get("objective").asDouble())
                .isCloseTo(expected, within(0.01));
    }

    @Test
    void keepsThePlanWhenCostsChangeAndSoDoesTheCaseAsSolved() throws IOException {
        fixed("--scenario", "cheap-base");
        Invocation.of("run", folder.resolve("out"), "--out", folder.resolve("again"));

        // The same 100 MW of base, each 100,000 cheaper.
        assertObjective("out", TwoPlants.OBJECTIVE - 100 * 100_000);
        assertObjective("again", TwoPlants.OBJECTIVE - 100 * 100_000);
    }

    @Test
    void onlyAFreeAssetMeetsMoreDemand() throws IOException {
        String more = "series.load.values=[150, 250]";

        assertThat(fixed("--set", more).exit()).isEqualTo(ExitCode.NO_SOLUTION);
        assertThat(fixed("--set", more, "--free", "peak").exit()).isZero();
        assertObjective("out", TwoPlants.OBJECTIVE + 50 * 370_400);
    }

    /** Wind gives 0.4 of a mean 150 MW at a mean availability of 0.45: 133⅓ MW, which rounding cuts short. */
    private void planWindFor(String target) throws IOException {
        Files.writeString(file, """
                format: 1
                time: {stages: [2030]}
                series: {load: {values: [100, 200]}, air: {values: [0.3, 0.6]}}
                zones: {town: {demand: load}}
                generators:
                  gas: {capacity: 200, variable_cost: 10}
                  wind: {renewable: true, availability: air, invest: {annuity: 200000}}
                """ + target);
        Invocation.of("run", file, "--out", earlier);
    }

    @Test
    void roundingIsNotNamedAsACauseOfInfeasibility() throws IOException {
        planWindFor("policy: {renewable_share: 0.4}");

        fixed("--set", "policy.adequacy=true", "--set", "policy.adequacy_margin=0.5");

        // 300 MW are needed in the second step, of 200 from gas and 80 from wind.
        assertThat(Json.summary(folder.resolve("out")).get("explanation").toString())
                .contains("adequacy", "20 MW")
                .doesNotContain("renewable_share");
    }

    @Test
    void aPlanThatOnlyJustMeetsALimitCanBeStressTested() throws IOException {
        planWindFor("limits: {green: {energy: {wind: 1}, at_least: 525600}}");
        Path out = folder.resolve("out");

        String less = "generators.gas.capacity=100";
        Invocation stress =
                Invocation.of("stress", file, "--fix-capacities", earlier, "--set", less, "--samples", 2, "--out", out);

        assertThat(stress.exit()).isZero();
        // Every second hour lacks 200 - 100 - 80 MW.
        assertThat(ResultReader.tables(out).get("adequacy").number("eens", 0)).isCloseTo(20 * 4380, within(0.01));
    }

    @Test
    void aPlanThatOnlyJustMeetsATargetStillMeetsIt() throws IOException {
        planWindFor("policy: {renewable_share: 0.4}");

        assertThat(fixed().exit()).isZero();
        assertThat(Json.summary(folder.resolve("out")).get("objective").asDouble())
                .isCloseTo(200_000 * 60 / 0.45 + 10 * 90 * 8760, within(10.0));
        assertThat(Invocation.of("audit", folder.resolve("out")).exit()).isZero();
        assertThat(fixed("--set", "policy.renewable_share=0.40001").exit()).isEqualTo(ExitCode.NO_SOLUTION);
    }

    @Test
    void fixesAStoresEnergyUnderAnAwkwardName() throws IOException {
        String store = "storage.\"=a.b\"={invest: {annuity: 1000}, energy: {invest: {annuity: 500}}}";
        Invocation.of("run", file, "--set", store, "--out", earlier);

        fixed("--set", store, "--set", "storage.\"=a.b\".energy.invest.annuity=1e6");

        // 50 MW and 50 MWh of storage flatten demand to 150 MW of base.
        assertObjective("out", 150 * 287_600 + 50 * 1000 + 50 * 1e6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--free | peek | Did you mean peak?",
                "--set | time.stages=[2031] | no stage 2031",
                "--set | generators.new={invest: {annuity: 1}} | no asset new",
                "--set | generators.peak.invest=null | builds peak, which has no invest"
            })
    void refusesAResultThatDoesNotFit(String flag, String value, String message) {
        Invocation run = fixed(flag, value);

        assertThat(run.exit()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2030,base,much", "2030,base", "soon,base,1", "2030,\"base"})
    void refusesADamagedTable(String row) throws IOException {
        Files.writeString(earlier.resolve("capacity.csv"), "stage,asset,built\n" + row + "\n");

        Invocation run = fixed();

        assertThat(run.exit()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains("capacity.csv");
    }

    @Test
    void keepsWhatTheEarlierPlanClosed(@TempDir Path scratch) throws IOException {
        Path file = Files.writeString(scratch.resolve("case.yaml"), """
                format: 1
                time: {stages: [2030], hours: 1}
                zones: {z: {demand: 40, lost_load_cost: 100}}
                generators: {old: {capacity: 100, fixed_cost: 1000, may_retire: true}}
                """);
        Path plan = scratch.resolve("plan");
        Path busier = scratch.resolve("busier");
        Invocation.of("run", file, "--out", plan);

        Invocation run =
                Invocation.of("run", file, "--set", "zones.z.demand=70", "--fix-capacities", plan, "--out", busier);

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Files.readAllLines(busier.resolve("capacity.csv"))).contains("2030,old,z,0,60,40,60");
    }
}
