package dev.penstock.cases;

import static dev.penstock.cases.Cases.CLOSE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.result.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The firm power of a store whose power has no limit. */
class UnlimitedStoreTest {
    /** The second hour needs 60 MW. The store holds 5 MWh, so 55 MW are built at 100, and 60 MWh are made at 3. */
    @ParameterizedTest
    @CsvSource({
        "energy=5, 0",
        "charge_efficiency={2030: 1}, 0",
        "charge_limit=2, 0",
        "cycles=1000, 0",
        "reserves=[up], 0",
        "variable_cost=2, 10"
    })
    void aLosslessOneGivesNoMoreThanItHolds(String key, double costOfStore) {
        Result result = Cases.solve(Cases.hours(2, """
                series: {load: {values: [10, 50]}}
                zones: {town: {demand: load}}
                generators: {gas: {invest: {annuity: 100}, variable_cost: 3, reserves: [up]}}
                storage: {tank: {capacity: .inf, energy: 5}}
                reserves: {up: {direction: up, fixed: 1}}
                policy: {adequacy: true, adequacy_margin: 0.2}
                """, "storage.tank." + key));
        assertThat(result.objective()).isCloseTo(55 * 100 + 60 * 3 + costOfStore, CLOSE);
        assertThat(result.table("adequacy").numbers("tank")).containsExactly(new double[] {-5, 5}, CLOSE);
    }
}
