package dev.penstock.formulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.audited;
import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.cost;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.refusal;
import static dev.penstock.cases.Cases.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.result.Result;
import org.junit.jupiter.api.Test;

class LineLossTest {
    /** cheap (10) -- a ---- line of 100 MW, loss 0.001 flow² ---- b -- dear (100), demand */
    private static final String TWO_ZONES = """
            zones: {a: {}, b: {demand: 58}}
            generators:
              cheap: {zone: a, capacity: 500, variable_cost: 10}
              dear: {zone: b, capacity: 500, variable_cost: 100}
            lines:
              ab: {from: a, to: b, capacity: 100, reactance: 0.001, resistance: 0.001}
            """;

    @Test
    void lossesFollowTheTangentsAndEachEndSuppliesHalf() {
        // The tangent at 50 MW is loss = 0.1 flow - 2.5, and flow - loss / 2 = 58.25 at a flow of 60.
        Result result = solve(hours(1, TWO_ZONES, "grid.loss_tangents=2", "zones.b.demand=58.25"));

        assertThat(result.table("flows").number("ab", 0)).isCloseTo(60, CLOSE);
        assertThat(result.table("losses").number("ab.loss", 0)).isCloseTo(3.5, CLOSE);
        assertThat(cell(result.table("links"), "ab", "losses")).isCloseTo(3.5, CLOSE);
        assertThat(result.objective()).isCloseTo(617.5, CLOSE);
        assertThat(result.table("prices").number("b", 0)).isCloseTo(10 * 1.05 / 0.95, CLOSE);
    }

    @Test
    void theLossTakesUpCapacityInEitherDirection() {
        // On the tangent at 100 MW, flow + (0.2 flow - 10) = 100.
        double flow = 110 / 1.2;
        double loss = 100 - flow;
        Result result = solve(
                hours(1, TWO_ZONES, "grid.loss_tangents=2", "zones.b.demand=200", "lines.ab.from=b", "lines.ab.to=a"));

        assertThat(result.objective()).isCloseTo(10 * (flow + loss / 2) + 100 * (200 - flow + loss / 2), CLOSE);
        assertThat(cell(result.table("links"), "ab", "congested_hours")).isOne();
    }

    @Test
    void secantsOverstateTheLossByAtMostTheTolerance() {
        // The first secant ends at 2 √(0.1 / 0.001) = 20 MW, and at 10 MW gives 0.2 for a true 0.1.
        assertThat(cost(hours(1, TWO_ZONES, "grid.loss_tolerance=0.1", "zones.b.demand=9.9")))
                .isCloseTo(101, CLOSE);
    }

    @Test
    void saysWhenANegativePriceBurnsPowerInTheLine() {
        // It loses the 10 MW of its highest flow, where the tangent at a flow of 63 MW gives 3.8.
        Result result = solve(hours(1, TWO_ZONES, "grid.loss_tangents=2", "generators.cheap.variable_cost=-10"));

        assertThat(result.objective()).isCloseTo(-680, CLOSE);
        assertThat(result.notices()).anyMatch(notice -> notice.contains("62% of the lines' losses"));
    }

    @Test
    void anAngleLimitHoldsTheFlowBelowTheCapacity() {
        double flow = Math.toRadians(2) / 0.001;

        Result result = solve(hours(1, TWO_ZONES, "lines.ab.resistance=0", "lines.ab.max_angle=2"));

        assertThat(result.objective()).isCloseTo(10 * flow + 100 * (58 - flow), CLOSE);
        assertThat(cell(result.table("links"), "ab", "congested_hours")).isOne();
        assertThat(result.table("short_run_prices").numbers("a")).containsExactly(10);
    }

    @Test
    void aFullLineLeavesNoRoomOnOneInParallel() {
        String thin = "lines.thin={from: b, to: a, capacity: 20, reactance: 0.001}";
        Result result = solve(hours(1, TWO_ZONES, "lines.ab.resistance=0", thin));

        assertThat(result.objective()).isCloseTo(10 * 40 + 100 * 18, CLOSE);
        assertThat(result.table("short_run_prices").numbers("a")).containsExactly(10);
        assertThat(result.table("short_run_prices").numbers("b")).containsExactly(100);
    }

    @Test
    void saysWhenASecantStopsALineFarBelowItsCapacity() {
        // The first secant loses 2% of any flow, which at 50 MW is the 1 MW that 100 MW would truly lose.
        Result result = solve(hours(1, TWO_ZONES, "lines.ab.resistance=0.0001"));

        assertThat(result.table("flows").number("ab", 0)).isCloseTo(50, CLOSE);
        assertThat(result.notices()).anyMatch(notice -> notice.contains("stop ab at 51% of its limit"));
        assertThat(solve(hours(1, TWO_ZONES, "lines.ab.resistance=0.0001", "grid.loss_tolerance=0.01"))
                        .notices())
                .noneMatch(notice -> notice.contains("secants"));
    }

    @Test
    void namesTheSecantsThatLeaveACaseWithNoPlan() {
        // The line stops at 50 MW, of which 49.5 arrive.
        assertThat(audited(hours(1, TWO_ZONES, "generators.dear=null", "lines.ab.resistance=0.0001"))
                        .explanation())
                .anyMatch(line -> line.endsWith("by 8.5 MW"))
                .anyMatch(line -> line.contains("secants of the loss curve stop ab"));
        assertThat(audited(hours(
                                1,
                                TWO_ZONES,
                                "generators.dear=null",
                                "lines.ab.resistance=0.0001",
                                "generators.cheap.capacity=20"))
                        .explanation())
                .isNotEmpty()
                .noneMatch(line -> line.contains("secants"));
    }

    @Test
    void saysWhenTangentsMissMostOfTheLoss() {
        // Two tangents over 400 MW see no loss below 100 MW, where 58 MW truly lose 3.4.
        Result result = solve(hours(1, TWO_ZONES, "grid.loss_tangents=2", "lines.ab.capacity=400"));

        assertThat(result.objective()).isCloseTo(580, CLOSE);
        assertThat(result.notices()).singleElement().asString().contains("only 0% of the 3 MWh");
        assertThat(solve(hours(1, TWO_ZONES, "grid.loss_tangents=2")).notices()).isEmpty();
    }

    @Test
    void refusesACurveWithoutAnEndAndAResistanceInOhms() {
        assertThat(refusal(() -> hours(1, TWO_ZONES, "lines.ab.invest={annuity: 1}")))
                .contains("lines.ab.max_capacity is unlimited");
        assertThat(refusal(() -> hours(1, TWO_ZONES, "lines.ab.resistance=3"))).contains("square of the kV");
    }
}
