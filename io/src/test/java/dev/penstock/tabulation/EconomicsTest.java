package dev.penstock.tabulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.YEAR;
import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.parse;
import static dev.penstock.cases.Cases.solve;
import static dev.penstock.cases.Cases.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.cases.Cases;
import dev.penstock.result.Result;
import dev.penstock.result.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class EconomicsTest {
    /**
     * Demand of 100 and 60 MW. Base load (50 + 10 an hour) beats the peaker (10 + 40 an hour) only over both hours, so it
     * takes 60 MW and the peaker 40. Prices are 50 and 20.
     */
    private static final String SCREENED = """
            series: {demand: {values: [100, 60]}}
            zones: {z: {demand: demand}}
            generators:
              base: {variable_cost: 10, invest: {annuity: 50}}
              peaker: {variable_cost: 40, invest: {annuity: 10}}
            """;

    /** 10 MW and 10 MWh earn 400. The part that is chosen earns its cost of 150, and the fixed part the rest. */
    @Test
    void aStoresFixedBuildTakesWhatItsChosenCapacityLeaves() {
        String store = """
                series: {spot: {values: [10, 50]}}
                zones: {z: {}}
                markets: {grid: {price: spot, buy: {}, sell: {}}}
                storage: {cell: {invest: {annuity: 15}, energy: {invest: {annuity: 15}}}}
                """;
        Table power =
                solve(hours(2, store, "storage.cell.invest.fixed_build=10")).table("vintages");
        Table energy = solve(hours(2, store, "storage.cell.energy.invest.fixed_build=10"))
                .table("vintages");

        assertThat(power.numbers("revenue")).containsExactly(values(250, 150), CLOSE);
        assertThat(power.numbers("limit_rent")).containsExactly(values(100, 0), CLOSE);
        assertThat(energy.numbers("revenue")).containsExactly(values(150, 250), CLOSE);
    }

    @Test
    void longRunPricesRecoverCostAndShortRunPricesDoNot() {
        Result result = solve(hours(2, SCREENED));
        Table economics = result.table("economics");

        assertThat(result.prices(YEAR, "z")).containsExactly(values(50, 20), CLOSE);
        assertThat(result.table("short_run_prices").numbers("z")).containsExactly(values(40, 10), CLOSE);
        assertThat(cell(economics, "base", "revenue_energy")).isCloseTo(4200, CLOSE);
        assertThat(cell(economics, "base", "recovery")).isCloseTo(0, CLOSE);
        assertThat(cell(economics, "base", "short_run_recovery")).isCloseTo(3000.0 / 4200 - 1, CLOSE);
        assertThat(cell(economics, "base", "capture_price")).isCloseTo(35, CLOSE);
        assertThat(cell(economics, "peaker", "levelised_cost")).isCloseTo(50, CLOSE);
        assertThat(cell(economics, "peaker", "equivalent_annuity")).isCloseTo(10, CLOSE);
        assertThat(cell(result.table("recovery"), "system", "levelised_cost")).isCloseTo(6200.0 / 160, CLOSE);
        assertThat(cell(result.table("screening"), "base", "fixed_cost")).isCloseTo(50, CLOSE);
    }

    @Test
    void aBindingLimitAndExistingCapacityEarnRent() {
        Result result = solve(hours(2, SCREENED, "generators.base.capacity=10", "generators.base.max_capacity=40"));
        Table economics = result.table("economics");

        // Prices are 50 and 40, so each MW of base load has a margin of 70.
        assertThat(cell(economics, "base", "limit_rent")).isCloseTo(30 * (70 - 50), CLOSE);
        assertThat(cell(economics, "base", "other_rent")).isCloseTo(10 * 70, CLOSE);
        assertThat(cell(economics, "base", "net_present_value")).isCloseTo(1300, CLOSE);
        assertThat(cell(result.table("vintages"), "base", "recovery")).isCloseTo(600.0 / (30 * 70), CLOSE);
    }

    @Test
    void aJointPotentialEarnsRentToo() {
        for (String summed : List.of("false", "true")) {
            Table economics = solve(hours(
                            2,
                            SCREENED,
                            "limits.site={capacity: {base: 2, peaker: 1}, at_most: 140, summed: " + summed + "}"))
                    .table("economics");

            // 40 MW of base load and 60 of peaker fit. One more unit of the site swaps one MW, which saves 60 - 40.
            assertThat(cell(economics, "base", "net_present_value")).isCloseTo(40 * 2 * 20, CLOSE);
            assertThat(cell(economics, "base", "limit_rent")).isCloseTo(40 * 2 * 20, CLOSE);
            assertThat(cell(economics, "peaker", "limit_rent")).isCloseTo(60 * 20, CLOSE);
        }
    }

    @Test
    void aStoreThatCarriesItsLevelOverEarnsItsCostInEachVintage() {
        // The old store takes 10 MWh at 10. Adding 10 MW at 5 + 5 doubles that, and all is sold at 100 a year later.
        Table economics = solve(hours(1, """
                        zones: {z: {demand: 100}}
                        generators: {grid: {capacity: 500, variable_cost: {2030: 10, 2031: 100}}}
                        storage:
                          store:
                            capacity: {2030: 10, 2031: 50}
                            hours: 1
                            boundary: empty
                            carry_over: true
                            invest: {annuity: 5, max_build: {2030: 10, 2031: 0}}
                        """, "time.stages=[2030, 2031]", "time.end=2032"))
                .table("economics");

        assertThat(cell(economics, "store", "limit_rent")).isCloseTo(10 * (90 - 10), CLOSE);
        assertThat(cell(economics, "store", "other_rent")).isCloseTo(10 * 90, CLOSE);
    }

    @Test
    void aStoresEnergyPaysForHoldingItsLowestLevel() {
        // Moving 100 MWh takes 200 MWh of store, at 5 each and 2 for each of two hours on the half that stays.
        Result result = solve(hours(2, """
                series: {price: {values: [10, 100]}}
                zones: {z: {demand: 100}}
                generators: {grid: {capacity: 500, variable_cost: price}}
                storage: {store: {capacity: 500, min_level: 0.5, level_cost: 2, energy: {invest: {annuity: 5}}}}
                """));

        assertThat(cell(result.table("vintages"), "store.energy", "built")).isCloseTo(200, CLOSE);
        assertThat(cell(result.table("vintages"), "store.energy", "net_present_value"))
                .isCloseTo(0, CLOSE);
        assertThat(cell(result.table("economics"), "store", "other_rent")).isCloseTo(0, CLOSE);
    }

    @Test
    void whatAPhaseShiftEarnsDoesNotFallToNewCapacity() {
        // The shift moves 5° / 0.01 = 8.7 MW from a line at 9 per MW to one at 8.
        Table economics = solve(hours(1, """
                        zones: {a: {}, b: {demand: 100}}
                        generators: {plant: {zone: a, capacity: 500}}
                        lines:
                          shifted: {from: a, to: b, reactance: 0.01, phase_shift: 10, invest: {annuity: 9}}
                          plain: {from: a, to: b, reactance: 0.01, invest: {annuity: 8}}
                        """)).table("economics");

        assertThat(cell(economics, "shifted", "other_rent")).isCloseTo(Math.toRadians(5) / 0.01, CLOSE);
    }

    @Test
    void aVintageHasItsShareOfEachRevenueAndTheCapturePrice() {
        Table vintages = solve(hours(
                        2,
                        SCREENED,
                        "generators.base={capacity: 10, variable_cost: 10, emissions: 1}",
                        "generators.base.invest={annuity: 50}",
                        "policy.co2_cap=80"))
                .table("vintages");

        // The cap allows 40 MW, of which 30 are new. Prices are 50 and 40, and a tonne costs 10.
        assertThat(cell(vintages, "base", "revenue_energy")).isCloseTo(30 * 90, CLOSE);
        assertThat(cell(vintages, "base", "revenue_co2")).isCloseTo(-60 * 10, CLOSE);
        assertThat(cell(vintages, "base", "capture_price")).isCloseTo(45, CLOSE);
    }

    @Test
    void aTableWithoutRowsKeepsItsColumnsOfNumbers() {
        Result result = solve(hours(1, "zones: {z: {demand: 100}}\nmarkets: {gift: {price: 0, buy: {}}}"));

        assertThat(result.table("costs").sum("present_value")).isZero();
        assertThat(result.table("capacity").numbers("built")).isEmpty();
        assertThat(result.table("vintages").numbers("recovery")).isEmpty();
        assertThat(result.table("vintages").texts("asset")).isEmpty();
    }

    @Test
    void aBindingCapIsPaidForByThoseWhoEmit() {
        Table economics = solve(hours(2, SCREENED, "generators.base.emissions=1", "policy.co2_cap=80"))
                .table("economics");

        // The margin of 20 per MW is spread over its two tonnes.
        assertThat(cell(economics, "policy.co2_cap", "revenue")).isCloseTo(80 * 10, CLOSE);
        assertThat(cell(economics, "base", "revenue_co2")).isCloseTo(-800, CLOSE);
        assertThat(cell(economics, "base", "recovery")).isCloseTo(0, CLOSE);
    }

    @Test
    void theTwoLevelisedCostsDifferInWhetherEnergyIsDiscounted() {
        Table economics = solve(hours(2, SCREENED, "time.end=2032", "finance.discount_rate=0.25"))
                .table("economics");

        assertThat(cell(economics, "peaker", "levelised_cost")).isCloseTo(50, CLOSE);
        assertThat(cell(economics, "peaker", "cost_per_undiscounted_mwh")).isCloseTo(50 * 1.8 / 2, CLOSE);
    }

    @Test
    void yearsAfterTheHorizonRepeatTheLast() {
        Result result = solve(hours(1, """
                zones: {z: {demand: 100}}
                generators:
                  grid: {capacity: 500, variable_cost: {2030: 10, 2031: 40}}
                  plant: {invest: {annuity: 20, lifetime: 5, fixed_build: {2030: 1, 2031: 0}}}
                """, "time.stages=[2030, 2031]", "time.end=2032"));

        assertThat(cell(result.table("economics"), "plant", "recovery")).isCloseTo(50.0 / 40 - 1, CLOSE);
        assertThat(cell(result.table("economics"), "plant", "recovery_ten_more_years"))
                .isCloseTo(450.0 / 240 - 1, CLOSE);
        assertThat(cell(result.table("vintages"), "plant", "recovery_over_life"))
                .isCloseTo(170.0 / 100 - 1, CLOSE);
    }

    @Test
    void aTurbinePaysForItsWaterOnlyAtLongRunPrices() {
        Table economics = solve(hours(
                        2,
                        SCREENED,
                        "reservoirs.lake={volume: 50, inflow: 5}",
                        "turbines.turbine={upper: lake, capacity: 30}"))
                .table("economics");

        // Its 10 MWh go to the peak, at 50 in the long run and 40 in the short.
        assertThat(cell(economics, "turbine", "revenue_water")).isCloseTo(-500, CLOSE);
        assertThat(cell(economics, "turbine", "short_run_revenue")).isCloseTo(400, CLOSE);
    }

    @Test
    void zonesShareAShortRunPriceUntilTheirLinkIsFull() {
        Result result = solve(hours(2, """
                series: {demand: {values: [20, 80]}}
                zones: {a: {}, b: {demand: demand}}
                links: {ab: {from: a, to: b, capacity: 50}}
                generators:
                  cheap: {zone: a, capacity: 100, variable_cost: 10}
                  dear: {zone: b, capacity: 100, variable_cost: 40}
                """));

        assertThat(result.table("short_run_prices").numbers("a")).containsExactly(values(10, 10), CLOSE);
        assertThat(result.table("short_run_prices").numbers("b")).containsExactly(values(10, 40), CLOSE);
        assertThat(cell(result.table("economics"), "ab", "revenue")).isCloseTo(50 * 30, CLOSE);
    }

    @Test
    void aWornPlantPaysALimitByItsWholeCapacity() {
        Result result = solve(parse("""
                time: {stages: [2030, 2050], end: 2051, hours: 2}
                zones: {z: {demand: 500}}
                generators:
                  gas: {capacity: 1000, variable_cost: 50}
                  pv: {capacity: 100, yield_loss: 0.01, invest: {annuity: 100000, first_year: 2050}}
                limits: {land: {capacity: {pv: 1}, energy: {gas: 0.000001}, at_most: 200}}
                """));

        // The limit's price takes all that a new MW earns beyond its annuity.
        assertThat(cell(result.table("vintages"), "pv", "built")).isGreaterThan(90);
        assertThat(cell(result.table("vintages"), "pv", "recovery")).isCloseTo(0, CLOSE);
    }

    @Test
    void givenStageWeightsSayNothingOfLaterYears() {
        Result result = solve(hours(2, SCREENED, "finance.stage_weights=3", "generators.base.invest.lifetime=30"));

        assertThat(cell(result.table("economics"), "base", "recovery_within_horizon"))
                .isCloseTo(0, CLOSE);
        assertThat(cell(result.table("economics"), "base", "recovery_ten_more_years"))
                .isNaN();
        assertThat(cell(result.table("vintages"), "base", "recovery_over_life")).isNaN();
    }

    @Test
    void aShortRunPricePassesAlongAChainThatReturnsToItsCarrier() {
        Result result = Cases.solve(Cases.hours(1, """
                zones: {north: {}, pipe: {carrier: hydrogen}, south: {demand: 10}}
                generators: {gas: {zone: north, capacity: 100, variable_cost: 20}}
                links:
                  electrolyser: {from: north, to: pipe, capacity: 100, efficiency: 0.8}
                  turbine: {from: pipe, to: south, capacity: 100, efficiency: 0.5}
                """));

        assertThat(result.table("short_run_prices").number("south", 0)).isCloseTo(20 / 0.8 / 0.5, Cases.CLOSE);
    }

    @Test
    void aShortRunPriceDoesNotGoRoundALoopOfLinks() {
        Result result = Cases.solve(Cases.hours(1, """
                zones: {town: {demand: 10}, pipe: {carrier: hydrogen}}
                generators: {gas: {zone: town, capacity: 100, variable_cost: 20}}
                links:
                  electrolyser: {from: town, to: pipe, capacity: 100, efficiency: 0.8}
                  turbine: {from: pipe, to: town, capacity: 10, min_flow: 1, efficiency: 0.5}
                """));

        assertThat(result.table("short_run_prices").number("town", 0)).isCloseTo(20, Cases.CLOSE);
        assertThat(result.table("short_run_prices").number("pipe", 0)).isCloseTo(20 / 0.8, Cases.CLOSE);
    }

    /** The store's first level needs 9 MWh of it, and it earns nothing. */
    @Test
    void anIdleStoreThatIsForcedInHasANegativeLimitRent() {
        Result result = Cases.solve(Cases.hours(2, """
                zones: {town: {demand: 10}}
                generators: {gas: {capacity: 100, variable_cost: 20}}
                storage: {store: {hours: 3, charge_efficiency: 0.9, initial_energy: 9, invest: {annuity: 7}}}
                """));

        assertThat(Cases.cell(result.table("vintages"), "store", "limit_rent")).isCloseTo(-3 * 7, Cases.CLOSE);
    }

    /** The old unit and the new one run flat out at the peaker's price of 100. Each earns 100 × (100 − 10). */
    @Test
    void aNewWholeUnitEarnsItsShareWhateverTheInitialState() {
        for (String state : List.of("initial_online: 0", "initial_online: 1", "initial_hours: 9")) {
            Result result = solve(hours(1, """
                    zones: {town: {demand: 250}}
                    generators:
                      gas:
                        capacity: 100
                        variable_cost: 10
                        invest: {annuity: 50, block: 100}
                        commitment: {min_load: 0.5, %s}
                      peaker: {capacity: 500, variable_cost: 100}
                    """.formatted(state)));

            Table vintages = result.table("vintages");
            assertThat(cell(vintages, "gas", "revenue")).as(state).isCloseTo(100 * 100, CLOSE);
            assertThat(cell(vintages, "gas", "levelised_cost")).as(state).isCloseTo(50 + 10, CLOSE);
            assertThat(cell(vintages, "gas", "limit_rent")).as(state).isCloseTo(100 * (90 - 50), CLOSE);
            assertThat(cell(result.table("economics"), "gas", "other_rent"))
                    .as(state)
                    .isCloseTo(100 * 90, CLOSE);
        }
    }

    /** No limit holds the build, so it earns its cost. */
    @Test
    void aRelaxedExactCurveGivesNewCapacityNoRent() {
        Result result = Cases.solve(Cases.hours(2, """
                solve: {commitment: relaxed}
                series: {load: {values: [60, 30]}}
                zones: {town: {demand: load}}
                generators:
                  oil:
                    capacity: 20
                    max_capacity: 80
                    invest: {annuity: 30}
                    curve: {load: [0.5, 1], variable_cost: [9, 1], exact: true}
                """));

        assertThat(Cases.cell(result.table("vintages"), "oil", "built")).isCloseTo(40, Cases.CLOSE);
        assertThat(Cases.cell(result.table("vintages"), "oil", "net_present_value"))
                .isCloseTo(0, Cases.CLOSE);
    }
}
