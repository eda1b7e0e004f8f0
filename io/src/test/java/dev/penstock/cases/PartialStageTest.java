package dev.penstock.cases;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.cost;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.model.Case;
import dev.penstock.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Existing assets that serve three years of a stage of ten. */
class PartialStageTest {
    private static Case with(String asset) {
        return Cases.hours(1, """
                zones: {z: {demand: 50}}
                generators: {gas: {capacity: 200, variable_cost: 10}}
                reservoirs: {river: {volume: 0, inflow: 5}}
                finance: {discount_rate: 0, partial_stages: true}
                """, "time.end=2040", asset);
    }

    /** Three years cost 10 for the second unit and 300 for gas, and seven cost 500. */
    @Test
    void eachUnitOfARisingCostServesItsShare() {
        assertThat(cost(with("generators.old={capacity: 20, units: 2, cost_step: 1, last_year: 2032}")))
                .isCloseTo(3 * 310 + 7 * 500, CLOSE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "turbines.old={upper: river, capacity: 20, last_year: %d} | water",
                "storage.old={capacity: 20, hours: 4, inflow: 5, last_year: %d} | inflow",
                "storage.old={capacity: 20, hours: 4, boundary: initial, initial_energy: 80, last_year: %d} | initial_energy"
            })
    void theRunSaysThatWhatAnAssetIsGivenDoesNotShrink(String asset, String given) {
        assertThat(Cases.audited(with(asset.formatted(2032))).notices())
                .anyMatch(notice -> notice.contains("30% of its size, but with all its " + given));
        assertThat(Cases.audited(with(asset.formatted(2039))).notices())
                .noneMatch(notice -> notice.contains("of its size"));
    }

    /** Gas would cost 500 in each of the last seven years. */
    @Test
    void theRunSaysThatAnUnlimitedCapacityDoesNotShrink() {
        String plant = "generators.old={capacity: .inf, last_year: %d}";
        Result closing = Cases.audited(with(plant.formatted(2032)));
        assertThat(closing.objective()).isCloseTo(0, CLOSE);
        assertThat(closing.notices()).anyMatch(notice -> notice.contains("old closes within the stage but serves all"));
        assertThat(Cases.audited(with(plant.formatted(2039))).notices()).isEmpty();
    }
}
