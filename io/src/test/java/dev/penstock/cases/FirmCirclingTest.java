package dev.penstock.cases;

import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.solve;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Purchases are not firm, and the run says so where they become firm by going round through fuel or water. */
class FirmCirclingTest {
    private static final String BOUGHT = """
            zones: {z: {demand: 10}, near: {carrier: hydrogen}, far: {carrier: hydrogen}}
            markets: {grid: {zone: z, price: 1, buy: {}}}
            links:
              pipe: {from: near, to: far, capacity: 50}
              cell: {from: far, to: z, capacity: 50, efficiency: 0.5}
            policy: {adequacy: true}
            """;

    private static List<String> notices(String... sets) {
        return solve(hours(1, BOUGHT, sets)).notices();
    }

    @Test
    void fuelGoesRoundThroughAPipe() {
        assertThat(notices("links.maker={from: z, to: near, capacity: 50}"))
                .singleElement()
                .asString()
                .contains("maker makes fuel while cell runs");
    }

    /** The 20 MW of fuel give the 10 that are needed only if the compressor's 2 MW are bought. */
    @Test
    void aCompressorRunsOnBoughtPower() {
        assertThat(notices(
                        "generators.well={zone: near, capacity: 20}",
                        "links.pipe.one_way=true",
                        "links.pipe.byproducts={z: -0.1}"))
                .singleElement()
                .asString()
                .contains("pipe moves fuel while cell runs");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"reservoirs.top.spills_to=pond", "turbines.high={zone: z, upper: top, lower: pond, capacity: 4}"
            })
    void waterGoesRoundThroughACascade(String way) {
        assertThat(notices(
                        "reservoirs={top: {volume: 0, head: 50}, pond: {volume: 0, head: 50}}",
                        "pumps.up={zone: z, upper: top, capacity: 50, head: 100}",
                        "turbines.low={zone: z, upper: pond, capacity: 6}",
                        "generators.diesel={zone: z, capacity: 4, variable_cost: 9}",
                        way))
                .singleElement()
                .asString()
                .contains("up pumps while");
    }

    /** Each maker must take 4 MW, and 8 come back. The surplus of 7 + 8 - 10 would cover one maker, but not both. */
    @Test
    void feedersShareOneSurplus() {
        String maker = "={from: z, to: far, capacity: 4, min_flow: 1}";
        assertThat(notices(
                        "links.cell.efficiency=1",
                        "links.one" + maker,
                        "links.two" + maker,
                        "generators.diesel={zone: z, capacity: 7, variable_cost: 9}"))
                .hasSize(2)
                .allMatch(notice -> notice.contains("makes fuel while cell runs"));
    }
}
