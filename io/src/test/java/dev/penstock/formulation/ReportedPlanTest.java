package dev.penstock.formulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.YEAR;
import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.cost;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.parse;
import static dev.penstock.cases.Cases.solve;
import static dev.penstock.cases.Cases.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.penstock.cases.Cases;
import dev.penstock.model.Case;
import dev.penstock.model.Windows;
import dev.penstock.result.Result;
import dev.penstock.result.Status;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** The plan that is reported keeps every rule, and its tables say what it does. */
class ReportedPlanTest {
    /** Purchases take CO2 out of the air, so buying and selling at once would meet the cap for nothing. */
    private static final String CREDITS = """
            zones: {z: {demand: 30}}
            generators: {coal: {capacity: 30, variable_cost: 10, emissions: 1}}
            markets: {grid: {price: 40, emissions: -0.5, buy: {limit: 200}, sell: {limit: 200}}}
            """;

    private static final String COAL = """
            series: {load: {values: [0, 80, 80, 0]}}
            zones: {z: {demand: load}}
            generators:
              coal: {capacity: 100, units: 1, variable_cost: 2, ramp: 0.3, commitment: {min_load: 0.4}}
              gas: {capacity: 100, variable_cost: 10}
            """;

    @Test
    void aCapIsNotMetByBuyingAndSellingAtOnce() {
        Result result = solve(hours(1, CREDITS, "policy.co2_cap=0"));
        assertThat(result.objective()).isCloseTo(10 * 10 + 20 * 40, CLOSE);
        assertThat(cell(result.table("policy"), "co2_cap", "value")).isCloseTo(0, CLOSE);
    }

    @Test
    void norDoesACo2PriceMakeThatPay() {
        assertThat(cost(hours(1, CREDITS, "policy.co2_price=4"))).isCloseTo(30 * 14, CLOSE);
    }

    @Test
    void anAnswerThatTheSolverLeftOutsideTheGapIsNotCalledOptimal() {
        // With so large a limit, a binary within the solver's tolerance of zero still lets the market trade both ways.
        Result result = Cases.audited(hours(1, """
            solve: {options: {mip_feasibility_tolerance: 1e-3, presolve: "off"}}
            zones: {z: {demand: 10}}
            markets: {grid: {buy: {price: 10, limit: 50}, sell: {price: 12, limit: 1e6}}}
            """));
        assertThat(result.objective()).isCloseTo(100, CLOSE);
        assertThat(result.gap()).isGreaterThan(0.1);
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.notices()).anyMatch(notice -> notice.contains("above the 0.0010 asked for"));
    }

    @Test
    void aUnitWhoseRampIsBelowItsMinimumLoadStartsAndStopsAtThatLoad() {
        assertThat(solve(hours(4, COAL)).dispatch(YEAR, "coal")).containsExactly(values(0, 40, 40, 0), CLOSE);
        assertThat(solve(hours(4, COAL, "series.load.values=[0, 80, 80, 80]")).dispatch(YEAR, "coal"))
                .containsExactly(values(0, 40, 70, 80), CLOSE);
    }

    @Test
    void minimumTimesHoldInRealHoursOnUnevenSteps() {
        String yaml = """
                time: {stages: [2030], durations: length, weights: length}
                series:
                  length: {values: [1, 1, 1, 1, 9, 1]}
                  price: {values: [90, 1, 1, 1, 1, 1]}
                zones: {z: {demand: 10}}
                generators:
                  spot: {capacity: 10, variable_cost: price}
                  unit: {capacity: 10, units: 1, variable_cost: 2, commitment: {min_load: 1, min_up: 3}}
                """;
        assertThat(solve(parse(yaml)).dispatch(YEAR, "unit")).containsExactly(values(10, 10, 10, 0, 0, 0), CLOSE);
        assertThat(solve(parse(yaml, "generators.unit.commitment.min_up=12")).dispatch(YEAR, "unit"))
                .containsExactly(values(10, 10, 10, 10, 10, 0), CLOSE);
    }

    @Test
    void aLongWindowOnUnevenStepsLetsSeveralStepsGoAtOnce() {
        String yaml = """
                time: {stages: [2030], durations: length, weights: length}
                series:
                  length: {values: [1, 1, 1, 1, 1, 1, 9, 1, 1]}
                  price: {values: [1, 1, 90, 1, 1, 1, 1, 1, 1]}
                zones: {z: {demand: 10}}
                generators:
                  spot: {capacity: 10, variable_cost: price}
                  unit: {capacity: 10, units: 1, variable_cost: 2, commitment: {min_load: 1, min_up: 7}}
                """;
        assertThat(solve(parse(yaml)).dispatch(YEAR, "unit"))
                .containsExactly(values(0, 0, 10, 10, 10, 10, 10, 0, 0), CLOSE);
    }

    @Test
    void byproductsAndFurtherInputsCountInEnergyAndLosses() {
        Result result = solve(hours(1, """
                zones: {power: {demand: 6}, heat: {carrier: heat, demand: 10}, gas: {carrier: gas}, water: {carrier: water}}
                generators: {well: {zone: gas, capacity: 99}, spring: {zone: water, capacity: 99}}
                links: {chp: {from: gas, to: heat, capacity: 99, efficiency: 0.5, byproducts: {power: 0.3, water: -0.1}}}
                """));
        assertThat(cell(result.table("energy"), "chp", "output")).isCloseTo(10 + 6, CLOSE);
        assertThat(cell(result.table("energy"), "chp", "intake")).isCloseTo(20 + 2, CLOSE);
        assertThat(cell(result.table("links"), "chp", "losses")).isCloseTo(6, CLOSE);
    }

    @Test
    void aPriceIsCarriedAlongAChainOfLinks() {
        Result result = solve(hours(1, """
                zones: {power: {demand: 50}, hydrogen: {carrier: hydrogen}, gas: {carrier: gas}}
                generators: {wind: {zone: power, capacity: 20, variable_cost: 1}, well: {zone: gas, capacity: 999, variable_cost: 20}}
                links:
                  cell: {from: hydrogen, to: power, capacity: 999, efficiency: 0.5, variable_cost: 1}
                  reformer: {from: gas, to: hydrogen, capacity: 999, efficiency: 0.8}
                """));
        assertThat(result.table("short_run_prices").numbers("power"))
                .containsExactly(values((20 / 0.8 + 1) / 0.5), CLOSE);
        assertThat(cell(result.table("economics"), "cell", "short_run_revenue")).isCloseTo(60, CLOSE);
    }

    @Test
    void theStartThatAnExistingUnitIsSparedIsNoRentOfNewOnes() {
        Result result = solve(hours(3, """
                solve: {commitment: relaxed}
                zones: {z: {demand: 40}}
                generators:
                  gas: {capacity: 20, invest: {annuity: 5}, commitment: {unit_size: 20, start_cost: 60, initial_online: 1}}
                """));
        // One more MW costs 5 and 3 to start, so the existing 20 MW earn 8 each.
        assertThat(cell(result.table("economics"), "gas", "other_rent")).isCloseTo(160, CLOSE);
        assertThat(cell(result.table("economics"), "gas", "net_present_value")).isCloseTo(160, CLOSE);
    }

    @Test
    void aPlantThatServesFarBeyondItsLifeIsNoted() {
        String yaml = """
                time: {stages: [2030], end: 2040, hours: 1}
                zones: {z: {demand: 1}}
                generators: {gas: {invest: {annuity: 5, lifetime: 3}}}
                """;
        assertThat(solve(parse(yaml)).notices()).singleElement().asString().contains("gas lives 3 years but serves 10");
        assertThat(solve(parse(yaml, "generators.gas.invest.lifetime=9")).notices())
                .isEmpty();
    }

    @Test
    void aCyclicReservoirThatCannotBeginAtItsLowestStillRollsInWindows() {
        Result result = Cases.audited(parse("""
                time: {stages: [2030], hours: 96, step: 12h, windows: {length: 24h}}
                zones: {z: {demand: 50}}
                generators: {gas: {capacity: 50, variable_cost: 2}}
                reservoirs: {lake: {volume: 5000, inflow: 10, targets: {1: 0.6}}}
                turbines: {dam: {upper: lake, capacity: 50}}
                """));
        assertThat(result.objective()).isCloseTo(40 * 2 * 8760, within(1.0));
        assertThat(result.notices()).anyMatch(notice -> notice.contains("initial_level"));
    }

    @Test
    void windowsDoNotSpareACyclicStoreItsStandingLoss() {
        Case foresight = hours(4, """
                zones: {z: {demand: 10}}
                generators: {gas: {capacity: 99, variable_cost: 1}}
                storage: {tank: {capacity: 20, hours: 5, min_level: 0.5, standing_loss: 0.1}}
                """);
        Case rolling = foresight.withTime(foresight
                .time()
                .withWindows(Windows.builder().length(Duration.ofHours(2)).build()));
        assertThat(Cases.audited(rolling).objective()).isCloseTo(4 * (10 + 5), CLOSE);
    }

    /** Each MWh sent earns 1, so the link runs full both ways. */
    @Test
    void onlyALossyLinkBurnsEnergyByRunningBothWays() {
        String circling = """
                zones: {a: {demand: 10}, b: {}}
                generators: {g: {zone: a, capacity: 100}}
                links: {tie: {from: a, to: b, capacity: 50, variable_cost: -1}}
                """;

        assertThat(Cases.solve(Cases.hours(1, circling)).notices())
                .containsExactly("2030: tie carries power both ways at once in 1 hours a year.");
        assertThat(Cases.solve(Cases.hours(1, circling, "links.tie.efficiency=0.9"))
                        .notices())
                .containsExactly("2030: tie carries power both ways at once, which burns energy, in 1 hours a year.");
    }
}
