package dev.penstock.cases;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.YEAR;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.result.Result;
import org.junit.jupiter.api.Test;

/** The firm power of committed units of 100 MW that share 110 MW of gas. Purchases are cheap, and are not firm. */
class FirmUnitsTest {
    private static final String GAS = """
            zones: {z: {demand: 105}}
            markets: {grid: {price: 1, buy: {}}}
            fuels: {gas: {price: 5, max_delivery: 110}}
            generators:
              a: {capacity: 100, fuel: gas, commitment: {min_load: 0.6}}
              peaker: {variable_cost: 9, invest: {annuity: 2}}
            policy: {adequacy: true}
            """;

    /** Two units would need 120 MW of gas, so only one is firm, and 5 MW must be built. */
    @Test
    void aFleetSplitInTwoHasTheFuelForNoMoreUnits() {
        Result whole = solve(hours(1, GAS, "generators.a.capacity=200", "generators.a.units=2"));
        Result split = solve(hours(1, GAS, "generators.b={capacity: 100, fuel: gas, commitment: {min_load: 0.6}}"));

        assertThat(whole.built(YEAR, "peaker")).isCloseTo(5, CLOSE);
        assertThat(split.built(YEAR, "peaker")).isCloseTo(5, CLOSE);
        assertThat(split.notices()).isEmpty();
    }

    /** These would need 130 MW together. At a demand of 40, either is enough. */
    @Test
    void theRunSaysThatAnUnlikeUnitLacksTheFuelForItsMinimumLoad() {
        String unlike = "generators.b={capacity: 100, fuel: gas, commitment: {min_load: 0.7}}";

        assertThat(solve(hours(1, GAS, unlike)).notices()).anyMatch(notice -> notice.contains("below its minimum"));
        assertThat(solve(hours(1, GAS, unlike, "zones.z.demand=40")).notices()).isEmpty();
    }

    /** Each needs 60 MW of gas to run. The first gives 80 MW at the most and the second 99, so 102 are out of reach. */
    @Test
    void unitsThatNeedTheSameFuelMayStillBeUnlike() {
        Result result = solve(hours(
                1,
                GAS,
                "zones.z.demand=102",
                "generators.a.availability=0.8",
                "generators.b={capacity: 200, fuel: gas, efficiency: 0.9, commitment: {min_load: 0.27}}"));

        assertThat(result.notices()).anyMatch(notice -> notice.contains("below its minimum"));
    }
}
