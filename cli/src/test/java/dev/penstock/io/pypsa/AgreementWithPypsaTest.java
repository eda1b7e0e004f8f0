package dev.penstock.io.pypsa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.penstock.cases.Cases;
import dev.penstock.cli.Invocation;
import dev.penstock.io.casefile.CaseFile;
import dev.penstock.io.casefile.Edit;
import dev.penstock.io.results.CsvTables;
import dev.penstock.model.Case;
import dev.penstock.model.Solve;
import dev.penstock.result.Result;
import dev.penstock.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Imported networks against PyPSA itself, run by the Python that PENSTOCK_PYTHON names. The property penstock.networks
 * sets the number of random networks, and penstock.references a folder in which PyPSA's answers are kept between runs.
 */
class AgreementWithPypsaTest {
    private static final Path PUBLISHED = Path.of("../../shared/data/pypsa");
    private static final double OBJECTIVE = 1e-6;
    private static final double PRICE = 1e-4;
    private static final double UNIQUE = 1e-5;

    private static Path references;

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("penstock.networks", 8));
    }

    static List<String> featureNetworks() {
        return IntStream.range(0, Integer.getInteger("penstock.featureNetworks", 2))
                .mapToObj(seed -> "f" + seed)
                .toList();
    }

    static List<String> examples() {
        return List.of("ac-dc-meshed", "model-energy", "scigrid-de");
    }

    @BeforeAll
    static void solveInPypsa(@TempDir Path scratch) throws IOException, InterruptedException {
        String python = System.getenv("PENSTOCK_PYTHON");
        assumeTrue(python != null, "PENSTOCK_PYTHON names no Python with PyPSA");
        references = Files.createDirectories(Path.of(System.getProperty("penstock.references", scratch.toString())));
        List<String> command =
                new ArrayList<>(List.of(python, "-B", "src/test/python/reference.py", references.toString()));
        seeds().mapToObj(Integer::toString).forEach(command::add);
        command.addAll(featureNetworks());
        examples().stream()
                .map(PUBLISHED::resolve)
                .filter(Files::isDirectory)
                .map(Path::toString)
                .forEach(command::add);
        Path log = scratch.resolve("log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(30, TimeUnit.MINUTES)).as("PyPSA ends").isTrue();
            assertThat(process.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            process.destroyForcibly();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomNetworkHasPypsasOptimum(int seed) throws IOException {
        Case study = imported(references.resolve(Integer.toString(seed)));
        // Rounding is made for large fleets, and is slow to close the last of the gap on a few odd units.
        boolean commits = study.generators().values().stream().anyMatch(plant -> plant.commitment() != null);
        List<Solve.Method> methods =
                commits ? List.of(Solve.Method.AUTO) : List.of(Solve.Method.DIRECT, Solve.Method.DECOMPOSED);
        compare(Integer.toString(seed), study, methods);
    }

    @ParameterizedTest
    @MethodSource("featureNetworks")
    void rampsCurvesDelaysLossesAndOutagesHavePypsasOptimum(String name) throws IOException {
        imported(references.resolve(name.hashCode() % 2 == 0 ? name : name + ".nc"));
        List<Edit> edits = Files.readAllLines(references.resolve(name + ".edits")).stream()
                .map(set -> Edit.parse("--set", set))
                .toList();

        compare(name, CaseFile.open(folder).load(List.of(), edits, null).model(), List.of(Solve.Method.AUTO));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aPublishedNetworkHasPypsasOptimumAndPrices(String name) throws IOException {
        assumeTrue(Files.isDirectory(PUBLISHED.resolve(name)), "PyPSA's example networks are not at " + PUBLISHED);
        Case study = imported(PUBLISHED.resolve(name));
        assertThat(compare(name, study, List.of(Solve.Method.AUTO)))
                .as("unique prices")
                .isGreaterThan(50);
    }

    @Test
    void everyAttributeIsReadWithPypsasDefaultOrKnownToBeIrrelevant() throws IOException {
        List<Map<String, String>> attributes = CsvTables.read(references.resolve("attributes.csv"));
        assertThat(attributes).hasSizeGreaterThan(400).allSatisfy(row -> {
            String attribute = row.get("attribute");
            Kind kind = Arrays.stream(Kind.values())
                    .filter(each -> each.list().equals(row.get("list")))
                    .findFirst()
                    .orElseThrow();
            String fallback = kind.fallback(attribute);
            if (fallback == null) {
                assertThat(attribute.equals("name") || kind.ignores(attribute)).isTrue();
            } else if (row.get("type").equals("string")) {
                assertThat(fallback).isEqualTo(row.get("default").replace("n/a", ""));
            } else {
                assertThat((Object) Sheet.parse(fallback)).isEqualTo(Sheet.parse(row.get("default")));
                assertThat(kind.mayVary(attribute)).isEqualTo(row.get("type").contains("series"));
            }
        });
    }

    private Case imported(Path network) {
        Invocation run = Invocation.of("import", "pypsa", network, "--out", folder);
        assertThat(run.exit()).as(run.err()).isZero();
        return CaseFile.open(folder).load(List.of(), List.of(), null).model();
    }

    /** Returns how many prices were unique, and so compared. */
    private static int compare(String name, Case study, List<Solve.Method> methods) throws IOException {
        String objective = Files.readString(references.resolve(name + ".objective"));
        List<Result> results = methods.stream()
                .map(method -> Cases.audited(study.withSolve(study.solve().withMethod(method))))
                .toList();
        if (objective.equals("infeasible")) {
            assertThat(results).extracting(Result::status).containsOnly(Status.INFEASIBLE);
            return 0;
        }
        double expected = Double.parseDouble(objective);
        assertThat(results).allSatisfy(result -> {
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective()).isCloseTo(expected, Cases.relative(expected, OBJECTIVE));
        });
        Path prices = references.resolve(name + ".prices");
        return Files.exists(prices) ? comparePrices(Sheet.read(prices), study, results) : 0;
    }

    /** HiGHS ends in a corner of the optimal prices and the barrier method inside them, so they meet only on unique ones. */
    private static int comparePrices(Sheet expected, Case study, List<Result> results) {
        Result inside = Cases.solve(study, "barrier", Solve.Method.DIRECT);
        List<String> zones = List.copyOf(study.zones().keySet());
        int compared = 0;
        for (int bus = 0; bus < expected.columns().size(); bus++) {
            String zone = zones.get(bus);
            for (int row = 0; row < expected.rows(); row++) {
                double corner = results.get(0).table("prices").number(zone, row);
                if (Math.abs(inside.table("prices").number(zone, row) - corner) > UNIQUE * (1 + Math.abs(corner))) {
                    continue;
                }
                double price = expected.number(row, expected.columns().get(bus));
                for (Result result : results) {
                    assertThat(result.table("prices").number(zone, row))
                            .as("%s: the price in %s, row %d", result.run().method(), zone, row)
                            .isCloseTo(price, Cases.relative(price, PRICE));
                }
                compared++;
            }
        }
        return compared;
    }
}
