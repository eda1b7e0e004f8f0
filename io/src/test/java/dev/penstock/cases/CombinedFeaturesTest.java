package dev.penstock.cases;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.cost;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.solve;
import static dev.penstock.cases.Cases.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Features that are each right alone, in pairs whose answer is worked out by hand. */
class CombinedFeaturesTest {
    /** Wind is free, so the units that stay open stop at once, and the closed ones cannot hold them on. */
    @ParameterizedTest
    @ValueSource(ints = {50, 100})
    void closedUnitsNeedNotStayOnline(int closed) {
        assertThat(cost(hours(2, """
                zones: {z: {demand: 40}}
                generators:
                  wind: {capacity: 40}
                  coal:
                    capacity: 150
                    units: 3
                    variable_cost: 10
                    may_retire: true
                    commitment: {min_load: 0.5, start_cost: 7, initial_online: 3}
                """, "generators.coal.closed_capacity=" + closed)))
                .isCloseTo(0, CLOSE);
    }

    /** The output costs 800. If the old unit is closed, a new one costs 50 and a start. */
    @ParameterizedTest
    @CsvSource({"1000, 50, 1850, 1", "0, 50, 850, 1", "1000, 0, 800, 0"})
    void aNewUnitMustStartThoughAClosedOneRan(int startCost, int closed, double cost, double starts) {
        Result result = solve(hours(2, """
                zones: {z: {demand: 40}}
                generators:
                  coal:
                    capacity: 50
                    variable_cost: 10
                    may_retire: true
                    closed_capacity: %d
                    invest: {annuity: 1, block: 50}
                    commitment: {min_load: 0.5, start_cost: %d, initial_online: 1}
                """.formatted(closed, startCost)));
        assertThat(result.objective()).isCloseTo(cost, CLOSE);
        assertThat(result.table("commitment").numbers("coal.starts")).containsExactly(values(starts, 0), CLOSE);
    }

    /** A new unit must be built. To close the old one saves 50 × 2 of upkeep, but takes a start. */
    @ParameterizedTest
    @CsvSource({"70, 50, 1020", "130, 0, 1050"})
    void closingARunningUnitIsWeighedAgainstAStart(int startCost, double closed, double cost) {
        Result result = solve(hours(2, """
                zones: {z: {demand: 40}}
                generators:
                  coal:
                    capacity: 50
                    variable_cost: 10
                    fixed_cost: 2
                    may_retire: true
                    invest: {annuity: 1, block: 50, fixed_build: 50}
                    commitment: {min_load: 0.5, start_cost: %d, initial_online: 1}
                """.formatted(startCost)));
        assertThat(result.objective()).isCloseTo(cost, CLOSE);
        assertThat(cell(result.table("capacity"), "coal", "closed")).isCloseTo(closed, CLOSE);
    }

    /** The plant could make 100 MW for a demand of 30, wherever its gas comes from. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "markets.hub={zone: gas, price: 6, buy: {}}",
                "generators.well={zone: gas, capacity: .inf, variable_cost: 6}",
                "generators.well={zone: field, capacity: 999, variable_cost: 6}",
                "generators.well={zone: port, capacity: 999, variable_cost: 6}"
            })
    void theFirmSurplusOfALinkPlantFollowsItsFuel(String source) {
        Result result = solve(hours(1, """
                zones: {z: {demand: 30}, gas: {carrier: gas}, field: {carrier: gas}, port: {carrier: gas}}
                links:
                  export: {from: gas, to: port, capacity: 999}
                  plant: {from: gas, to: z, capacity: 200, efficiency: 0.5}
                  pipe: {from: field, to: gas, capacity: 999, efficiency: 0.9}
                policy: {adequacy: true}
                """, source));
        assertThat(cell(result.table("policy"), "adequacy", "value")).isCloseTo(70, CLOSE);
    }

    /** One unit of 50 MW rests in the first hour, so 30 of the 80 must be built. The market serves the demand. */
    @ParameterizedTest
    @CsvSource({"3, 30", "4, 0"})
    void aUnitThatMustStillRestIsNotFirm(int rested, double built) {
        Result result = solve(hours(2, """
                zones: {z: {demand: 80}}
                markets: {grid: {price: 1, buy: {}}}
                generators:
                  coal: {capacity: 100, units: 2, variable_cost: 9, commitment: {min_down: 4, initial_online: 1}}
                  peaker: {variable_cost: 90, invest: {annuity: 5}}
                policy: {adequacy: true}
                """, "generators.coal.commitment.initial_hours=" + rested));
        assertThat(cell(result.table("capacity"), "peaker", "built")).isCloseTo(built, CLOSE);
    }

    /** Each unit burns 80 MW at its minimum load, and gives at most 50 of the 80 MW that must be firm. */
    @ParameterizedTest
    @CsvSource({"160, 0", "150, 30", "90, 35", "70, 80"})
    void aUnitWithoutFuelForItsMinimumLoadIsNotFirm(int delivery, double built) {
        Result result = solve(hours(1, """
                zones: {z: {demand: 80}}
                markets: {grid: {price: 1, buy: {}}}
                fuels: {gas: {price: 9}}
                generators:
                  ccgt: {capacity: 100, fuel: gas, efficiency: 0.5, units: 2, commitment: {min_load: 0.8}}
                  peaker: {variable_cost: 90, invest: {annuity: 5}}
                policy: {adequacy: true}
                """, "fuels.gas.max_delivery=" + delivery));
        assertThat(cell(result.table("capacity"), "peaker", "built")).isCloseTo(built, CLOSE);
    }

    /** Beside 50 MW of wind, adequacy needs 30 MW of the gas plant for two hours, which would burn 120 MWh. */
    @ParameterizedTest
    @CsvSource({"119, 1", "121, 0"})
    void theRunSaysWhenFirmPowerNeedsMoreFuelThanAYearHas(int yearly, int notices) {
        Result result = solve(hours(2, """
                zones: {z: {demand: 80}}
                markets: {grid: {price: 1, buy: {}}}
                fuels: {gas: {price: 9}}
                generators: {wind: {capacity: 50}, ccgt: {capacity: 100, fuel: gas, efficiency: 0.5}}
                policy: {adequacy: true}
                """, "fuels.gas.max_yearly=" + yearly));
        assertThat(result.notices())
                .filteredOn(notice -> notice.contains("would burn 120 MWh of gas"))
                .hasSize(notices);
    }

    /** The same 30 MW from a link burn 60 / 0.5 = 120 MWh at the well, unless a market could supply it instead. */
    @ParameterizedTest
    @CsvSource({"119, sell, 1", "121, sell, 0", "119, buy, 0"})
    void theRunSaysSoOfAPlantThatIsALinkToo(int yearly, String side, int notices) {
        Result result = solve(hours(
                2,
                """
                zones: {z: {demand: 80}, field: {carrier: gas}, hub: {carrier: gas}}
                markets: {grid: {zone: z, price: 1, buy: {}}}
                fuels: {gas: {price: 9}}
                generators: {wind: {zone: z, capacity: 50}, well: {zone: field, capacity: 999, fuel: gas}}
                links:
                  pipe: {from: hub, to: field, capacity: 999, efficiency: 0.8}
                  ccgt: {from: hub, to: z, capacity: 200, efficiency: 0.625}
                policy: {adequacy: true}
                """,
                "fuels.gas.max_yearly=" + yearly,
                "markets.port={zone: field, price: 5, " + side + ": {limit: 99}}"));
        assertThat(result.notices())
                .filteredOn(notice -> notice.contains("would burn 120 MWh of gas"))
                .hasSize(notices);
    }

    /** Oil could make the heat and leave all gas to the turbine, which is then firm with 50 MW while the boiler burns it. */
    @ParameterizedTest
    @CsvSource({"50, 0", "10, 40"})
    void aBoilerThatCouldBeReplacedLeavesItsFuelToFirmPower(int demand, double surplus) {
        Result result = solve(hours(1, """
                zones: {z: {}, heat: {carrier: heat, demand: 100}}
                fuels: {gas: {price: 1, max_delivery: 100}}
                markets: {grid: {zone: z, price: 1, buy: {}}}
                generators:
                  ccgt: {zone: z, capacity: 60, fuel: gas, efficiency: 0.5}
                  boiler: {zone: heat, capacity: 100, fuel: gas}
                  oil: {zone: heat, capacity: 100, variable_cost: 10}
                policy: {adequacy: true}
                """, "zones.z.demand=" + demand));
        assertThat(result.objective()).isCloseTo(100 + demand, CLOSE);
        assertThat(cell(result.table("policy"), "adequacy", "value")).isCloseTo(surplus, CLOSE);
    }

    /** The fuel gives 50 MW along the curve, but 40 at the efficiency of full load. */
    @Test
    void theRunSaysThatAdequacyLeavesOutACurveEvenIfThereIsNoPlan() {
        Result result = Cases.audited(hours(1, """
                zones: {z: {demand: 50}}
                fuels: {gas: {price: 1, max_delivery: 100}}
                generators: {steam: {capacity: 100, fuel: gas, curve: {load: [0.5, 1], efficiency: [0.5, 0.4]}}}
                policy: {adequacy: true}
                """));
        assertThat(result.notices()).anyMatch(notice -> notice.contains("steam at its full-load efficiency"));
    }

    /** 250 MW stand, but only two whole units, so adequacy needs 50 MW of the peaker. */
    @Test
    void partOfAUnitIsNotFirmInAFleetThatMayRetire() {
        Result result = solve(hours(1, """
                zones: {z: {demand: 250}}
                markets: {grid: {price: 1, buy: {}}}
                generators:
                  coal:
                    capacity: 100
                    may_retire: true
                    commitment: {min_load: 0.5}
                    invest: {annuity: 1, block: 100, fixed_build: 150}
                  peaker: {invest: {annuity: 5}}
                policy: {adequacy: true}
                """));
        assertThat(cell(result.table("capacity"), "peaker", "built")).isCloseTo(50, CLOSE);
    }

    /** Of the 10 MW of demand, 5 are curtailed and 5 lost. Losing more frees nothing, so oil makes the 5 that leave. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "limits.contract={energy: {abroad: 1}, at_most: -5}",
                "links.reformer={from: field, to: works, capacity: 10, min_flow: 1, byproducts: {z: -0.5}}"
            })
    void loadThatIsCurtailedCannotBeLostAsWellToFeedAnotherUser(String user) {
        assertThat(cost(hours(1, """
                zones: {z: {demand: 10, lost_load_cost: 100}, field: {carrier: gas}, works: {carrier: hydrogen}}
                generators: {oil: {zone: z, capacity: 99, variable_cost: 500}, well: {zone: field, capacity: 99}}
                load_curtailment: {mill: {zone: z, capacity: 5, variable_cost: 10}}
                markets: {abroad: {zone: z, price: 0, sell: {}}, buyer: {zone: works, price: 0, sell: {}}}
                """, user))).isCloseTo(5 * 10 + 5 * 100 + 5 * 500, CLOSE);
    }

    /** The tank begins full in 2031 only if it cannot be built in 2030. Otherwise gas makes 2031's 10 MWh at 100. */
    @ParameterizedTest
    @CsvSource({"0, 110, 0", "10, 1110, 1"})
    void theRunSaysWhenAStoreThatIsNotBuiltYetHandsItsLevelOn(int mostAtFirst, double cost, int notices) {
        Result result = solve(hours(
                1,
                """
                finance: {discount_rate: 0}
                zones: {z: {demand: 10}}
                generators: {gas: {capacity: 99, variable_cost: {2030: 10, 2031: 100}}}
                storage:
                  tank:
                    hours: 1
                    boundary: initial
                    initial_level: 1
                    carry_over: true
                    min_capacity: {2030: 0, 2031: 10}
                    invest: {annuity: {2030: 1000, 2031: 1}}
                """,
                "time={stages: [2030, 2031], end: 2032, weights: once}",
                "storage.tank.max_capacity={2030: " + mostAtFirst + ", 2031: 10}"));
        assertThat(result.objective()).isCloseTo(cost, CLOSE);
        assertThat(result.notices())
                .filteredOn(notice -> notice.startsWith("2030: tank has no capacity"))
                .hasSize(notices);
    }

    /** The plant has 200 × 0.3 MW of electricity in both spellings, so 40 of the 100 must be built. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "to: z, efficiency: 0.3, byproducts: {heat: 0.5}",
                "to: heat, efficiency: 0.5, byproducts: {z: 0.3}"
            })
    void aReserveMarginCountsElectricityThatIsAByproduct(String outputs) {
        Result result =
                solve(hours(1, """
                zones: {z: {demand: 80}, gas: {carrier: gas}, heat: {carrier: heat, demand: 50}}
                generators:
                  well: {zone: gas, capacity: 999}
                  peaker: {zone: z, technology: thermal, capacity: 0, invest: {annuity: 5}}
                markets: {grid: {zone: z, price: 0, buy: {}}}
                policy: {reserve_margins: {peak: {margin: 0.25, credits: {thermal: 1}}}}
                """, "links.chp={from: gas, technology: thermal, capacity: 200, " + outputs + "}"));
        assertThat(cell(result.table("capacity"), "peaker", "built")).isCloseTo(40, CLOSE);
    }

    /** It is bought in the last hour for 8 and half of it arrives, in the next hour or spread over two. */
    @ParameterizedTest
    @CsvSource({"gas, 1h, 0", "electricity, 1h, 0", "gas, 90min, 30"})
    void aDelayedLinkSetsTheShortRunPriceWhenItsFlowArrives(String carrier, String delay, int second) {
        Result result = solve(hours(3, """
                series: {load: {values: [30, %d, 0]}, cost: {values: [6, 7, 8]}}
                zones: {z: {demand: load}, port: {carrier: %s}}
                generators: {well: {zone: port, capacity: 999, variable_cost: cost}}
                links: {ship: {from: port, to: z, one_way: true, capacity: 200, efficiency: 0.5, delay: %s}}
                """.formatted(second, carrier, delay)));
        assertThat(result.table("short_run_prices").numbers("z"))
                .containsExactly(values(16, second > 0 ? 16 : 0, 0), CLOSE);
    }
}
