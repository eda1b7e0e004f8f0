package dev.penstock.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.penstock.cli.Invocation;
import dev.penstock.cli.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditCommandTest {
    private static final String CASE = """
            time: {stages: [2030]}
            series: {load: {file: load.csv, column: load}}
            zones: {town: {demand: load}}
            generators: {gas: {variable_cost: 10, invest: {annuity: 50000}}}
            scenarios: {rolling: {time.windows: {length: 2h}}}
            """;

    @TempDir
    Path folder;

    private Path result;

    @BeforeEach
    void solveTheCase() throws IOException {
        Files.writeString(folder.resolve("case.yaml"), CASE);
        Files.writeString(
                folder.resolve("load.csv"),
                "time,load\n2030-01-01T00:00Z,50\n2030-01-01T01:00Z,100\n2030-01-01T02:00Z,50\n2030-01-01T03:00Z,100\n");
        result = folder.resolve("result");
        assertThat(Invocation.of("run", folder, "--out", result).exit()).isZero();
    }

    private static void edit(Path file, String old, String replacement) throws IOException {
        assertThat(file).content().contains(old);
        Files.writeString(file, Files.readString(file).replace(old, replacement));
    }

    @Test
    void aSoundResultPasses() {
        Invocation audit = Invocation.of("audit", result);
        assertThat(audit.exit()).as(audit.out() + audit.err()).isZero();
        assertThat(audit.out()).contains("no breach");
    }

    @Test
    void aResultOfTheFirstReleasePasses() {
        Invocation audit = Invocation.of("audit", "../io/src/test/resources/format-1/result");
        assertThat(audit.exit()).as(audit.out() + audit.err()).isZero();
    }

    @Test
    void theFolderOfAStressTestIsAuditedToo() throws IOException {
        Path stressed = folder.resolve("stressed");
        String outages = "outages={gas: {rate: 0.3, repair_time: 2h}}";
        Invocation.of(
                "stress", folder, "--fix-capacities", result, "--set", outages, "--samples", 4, "--out", stressed);
        Invocation audit = Invocation.of("audit", stressed);
        assertThat(audit.exit()).as(audit.out() + audit.err()).isZero();
        edit(stressed.resolve("samples.csv"), "1,0.25,", "1,0.5,");
        assertThat(Invocation.of("audit", stressed).out()).contains("samples.csv, 1: weight is 0.5");
    }

    @Test
    void aBreachIsNamedInAPlannersTerms() throws IOException {
        edit(result.resolve("dispatch.csv"), "01:00Z,100", "01:00Z,120");
        Invocation audit = Invocation.of("audit", result);
        assertThat(audit.exit()).isOne();
        assertThat(audit.out())
                .contains("2030, gas: its output is 120 MW, above what is available, 100 MW, at 2030-01-01T01:00Z.")
                .contains("2030, zone town: its supply is 120 MW, above its demand, 100 MW, at 2030-01-01T01:00Z.");
    }

    @Test
    void seriesThatMovedAreFoundWithDataAndSeriesThatChangedAreABreach() throws IOException {
        Path moved = Files.createDirectory(folder.resolve("moved"));
        Files.move(folder.resolve("load.csv"), moved.resolve("load.csv"));
        Invocation lost = Invocation.of("audit", result);
        assertThat(lost.exit()).isEqualTo(2);
        assertThat(lost.err()).contains("--data");
        assertThat(Invocation.of("audit", result, "--data", moved).exit()).isZero();
        edit(moved.resolve("load.csv"), "02:00Z,50", "02:00Z,50.0");
        assertThat(Invocation.of("audit", result, "--data", moved).out()).contains("load.csv is not the series file");
    }

    @Test
    void aFolderWithoutAPlanOrWithADamagedTableIsRefused() throws IOException {
        assertThat(Invocation.of("audit", folder).err()).contains("has no summary.json");
        Path failed = folder.resolve("failed");
        Invocation.of("run", folder, "--out", failed, "--set", "generators.gas.max_capacity=1");
        assertThat(Invocation.of("audit", failed).err()).contains("holds no plan");
        edit(result.resolve("dispatch.csv"), "01:00Z,100", "01:00Z,much");
        Invocation damaged = Invocation.of("audit", result);
        assertThat(damaged.exit()).isEqualTo(2);
        assertThat(damaged.err()).contains("dispatch.csv:3");
    }

    @Test
    void aPlanCanBeOperatedInWindowsAndThatPassesToo() throws IOException {
        Path rolled = folder.resolve("rolled");
        Invocation run =
                Invocation.of("run", folder, "--scenario", "rolling", "--fix-capacities", result, "--out", rolled);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Json.summary(rolled).get("objective").asDouble())
                .isCloseTo(100 * 50_000 + 75 * 8760 * 10, within(1.0));
        assertThat(Invocation.of("audit", rolled).exit()).isZero();
    }
}
