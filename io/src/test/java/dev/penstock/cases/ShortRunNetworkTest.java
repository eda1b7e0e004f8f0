package dev.penstock.cases;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.result.Result;
import dev.penstock.result.Table;
import org.junit.jupiter.api.Test;

/** Short-run prices across links and lines, worked out by hand. */
class ShortRunNetworkTest {
    /** Gas at 8 makes electricity at 20, and that makes hydrogen at 25. */
    @Test
    void delaysOutsideALoopDoNotSendAPriceRoundIt() {
        Table prices = solve(hours(2, """
                zones:
                  town: {demand: 10}
                  pipe: {carrier: hydrogen}
                  field: {carrier: gas}
                  port: {carrier: gas, demand: 1}
                generators: {well: {zone: field, capacity: 500, variable_cost: 8}}
                links:
                  plant: {from: field, to: town, capacity: 250, efficiency: 0.4, delay: 1h}
                  electrolyser: {from: town, to: pipe, capacity: 100, efficiency: 0.8}
                  turbine: {from: pipe, to: town, capacity: 10, min_flow: 1, efficiency: 0.5}
                  ship: {from: field, to: port, capacity: 10, one_way: true, delay: 1h}
                """)).table("short_run_prices");

        assertThat(prices.number("town", 0)).isCloseTo(20, CLOSE);
        assertThat(prices.number("pipe", 0)).isCloseTo(25, CLOSE);
    }

    /** Each MWh that comes back takes 0.5 MWh of hydrogen at 20, and costs 2. */
    @Test
    void aLinkThatRunsBelowZeroSetsThePriceWhereItDelivers() {
        Table prices = solve(hours(1, """
                zones: {town: {demand: 40}, pipe: {carrier: hydrogen}}
                generators: {well: {zone: pipe, capacity: 500, variable_cost: 20}}
                links: {cell: {from: town, to: pipe, capacity: 200, efficiency: 0.5, min_flow: -1, variable_cost: -2}}
                """)).table("short_run_prices");

        assertThat(prices.number("town", 0)).isCloseTo(12, CLOSE);
    }

    /** The price passes the CHP plant, which is the one link of the loop that it may. */
    @Test
    void theRunSaysWhenALoopLeavesAPriceAtZero() {
        Result result = solve(hours(1, """
                zones: {town: {demand: 40}, homes: {carrier: heat, demand: 100}, field: {carrier: gas}}
                generators: {well: {zone: field, capacity: 500, variable_cost: 20}}
                links:
                  chp: {from: field, to: town, capacity: 200, efficiency: 0.4, byproducts: {homes: 0.4}}
                  heat_pump: {from: town, to: homes, capacity: 200, efficiency: 3}
                """));

        assertThat(result.notices()).anyMatch(notice -> notice.contains("stops before heat_pump"));
    }

    /**
     * The one secant ends at 2 × √(1 / 0.0001) = 200 MW and has the slope 0.02. It reaches the highest loss, 0.0001 × 194²,
     * at 188.18 MW. With that loss the line is still 2 MW below its capacity.
     */
    @Test
    void aLineThatItsLossCurveStopsIsCongested() {
        Result result = solve(hours(1, """
                zones: {north: {}, south: {demand: 300}}
                generators:
                  cheap: {zone: north, capacity: 500, variable_cost: 10}
                  dear: {zone: south, capacity: 500, variable_cost: 60}
                lines: {tie: {from: north, to: south, capacity: 194, reactance: 1, resistance: 0.0001}}
                """));

        assertThat(result.table("flows").number("tie", 0)).isCloseTo(188.18, CLOSE);
        assertThat(result.table("links").number("congested_hours", 0)).isCloseTo(1, CLOSE);
        assertThat(result.table("short_run_prices").number("north", 0)).isCloseTo(10, CLOSE);
    }
}
