package dev.penstock.cases;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.result.Result;
import org.junit.jupiter.api.Test;

/** Fuel in a store backs no firm power, and the run says so where that costs money. */
class FirmStoredFuelTest {
    private static final String CAVERN = """
            zones: {town: {demand: 10}, pipe: {carrier: hydrogen}}
            generators:
              base: {zone: town, capacity: 10, variable_cost: 5}
              peaker: {zone: town, variable_cost: 90, invest: {annuity: 1000}}
            storage: {cavern: {zone: pipe, capacity: 50, hours: 10, initial_level: 1}}
            links: {turbine: {from: pipe, to: town, capacity: 50, efficiency: 0.5}}
            policy: {adequacy: true, adequacy_margin: 0.2}
            """;

    @Test
    void aPeakerIsBuiltBesideAFullCavern() {
        Result result = solve(hours(1, CAVERN));

        assertThat(result.objective()).isCloseTo(10 * 5 + 2 * 1000, CLOSE);
        assertThat(result.notices()).singleElement().asString().contains("spare fuel in pipe while cavern could");
    }

    @Test
    void anEmptyCavernOrAmpleFirmPowerGetsNoNote() {
        assertThat(solve(hours(1, CAVERN, "storage.cavern.initial_level=0")).notices())
                .isEmpty();
        assertThat(solve(hours(1, CAVERN, "generators.base.capacity=15")).notices())
                .isEmpty();
    }
}
