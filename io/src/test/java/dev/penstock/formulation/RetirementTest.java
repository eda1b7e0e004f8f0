package dev.penstock.formulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.audited;
import static dev.penstock.cases.Cases.cost;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.parse;
import static dev.penstock.cases.Cases.refusal;
import static dev.penstock.cases.Cases.solve;
import static dev.penstock.cases.Cases.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.result.Result;
import dev.penstock.result.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class RetirementTest {
    /** Two stages of one year and one hour. Old plant costs 30 to keep and 10 to run, and a market sells at 50. */
    private static final String OLD_PLANT = """
            series: {once: {values: [1]}}
            time: {stages: [2030, 2031], end: 2032, weights: once}
            zones: {z: {demand: {2030: 70, 2031: 40}}}
            generators:
              old: {capacity: 100, fixed_cost: 30, variable_cost: 10, may_retire: true}
            markets: {m: {price: 50, buy: {}}}
            """;

    @Test
    void closesWhatIsNotWorthItsFixedCost() {
        Result result = solve(parse(OLD_PLANT));
        Table capacity = result.table("capacity");

        assertThat(result.objective()).isCloseTo(70 * 40 + 40 * 40, CLOSE);
        assertThat(capacity.numbers("installed")).containsExactly(values(70, 40), CLOSE);
        assertThat(capacity.numbers("retired")).containsExactly(values(30, 30), CLOSE);
        assertThat(capacity.numbers("closed")).containsExactly(values(30, 60), CLOSE);
        assertThat(cost(parse(OLD_PLANT, "generators.old.may_retire=false"))).isCloseTo(200 * 30 + 110 * 10, CLOSE);
    }

    @Test
    void whatIsClosedNeverReopens() {
        // A MW that idles in 2030 costs 60 to keep, and saves only 40 in 2031.
        assertThat(cost(parse(OLD_PLANT, "zones.z.demand={2030: 40, 2031: 70}")))
                .isCloseTo(2 * 40 * 40 + 30 * 50, CLOSE);
    }

    @Test
    void aMyopicStageClosesWhatALaterOneWouldHaveKept() {
        String rising = "zones.z.demand={2030: 40, 2031: 70}";
        String cheap = "generators.old.fixed_cost=15";

        assertThat(cost(parse(OLD_PLANT, rising, cheap))).isCloseTo(70 * 30 + 110 * 10, CLOSE);
        assertThat(audited(parse(OLD_PLANT, rising, cheap, "time.foresight=1")).objective())
                .isCloseTo(40 * 30 + 80 * 10 + 30 * 50, CLOSE);
    }

    @Test
    void whatIsFreeToKeepStaysOpen() {
        for (String units : List.of("null", "5")) {
            Result result = audited(parse(
                    OLD_PLANT,
                    "zones.z.demand={2030: 40, 2031: 100}",
                    "generators.old.fixed_cost={2030: 0, 2031: 30}",
                    "generators.old.units=" + units,
                    "time.foresight=1"));

            assertThat(result.table("capacity").numbers("installed")).containsExactly(values(100, 100), CLOSE);
            assertThat(result.objective()).isCloseTo(40 * 10 + 100 * 40, CLOSE);
        }
    }

    @Test
    void futuresMustAgreeOnTheCapacityThatMayRetire() {
        String river = """
                series: {river: {values: [100, 50]}}
                zones: {z: {demand: 40}}
                generators: {old: {available_power: river, fixed_cost: 1, may_retire: true}}
                futures: {wet: {}, dry: {set: {series.river.values: [%d, 40]}}}
                """;

        assertThat(refusal(() -> hours(2, river.formatted(80)))).contains("needs one capacity in all futures");
        assertThat(cost(hours(2, river.formatted(100)))).isCloseTo(100, CLOSE);
    }

    @Test
    void aPlannedClosureFallsOnWhatIsClosedAlready() {
        assertThat(cost(parse(OLD_PLANT, "zones.z.demand=40", "generators.old.capacity={2030: 100, 2031: 50}")))
                .isCloseTo(2 * 40 * 40, CLOSE);
    }

    @Test
    void unitsCloseWhole() {
        // Of four units of 25 MW, the third would save 20 x 40 for 750 in 2030, and the second 15 x 40 in 2031.
        Result result = solve(parse(OLD_PLANT, "generators.old.units=4"));

        assertThat(result.table("capacity").numbers("installed")).containsExactly(values(75, 25), CLOSE);
        assertThat(result.objective()).isCloseTo(100 * 30 + 95 * 10 + 15 * 50, CLOSE);
    }

    @Test
    void aFixedClosureLeavesNothingToChoose() {
        assertThat(cost(parse(OLD_PLANT, "generators.old.closed_capacity={2030: 50, 2031: 100}")))
                .isCloseTo(50 * 40 + 60 * 50, CLOSE);
    }

    @Test
    void refusesWhatCannotShrink() {
        assertThat(refusal(() -> parse(OLD_PLANT, "generators.old.units=4", "generators.old.cost_step=1")))
                .contains("may_retire cannot go with cost_step");
        assertThat(refusal(() -> parse(OLD_PLANT, "time.windows={length: 1h}")))
                .contains("retirement of generators.old");
    }

    /** One of three running units serves 15 MW at 10, and pays an upkeep of 2 on its 20 MW. */
    @Test
    void runningUnitsCloseAlikeWhetherChosenOrFixed() {
        String fleet = """
                zones: {z: {demand: 15}}
                generators:
                  fleet:
                    {capacity: 60, units: 3, variable_cost: 10, fixed_cost: 2, may_retire: true,
                     commitment: {start_cost: 5, initial_online: 3}}
                """;

        assertThat(cost(hours(1, fleet))).isCloseTo(190, CLOSE);
        assertThat(cost(hours(1, fleet, "generators.fleet.closed_capacity=40"))).isCloseTo(190, CLOSE);
    }
}
