package dev.penstock.formulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.YEAR;
import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.cost;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.cases.Cases;
import dev.penstock.model.Case;
import dev.penstock.model.Solve;
import dev.penstock.result.Result;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Firm power and reserve are what could really be delivered. */
class FirmPowerTest {
    /** 100 MW of demand, which asks for 120 MW of firm power. A peaker costs 7 for each MW. */
    private static final String MARGIN = """
            zones: {z: {demand: 100}}
            generators: {peaker: {zone: z, variable_cost: 200, invest: {annuity: 7}}}
            policy: {adequacy: true, adequacy_margin: 0.2}
            """;

    private static final String[] DAM = {
        "reservoirs.lake={volume: 1000, inflow: 500}", "turbines.dam={upper: lake, capacity: 200}"
    };

    private static final String[] GAS_LINK = {
        "zones.gas={carrier: gas}",
        "generators.well={zone: gas, capacity: 1000, variable_cost: 5}",
        "links.plant={from: gas, to: z, capacity: 400, efficiency: 0.5}"
    };

    /** A plant that can be built for 9 a MW holds the reserve that nothing else can. */
    private static final String RESERVE = """
            zones: {z: {demand: 10}}
            reserves: {r: {direction: up, fixed: 50}}
            generators:
              base: {capacity: 10}
              standby: {variable_cost: 1, invest: {annuity: 9}, reserves: [r]}
            """;

    private static Result solved(int steps, String yaml, String[] first, String... more) {
        return solve(hours(
                steps, yaml, Stream.of(first, more).flatMap(Arrays::stream).toArray(String[]::new)));
    }

    private static double peaker(String[] first, String... more) {
        return solved(2, MARGIN, first, more).built(YEAR, "peaker");
    }

    private static double standby(String... sets) {
        return solved(2, RESERVE, sets).built(YEAR, "standby");
    }

    @Test
    void onlyWholeUnitsAreFirm() {
        String[] units = {"generators.peaker.commitment={unit_size: 50}"};
        assertThat(peaker(units)).isCloseTo(150, CLOSE);
        assertThat(peaker(units, "solve.commitment=relaxed")).isCloseTo(120, CLOSE);
        assertThat(peaker(units, "generators.peaker.invest.block=40")).isCloseTo(160, CLOSE);
    }

    @Test
    void aUnitThatCannotReachItsMinimumLoadIsNotFirm() {
        String[] old = {"generators.old={capacity: 100, units: 1, availability: 0.3, commitment: {min_load: 0.4}}"};
        assertThat(peaker(old)).isCloseTo(120, CLOSE);
        assertThat(peaker(old, "generators.old.availability=0.4")).isCloseTo(80, CLOSE);
    }

    @Test
    void turbinesAreFirmAsFarAsTheirWaterLasts() {
        assertThat(peaker(DAM)).isCloseTo(0, CLOSE);
        assertThat(peaker(DAM, "reservoirs.lake.inflow=110")).isCloseTo(10, CLOSE);
        assertThat(peaker(DAM, "reservoirs.lake.inflow=0")).isCloseTo(120, CLOSE);
    }

    @Test
    void provingTurbinesFirmDoesNotMakeThemRunWhenWaterIsBetterKept() {
        Result result = solved(
                2,
                MARGIN,
                DAM,
                "reservoirs.lake.inflow=50",
                "series.dear={values: [10, 100]}",
                "generators.gas={capacity: 100, variable_cost: dear}");
        assertThat(result.objective()).isCloseTo(100 * 10, CLOSE);
    }

    @Test
    void waterThatIsFirmAboveIsFirmAgainBelow() {
        assertThat(peaker(
                        DAM,
                        "reservoirs.lake={volume: 1000, inflow: 55, head: 50}",
                        "reservoirs.weir={volume: 0, head: 50}",
                        "turbines.dam.lower=weir",
                        "turbines.mill={upper: weir, capacity: 200}"))
                .isCloseTo(10, CLOSE);
    }

    @Test
    void aLinkIsFirmAsFarAsItCouldGetFuel() {
        Result result = solved(2, MARGIN, GAS_LINK);
        assertThat(result.built(YEAR, "peaker")).isCloseTo(0, CLOSE);
        assertThat(cell(result.table("policy"), "adequacy", "value")).isCloseTo(200 - 120, CLOSE);
        assertThat(peaker(GAS_LINK, "generators.well.capacity=220")).isCloseTo(10, CLOSE);
        assertThat(peaker(GAS_LINK, "generators.well.capacity=220", "zones.gas.demand=10"))
                .isCloseTo(15, CLOSE);
        assertThat(peaker(
                        GAS_LINK,
                        "zones.field={carrier: gas}",
                        "generators.well.zone=field",
                        "links.pipe={from: gas, to: field, capacity: 230}"))
                .isCloseTo(5, CLOSE);
    }

    @Test
    void aGeneratorIsFirmAsFarAsItsFuelIsDelivered() {
        String[] plant = {
            "fuels.gas={max_delivery: 220}", "generators.plant={capacity: 200, fuel: gas, efficiency: 0.5}"
        };
        assertThat(peaker(plant)).isCloseTo(10, CLOSE);
    }

    @Test
    void loadThatIsShedToFillAStoreMakesNoFirmPower() {
        // Shedding 20 MW in the first hour would let the store cover the second for next to nothing.
        String[] store = {
            "policy.adequacy_margin=0",
            "series.load={values: [100, 120]}",
            "zones.z={demand: load, lost_load_cost: 1}",
            "generators.base={capacity: 100}",
            "storage.store={capacity: 20, hours: 1, boundary: empty}"
        };
        assertThat(peaker(store)).isCloseTo(10, CLOSE);
    }

    @Test
    void demandResponseHoldsNoMoreReserveThanThereIsDemand() {
        assertThat(standby("load_curtailment.drop={capacity: 100, variable_cost: 500, reserves: [r]}"))
                .isCloseTo(40, CLOSE);
        assertThat(standby("load_shifting.move={capacity: 100, duration: 2, reserves: [r]}"))
                .isCloseTo(40, CLOSE);
    }

    @Test
    void reserveNeedsItsFuel() {
        assertThat(standby(
                        "fuels.gas={max_delivery: 60}",
                        "generators.plant={capacity: 100, fuel: gas, efficiency: 0.5, reserves: [r]}"))
                .isCloseTo(20, CLOSE);
    }

    @Test
    void aRiverPlantHoldsNoMoreReserveThanItSpills() {
        assertThat(standby(
                        "reservoirs.weir={volume: 0, inflow: 30}",
                        "turbines.mill={upper: weir, capacity: 100, reserves: [r]}"))
                .isCloseTo(20, CLOSE);
    }

    @Test
    void anEmptyStoreHoldsReserveOnlyWithANoteAndWithoutADuration() {
        String[] store = {
            "storage.store={capacity: 50, discharge_efficiency: 0.8, energy: {invest: {annuity: 1}}, reserves: [r]}"
        };
        Result empty = solved(2, RESERVE, store);
        assertThat(empty.built(YEAR, "store.energy")).isCloseTo(0, CLOSE);
        assertThat(empty.notices()).singleElement().asString().contains("store holds upward reserve", "duration");
        Result backed = solved(2, RESERVE, store, "reserves.r.duration=4h");
        assertThat(backed.built(YEAR, "store.energy")).isCloseTo(50 * 4 / 0.8, CLOSE);
        assertThat(backed.notices()).isEmpty();
    }

    @Test
    void downwardReserveWithADurationNeedsRoom() {
        String[] store = {
            "reserves.r={direction: down, fixed: 50, duration: 30min}",
            "storage.store={capacity: 50, charge_efficiency: 0.8, energy: {invest: {annuity: 1}}, reserves: [r]}"
        };
        assertThat(solved(2, RESERVE, store).built(YEAR, "store.energy")).isCloseTo(50 * 0.5 * 0.8, CLOSE);
    }

    @Test
    void aStoreThatBeginsEmptyCannotBackTheFirstStep() {
        assertThat(standby(
                        "reserves.r.duration=1h",
                        "generators.base.capacity=500",
                        "storage.store={capacity: 200, hours: 4, boundary: empty, reserves: [r]}"))
                .isCloseTo(50, CLOSE);
    }

    @Test
    void aTurbinesReserveWithADurationNeedsWater() {
        assertThat(standby(
                        "reserves.r.duration=2h",
                        "reservoirs.lake={volume: 100, min_level: 0.2}",
                        "turbines.dam={upper: lake, capacity: 100, efficiency: 0.5, reserves: [r]}"))
                .isCloseTo(50 - 80 * 0.5 / 2, CLOSE);
    }

    /** The pipe delivers 50 MW of the first 50 that it takes, and 10 of the next 50. */
    @ParameterizedTest
    @CsvSource({"25, 500, 1, 30", "25, 75, 1, 27.5", "25, 500, 0.6, 26", "5, 60, 1, 26"})
    void spareFuelFollowsTheCurveOfTheLinkThatCarriesIt(double demand, double well, double available, double firm) {
        Result result = solve(hours(
                1,
                """
                zones: {field: {carrier: gas}, site: {carrier: gas}, z: {}}
                generators: {well: {zone: field, variable_cost: 10}}
                links:
                  pipe: {from: field, to: site, capacity: 100, one_way: true, curve: {load: [0.5, 1], efficiency: [1, 0.6]}}
                  turbine: {from: site, to: z, capacity: 200, efficiency: 0.5}
                policy: {adequacy: true}
                """,
                "zones.z.demand=" + demand,
                "generators.well.capacity=" + well,
                "links.pipe.availability=" + available));

        assertThat(result.table("adequacy").number("turbine", 0)).isCloseTo(firm, CLOSE);
    }

    /** The link delivers 20 MW of the first 50 that it takes, and 60 of the next 50. Imports meet the demand. */
    private static final String RISING = """
            zones: {field: {carrier: gas}, site: {carrier: gas}, z: {demand: 5}}
            markets: {grid: {zone: z, price: 1, buy: {}}}
            generators: {well: {zone: field, variable_cost: 10}, peaker: {zone: z, variable_cost: 99, invest: {annuity: 7}}}
            links:
              rising: {from: field, to: site, capacity: 100, one_way: true, curve: {load: [0.5, 1], efficiency: [0.4, 0.8], exact: true}}
              turbine: {from: site, to: z, capacity: 200}
            policy: {adequacy: true}
            """;

    @ParameterizedTest
    @CsvSource({"500, 1, 80", "40, 1, 16", "75, 1, 50", "500, 0.6, 32"})
    void spareFuelFillsAnExactCurveInOrder(double well, double available, double firm) {
        String[] sets = {
            "generators.well.capacity=" + well, "links.rising.availability=" + available, "zones.z.demand=5"
        };
        assertThat(cell(solve(hours(1, RISING, sets)).table("policy"), "adequacy", "value"))
                .isCloseTo(firm - 5, CLOSE);

        sets[2] = "zones.z.demand=90";
        assertThat(cost(hours(1, RISING, sets))).isCloseTo(90 + 7 * (90 - firm), CLOSE);
    }

    /** An interior point leaves spare fuel in both segments, though the first delivers 50 of 50 and the second 10. */
    @ParameterizedTest
    @CsvSource({"75, 1, 55", "500, 0.6, 52"})
    void everySolverShowsTheSameFirmPowerThroughACurve(double well, double available, double firm) {
        Case study = hours(
                1,
                RISING,
                "links.rising.curve={load: [0.5, 1], efficiency: [1, 0.6]}",
                "generators.well.capacity=" + well,
                "links.rising.availability=" + available);

        for (String solver : Cases.availableSolvers()) {
            assertThat(solve(study, solver, Solve.Method.DIRECT)
                            .table("adequacy")
                            .number("turbine", 0))
                    .as(solver)
                    .isCloseTo(firm, CLOSE);
        }
    }

    @Test
    void spareFuelFillsEverySegmentOfALongCurve() {
        Case study = hours(
                1,
                RISING,
                "generators.well.capacity=500",
                "links.rising.curve={load: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 1], efficiency: [1, 0.99, 0.98, 0.97, 0.96, 0.95, 0.94, 0.9]}");

        for (String solver : Cases.availableSolvers()) {
            assertThat(solve(study, solver, Solve.Method.DIRECT)
                            .table("adequacy")
                            .number("turbine", 0))
                    .as(solver)
                    .isCloseTo(90, CLOSE);
        }
    }

    /** 100 MW of gas make 50 MW. If they take 2 to move, 48 are firm; if they take 60, none. The peaker stands for the rest. */
    @ParameterizedTest
    @CsvSource({"0.02, 60, 12, 0", "0.02, 0, 0, 48", "0.6, 60, 60, 0", "0.6, 0, 0, 0"})
    void aPipeWithACompressorCarriesSpareFuelLessWhatThatTakes(
            double takes, double demand, double peaker, double surplus) {
        Result result = solve(hours(1, """
                zones: {field: {carrier: gas}, site: {carrier: gas}, z: {}}
                markets: {grid: {zone: z, price: 1, buy: {}}}
                generators:
                  well: {zone: field, capacity: 500, variable_cost: 100}
                  peaker: {zone: z, variable_cost: 99, invest: {annuity: 7}}
                links:
                  pipe: {from: field, to: site, capacity: 100, one_way: true}
                  turbine: {from: site, to: z, capacity: 200, efficiency: 0.5}
                policy: {adequacy: true}
                """, "zones.z.demand=" + demand, "links.pipe.byproducts.z=" + -takes));

        assertThat(result.objective()).isCloseTo(demand + 7 * peaker, CLOSE);
        assertThat(cell(result.table("policy"), "adequacy", "value")).isCloseTo(surplus, CLOSE);
    }
}
