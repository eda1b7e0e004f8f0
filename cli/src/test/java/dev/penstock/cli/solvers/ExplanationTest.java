package dev.penstock.cli.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.cli.Invocation;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Every backend explains a case with no optimum. Demand is 1,000, 2,000, 5,120 and 3,000 MW. */
@ParameterizedClass(name = "{0}")
@MethodSource("dev.penstock.cli.solvers.SmallCases#solvers")
class ExplanationTest {
    private final String solver;

    @TempDir
    Path folder;

    ExplanationTest(String solver) {
        this.solver = solver;
    }

    @BeforeEach
    void needsTheSolver() {
        SmallCases.assumeAvailable(solver);
    }

    private String explain(String body) throws IOException {
        Invocation run = Invocation.of(
                "run", SmallCases.write(folder, body), "--solver", solver, "--out", folder.resolve("out"));
        assertThat(run.exit()).as(run.err()).isEqualTo(3);
        return run.out();
    }

    @Test
    void namesTheStageZoneHoursAndSizeOfAShortfall() throws IOException {
        String text = explain("""
                time: {stages: [2030, 2035], end: 2040}
                zones: {spain: {demand: load}, portugal: {demand: 10}}
                generators:
                  gas: {zone: spain, capacity: {2030: 6000, 2035: 2000}, variable_cost: 50, emissions: 0.4}
                  pv: {zone: spain, availability: sun, invest: {annuity: 100000}}
                  hydro: {zone: portugal, capacity: 10}
                policy: {co2_cap: 1e9}
                """);
        assertThat(text)
                .contains("2035, spain: demand exceeds what can be supplied in 2 hours, first on 9 January 19:00,"
                        + " by up to 3,120 MW")
                .contains("lost_load_cost")
                .doesNotContain("2030, ", "portugal", "co2_cap");
    }

    @Test
    void namesASurplusThatCannotBeTurnedDown() throws IOException {
        String text = explain("""
                time: {stages: [2030]}
                zones: {spain: {demand: load, lost_load_cost: 1000}}
                generators: {nuclear: {capacity: 2000, min_output: 0.9}}
                """);
        assertThat(text)
                .contains("2030, spain: output that cannot be turned down exceeds demand in 1 hour, on 9 January 17:00,"
                        + " by 800 MW");
    }

    @Test
    void blamesThePolicyWhenDemandCouldBeMetWithoutIt() throws IOException {
        // Gas must make the 8,120 MWh of the dark hours: 8,120 × 2,190 × 0.5 = 8,891,400 t.
        String text = explain(
                SmallCases.PLAIN.replace("fixed_cost: 1000", "emissions: 0.5") + "policy: {co2_cap: 8000000}\n");
        assertThat(text)
                .contains(
                        "2030, policy: demand cannot be met within co2_cap; the least emissions exceed it by 891,400 t")
                .doesNotContain("spain:");
    }

    @Test
    void namesBothOfTwoPoliciesThatCanEachBeKeptAlone() throws IOException {
        String text = explain("""
                time: {stages: [2030]}
                zones: {spain: {demand: load}}
                generators: {coal: {capacity: 6000, emissions: 0.5}, hydro: {capacity: 6000}}
                policy: {co2_cap: 1000}
                limits: {jobs: {energy: {coal: 1}, at_least: 10000}}
                """);
        assertThat(text).contains("co2_cap; the least emissions exceed it by 4,000 t", "In the way: the limit jobs.");
    }

    @Test
    void namesTheLimitThatKeepsSupplyShort() throws IOException {
        String text = explain("""
                time: {stages: [2030]}
                zones: {spain: {demand: load}}
                generators: {coal: {capacity: 6000, ramp: 0.5}}
                """);
        assertThat(text).contains("by 120 MW", "In the way: the ramp limit of coal.");
    }

    @Test
    void findsAContradictionInThePlanAlone() throws IOException {
        String text = explain("""
                time: {stages: [2030, 2035], end: 2040}
                zones: {spain: {demand: load, lost_load_cost: 1000}}
                generators:
                  pv: {availability: sun, min_capacity: {2030: 0, 2035: 500}, invest: {annuity: 1, max_build: 100}}
                """);
        assertThat(text)
                .contains("2035, pv: what may be built falls short of min_capacity by 300 MW", "the max_build of pv");
    }

    @Test
    void findsAConflictBetweenStagesThatAreEachFeasible() throws IOException {
        // What 2030 needs must run flat out in 2035 too, when demand is a fifth of it.
        String text = explain("""
                time: {stages: [2030, 2035], end: 2040}
                zones: {spain: {demand: {series: 500, factor: {2030: 1, 2035: 0.2}}}}
                generators: {nuclear: {min_output: 1, invest: {annuity: 1}}}
                """);
        assertThat(text).contains("in 4 hours, first on 9 January 17:00, by up to 400 MW");
    }

    @Test
    void saysWhenWholeUnitsAreTheCause() throws IOException {
        // The one unit is off, 1,000 MW short, or at its least 1,200 MW, 200 over.
        String text = explain("""
                time: {stages: [2030]}
                zones: {spain: {demand: load}}
                generators: {coal: {capacity: 6000, units: 1, commitment: {min_load: 0.2}}}
                """);
        assertThat(text).contains("exceeds demand in 1 hour, on 9 January 17:00, by 200 MW", "whole units");
        assertThat(text).contains("the commitment of coal", "min_load").doesNotContain("min_output");
    }

    @Test
    void namesTheAssetThatItPaysToBuildWithoutEnd() throws IOException {
        String text = explain(SmallCases.PLAIN + "markets: {france: {price: 40, sell: {}}}\n");
        assertThat(text)
                .contains("2030, france: can earn without limit, first on 9 January 17:00, together with pv")
                .contains("It pays to build ever more of pv.")
                .doesNotContain("gas");
    }

    @Test
    void namesTheMarketsOfAnEndlessTrade() throws IOException {
        String text =
                explain(SmallCases.PLAIN + "markets: {north: {price: 10, buy: {}}, south: {price: 20, sell: {}}}\n");
        assertThat(text)
                .contains("2030, south: can earn without limit", "together with north")
                .doesNotContain("pv");
    }
}
