package dev.penstock.formulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.YEAR;
import static dev.penstock.cases.Cases.audited;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.parse;
import static dev.penstock.cases.Cases.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.result.Result;
import dev.penstock.result.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Where a simplification changes a result much, the run says so. */
class SimplificationTest {
    /** 120 MW must be firm, and the plant has 110. A peaker costs 7 for each MW. */
    private static final String MARGIN = """
            zones: {z: {demand: 100}}
            generators:
              plant: {zone: z, capacity: 110, variable_cost: 0.1}
              peaker: {zone: z, variable_cost: 200, invest: {annuity: 7}}
            policy: {adequacy: true, adequacy_margin: 0.2}
            """;

    @Test
    void anExistingPlantServesLongAfterItsLastYear() {
        String yaml = """
                time: {stages: [2030], end: 2040, hours: 1}
                zones: {z: {demand: 10, lost_load_cost: 99}}
                generators: {coal: {capacity: 10, last_year: 2032}}
                """;
        assertThat(solve(parse(yaml)).notices())
                .singleElement()
                .asString()
                .contains("coal has 3 years left but serves 10");
        assertThat(solve(parse(yaml, "generators.coal.last_year=2038")).notices())
                .isEmpty();
        assertThat(solve(parse(yaml, "finance.partial_stages=true")).notices()).isEmpty();
    }

    @Test
    void theYearsOfAPlantThatClosesInALaterStageCountFromTheFirst() {
        assertThat(audited(parse("""
                time: {stages: [2030, 2032], end: 2040, hours: 1}
                zones: {z: {demand: 10}}
                generators: {coal: {capacity: 10, last_year: 2033}}
                """)).notices())
                .singleElement()
                .asString()
                .contains("coal has 4 years left in 2030 but serves 10");
    }

    @Test
    void aTerminalValueRepeatsEmissionsThatTheBudgetDoesNotCount() {
        String yaml = """
                time: {stages: [2030, 2040], end: 2050, hours: 1}
                finance: {discount_rate: 0.03, accounting: terminal}
                zones: {z: {demand: 10}}
                generators: {coal: {capacity: 10, emissions: 1}, clean: {capacity: 10, variable_cost: 10}}
                policy: {co2_budget: 876000}
                """;
        assertThat(audited(parse(yaml)).notices()).singleElement().asString().contains("2040: ", "emitting late");
        assertThat(audited(parse(yaml, "finance.accounting=annualised")).notices())
                .isEmpty();
    }

    /** Gas would have to run from 2052 on, but the stage of 2050 runs on the old plant and so costs nothing. */
    @Test
    void aTerminalValueRepeatsAPlantThatHasClosed() {
        String yaml = """
                time: {stages: [2030, 2050], end: 2055, hours: 1}
                finance: {discount_rate: 0.1, accounting: terminal}
                zones: {z: {demand: 10}}
                generators: {old: {capacity: 10, last_year: 2051}, gas: {capacity: 10, variable_cost: 10}}
                """;
        Result result = audited(parse(yaml));
        assertThat(result.objective()).isCloseTo(0, CLOSE);
        assertThat(result.notices()).singleElement().asString().contains("2050: old closes", "for ever");
        assertThat(audited(parse(yaml, "finance.partial_stages=true")).notices())
                .isEqualTo(result.notices());
        for (String exact : List.of(
                "generators.old.last_year=2054", "generators.old.last_year=2049", "finance.accounting=annualised")) {
            assertThat(audited(parse(yaml, exact)).notices()).as(exact).isEmpty();
        }
    }

    /** The turbine is too dear to run, so the lifted water is spilled. It runs only in the operation for adequacy. */
    @Test
    void aPumpLiftsTheWaterOfAnIdleTurbinesFirmPower() {
        Result result = solve(hours(
                2,
                MARGIN,
                "reservoirs.pond={volume: 0}",
                "pumps.up={upper: pond, capacity: 10}",
                "turbines.down={upper: pond, capacity: 10, variable_cost: 50}"));
        assertThat(result.built(YEAR, "peaker")).isCloseTo(0, CLOSE);
        assertThat(result.notices()).singleElement().asString().contains("up pumps while down", "adequacy");
    }

    /** 20 MW go round through hydrogen, and the 10 that come back count as firm. */
    @Test
    void aLinkMakesTheFuelOfAnothersFirmPower() {
        Result result = solve(hours(
                2,
                MARGIN,
                "zones.hydrogen={carrier: hydrogen}",
                "links.electrolyser={from: z, to: hydrogen, capacity: 50}",
                "links.cell={from: hydrogen, to: z, capacity: 50, efficiency: 0.5}"));
        assertThat(result.built(YEAR, "peaker")).isCloseTo(0, CLOSE);
        assertThat(result.notices())
                .singleElement()
                .asString()
                .contains("electrolyser makes fuel while cell", "adequacy");
    }

    @Test
    void windowsLoseTheWaterThatWouldComeRound() {
        String yaml = """
                zones: {z: {demand: 10}}
                reservoirs:
                  high: {volume: 0, head: 50, inflow: 10, spills_to: low, travel_time: 1h}
                  low: {volume: 0, head: 50}
                turbines: {mill: {upper: low, capacity: 10}}
                """;
        assertThat(solve(hours(4, yaml)).notices()).isEmpty();
        Result rolled = audited(hours(4, yaml, "time.windows={length: 2h}"));
        assertThat(rolled.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(rolled.notices()).singleElement().asString().contains("from high", "time.windows");
    }
}
