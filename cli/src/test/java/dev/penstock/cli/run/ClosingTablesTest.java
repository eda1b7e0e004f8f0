package dev.penstock.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClosingTablesTest {
    @TempDir
    Path folder;

    /** Each farm builds 10 MW beside 1 MW that stands, and a cavern builds 5,000 MWh. */
    private List<String> printed(int farms) throws IOException {
        String generators = IntStream.range(0, farms)
                .mapToObj(farm ->
                        "  farm" + farm + ": {technology: wind, capacity: 1, invest: {annuity: 1, fixed_build: 10}}\n")
                .collect(Collectors.joining());
        return printed("""
                zones: {z: {demand: 5}}
                storage:
                  cavern: {capacity: .inf, energy: {invest: {annuity: 1, fixed_build: 5000}}}
                generators:
                """ + generators);
    }

    private List<String> printed(String system) throws IOException {
        Path file = Files.writeString(
                folder.resolve("case.yaml"), "format: 1\ntime: {stages: [2030], hours: 2}\n" + system);
        Invocation run = Invocation.of("run", file, "--out", folder.resolve("out"));
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out().lines().map(line -> line.replaceAll(" +", " ")).toList();
    }

    @Test
    void listsAFewAssetsByNameWithStoredEnergyApart() throws IOException {
        assertThat(printed(2))
                .containsSequence(
                        "Built, MW 2030 In all Installed 2030",
                        "farm0 10.00 10.00 11.00",
                        "farm1 10.00 10.00 11.00",
                        "",
                        "Built, MWh 2030 In all Installed 2030",
                        "cavern.energy 5,000 5,000 5,000");
    }

    /** The 40 MW of electricity take 100 MW of gas. */
    @Test
    void aPlantThatIsALinkCountsWithItsElectricity() throws IOException {
        assertThat(printed("""
                zones: {z: {demand: 40}, gas: {carrier: gas}}
                generators: {well: {zone: gas, capacity: 999}}
                links: {plant: {from: gas, to: z, efficiency: 0.4, invest: {annuity: 1}}}
                """)).contains("plant 40.00 40.00 40.00");
    }

    @Test
    void sumsManyAssetsByTechnology() throws IOException {
        assertThat(printed(20)).contains("wind 200.00 200.00 220.00", "cavern 5,000 5,000 5,000");
    }
}
