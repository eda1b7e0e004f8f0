package dev.penstock.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.penstock.cases.TwoPlants;
import dev.penstock.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)><!--{a}&amp;";

    /**
     * Demand in town is 100 MW, and 300 MW in the first six hours of each day. Hills have 200 MW at 10 a MWh, behind a
     * link of 150 MW; the rest comes from a plant in town at 50. A store that loses nine tenths is never worth using.
     */
    private static final String TWO_ZONES = """
            format: 1
            name: 'NAME'
            currency: '<img src=x>'
            time: {stages: [2030, 2035], end: 2040}
            series:
              load: {file: load.csv, column: load}
            zones:
              town: {demand: load, latitude: 40, longitude: -3}
              'hills NAME': {latitude: 42, longitude: -7}
            generators:
              'wind NAME': {zone: 'hills NAME', capacity: 200, variable_cost: 10}
              __proto__: {zone: town, capacity: 500, variable_cost: 50}
            storage:
              constructor: {zone: town, capacity: 10, hours: 4, min_level: 0.5, charge_efficiency: 0.1}
            links:
              'link NAME': {from: 'hills NAME', to: town, capacity: 150}
            scenarios:
              'NAME': {}
              wrong: {'generators.NAME.capacity': -1}
            """.replace("NAME", MARKUP);

    @TempDir
    Path folder;

    @BeforeEach
    void needChromium() {
        Browser.assumeInstalled();
    }

    private JsonNode open(int exitCode, String command, Path file, Object... more) throws Exception {
        Path out = folder.resolve("out");
        Invocation run = Invocation.of(Stream.concat(Stream.of(command, file, "--out", out), Stream.of(more))
                .toArray());
        assertThat(run.exit()).as(run.err()).isEqualTo(exitCode);
        JsonNode seen = Browser.open(out.resolve("report.html"), folder);
        assertThat(seen.get("foreignElements")).isEmpty();
        assertThat(seen.get("text").asText()).doesNotContain("NaN", "undefined", "Infinity");
        seen.get("charts")
                .forEach(chart -> assertThat(chart.get("drawn").asBoolean())
                        .as("%s", chart)
                        .isTrue());
        return seen;
    }

    private Path twoZones() throws IOException {
        Instant start = Instant.parse("2021-01-01T00:00:00Z");
        Files.write(
                folder.resolve("load.csv"),
                Stream.concat(
                                Stream.of("time,load"),
                                IntStream.range(0, 210 * 24)
                                        .mapToObj(hour ->
                                                start.plusSeconds(3600L * hour) + "," + (hour % 24 < 6 ? 300 : 100)))
                        .toList());
        return Files.writeString(folder.resolve("case.yaml"), TWO_ZONES);
    }

    private static List<String> titles(JsonNode seen) {
        return seen.get("charts").findValuesAsText("title");
    }

    private static JsonNode chart(JsonNode seen, String title) {
        assertThat(titles(seen)).contains(title);
        return seen.get("charts").get(titles(seen).indexOf(title));
    }

    @Test
    void theSpanishExampleDrawsAndZoomsFromAYearToADay() throws Exception {
        JsonNode seen = open(
                0, "run", Path.of("../examples/spain-nuclear"), "--set", "time.step=12h", "--method", "decomposed");

        assertThat(titles(seen))
                .contains(
                        "Installed capacity",
                        "Built and retired",
                        "Yearly cost by kind",
                        "Electricity mix",
                        "Curtailment")
                .contains("Dispatch, 2035", "Storage levels, 2035", "Price duration", "Price by day and hour, 2035")
                .contains("Cost and revenue", "Gap")
                .noneMatch(title -> title.startsWith("Congestion") || title.startsWith("Emissions"));
        assertThat(seen.get("text").asText()).contains("Synthetic inputs", "Proven gap");
        assertThat(chart(seen, "Installed capacity").get("labels").toString()).contains("GW", "synthetic inputs");
        JsonNode hours = seen.get("hoursShown");
        assertThat(hours.get("first").asDouble()).isBetween(8760.0, 8784.0);
        assertThat(hours.get("plainWheel")).isEqualTo(hours.get("first"));
        assertThat(hours.get("wheel").asDouble()).isLessThan(8500);
        assertThat(hours.get("day").asDouble()).isEqualTo(24);
        assertThat(hours.get("dayOfFollower").asDouble()).isEqualTo(24);
        assertThat(seen.get("titlesAfterChoosing").toString()).contains("Dispatch, 2025");
    }

    @Test
    void showsTheNumbersOfAHandWorkedCaseAndKeepsNamesAsText() throws Exception {
        JsonNode seen = open(0, "run", twoZones());

        assertThat(seen.get("title").asText()).isEqualTo(MARKUP);
        assertThat(seen.get("text").asText()).contains("link " + MARKUP).doesNotContain("Synthetic");
        // A day's means: (6 x 150 + 18 x 100) / 24 from the hills, and 6 x 150 / 24 from town.
        assertThat(chart(seen, "Dispatch, all zones, 2035").get("tooltip").asText())
                .contains("demand150 MW", "wind " + MARKUP + "112.5 MW", "__proto__37.5 MW");
        assertThat(seen.get("dayOfDemand").toString()).startsWith("[300,300,300,300,300,300,100,100,");
        assertThat(chart(seen, "Congestion, 2035").get("tooltip").asText())
                .contains("link " + MARKUP, "2,190 hours a year");
        assertThat(chart(seen, "Storage levels, 2035").get("tooltip").asText()).contains("constructor");
        assertThat(chart(seen, "Price duration, all zones").get("hoursAbove30").asDouble())
                .isEqualTo(2190);
        assertThat(seen.get("savedSvg").asText())
                .as("the saved chart is well-formed")
                .isEqualTo("svg");
        showsTheMap(seen.get("map"));
    }

    private static void showsTheMap(JsonNode map) {
        List<String> figures = new ArrayList<>();
        map.get("figures").forEach(figure -> figures.add(figure.asText()));
        // A quarter of the hours cost 50 in town and the rest 10, and the link carries 112.5 MW on average.
        assertThat(figures)
                .anySatisfy(town -> assertThat(town).contains("town\nmean price: 20 <img", "__proto__: 500 MW"))
                .anySatisfy(link -> assertThat(link).contains("to town: 985.5 GWh a year", "congested 2,190 hours"));
        JsonNode town = map.get("places").get(0);
        JsonNode hills = map.get("places").get(1);
        assertThat(hills.get("x").asDouble())
                .as("west")
                .isLessThan(town.get("x").asDouble());
        assertThat(hills.get("y").asDouble())
                .as("north")
                .isLessThan(town.get("y").asDouble());
        assertThat(map.get("filtered").toString()).contains("Installed capacity, town", "Dispatch, town, 2035");
        assertThat(map.get("capacity").asText()).contains("__proto__500 MW").doesNotContain("wind");
        assertThat(map.get("unfiltered").toString())
                .contains("Dispatch, all zones")
                .doesNotContain("town");
    }

    /** Town lacks 3 MW all year, and the heat zone, which is listed first, lacks 50. */
    private Path shortOfHeatAndPower() throws IOException {
        return Files.writeString(folder.resolve("case.yaml"), """
                format: 1
                time: {stages: [2030]}
                series: {load: {values: [10, 10]}}
                zones:
                  heat: {carrier: heat, demand: 50, lost_load_cost: 100}
                  town: {demand: load, lost_load_cost: 1000}
                generators: {gas: {zone: town, capacity: 7}}
                outages: {gas: {rate: 0, repair_time: 1h}}
                scenarios: {rolling: {time.windows: {length: 1h}}}
                """);
    }

    @Test
    void aStressTestLeadsWithElectricity() throws Exception {
        JsonNode seen = open(0, "stress", shortOfHeatAndPower(), "--samples", 2);

        assertThat(seen.get("text").asText()).containsPattern("(?i)Expected energy not served\\s*26\\.3 GWh");
    }

    @Test
    void otherCarriersHaveTheirOwnCapacityChart() throws Exception {
        Path file = Files.writeString(folder.resolve("case.yaml"), """
                format: 1
                time: {stages: [2030, 2035], end: 2040, hours: 2}
                zones: {town: {demand: 10}, heat: {carrier: heat, demand: 50}}
                generators:
                  wind: {zone: town, capacity: 17}
                  boiler: {zone: heat, capacity: 20, invest: {annuity: 1}}
                """);
        JsonNode seen = open(0, "run", file);

        assertThat(chart(seen, "Capacity in other carriers").get("tooltip").asText())
                .contains("boiler50 MW")
                .doesNotContain("wind");
        assertThat(chart(seen, "Installed capacity").get("tooltip").asText())
                .contains("wind17 MW")
                .doesNotContain("boiler");
    }

    @Test
    void rollingWindowsProveNoGap() throws Exception {
        JsonNode seen = open(0, "run", shortOfHeatAndPower(), "--scenario", "rolling");

        assertThat(seen.get("text").asText())
                .contains("Largest gap of a window")
                .doesNotContain("Proven gap");
    }

    /** Each of eight days has a night of 18 hours at 10, and then 2 hours at 50 and 4 at 10. */
    @Test
    void unevenStepsAreShownWithTheirOwnLengths() throws Exception {
        List<Integer> starts = IntStream.range(0, 24)
                .mapToObj(step -> 24 * (step / 3) + List.of(0, 18, 20).get(step % 3))
                .toList();
        Path file = Files.writeString(
                folder.resolve("case.yaml"), """
                format: 1
                time: {stages: [2030], starts: starts, durations: lengths}
                series: {starts: {values: %s}, lengths: {values: [%s]}, cost: {values: [%s]}}
                zones: {town: {demand: 10}}
                generators: {plant: {capacity: 20, variable_cost: cost}}
                """.formatted(starts, "18, 2, 4, ".repeat(8), "10, 50, 10, ".repeat(8)));
        JsonNode seen = open(0, "run", file);

        assertThat(chart(seen, "Price by day and hour, 2030").get("firstDay"))
                .hasToString("[" + "10,".repeat(18) + "50,50,10,10,10,10]");
        assertThat(seen.get("text").asText()).contains("24 steps of 2 to 18 h").doesNotContain("18-hour means");
        assertThat(seen.get("hoursShown").get("first").asInt()).isEqualTo(8 * 24);
    }

    /** Of 100 MW, a plant that stands for lost load gives 30 and 10 more are lost, for 8,760 hours. */
    @Test
    void aPlantThatStandsForLostLoadServesNoDemand() throws Exception {
        Path file = Files.writeString(folder.resolve("case.yaml"), """
                format: 1
                time: {stages: [2030], hours: 2}
                zones: {town: {demand: 100, lost_load_cost: 2000}}
                generators: {plant: {capacity: 60}, load_shedding: {capacity: 30, variable_cost: 1000}}
                """);

        assertThat(open(0, "run", file).get("text").asText()).contains("350 GWh not served");
    }

    @Test
    void anInfeasibleRunSaysWhy() throws Exception {
        JsonNode seen = open(3, "run", twoZones(), "--set", "generators.__proto__.capacity=0");

        assertThat(seen.get("text").asText()).contains("Infeasible", "town");
        assertThat(titles(seen)).isEmpty();
    }

    @Test
    void aCaseWithoutDatesHasScreeningCurves() throws Exception {
        JsonNode seen = open(0, "run", TwoPlants.in(folder));

        assertThat(seen.get("text").asText()).contains("48.28 million EUR");
        assertThat(chart(seen, "Screening curves, 2030").get("tooltip").asText())
                .contains("base200 thousand", "peak20 thousand");
    }

    @Test
    void aSweepHasCurvesATornadoAndItsFailures() throws Exception {
        String key = "generators.__proto__.variable_cost";
        JsonNode seen = open(
                2,
                "sweep",
                twoZones(),
                "--scenarios",
                MARKUP + ",wrong",
                "--vary",
                key + "=40,60",
                "--set",
                "time.hours=24");

        assertThat(seen.get("text").asText()).contains("3 of 6 did not reach an optimum", MARKUP + "," + key + "=40");
        assertThat(titles(seen)).contains("Total cost over " + key, "Total cost", "Installed capacity, 2035");
        assertThat(chart(seen, "Total cost over " + key).get("positions")).hasToString("[40,50,60]");
        // Ten years of 37.5 MW, at 10 a MWh less or more.
        assertThat(chart(seen, "Change in total cost, one key at a time")
                        .get("tooltip")
                        .asText())
                .contains("40−32.85 million", "6032.85 million");
    }
}
