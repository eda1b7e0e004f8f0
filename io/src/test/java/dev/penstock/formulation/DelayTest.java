package dev.penstock.formulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.cost;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.refusal;
import static dev.penstock.cases.Cases.solve;
import static dev.penstock.cases.Cases.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.result.Result;
import org.junit.jupiter.api.Test;

class DelayTest {
    /** Power is cheap only in the last hour, and wanted only in the first. */
    private static final String PIPE = """
            series: {price: {values: [90, 90, 90, 10]}, load: {values: [20, 0, 0, 0]}}
            zones: {a: {}, b: {demand: load, lost_load_cost: 1000}}
            generators: {source: {zone: a, capacity: 100, variable_cost: price}}
            links: {pipe: {from: a, to: b, capacity: 100, efficiency: 0.5, one_way: true, delay: 1h}}
            """;

    /** The upper plant must pass on 30 MW of inflow in the first hour, and the lower one cannot store it. */
    private static final String RIVER = """
            series: {rain: {values: [30, 0, 0, 0]}}
            zones: {z: {}}
            markets: {m: {price: 10, sell: {}}}
            reservoirs:
              high: {volume: 0, head: 100, inflow: rain, spills_to: low, travel_time: 2h}
              low: {volume: 0, head: 50}
            turbines:
              first: {upper: high, lower: low, capacity: 20}
              second: {upper: low, capacity: 100}
            """;

    /** Demand of 50 MW, of which 10 MW can move for 2 hours. */
    private static final String SHIFTING = """
            series: {price: {values: [90, 50, 20, 10]}}
            zones: {z: {demand: 50}}
            markets: {m: {price: price, buy: {}}}
            load_shifting: {flexible: {capacity: 10, duration: 2}}
            """;

    private static final double UNSHIFTED = 50 * 170;

    @Test
    void whatIsSentLastArrivesFirstUnlessTheDelayIsNotCyclic() {
        assertThat(cost(hours(4, PIPE))).isCloseTo(40 * 10, CLOSE);
        assertThat(cost(hours(4, PIPE, "links.pipe.cyclic_delay=false"))).isCloseTo(20 * 1000, CLOSE);
    }

    @Test
    void aLinkThatRunsBothWaysDelaysEach() {
        assertThat(cost(hours(4, PIPE, "links.pipe={from: b, to: a, capacity: 100, delay: 1h}")))
                .isCloseTo(200, CLOSE);
    }

    @Test
    void turbinedAndSpilledWaterArrivesAfterItsTravelTime() {
        Result result = solve(hours(4, RIVER));

        assertThat(result.table("dispatch").numbers("second")).containsExactly(values(0, 0, 15, 0), CLOSE);
    }

    @Test
    void aDelayBetweenStepsIsSharedBetweenThem() {
        assertThat(solve(hours(4, RIVER, "reservoirs.high.travel_time=80min"))
                        .table("dispatch")
                        .numbers("second"))
                .containsExactly(values(0, 10, 5, 0), CLOSE);
    }

    @Test
    void refusesADelayOnUnevenSteps() {
        assertThat(refusal(() -> hours(4, PIPE, "time.durations=price"))).contains("needs steps of one length");
    }

    @Test
    void demandIsServedLateOnlyIfItMayBeAndIsAlwaysMadeUp() {
        assertThat(cost(hours(4, SHIFTING))).isCloseTo(UNSHIFTED, CLOSE);
        assertThat(cost(hours(4, SHIFTING, "load_shifting.flexible.serves=late")))
                .isCloseTo(UNSHIFTED - 1100, CLOSE);
        assertThat(cost(hours(
                        4, SHIFTING, "load_shifting.flexible.serves=late", "series.price={values: [10, 20, 50, 90]}")))
                .isCloseTo(UNSHIFTED, CLOSE);
    }

    @Test
    void shiftsBalanceWithinEachWindow() {
        String both = "load_shifting.flexible={capacity: 10, duration: 2, serves: both, window: 2h}";

        assertThat(cost(hours(4, SHIFTING, both, "series.price={values: [90, 50, 10, 20]}")))
                .isCloseTo(UNSHIFTED - 400 - 100, CLOSE);
    }

    @Test
    void aByproductCountsAgainstTheRenewableShareEvenIfTheFlowNeverArrives() {
        Result result = solve(hours(2, """
                series: {load: {values: [0, 30]}}
                zones: {gas: {carrier: gas}, far: {}, near: {demand: load}}
                generators:
                  well: {zone: gas, capacity: 500, variable_cost: 3}
                  sun: {zone: near, capacity: 100, variable_cost: 50, renewable: true}
                links:
                  plant: {from: gas, to: far, capacity: 100, byproducts: {near: 0.3}, delay: 1h, cyclic_delay: false}
                policy: {renewable_share: 0.8}
                """));

        // 6 of the 30 MWh may come from gas, and take 20 MWh of it.
        assertThat(result.objective()).isCloseTo(20 * 3 + 24 * 50, CLOSE);
    }

    @Test
    void theRunSaysWhenAWindowCannotSeeAFlowArrive() {
        String[] sets = {
            "links.pipe.cyclic_delay=false", "series.load.values=[0, 0, 20, 0]", "time.windows={length: 2h}"
        };
        Result blind = solve(hours(4, PIPE, sets));
        sets[2] = "time.windows={length: 2h, look_ahead: 1h}";
        Result seeing = solve(hours(4, PIPE, sets));

        assertThat(blind.objective()).isCloseTo(20 * 1000, CLOSE);
        assertThat(blind.notices()).anyMatch(notice -> notice.contains("The delay of pipe is longer"));
        assertThat(seeing.objective()).isCloseTo(40 * 90, CLOSE);
        assertThat(seeing.notices()).singleElement().asString().contains("pipe delivers at a window's start");
        assertThat(blind.notices()).noneMatch(notice -> notice.contains("at a window's start"));
        sets[2] = "time.windows={length: 4h}";
        assertThat(solve(hours(4, PIPE, sets)).notices()).isEmpty();
    }
}
