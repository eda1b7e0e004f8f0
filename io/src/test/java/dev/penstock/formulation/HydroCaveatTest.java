package dev.penstock.formulation;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.audited;
import static dev.penstock.cases.Cases.hours;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.result.Result;
import org.junit.jupiter.api.Test;

class HydroCaveatTest {
    /** The pump must take 50 MW to hold the reserve, and the turbine makes 40 of them again. */
    private static final String SHORT_CIRCUIT = """
            zones: {z: {demand: 100}}
            generators: {gas: {capacity: 500, variable_cost: 10}}
            reservoirs: {lake: {volume: 100, initial_level: 0.3}}
            turbines: {mill: {upper: lake, capacity: 100}}
            pumps: {lift: {upper: lake, capacity: 100, efficiency: 0.8, reserves: [r]}}
            reserves: {r: {direction: up, fixed: 50, duration: 1h}}
            """;

    /** Each MWh of the upper turbine loses 1, and its water makes 4 MWh below an hour later. */
    private static final String CASCADE = """
            zones: {z: {demand: 100}}
            generators: {gas: {capacity: 500, variable_cost: 10}}
            reservoirs:
              high: {volume: 0, inflow: 20, head: 100, travel_time: 1h}
              low: {volume: 0, head: 400, boundary: empty}
            turbines:
              first: {upper: high, lower: low, capacity: 100, variable_cost: 11}
              second: {upper: low, capacity: 100}
            """;

    @Test
    void saysWhenACallOfAPumpWouldStarveItsTurbine() {
        // The turbine needs 40 MWh for the hour of a call, and the lake holds 30.
        Result result = audited(hours(1, SHORT_CIRCUIT));

        assertThat(result.objective()).isCloseTo(1100, CLOSE);
        assertThat(result.notices()).singleElement().asString().contains("turbines of lake need their water");
    }

    @Test
    void saysNothingOfAPumpWhoseTurbineHasWaterForTheCall() {
        assertThat(audited(hours(1, SHORT_CIRCUIT, "reservoirs.lake.initial_level=0.4"))
                        .notices())
                .isEmpty();
        assertThat(audited(hours(1, SHORT_CIRCUIT, "reserves.r.duration=null")).notices())
                .isEmpty();
    }

    @Test
    void saysWhenACallOfATurbineWouldStarveItsPump() {
        // The turbine's 40 MW through 100 m are 20 MW at the pond's 50 m, and the pond keeps only its start.
        for (int volume : new int[] {19, 20}) {
            Result result = audited(hours(
                    1,
                    SHORT_CIRCUIT,
                    "reservoirs.lake.head=100",
                    "reservoirs.pond={head: 50, initial_level: 1, volume: " + volume + "}",
                    "turbines.mill={upper: lake, lower: pond, capacity: 100, reserves: [r]}",
                    "pumps.lift={upper: lake, lower: pond, capacity: 100, efficiency: 0.8}",
                    "reserves.r={direction: down, fixed: 40, duration: 1h}"));

            assertThat(result.objective()).isCloseTo(1100, CLOSE);
            assertThat(result.notices())
                    .filteredOn(notice -> notice.contains("pumps that draw out of pond"))
                    .hasSize(20 - volume);
        }
    }

    @Test
    void saysWhenWaterTravelsPastTheLookAhead() {
        Result blind = audited(hours(3, CASCADE, "time.windows={length: 1h}"));
        Result seeing = audited(hours(3, CASCADE, "time.windows={length: 1h, look_ahead: 1h}"));

        assertThat(blind.objective()).isCloseTo(3000, CLOSE);
        assertThat(blind.notices()).anyMatch(notice -> notice.contains("travel_time of high is longer"));
        assertThat(seeing.objective()).isCloseTo(3000 - 2 * (800 - 20), CLOSE);
        assertThat(seeing.notices()).noneMatch(notice -> notice.contains("travel_time"));
    }
}
