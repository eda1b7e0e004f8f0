package dev.penstock.io.pypsa;

import static dev.penstock.cases.Cases.CLOSE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.cases.Cases;
import dev.penstock.cli.Invocation;
import dev.penstock.io.casefile.CaseFile;
import dev.penstock.result.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports of a town that takes 10 MW and then 30 MW, from 20 MW of coal at 10 and 20 MW of gas at 50. Cost: 800. */
class ImportTest {
    private static final String PLANTS = "name,bus,p_nom,marginal_cost|coal,town,20,10|gas,town,20,50";

    @TempDir
    Path folder;

    private Path network;
    private Path out;

    @BeforeEach
    void writeTown() throws IOException {
        network = Files.createDirectory(folder.resolve("network"));
        out = folder.resolve("case");
        write("buses.csv", "name|town");
        write(
                "snapshots.csv",
                ",snapshot,objective,stores,generators|0,2030-01-01 00:00:00,1,1,1|1,2030-01-01 01:00:00,1,1,1");
        write("loads.csv", "name,bus|homes,town");
        write("loads-p_set.csv", ",homes|0,10|1,30");
        write("generators.csv", PLANTS);
    }

    private void write(String file, String rows) throws IOException {
        Files.writeString(network.resolve(file), rows.replace('|', '\n') + "\n");
    }

    private Invocation run() {
        return Invocation.of("import", "pypsa", network, "--out", out);
    }

    private Result solve() {
        Invocation run = run();
        assertThat(run.exit()).as(run.err()).isZero();
        return Cases.solve(CaseFile.open(out).load(List.of(), List.of(), null).model());
    }

    @Test
    void theCaseIsReadableAndHasTheNetworksCostAndPrices() throws IOException {
        Result result = solve();
        assertThat(result.objective()).isCloseTo(800, CLOSE);
        assertThat(result.prices(2030, "town")).containsExactly(new double[] {10, 50}, CLOSE);
        assertThat(Files.readString(out.resolve("case.yaml")))
                .contains("coal: {zone: town, capacity: 20, variable_cost: 10}");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("case.yaml", "series.csv");
    }

    /** The sink takes power at 50 on another island, which has no bearing on what the trader costs. */
    @Test
    void generatorsThatBecomeLinksDoNotPassShortRunPricesToEachOther() throws IOException {
        write("buses.csv", "name|town|island");
        write(
                "generators.csv",
                "name,bus,p_nom,marginal_cost,p_min_pu,sign|trader,town,100,20,-1,1|oil,island,100,50,0,1|sink,island,5,0,1,-1");
        assertThat(solve().table("short_run_prices").number("town", 0)).isCloseTo(20, CLOSE);
    }

    @Test
    void anExtendablePlantIsSizedAnewAndItsFormerCapacityIsCredited() throws IOException {
        write("generators.csv", "name,bus,p_nom,marginal_cost,p_nom_extendable,capital_cost|coal,town,100,10,True,7");
        Result result = solve();
        assertThat(result.installed(2030, "coal")).isCloseTo(30, CLOSE);
        assertThat(result.objective()).isCloseTo(400 + 7 * (30 - 100), CLOSE);
    }

    @Test
    void anOldFolderHasOneWeightingAndTimesAsItsIndex() throws IOException {
        write("network.csv", "name,pypsa_version|old,0.17.1");
        write("snapshots.csv", "name,weightings|2030-01-01 00:00:00,2|2030-01-01 01:00:00,3");
        write("loads-p_set.csv", "name,homes|2030-01-01 00:00:00,10|2030-01-01 01:00:00,30");
        assertThat(solve().objective()).isCloseTo(2 * 100 + 3 * 700, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({
        "2020-02-28T00:00, 60, 72",
        "2020-02-27T00:00, 1440, 5",
        "2021-03-28T00:10, 15, 24",
        "2021-01-01T00:00, 420, 3",
        "2021-01-01T00:00, 10080, 24",
        "2021-01-01T00:00, 60, 1"
    })
    void anySpacingOfSnapshotsKeepsEachOne(LocalDateTime first, int minutes, int count) throws IOException {
        StringBuilder snapshots = new StringBuilder(",snapshot");
        StringBuilder load = new StringBuilder(",homes");
        for (int at = 0; at < count; at++) {
            snapshots.append("|" + at + "," + first.plusMinutes((long) at * minutes));
            load.append("|" + at + "," + (at + 1));
        }
        write("snapshots.csv", snapshots.toString());
        write("loads-p_set.csv", load.toString());
        write("generators.csv", "name,bus,p_nom,marginal_cost|coal,town,inf,2");
        assertThat(solve().objective()).isCloseTo(count * (count + 1), CLOSE);
    }

    @Test
    void withoutSnapshotsThereIsOne() throws IOException {
        Files.delete(network.resolve("snapshots.csv"));
        Files.delete(network.resolve("loads-p_set.csv"));
        write("loads.csv", "name,bus,p_set|homes,town,25");
        assertThat(solve().objective()).isCloseTo(200 + 250, CLOSE);
    }

    @Test
    void resultsOfAnEarlierSolveAndColumnsOfOnesOwnAreIgnored() throws IOException {
        write(
                "generators.csv",
                "name,bus,p_nom,marginal_cost,p_nom_opt,owner|coal,town,20,10,5,us|gas,town,20,50,5,them");
        write("generators-p.csv", ",coal|0,1|1,1");
        write("buses-marginal_price.csv", ",town|0,1|1,1");
        assertThat(solve().objective()).isCloseTo(800, CLOSE);
    }

    @Test
    void anInactiveComponentIsNeitherImportedNorRefused() throws IOException {
        write(
                "generators.csv",
                "name,bus,p_nom,marginal_cost,active,marginal_cost_quadratic|gas,town,40,50,True,0|free,town,40,0,False,1");
        assertThat(solve().objective()).isCloseTo(2000, CLOSE);
    }

    @Test
    void aSharedNameIsKeptByTheFirstAndTheCaseSaysSo() throws IOException {
        write("storage_units.csv", "name,bus,p_nom|coal,town,10");
        assertThat(run().err()).contains("'coal (storage unit)'");
        Result result =
                Cases.solve(CaseFile.open(out).load(List.of(), List.of(), null).model());
        assertThat(result.dispatch(2030, "coal (storage unit)")).containsExactly(new double[] {-10, 10}, CLOSE);
    }

    @Test
    void aFolderMayDefineItsOwnLineTypes() throws IOException {
        write("buses.csv", "name,v_nom|town,100|mine,100");
        write("generators.csv", PLANTS.replace("coal,town", "coal,mine"));
        write("line_types.csv", "name,x_per_length|thin,3");
        write("lines.csv", "name,bus0,bus1,type,length,x,s_nom|a,mine,town,thin,10,,99|b,mine,town,,,10,9");
        // The lines share a flow as 1 to 3, so 12 MW get through.
        assertThat(solve().objective()).isCloseTo(100 + 120 + 18 * 50, CLOSE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            generators.csv; name,bus,p_nom_extendable,marginal_cost_quadratic|coal,town,True,1; marginal_cost_quadratic of 'coal' becomes a curve
            generators-marginal_cost_quadratic.csv; ,gas|0,0|1,2; generators-marginal_cost_quadratic.csv: marginal_cost_quadratic of 'gas'
            generators.csv; name,bus,maintainable|coal,town,True; maintainable of 'coal'
            generators.csv; name,bus,committable,p_nom_extendable|coal,town,True,True; committable of 'coal'
            generators.csv; name,bus,p_nom,committable,ramp_limit_up,p_init|coal,town,5,True,0.5,3; p_init of 'coal'
            generators.csv; name,bus,p_nom,committable,p_min_pu,ramp_limit_start_up|coal,town,5,True,0.5,0.3; so no unit could ever start.
            generators.csv; name,bus,p_set,p_nom|coal,town,5,4; p_set of 'coal' lies outside
            generators.csv; name,bus,capital_cost,p_nom_extendable|coal,town,-1,True; capital_cost of 'coal'
            generators.csv; name,bus|coal,city; bus of 'coal' is 'city'
            generators.csv; name,bus,p_nom|coal,town,lots; 'p_nom' is 'lots' in the row 'coal'
            generators.csv; name,bus|coal,town|coal,town; the name 'coal' twice
            generators.csv; name,bus|coal,town,5; is not a table
            generators-p_max_pu.csv; ,coal|0,1|1,; p_max_pu of 'coal' is blank
            generators-p_max_pu.csv; ,coal|0,1; has 1 rows
            generators-p_nom.csv; ,coal|0,1|1,1; generators-p_nom.csv is not a file that PyPSA
            generators-marginal_cost-pw.csv; name,coal; is not a table of breakpoints
            generators-efficiency-pw.csv; ,coal|0,1; piecewise
            generator.csv; name,bus|wind,town; generator.csv is not a file that PyPSA
            storage_units.csv; name,bus,p_nom,p_store_set|dam,town,5,1; p_store_set of 'dam'
            storage_units.csv; name,bus,p_nom,efficiency_store|dam,town,5,1.2; efficiency_store of 'dam' must lie in (0, 1]
            stores.csv; name,bus,sign|tank,town,-1; sign of 'tank'
            links.csv; name,bus0,bus1,bus2,delay2|pipe,town,town,town,1; delay2 of 'pipe'
            lines.csv; name,bus0,bus1,type|a,town,town,rope; type of 'a' is 'rope'
            buses.csv; name,nom_max_wind|town,5; nom_max_wind of 'town'
            global_constraints.csv; name,type|rule,homemade; type of 'rule' is 'homemade'
            global_constraints.csv; name,investment_period|rule,2030; investment_period of 'rule'
            snapshots.csv; ,snapshot,objective|0,0,1|1,1,0; 'objective' must be a number above 0
            snapshots.csv; ,period,timestep,stores|0,2030,0,1|1,2040,0,2; 'stores' differs between periods
            snapshots.csv; ,period,timestep|0,2030,0|1,2030,1|2,2040,0; the same number of snapshots
            """)
    void whatCannotBeExactIsRefusedByName(String file, String rows, String message) throws IOException {
        write(file, rows);
        assertRefused(message);
    }

    private void assertRefused(String message) {
        Invocation run = run();
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("Exception", "Remove", "Unset", "Raise");
        assertThat(folder.toFile().list()).containsExactly("network");
    }

    @Test
    void aMinimumTimeOnUnevenSnapshotsIsOneSnapshotOrIsRefused() throws IOException {
        String plants =
                "name,bus,p_nom,p_min_pu,marginal_cost,committable,up_time_before,min_up_time|gas,town,30,0,50,False,0,0|coal,town,30,0.5,10,True,0,";
        write("snapshots.csv", ",snapshot,objective,stores|0,0,1,1|1,1,3,3");
        write("loads-p_set.csv", ",homes|0,30|1,10");
        write("generators.csv", plants + 2);
        assertRefused("min_up_time of 'coal' counts snapshots");

        // Coal runs for the first hour alone, since 10 MW are below its minimum load.
        write("generators.csv", plants + 1);
        assertThat(solve().objective()).isCloseTo(30 * 10 + 3 * 10 * 50, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"town, ''", "mine, town"})
    void aPiecewiseEfficiencyToABusThatAnotherPortUsesIsRefused(String bus0, String bus2) throws IOException {
        write("buses.csv", "name|town|mine");
        write("links.csv", "name,bus0,bus1,bus2,p_nom|pipe," + bus0 + ",town," + bus2 + ",10");
        write(
                "links-efficiency-pw.csv",
                "name,pipe,pipe|attribute,p_pu,efficiency|breakpoint,,|0,0,0|1,0.5,0.9|2,1,0.7");

        assertRefused("efficiency of 'pipe' needs a bus1 that no other port");
    }

    @Test
    void aDelayIsWholeSnapshotsEvenIfTheyAreNoWholeSeconds() throws IOException {
        // Only what the well sends in the first snapshot arrives: 30 MW, for nothing. Coal serves the first 10 MW.
        write("snapshots.csv", ",snapshot,stores|0,0,1.0001|1,1,1.0001");
        write("buses.csv", "name|town|field");
        write("generators.csv", PLANTS + "|well,field,100,0");
        write("links.csv", "name,bus0,bus1,p_nom,delay,cyclic_delay|pipe,field,town,30,1,False");

        assertThat(solve().objective()).isCloseTo(10 * 10, CLOSE);
    }

    @Test
    void limitsThatPypsaMixesUpKeepTheirMeaningWithANote() throws IOException {
        // The 30 MW come from 8 of sun, 12 of wind, and 10 of gas.
        write("snapshots.csv", ",period,timestep|0,2030,0");
        write("loads-p_set.csv", ",homes|0,30");
        write("buses.csv", "name|town|hill");
        write("carriers.csv", "name,max_growth|sun,8|wind,20");
        write(
                "generators.csv",
                "name,bus,carrier,p_nom_extendable,marginal_cost|sun,town,sun,True,0|wind,town,wind,True,0|gas,town,,True,50");
        write("stores.csv", "name,bus,carrier,e_nom_extendable,e_nom_min|tank,hill,wind,True,5");
        write(
                "global_constraints.csv",
                "name,type,carrier_attribute,bus,sense,constant|site,tech_capacity_expansion_limit,wind,town,<=,12");

        assertThat(run().err()).contains("its own max_growth", "'site' counts only what stands at its bus");
        assertThat(Cases.cost(
                        CaseFile.open(out).load(List.of(), List.of(), null).model()))
                .isCloseTo(10 * 50, CLOSE);
    }

    @Test
    void aRampFromAnInitialPowerBeforeTheAssetIsBuiltIsRefused() throws IOException {
        write("snapshots.csv", ",period,timestep|0,2030,0|1,2040,0");
        write(
                "generators.csv",
                "name,bus,p_nom,build_year,p_init,ramp_limit_down|gas,town,30,0,,|coal,town,30,2040,20,0.5");

        assertRefused("p_init of 'coal' is set, but the asset is not active in the first period");
    }

    @Test
    void aQuadraticCostBecomesStepsWithinTheErrorThatTheNoteGives() throws IOException {
        // Steps of 2 MW: 11 MW lie halfway along one, and cost 1 more than their square.
        write("generators.csv", "name,bus,p_nom,marginal_cost_quadratic|coal,town,40,1");
        write("loads-p_set.csv", ",homes|0,11|1,30");

        assertThat(run().err()).contains("Quadratic costs became 20 steps", "by at most 2.00");
        assertThat(Cases.cost(
                        CaseFile.open(out).load(List.of(), List.of(), null).model()))
                .isCloseTo(121 + 1 + 900, CLOSE);
    }

    @Test
    void aCommittableUnitKeepsItsRamps() throws IOException {
        // Coal gives 50, 70, 60 and 80 MW. PyPSA finds the same cost.
        write("snapshots.csv", ",snapshot|0,0|1,1|2,2|3,3");
        write("loads-p_set.csv", ",homes|0,50|1,100|2,60|3,90");
        write(
                "generators.csv",
                "name,bus,p_nom,p_min_pu,marginal_cost,committable,ramp_limit_up,ramp_limit_down|gas,town,200,0,80,False,,|coal,town,100,0.3,20,True,0.2,0.2");

        assertThat(solve().objective()).isCloseTo(260 * 20 + 40 * 80, CLOSE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            generators.csv; name,bus,p_nom,marginal_cost,p_nom_extendable,capital_cost,p_set|coal,town,30,10,False,0,|gas,town,0,50,True,2,5; 810
            generators.csv; name,bus,p_nom,marginal_cost,committable,p_set|coal,town,30,10,False,|gas,town,20,50,True,5; 800
            generators.csv; name,bus,marginal_cost,p_nom_extendable,capital_cost,p_init,ramp_limit_down|coal,town,10,True,1,30,0.25; 480
            storage_units.csv; name,bus,p_nom,p_set|tank,town,10,-2; 920
            stores.csv; name,bus,e_nom_extendable,capital_cost,e_set|tank,town,True,3,4; 852
            """)
    void anAmountThatIsSetHoldsWhateverTheCapacity(String file, String rows, double cost) throws IOException {
        // In turn: 5 MW of gas at 2 a MW; the same, committed; a fall of 20 MW needs 80; 2 MW more demand; 4 MWh
        // stored.
        write(file, rows);
        assertThat(solve().objective()).isCloseTo(cost, CLOSE);
    }

    @Test
    void anAngleLimitCountsThePhaseShift() throws IOException {
        write("buses.csv", "name|town|mine");
        write("generators.csv", PLANTS.replace("coal,town", "coal,mine"));
        write("transformers.csv", "name,bus0,bus1,x,s_nom,phase_shift,v_ang_max|t,mine,town,0.5,100,2,6");
        double most = Math.toRadians(6 - 2) / (0.5 / 100);
        assertThat(solve().objective()).isCloseTo(100 + 10 * most + 50 * (30 - most), CLOSE);
    }

    @Test
    void theAtmosphereOfPypsaEurCapsWhatLinksEmit() throws IOException {
        write("buses.csv", "name,carrier|town,AC|pit,coal|air,co2");
        write("carriers.csv", "name,co2_emissions|co2,-1");
        write("generators.csv", PLANTS.replace("coal,town", "coal,pit"));
        write("links.csv", "name,bus0,bus1,bus2,efficiency2,p_nom|boiler,pit,town,air,0.5,99");
        write("stores.csv", "name,bus,e_nom,e_min_pu|sky,air,inf,-1");
        write("global_constraints.csv", "name,type,sense,constant|cap,co2_atmosphere,<=,12");
        assertThat(solve().objective()).isCloseTo(24 * 10 + 16 * 50, CLOSE);
    }

    @Test
    void aSeriesOfOnesOwnAndSettingsForSolvingGetANote() throws IOException {
        write("generators-reserve.csv", ",coal|0,1|1,2");
        write("buses.csv", "name|town|mine");
        write("lines.csv", "name,bus0,bus1,x,s_nom|a,mine,town,1,5");
        write(
                "meta.json",
                "{\"solving\": {\"options\": {\"transmission_losses\": 2}, \"constraints\": {\"BAU\": true}}}");
        Invocation run = run();
        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("'generators-reserve'", "--transmission-losses 2", "the constraint BAU");
    }

    @Test
    void unevenSnapshotsKeepTheirTimes() throws IOException {
        write("snapshots.csv", ",snapshot|0,2030-01-01 00:00:00|1,2030-01-01 01:00:00|2,2030-07-09 05:30:00");
        write("loads-p_set.csv", ",homes|0,10|1,30|2,5");
        assertThat(solve().table("prices").texts("time"))
                .containsExactly("2030-01-01T00:00Z", "2030-01-01T01:00Z", "2030-07-09T05:30Z");
    }

    @Test
    void allRefusalsComeAtOnce() throws IOException {
        write("generators.csv", "name,bus,maintainable|a,town,1|b,town,1|c,town,1|d,town,1|e,town,1");
        write("stores.csv", "name,bus,sign|tank,town,2");
        assertThat(run().err())
                .contains("maintainable of 'a', 'b', 'c' and 2 more", "sign of 'tank'", "penstock.optimize");
    }

    @Test
    void unknownColumnsOfALaterPypsaAreRefused() throws IOException {
        write("network.csv", "name,pypsa_version|new,2.0.0");
        write("buses.csv", "name,gravity|town,1");
        assertThat(run().err()).contains("'gravity' may change the optimum");
        assertThat(out).doesNotExist();
    }

    @Test
    void aFolderThatHoldsAnythingIsLeftAlone() throws IOException {
        Files.writeString(Files.createDirectory(out).resolve("case.yaml"), "mine");
        assertThat(run().exit()).isEqualTo(2);
        assertThat(out.resolve("case.yaml")).hasContent("mine");
        assertThat(out.toFile().list()).hasSize(1);
    }

    @Test
    void aFolderWithoutBusesOrAnotherFormatIsRefused() {
        assertThat(Invocation.of("import", "pypsa", folder, "--out", out).err()).contains("buses.csv");
        assertThat(Invocation.of("import", "genx", network, "--out", out).err()).contains("The only one is pypsa");
    }

    @Test
    void aGeneratorThatBecomesALinkKeepsItsEmissions() throws IOException {
        write("carriers.csv", "name,co2_emissions|gas,0.2");
        write("generators.csv", "name,bus,p_nom,p_min_pu,marginal_cost,carrier,efficiency|cell,town,100,-1,10,gas,0.5");

        assertThat(Cases.cell(solve().table("energy"), "cell", "emissions")).isCloseTo(40 / 0.5 * 0.2, CLOSE);
    }
}
