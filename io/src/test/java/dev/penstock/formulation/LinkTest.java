package dev.penstock.formulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.YEAR;
import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.cost;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.refusal;
import static dev.penstock.cases.Cases.solve;
import static dev.penstock.cases.Cases.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.cases.Cases;
import dev.penstock.model.Case;
import dev.penstock.result.Result;
import dev.penstock.result.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * <pre>
 * coal at 10 -- west ==50 MW== east -- gas at 50, and a demand of 20, 100, 20 MW
 * </pre>
 */
class LinkTest {
    private static Case twoZones(String... sets) {
        return Cases.hours(3, """
                series: {load: {values: [20, 100, 20]}}
                zones: {west: {}, east: {demand: load}}
                generators:
                  coal: {zone: west, capacity: 500, variable_cost: 10}
                  gas: {zone: east, capacity: 500, variable_cost: 50}
                links:
                  tie: {from: west, to: east, capacity: 50}
                """, sets);
    }

    @Test
    void pricesPartOnlyInTheCongestedHour() {
        Result result = solve(twoZones());
        assertThat(result.table("flows").numbers("tie")).containsExactly(values(20, 50, 20), CLOSE);
        assertThat(result.prices(YEAR, "east")).containsExactly(values(10, 50, 10), CLOSE);
        assertThat(result.prices(YEAR, "west")).containsExactly(values(10, 10, 10), CLOSE);
        assertThat(cell(result.table("links"), "tie", "congested_hours")).isCloseTo(1, CLOSE);
        assertThat(cell(result.table("links"), "tie", "peak_use")).isCloseTo(1, CLOSE);
    }

    @Test
    void theLimitHoldsWhereTheFlowLeavesAndLossesRaiseThePrice() {
        Result result = solve(twoZones("links.tie.efficiency=0.8"));
        assertThat(result.table("flows").numbers("tie")).containsExactly(values(25, 50, 25), CLOSE);
        assertThat(result.prices(YEAR, "east")).containsExactly(values(12.5, 50, 12.5), CLOSE);
        assertThat(cell(result.table("links"), "tie", "losses")).isCloseTo(20, CLOSE);
    }

    @Test
    void eachDirectionHasItsOwnLimitAndTheSameLoss() {
        Result result =
                solve(twoZones("links.tie={from: east, to: west, capacity: 5, reverse_capacity: 40, efficiency: 0.8}"));
        Table links = result.table("links");
        assertThat(result.table("flows").numbers("tie")).containsExactly(values(-25, -40, -25), CLOSE);
        assertThat(cell(links, "tie", "backward")).isCloseTo(90, CLOSE);
        assertThat(cell(links, "tie", "congested_hours")).isCloseTo(1, CLOSE);
    }

    @Test
    void aOneWayLinkCarriesNothingBack() {
        assertThat(cost(twoZones("links.tie={from: east, to: west, capacity: 50, one_way: true}")))
                .isCloseTo(140 * 50, CLOSE);
    }

    @Test
    void newCapacityIsBuiltWhileItSavesMoreThanItCostsAndServesBothWays() {
        Result result = solve(
                twoZones("links.tie={from: east, to: west, capacity: 0, reverse_capacity: 30, invest: {annuity: 39}}"));
        assertThat(result.built(YEAR, "tie")).isCloseTo(70, CLOSE);
        assertThat(solve(twoZones("links.tie.invest.annuity=41")).built(YEAR, "tie"))
                .isCloseTo(0, CLOSE);
    }

    @Test
    void aRampHoldsTheFlowOnBothSidesOfThePeak() {
        assertThat(solve(twoZones("links.tie.ramp=0.2")).table("flows").numbers("tie"))
                .containsExactly(values(20, 30, 20), CLOSE);
        assertThat(solve(twoZones("links.tie.ramp_down=0.4")).table("flows").numbers("tie"))
                .containsExactly(values(20, 40, 20), CLOSE);
    }

    @Test
    void aOneWayFlowLiesBetweenItsLeastAndMostShare() {
        Result result = solve(twoZones("links.tie.one_way=true", "links.tie.max_flow=1.5"));
        assertThat(result.table("flows").numbers("tie")).containsExactly(values(20, 75, 20), CLOSE);
        assertThat(cost(twoZones("links.tie.one_way=true", "links.tie.min_flow=0.2", "links.tie.variable_cost=100")))
                .isCloseTo(30 * 110 + 110 * 50, CLOSE);
    }

    @Test
    void aConverterPricesItsProductNetOfItsByproduct() {
        Result result = solve(Cases.hours(1, """
                zones:
                  grid: {}
                  gas: {carrier: hydrogen, demand: 30}
                  town: {carrier: heat, demand: 40}
                generators:
                  plant: {zone: grid, capacity: 100, variable_cost: 36}
                  boiler: {zone: town, capacity: 100, variable_cost: 30}
                links:
                  electrolyser: {from: grid, to: gas, capacity: 100, efficiency: 0.6, byproducts: {town: 0.2}}
                """));
        assertThat(result.dispatch(YEAR, "plant")).containsExactly(values(50), CLOSE);
        assertThat(result.dispatch(YEAR, "boiler")).containsExactly(values(30), CLOSE);
        assertThat(result.prices(YEAR, "gas")).containsExactly(values((36 - 0.2 * 30) / 0.6), CLOSE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            links.tie.efficiency=1.1; would make energy
            links.tie.to=west; same zone
            links.tie.min_flow=0.1; min_flow needs one_way
            links.tie.max_flow=2; max_flow needs one_way
            links.tie.byproducts.east=0.1; byproducts needs one_way
            """)
    void keysThatDoNotFitAreRefused(String set, String message) {
        assertThat(refusal(() -> twoZones(set))).contains(message);
    }

    @Test
    void itsEmissionsCountInEitherDirection() {
        Result result = solve(
                twoZones("links.tie={from: east, to: west, capacity: 50, emissions: 0.5}", "policy.co2_price=20"));

        assertThat(cell(result.table("energy"), "tie", "emissions")).isCloseTo(45, CLOSE);
        assertThat(result.objective()).isCloseTo(90 * 10 + 45 * 20 + 50 * 50, CLOSE);
    }

    @Test
    void byproductsAtItsOwnEndsCountInItsLosses() {
        Result result = solve(twoZones("links.tie.one_way=true", "links.tie.byproducts={west: -1, east: -0.5}"));

        // Each MWh sent takes two and brings a half, at 40 against 50. The link is full only in the second hour.
        assertThat(cell(result.table("energy"), "tie", "intake")).isCloseTo(2 * (40 + 50 + 40), CLOSE);
        assertThat(cell(result.table("energy"), "tie", "output")).isCloseTo(65, CLOSE);
        assertThat(cell(result.table("links"), "tie", "losses")).isCloseTo(195, CLOSE);
    }

    @Test
    void theRunSaysWhatALossyLinkGainsByRunningBelowZero() {
        String study = """
                zones: {a: {demand: 50}, b: {}}
                generators: {plant: {zone: b, capacity: 100, variable_cost: 10}}
                links: {tie: {from: a, to: b, capacity: 100, one_way: true, min_flow: -1, efficiency: 0.8}}
                """;

        assertThat(solve(hours(2, study)).notices()).singleElement().asString().contains("tie", "20 MWh a year");
        assertThat(solve(hours(2, study, "links.tie.efficiency=1")).notices()).isEmpty();
    }
}
