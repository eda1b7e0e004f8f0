package dev.penstock.cases;

import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.penstock.Planner;
import dev.penstock.io.audit.Audit;
import dev.penstock.model.Case;
import dev.penstock.result.Result;
import dev.penstock.result.Table;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RangesTest {
    /** One hour of 100 MW. With 20 MW of old wind, the best plan adds 80 for 4000, and 10% more is 400. */
    private static final String WIND_OR_PV = """
            zones: {z: {demand: 100}}
            generators:
              old: {technology: wind, capacity: 20}
              wind: {invest: {annuity: 50}}
              pv: {invest: {annuity: 60}}
            """;

    private static Result explored(Case study, double slack) {
        Result result = new Planner().withRanges(slack).solve(study);
        if (result.hasPlan()) {
            assertThat(Audit.of(study, result).breaches()).isEmpty();
        }
        return result;
    }

    private static Table ranges(Case study, double slack) {
        Result result = explored(study, slack);
        assertThat(result.notices()).noneMatch(notice -> notice.contains("gave"));
        return result.table("ranges");
    }

    @ParameterizedTest
    @CsvSource({"highs, direct", "highs, decomposed", "highs, delegated", "barrier, direct"})
    void theSlackBuysASwapOrASurplus(String solver, String method) {
        Table ranges = ranges(hours(1, WIND_OR_PV, "solve={solver: " + solver + ", method: " + method + "}"), 0.1);
        assertThat(ranges.texts("technology")).containsExactly("wind", "pv");
        assertThat(ranges.numbers("least")).containsExactly(new double[] {100 - 400 / 10, 0}, within(0.02));
        assertThat(ranges.numbers("optimal")).containsExactly(new double[] {100, 0}, within(0.02));
        assertThat(ranges.numbers("most")).containsExactly(new double[] {100 + 400 / 50, 400 / 10}, within(0.02));
    }

    /** The first future needs the 80 MW of new wind, and the other has 50 MW of old. */
    @Test
    void existingCapacityCountsWithItsLargestOfAllFutures() {
        Table ranges = ranges(hours(1, WIND_OR_PV, "futures={a: {}, b: {set: {generators.old.capacity: 50}}}"), 0.1);
        assertThat(cell(ranges, "wind", "least")).isCloseTo(50 + 80 - 40, within(0.02));
        assertThat(cell(ranges, "wind", "optimal")).isCloseTo(50 + 80, within(0.02));
    }

    /** Beside 10 MW of hydro, 90 MW of electricity take 180 MW of gas. */
    @Test
    void aRangeThatIsNotInMegawattsOfOutputSaysSo() {
        Result result = explored(hours(1, """
                zones: {z: {demand: 100}, gas: {carrier: gas}}
                generators: {well: {zone: gas, capacity: 500}, pv: {zone: z, invest: {annuity: 60}}}
                links: {ccgt: {from: gas, to: z, efficiency: 0.5, invest: {annuity: 10}}}
                reservoirs: {lake: {volume: 0, inflow: 10}}
                turbines: {turbine: {zone: z, upper: lake, technology: hydro, invest: {annuity: 1}}}
                pumps: {pump: {zone: z, upper: lake, technology: hydro, capacity: 7, efficiency: 0.8}}
                """), 0.1);
        assertThat(cell(result.table("ranges"), "ccgt", "optimal")).isCloseTo(180, within(0.02));
        assertThat(cell(result.table("ranges"), "hydro", "optimal")).isCloseTo(10 + 7, within(0.02));
        assertThat(result.notices())
                .filteredOn(notice -> notice.startsWith("The range of"))
                .satisfiesExactlyInAnyOrder(
                        notice -> assertThat(notice).contains("ccgt counts a link with the MW that it takes"),
                        notice -> assertThat(notice).contains("hydro adds the MW of its pumps"));
    }

    @Test
    void blocksStayWhole() {
        Table ranges = ranges(hours(1, WIND_OR_PV, "generators.pv.invest.block=15"), 0.1);
        assertThat(cell(ranges, "pv", "most")).isCloseTo(30, Cases.CLOSE);
    }

    @ParameterizedTest
    @CsvSource({"direct", "decomposed"})
    void whatCostsNothingHasNoMost(String method) {
        Case study = hours(
                1, WIND_OR_PV, "generators.idle={availability: 0, invest: {annuity: 0}}", "solve.method=" + method);
        assertThat(cell(ranges(study, 0.1), "idle", "most")).isInfinite();
    }

    static LongStream seeds() {
        return LongStream.range(0, Integer.getInteger("seeds", 60) / 15);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cutsFindTheRangesOfTheWholeProblem(long seed) {
        String yaml = seed % 2 == 0 ? RandomFutures.yaml(seed, false) : RandomCase.yaml(seed, false);
        Result whole = explored(parse(yaml, "solve.method=direct"), 0.03);
        if (whole.hasPlan()) {
            Table byCuts = ranges(parse(yaml, "solve.method=decomposed"), 0.03);
            for (String end : new String[] {"least", "most"}) {
                for (int row = 0; row < byCuts.rows(); row++) {
                    double expected = whole.table("ranges").number(end, row);
                    assertThat(byCuts.number(end, row)).isCloseTo(expected, within(2e-4 * (10 + expected)));
                }
            }
        }
    }
}
