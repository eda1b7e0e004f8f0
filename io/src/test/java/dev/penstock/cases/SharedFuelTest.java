package dev.penstock.cases;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.cost;
import static dev.penstock.cases.Cases.hours;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.model.Case;
import dev.penstock.model.Solve;
import dev.penstock.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The firm power of links that share 100 MW of gas. Purchases of electricity are cheap, and are not firm. */
class SharedFuelTest {
    private static final String GAS = """
            zones: {z: {demand: %d}, gas: {carrier: gas}, heat: {carrier: heat, demand: %d}}
            markets: {grid: {zone: z, price: 1, buy: {}}}
            generators:
              well: {zone: gas, capacity: 100, variable_cost: 1}
              oil: {zone: heat, capacity: %d, variable_cost: 10}
            policy: {adequacy: true}
            """;

    private static final String BOILER = "links.boiler={from: gas, to: heat, capacity: 100}";
    private static final String CCGT = "links.ccgt={from: gas, to: z, capacity: 120, efficiency: 0.5}";

    private static void check(Case study, double cost, double surplus) {
        for (String solver : Cases.availableSolvers()) {
            Result result = Cases.solve(study, solver, Solve.Method.DIRECT);
            assertThat(result.objective()).as(solver).isCloseTo(cost, CLOSE);
            assertThat(cell(result.table("policy"), "adequacy", "value"))
                    .as(solver)
                    .isCloseTo(surplus, CLOSE);
        }
    }

    /** The boiler burns all the gas, and leaves the turbine as much as oil could replace. */
    @ParameterizedTest
    @CsvSource({"50, 100, 0", "10, 100, 40", "10, 40, 10"})
    void aBoilerThatCouldBeReplacedLeavesItsFuel(int demand, int oil, double surplus) {
        check(hours(1, GAS.formatted(demand, 100, oil), BOILER, CCGT), 100 + demand, surplus);
    }

    /** The old plant is paid to burn all the gas and makes 25 MW, but the turbine could make 50 of it. */
    @Test
    void aWorsePlantLeavesItsFuelToABetterOne() {
        String old = "links.old={from: gas, to: z, capacity: 100, efficiency: 0.25, variable_cost: -2}";
        assertThat(cost(hours(1, GAS.formatted(50, 0, 0), old, CCGT))).isCloseTo(100 - 200 + 25, CLOSE);
    }

    /** Oil can make all the heat, so the turbine could have all the gas. */
    @Test
    void noSpareFuelCirclesInALossyPipe() {
        check(
                hours(
                        1,
                        GAS.formatted(5, 36, 100),
                        "zones.far={carrier: gas}",
                        CCGT,
                        "links.pipe={from: gas, to: far, capacity: 40, efficiency: 0.9}",
                        "links.boiler={from: far, to: heat, capacity: 100}"),
                40 + 5,
                50 - 5);
    }

    /** All 100 MW of gas are sold at 9, but could be kept to make 50 MW. Buying 20 more would make 60. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"sell: {price: 9} | 10", "sell: {price: 9}, buy: {price: 99, limit: 20} | 20"})
    void fuelThatIsSoldCouldBeKept(String trade, double surplus) {
        String export = "markets.export={zone: gas, " + trade + "}";
        check(hours(1, GAS.formatted(40, 0, 0), CCGT, export), 100 - 900 + 40, surplus);
    }

    @Test
    void theRunSaysThatALinkWithACurveKeepsItsFuel() {
        String gas = GAS.formatted(50, 100, 100);
        String curve = "links.boiler.curve={load: [0.5, 1], efficiency: [1, 0.9]}";

        assertThat(Cases.solve(hours(1, gas, BOILER, CCGT, curve)).notices())
                .anyMatch(notice -> notice.contains("lets boiler give up none of its fuel"));
        assertThat(Cases.solve(hours(1, gas, BOILER, CCGT)).notices()).noneMatch(notice -> notice.contains("give up"));
    }

    /** With x MW of gas it gives x / 2 of heat, and the boiler needs 80 - x / 2. So x is at most 40, for 12 MW. */
    @Test
    void aCombinedPlantTakesTheFuelOfTheBoilerThatItReplaces() {
        String chp = "links.chp={from: gas, to: z, capacity: 70, efficiency: 0.3, byproducts: {heat: 0.5}}";
        check(hours(1, GAS.formatted(2, 80, 0), BOILER, chp), 80 + 2, 10);
    }

    /**
     * 220 MW of gas make 110 of the 120 firm MW, so one more saves half a MW of oil at 1,000. At 180 it also replaces half
     * a MWh of oil at 100, for 10.
     */
    @ParameterizedTest
    @CsvSource({"220, 500", "180, 540"})
    void theShadowPriceOfADeliveryCountsFirmPower(int delivery, double price) {
        Result result = Cases.solve(hours(1, """
                zones: {z: {demand: 100}}
                fuels: {gas: {price: 10, max_delivery: %d}}
                generators:
                  ccgt: {capacity: 200, fuel: gas, efficiency: 0.5}
                  oil: {variable_cost: 100, invest: {annuity: 1000}}
                policy: {adequacy: true, adequacy_margin: 0.2}
                """.formatted(delivery)));
        assertThat(cell(result.table("policy"), "gas.max_delivery", "shadow_price"))
                .isCloseTo(price, CLOSE);
        assertThat(cell(result.table("earnings"), "gas.max_delivery", "revenue"))
                .isCloseTo(price * delivery, CLOSE);
    }
}
