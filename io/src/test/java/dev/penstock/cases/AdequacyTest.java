package dev.penstock.cases;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.YEAR;
import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.parse;
import static dev.penstock.cases.Cases.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.penstock.Planner;
import dev.penstock.model.Case;
import dev.penstock.model.InvalidCaseException;
import dev.penstock.planning.Hooks;
import dev.penstock.result.Table;
import dev.penstock.stress.StressTest;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdequacyTest {
    private static final int[] LOAD =
            IntStream.range(0, 48).map(hour -> 150 + 5 * (hour % 24)).toArray();

    /** Four units of 50 MW that are each out a tenth of the time, and one of 100 MW that is out a fifth. */
    private static final String THERMAL = """
            series: {load: {values: %s}}
            zones: {z: {demand: load}}
            generators:
              small: {capacity: 200, units: 4, variable_cost: 30, cost_step: 1}
              big: {capacity: 100, variable_cost: 10, min_output: 1}
            outages:
              small: {rate: 0.1, repair_time: 4h}
              big: {rate: 0.2, repair_time: 8h}
            """.formatted(Arrays.toString(LOAD));

    private static Map<String, Table> stress(Case study, int samples, long seed) {
        return new Planner().stress(study, YEAR, samples, seed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "delegated"})
    void aThermalSystemMatchesItsConvolution(String method) {
        double hours = 0;
        double energy = 0;
        for (int state = 0; state < 32; state++) {
            int smallOut = Integer.bitCount(state & 15);
            boolean bigOut = state >= 16;
            double probability = Math.pow(0.1, smallOut) * Math.pow(0.9, 4 - smallOut) * (bigOut ? 0.2 : 0.8);
            for (int load : LOAD) {
                int lost = load - (300 - 50 * smallOut - (bigOut ? 100 : 0));
                hours += lost > 0 ? probability : 0;
                energy += probability * Math.max(0, lost);
            }
        }
        Table adequacy =
                stress(hours(48, THERMAL, "solve.method=" + method), 2000, 1).get("adequacy");
        assertThat(hours).isBetween(cell(adequacy, "z", "lole_low"), cell(adequacy, "z", "lole_high"));
        assertThat(energy).isBetween(cell(adequacy, "z", "eens_low"), cell(adequacy, "z", "eens_high"));
        assertThat(cell(adequacy, "z", "lole_high")).isCloseTo(hours, withinPercentage(10));
    }

    /** A unit that is out with rate q in two steps d hours apart is out in both with q² + q (1 - q) exp(-d / ((1 - q) R)). */
    @Test
    void outagesLastForTheRepairTime() {
        Case study = hours(2, """
                zones: {z: {demand: 1}}
                generators: {g: {capacity: 1}}
                outages: {g: {rate: 0.5, repair_time: 2h}}
                """);
        double both = Arrays.stream(stress(study, 4000, 1).get("samples").numbers("hours"))
                        .filter(lost -> lost == 2)
                        .count()
                / 4000.0;
        assertThat(both).isCloseTo(0.25 + 0.25 * Math.exp(-1), withinPercentage(7));
    }

    @Test
    void theFiguresDependOnTheSeedAndNotOnTheThreads() {
        String store = "storage.b={capacity: 20, hours: 2, charge_efficiency: 0.9}";
        double[] one = notServed(hours(48, THERMAL, store, "solve.threads=1"), 5);
        assertThat(notServed(hours(48, THERMAL, store, "solve.threads=2"), 5)).isEqualTo(one);
        assertThat(notServed(hours(48, THERMAL, store), 6)).isNotEqualTo(one);
    }

    /** The 100 MWh of gas give 48 at full load, of the 80 that are wanted. */
    @Test
    void aCommittedUnitWithACurveRunsAtItsFullLoadEfficiency() {
        Case study = hours(1, """
                zones: {z: {demand: 80}}
                fuels: {gas: {price: 10, max_delivery: 100}}
                generators:
                  plant:
                    capacity: 100
                    fuel: gas
                    commitment: {min_load: 0.5}
                    curve: {load: [0.5, 0.75, 1], efficiency: [0.4, 0.46, 0.48]}
                """);
        assertThat(cell(stress(study, 2, 1).get("adequacy"), "z", "eens")).isCloseTo(32, CLOSE);
    }

    /** At half load the link gives 0.2 of the 50 MW of gas, and not the 0.5 of full load. */
    @Test
    void anExactCurveFillsInOrder() {
        Case study = hours(1, """
                zones: {z: {demand: 40}, gas: {carrier: gas}}
                generators: {well: {zone: gas, capacity: 50}, spare: {zone: z, capacity: 7}}
                links:
                  plant: {from: gas, to: z, capacity: 100, curve: {load: [0.5, 1], efficiency: [0.2, 0.5], exact: true}}
                outages: {spare: {rate: 1, repair_time: 1h}}
                """);
        assertThat(cell(stress(study, 2, 1).get("adequacy"), "z", "eens")).isCloseTo(40 - 10, CLOSE);
    }

    /** With 0, 1 or 2 of its two units out, it gives 120, 60 or 0 MW of the 130. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "generators.plant={zone: z, capacity: 100, yield_factor: 1.2, CURVE}",
                "links.plant={from: gas, to: z, capacity: 100, max_flow: 1.2, CURVE}"
            })
    void aCurveThatRunsAboveItsCapacityCanFailWhole(String plant) {
        Case study = hours(1, """
                zones: {z: {demand: 130}, gas: {carrier: gas}}
                generators: {well: {zone: gas, capacity: 500}}
                outages: {plant: {rate: 0.5, repair_time: 1h, unit_size: 50}}
                """, plant.replace("CURVE", "curve: {load: [0.9, 1], variable_cost: [1, 2]}"));
        assertThat(Arrays.stream(notServed(study, 1)).mapToLong(Math::round).distinct())
                .containsExactlyInAnyOrder(10L, 70L, 130L);
    }

    /** The year's gas makes the 50 MWh of the second hour. A minimum of 20 MW would sell that much of it in the first. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "generators.plant={zone: z, capacity: 50, fuel: gas, efficiency: 0.5, min_output: 0.4}",
                "links.plant={from: gas, to: z, capacity: 100, efficiency: 0.5, min_flow: 0.4}",
                "links.plant={from: gas, to: heat, capacity: 100, efficiency: 0.1, byproducts: {z: 0.5}, min_flow: 0.4}"
            })
    void aPlantsMinimumGivesWayHoweverItIsWritten(String plant) {
        Case study = hours(2, """
                series: {load: {values: [0, 50]}}
                zones: {z: {demand: load}, gas: {carrier: gas}, heat: {carrier: heat}}
                fuels: {gas: {max_yearly: 100}}
                generators: {well: {zone: gas, capacity: 500, fuel: gas}}
                markets: {abroad: {zone: z, price: 0, sell: {}}, tower: {zone: heat, price: 0, sell: {}}}
                """, plant);
        assertThat(cell(stress(study, 2, 1).get("adequacy"), "z", "eens")).isCloseTo(0, CLOSE);
    }

    /** It ramps by 10 MW an hour, but a start brings 60 MW at once and a stop takes as much away. */
    @ParameterizedTest
    @CsvSource({
        "'min_load: 0.6', 60, 0",
        "'min_load: 0.6', 80, 20",
        "'start_ramp: 0.6, stop_ramp: 0.6', 80, 20",
        "'start_ramp: 0.6', 80, 20",
        "'stop_ramp: 0.6', 80, 20",
        "'min_load: 0.05', 80, 70"
    })
    void aUnitKeepsTheRampOfItsStartsAndStops(String rules, int peak, double lost) {
        Case study = hours(3, """
                series: {load: {values: [0, %d, 0]}}
                zones: {z: {demand: load, lost_load_cost: 1000}}
                generators: {plant: {capacity: 100, units: 1, ramp: 0.1, commitment: {%s}}}
                """.formatted(peak, rules));
        assertThat(cell(stress(study, 2, 1).get("adequacy"), "z", "eens")).isCloseTo(lost, CLOSE);
        assertThat(cell(Cases.audited(study).table("zones"), "z", "lost_load")).isCloseTo(lost, CLOSE);
    }

    @ParameterizedTest
    @CsvSource({
        "2032, 5, false, 'old closes within the stage, but all of it'",
        "2034, 3, true, 'new closes within the stage, but its mean'",
        "2034, 5, true, "
    })
    void capacityThatClosesWithinTheTestedStageIsNamed(int lastYear, int lifetime, boolean partial, String note) {
        Case study = hours(1, """
                zones: {z: {demand: 10, lost_load_cost: 1000}}
                generators:
                  old: {capacity: 10, last_year: %d}
                  new: {invest: {annuity: 1, lifetime: %d, fixed_build: 10}}
                """.formatted(lastYear, lifetime), "time.end=2035", "finance.partial_stages=" + partial);

        assertThat(new StressTest(study, YEAR, 2, 1, Hooks.NONE).notices())
                .filteredOn(text -> text.startsWith("Capacity of "))
                .hasSize(note == null ? 0 : 1)
                .allMatch(text -> text.startsWith("Capacity of " + note));
    }

    /** The turbine is always out. Its 10 MW still count in the limit, which leaves gas 5 MW, or all 10. */
    @ParameterizedTest
    @CsvSource({"1, 15, 10", "-1, 0, 0"})
    void aMachineThatIsOutStillCountsAsInstalled(int weight, int atMost, double lost) {
        Case study = hours(2, """
                zones: {z: {demand: 10}}
                generators: {gas: {capacity: 20, variable_cost: 1}}
                reservoirs: {river: {volume: 0, inflow: 10}}
                turbines: {mill: {upper: river, capacity: 10}}
                limits: {tie: {each_step: true, energy: {gas: 1}, capacity: {mill: %d}, at_most: %d}}
                outages: {mill: {rate: 1, repair_time: 1h}}
                """.formatted(weight, atMost));

        assertThat(cell(stress(study, 2, 1).get("adequacy"), "z", "eens")).isCloseTo(lost, CLOSE);
    }

    /** From 60 MW a running unit reaches 70 of the 100. With the ramp of a start, it reaches them all. */
    @ParameterizedTest
    @CsvSource({
        "'min_load: 0.6', 0.1, integer, 0, true",
        "'stop_ramp: 0.1', 0.1, integer, 0, true",
        "'min_load: 0.6', 0.1, none, 30, false",
        "'min_load: 0.1', 0.1, integer, 30, false",
        "'stop_ramp: 0.1', 1, integer, 0, false"
    })
    void aRampThatIsRaisedIsNamed(String rules, double ramp, String mode, double lost, boolean named) {
        Case study = hours(2, """
                series: {load: {values: [60, 100]}}
                zones: {z: {demand: load, lost_load_cost: 1000}}
                generators: {plant: {capacity: 100, units: 1, ramp: %s, commitment: {initial_online: 1, %s}}}
                """.formatted(ramp, rules), "solve.commitment=" + mode);
        StressTest test = new StressTest(study, YEAR, 2, 1, Hooks.NONE);
        assertThat(cell(test.run().get("adequacy"), "z", "eens")).isCloseTo(lost, CLOSE);
        assertThat(test.notices())
                .filteredOn(note -> note.startsWith("The output of plant may move"))
                .hasSize(named ? 1 : 0);
    }

    @Test
    void aLinkThatMustTakeElectricityKeepsItsMinimum() {
        Case study = hours(1, """
                zones: {z: {demand: 50}, hydrogen: {carrier: hydrogen}}
                generators: {plant: {zone: z, capacity: 60}}
                links: {electrolyser: {from: z, to: hydrogen, capacity: 50, min_flow: 0.5}}
                markets: {buyer: {zone: hydrogen, price: 0, sell: {}}}
                """);
        assertThat(cell(stress(study, 2, 1).get("adequacy"), "z", "eens")).isCloseTo(50 + 25 - 60, CLOSE);
    }

    /** Without outages the spare plant gives 10 MWh in each stage. With the main one out, it needs 50 in the second. */
    @ParameterizedTest
    @CsvSource({"1000, 0", "45, 15"})
    void aStageMayUseWhatTheOthersLeaveOfASummedLimit(double most, double lost) {
        Case study = hours(
                1,
                """
                zones: {z: {demand: 50}}
                generators: {main: {capacity: 40}, spare: {capacity: 50, variable_cost: 9}}
                outages: {main: {rate: 1, repair_time: 1h}}
                """,
                "time={stages: [2029, 2030], end: 2031, weights: once}",
                "limits.quota={energy: {spare: 1}, summed: true, at_least: 0, at_most: " + most + "}");
        assertThat(cell(stress(study, 2, 1).get("adequacy"), "z", "eens")).isCloseTo(lost, CLOSE);
    }

    @Test
    void noCostIsWorthLosingLoadThatHasNoValue() {
        Case study = hours(1, """
                zones: {z: {demand: 50}, far: {}}
                generators: {wind: {zone: far, capacity: 50}}
                links: {tie: {from: far, to: z, capacity: 50, variable_cost: 500}}
                """);
        assertThat(cell(stress(study, 2, 1).get("adequacy"), "z", "eens")).isCloseTo(0, CLOSE);
    }

    /** The machine pumps 10 MW in the first hour, and gives 8 of the 30 that are missing in the second. */
    @Test
    void pumpTurbinesHelp() {
        Case study = hours(2, """
                series: {load: {values: [0, 50]}}
                zones: {z: {demand: load}}
                generators: {plant: {capacity: 20}}
                storage:
                  lake:
                    energy: 99
                    charge_efficiency: 0.8
                    pump_turbines: {units: 1, min_charge: 5, max_charge: 10, min_discharge: 3, max_discharge: 10}
                """);
        assertThat(cell(stress(study, 2, 1).get("adequacy"), "z", "eens")).isCloseTo(22, CLOSE);
    }

    @Test
    void freeCapacityIsTestedAsPlannedAndTheRunSaysSo() {
        Case study = hours(1, """
                zones: {z: {demand: 50}}
                generators: {wind: {invest: {annuity: 0, fixed_build: 50}}}
                """);
        assertThat(new StressTest(study, YEAR, 2, 1, Hooks.NONE).notices())
                .anyMatch(notice -> notice.startsWith("wind costs nothing to build"));
    }

    private static double[] notServed(Case study, long seed) {
        return stress(study, 110, seed).get("samples").numbers("not_served");
    }

    /** In the second of two hours the town needs 40 MW: 10 from each of its plant, store, turbine and link. */
    @ParameterizedTest
    @ValueSource(strings = {"plant", "store", "turbine", "link"})
    void eachKindOfAssetCanFail(String asset) {
        Case study = hours(2, """
                series: {load: {values: [0, 40]}}
                zones: {town: {demand: load}, far: {demand: 1}}
                generators: {plant: {zone: town, capacity: 10}, remote: {zone: far, capacity: 99}}
                storage: {store: {zone: town, invest: {annuity: 1, fixed_build: 10}, hours: 1}}
                reservoirs: {lake: {volume: 99, inflow: 50}}
                turbines: {turbine: {zone: town, upper: lake, capacity: 10}}
                links: {link: {from: town, to: far, capacity: 10}}
                """, "outages." + asset + "={rate: 1, repair_time: 1h}");
        Table adequacy = stress(study, 2, 1).get("adequacy");
        assertThat(adequacy.texts("zone")).containsExactly("town", "far", "all zones");
        assertThat(cell(adequacy, "all zones", "eens")).isCloseTo(10, CLOSE);
        assertThat(cell(adequacy, "all zones", "lole")).isCloseTo(1, CLOSE);
    }

    private static Case importing(String link, String outage) {
        return hours(1, """
                zones: {town: {demand: 100}, far: {}}
                generators: {remote: {zone: far, capacity: 500}}
                links: {tie: {from: town, to: far, %s}}
                outages: {tie: {repair_time: 1h, %s}}
                """.formatted(link, outage));
    }

    /** Two cables of 50 MW bring the town its 100 MW, whatever they may carry the other way. */
    @ParameterizedTest
    @ValueSource(ints = {0, 10})
    void aLinksUnitsAreCountedInItsLargerDirection(int forward) {
        Case study = importing("capacity: " + forward + ", reverse_capacity: 100", "rate: 0.5, unit_size: 50");
        assertThat(Arrays.stream(notServed(study, 1)).mapToLong(Math::round).distinct())
                .containsExactlyInAnyOrder(0L, 50L, 100L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"capacity: .inf", "capacity: 10, reverse_capacity: .inf"})
    void anOutageOfUnlimitedCapacityIsRefused(String link) {
        Case study = importing(link, "rate: 0.5");
        assertThatThrownBy(() -> stress(study, 2, 1)).hasMessageContaining("its capacity is unlimited");
    }

    @Test
    void futuresCountByProbabilityAndTheWorstWeekIsNamed() {
        int[] days = new int[21];
        days[8] = 30;
        days[15] = 25;
        Case study = parse("""
                time: {stages: [2030], weights: day}
                series: {load: {values: %s, step: 1d}, day: {values: %s, step: 1d}}
                zones: {z: {demand: load, lost_load_cost: 900}}
                generators: {g: {capacity: 40}}
                futures: {fine: {probability: 0.9}, dry: {set: {generators.g.availability: 0.5}}}
                """.formatted(
                        Arrays.toString(days),
                        Arrays.toString(IntStream.range(0, 21).map(day -> 24).toArray())));
        Map<String, Table> tables = stress(study, 10, 1);
        assertThat(cell(tables.get("adequacy"), "z", "lole")).isCloseTo(0.1 * 48, CLOSE);
        assertThat(cell(tables.get("adequacy"), "z", "eens")).isCloseTo(0.1 * 24 * 15, CLOSE);
        Table weeks = tables.get("worst_weeks");
        assertThat(weeks.texts("future")).containsOnly("dry");
        assertThat(weeks.numbers("week")).containsExactly(2, 3);
        assertThat(weeks.numbers("eens")).containsExactly(new double[] {240, 120}, CLOSE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "outages.bog={rate: 0.1, repair_time: 1h} | outages.bog is no generator",
                "outages.big.rate=5 | Did you mean 0.05?",
                "outages.big.repair_time=0h | must be at least a minute"
            })
    void badOutagesAreRefused(String setting, String message) {
        assertThat(refusal(() -> hours(48, THERMAL, setting))).contains(message);
    }

    @Test
    void anOpenPlanIsRefused() {
        assertThatThrownBy(() -> stress(hours(48, THERMAL, "generators.new={invest: {annuity: 1}}"), 2, 1))
                .isInstanceOf(InvalidCaseException.class)
                .hasMessageContaining("leaves the capacity of new to be chosen");
    }
}
