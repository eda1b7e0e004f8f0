package dev.penstock.cases;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.YEAR;
import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.refusal;
import static dev.penstock.cases.Cases.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.penstock.Planner;
import dev.penstock.io.audit.Audit;
import dev.penstock.io.audit.Claims;
import dev.penstock.model.Case;
import dev.penstock.model.Solve;
import dev.penstock.result.Result;
import dev.penstock.result.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One hour with a demand of 100 MW. Gas stands, and costs 20 a MWh with probability 0.75 or 100 with 0.25. Wind costs
 * 50 a MW and always blows. Gas costs 40 on average, so wind pays only once the dear future weighs more than 0.375.
 */
class FuturesTest {
    private static final String GAS_OR_WIND = """
            zones: {z: {demand: 100}}
            generators:
              gas: {capacity: 200, variable_cost: 20}
              wind: {invest: {annuity: 50}, max_capacity: 60}
            futures:
              cheap: {probability: 0.75}
              dear: {probability: 0.25, set: {generators.gas.variable_cost: 100}}
            """;

    @Test
    void theObjectiveIsTheMeanAndPricesAreFreeOfProbability() {
        Result result = solve(hours(1, GAS_OR_WIND));
        assertThat(result.objective()).isCloseTo(100 * 40, CLOSE);
        assertThat(result.built(YEAR, "wind")).isCloseTo(0, CLOSE);
        assertThat(result.futures()).containsExactly("cheap", "dear");
        assertThat(result.prices(YEAR, "z")).containsExactly(new double[] {20, 100}, CLOSE);
        assertThat(result.in("dear").objective()).isCloseTo(10_000, CLOSE);
        assertThat(result.in("dear").table("costs").sum("present_value")).isCloseTo(10_000, CLOSE);
        assertThat(result.table("dispatch").columns()).startsWith("stage", "future", "time");
        assertThat(result.table("capacity").columns()).doesNotContain("future");
    }

    /** The dear future's weight is (1 - weight) × 0.25 + weight × min(1, 0.25 / tail). */
    @ParameterizedTest
    @CsvSource({"0.25, 0.1, 0.325", "0.25, 0.5, 0.625", "0.5, 0.8, 0.45", "0.1, 1, 1", "1, 1, 0.25", "0.25, 0, 0.25"})
    void riskShiftsWeightToTheTail(double tail, double weight, double dear) {
        Case study = hours(1, GAS_OR_WIND, "risk={tail: " + tail + ", weight: " + weight + "}");
        double gas = 20 + 80 * dear;
        double wind = gas > 50 ? 60 : 0;
        for (Solve.Method method : List.of(Solve.Method.DIRECT, Solve.Method.DECOMPOSED, Solve.Method.DELEGATED)) {
            Result result = solve(study, "highs", method);
            assertThat(result.run().method()).isEqualToIgnoringCase(method.name());
            assertThat(result.objective()).isCloseTo(50 * wind + gas * (100 - wind), CLOSE);
            assertThat(result.table("costs").sum("present_value")).isCloseTo(result.objective(), CLOSE);
            assertThat(cell(result.table("futures"), "dear", "weight")).isCloseTo(dear, CLOSE);
            assertThat(result.prices(YEAR, "z")).containsExactly(new double[] {20, 100}, CLOSE);
            assertThat(result.dispatch(YEAR, "gas")).containsExactly(new double[] {100 - wind, 100 - wind}, CLOSE);
            assertThat(cell(result.table("economics"), "wind", "revenue")).isCloseTo(gas * wind, CLOSE);
        }
    }

    @Test
    void aPolicyHoldsInEachFutureAndNotOnAverage() {
        Result result = solve(hours(
                1,
                GAS_OR_WIND,
                "generators.gas.emissions=1",
                "policy.co2_cap=90",
                "futures.dear.set.zones.z.demand=120"));
        assertThat(result.built(YEAR, "wind")).isCloseTo(30, CLOSE);
        assertThat(result.table("futures").numbers("emissions")).containsExactly(new double[] {70, 90}, CLOSE);
    }

    @Test
    void theHedgeIsValuedAgainstEachSinglePlanAndPerfectInformation() {
        Result result = new Planner().withHedge().solve(hours(1, GAS_OR_WIND));
        Table hedge = result.table("hedge");
        assertThat(hedge.numbers("cost_if_certain")).containsExactly(new double[] {2000, 3000 + 4000}, CLOSE);
        assertThat(hedge.numbers("cost_in_all")).containsExactly(new double[] {4000, 3000 + 40 * 40}, CLOSE);
        assertThat(result.figures().get("cost_with_perfect_information")).isCloseTo(1500 + 1750, CLOSE);
        assertThat(result.figures().get("value_of_perfect_information")).isCloseTo(750, CLOSE);
        assertThat(result.figures().get("value_of_hedge")).isCloseTo(0.25 * 600, CLOSE);
    }

    @Test
    void aSinglePlanThatCannotServeAnotherFutureCostsInfinitely() {
        Case study = hours(1, GAS_OR_WIND, "futures.dear.set.generators.gas.availability=0.25");
        assertThat(new Planner().withHedge().solve(study).table("hedge").numbers("cost_in_all"))
                .startsWith(Double.POSITIVE_INFINITY);
    }

    /** Each changes the last row, which is the dear future's where a table has futures. */
    @ParameterizedTest
    @CsvSource({
        "dispatch, gas, 'Future dear, '",
        "prices, z, 'Future dear, '",
        "costs, present_value, at its future's weight",
        "costs, future_present_value, 'Future dear, '",
        "futures, probability, probability is",
        "futures, weight, weight sums to",
        "futures, price_weight, price_weight sums to",
        "futures, cost, 'Future dear, '",
        "futures, operating_cost, operating_cost is",
        "futures, lost_load, lost_load is",
        "economics, revenue, economics.csv",
        "capacity, installed, installed"
    })
    void theAuditCatchesADoctoredFigure(String name, String column, String breach) {
        Case study = hours(1, GAS_OR_WIND, "risk={tail: 0.25, weight: 0.5}");
        Result result = Cases.audited(study);
        Table table = result.table(name);
        Map<String, Object> columns = new LinkedHashMap<>();
        table.columns()
                .forEach(key -> columns.put(
                        key, table.isText(key) ? table.texts(key).toArray(String[]::new) : table.numbers(key)));
        ((double[]) columns.get(column))[table.rows() - 1] += 3;
        Map<String, Table> tables = new HashMap<>(result.tables());
        tables.put(name, new Table(name, table.rows(), columns));
        assertThat(Audit.of(study, tables, Claims.of(result)).breaches()).anyMatch(text -> text.contains(breach));
    }

    @Test
    void futuresMayDifferInACapacityThatIsNeverBuilt() {
        Result result = solve(
                hours(1, GAS_OR_WIND, "generators.gas.fixed_cost=1", "futures.dear.set.generators.gas.capacity=70"));
        assertThat(result.installed(YEAR, "gas")).isCloseTo(200, CLOSE);
        assertThat(result.objective()).isCloseTo(30 * 50 + 70 * 40 + 0.75 * 200 + 0.25 * 70, CLOSE);
    }

    @Test
    void anInfeasibleFutureIsNamed() {
        Result result = new Planner().solve(hours(1, GAS_OR_WIND, "futures.dear.set.generators.gas.capacity=10"));
        assertThat(result.explanation().get(0)).startsWith("2030 in future dear, z: demand exceeds");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "futures.dear.probability=0.3 | futures has probabilities that sum to 1.05",
                "futures.dear.probability=-0.25 | futures.dear.probability is -0.25, but must lie in (0, 1]",
                "futures.third={} | leaves nothing for the futures without one",
                "futures.dear.set.generators.wind.invest.annuity=1 | wind.invest in future dear is changed",
                "futures.dear.set.generators.wind.max_capacity=9 | wind.max_capacity in future dear is changed",
                "futures.dear.set.generators.wind.capacity=9 | For an outage, lower what is available",
                "futures.dear.set.generators.coal={capacity: 5} | generators.coal in future dear is added",
                "futures.dear.set.finance.discount_rate=0.1 | discount_rate in future dear is changed",
                "futures.dear.set.solve.gap=0.1 | changes solve, which is the same for all futures",
                "futures.dear.set.generators.gas.efficiency=2 | gas.efficiency in future dear is 2",
                "futures.dear.set.generators.gas.costs=2 | generators.gas.costs is not a known key",
                "futures.dear.set.series.once.values=[1, 1] | futures.dear has 2 time steps",
                "futures.dear.each_year=[once] | names 'once', which is no series with a file",
                "risk={tail: 0, weight: 1} | risk.tail is 0",
                "risk={tail: 0.5} | risk.weight is missing"
            })
    void badFuturesAreRefused(String setting, String message) {
        assertThat(refusal(() -> hours(1, GAS_OR_WIND, setting))).contains(message);
    }

    /** The future with high demand sets the capacity, while the other one is the tail. */
    private static final String BUILT_OUTSIDE_THE_TAIL = """
            zones: {z: {demand: 100}}
            generators: {gas: {invest: {annuity: 10}, variable_cost: 1}}
            risk: {tail: 0.25, weight: 1}
            futures: {high: {}, dear: {set: {zones.z.demand: 50, generators.gas.variable_cost: 20}}}
            """;

    /** Gas is paid its running cost for energy, and its 10 a MW by the margin or, with none, by the peak's price. */
    @ParameterizedTest
    @CsvSource({"1, 120, highs, DIRECT", "1, 100, highs, DECOMPOSED", "0.9999, 120, barrier, DIRECT"})
    void rentFromAFutureWithoutWeightCounts(double weight, double built, String solver, Solve.Method method) {
        String margin = built > 100 ? "{peak: {margin: 0.2, credits: {gas: 1}}}" : "{}";
        Case study = hours(1, BUILT_OUTSIDE_THE_TAIL, "risk.weight=" + weight, "policy.reserve_margins=" + margin);
        Result result = solve(study, solver, method);
        double high = (1 - weight) / 2;
        double running = high * 100 + (1 - high) * 50 * 20;
        assertThat(result.objective()).isCloseTo(built * 10 + running, within(1e-2));
        assertThat(result.table("vintages").sum("revenue")).isCloseTo(built * 10 + running, within(1e-2));
        assertThat(result.table("vintages").sum("net_present_value")).isCloseTo(0, within(1e-2));
        assertThat(result.table("rents").texts("future")).containsOnly("high");
    }

    @Test
    void theAuditCatchesMissingRents() {
        Case study = hours(1, BUILT_OUTSIDE_THE_TAIL);
        Result result = Cases.audited(study);
        Map<String, Table> tables = new HashMap<>(result.tables());
        tables.remove("rents");
        assertThat(Audit.of(study, tables, Claims.of(result)).breaches())
                .anyMatch(text -> text.contains("economics.csv, gas"));
    }

    /**
     * Free wind serves 100 MW in one future and 200 in the other. A plan for the first may as well have 200 MW, unless
     * they must run, and the surplus costs 5 a MWh to dump: then it leaves 100 MW to gas at 20 in half of all cases.
     */
    @ParameterizedTest
    @CsvSource({"0, 0", "1, 750"})
    void theHedgeLetsFreeCapacityGrowWhereThatIsAsCheap(double minOutput, double extra) {
        Case study = hours(1, """
                zones: {z: {demand: 100}}
                generators: {gas: {capacity: 200, variable_cost: 20}, wind: {invest: {annuity: 0}}}
                markets: {dump: {price: -5, buy: {limit: 0}, sell: {limit: 999}}}
                futures: {low: {}, high: {set: {zones.z.demand: 200}}}
                """, "generators.wind.min_output=" + minOutput);
        assertThat(new Planner().withHedge().solve(study).table("hedge").numbers("extra_cost"))
                .containsExactly(new double[] {extra, 0}, CLOSE);
    }

    /**
     * A store of 50 MW shifts all demand to the cheap hour. Its inflow, in the second future only, is no gain of the new
     * MW, which earn just their cost.
     */
    @Test
    void anInflowInOneFutureIsNotEarnedByANewStore() {
        Result result = solve(hours(2, """
                series: {load: {values: [0, 50]}, price: {values: [10, 100]}}
                zones: {z: {demand: load}}
                generators: {gas: {capacity: 200, variable_cost: price}}
                storage: {store: {hours: 1, invest: {annuity: 20}}}
                futures: {dry: {}, wet: {set: {storage.store.inflow: 5}}}
                """));
        assertThat(result.built(YEAR, "store")).isCloseTo(50, CLOSE);
        assertThat(result.table("vintages").sum("net_present_value")).isCloseTo(0, CLOSE);
    }

    @Test
    void aFaultOfAllFuturesIsToldOnceAndRiskNeedsFutures() {
        assertThat(refusal(() -> hours(1, GAS_OR_WIND, "generators.gas.efficiency=2")))
                .hasLineCount(1)
                .doesNotContain("future");
        assertThat(refusal(() -> hours(1, GAS_OR_WIND, "futures=null", "risk={tail: 0.5, weight: 1}")))
                .contains("risk weighs futures, but the case has none");
    }

    @Test
    void theShortFormMakesAFutureOfEachYearOrColumn(@TempDir Path folder) throws IOException {
        String days = LocalDate.of(2019, 1, 1)
                .datesUntil(LocalDate.of(2021, 1, 1))
                .map(day -> day + "T00:00Z," + (day.getYear() - 2000) + "\n")
                .collect(Collectors.joining("", "time,load\n", ""));
        Files.writeString(folder.resolve("years.csv"), days);
        Files.writeString(folder.resolve("columns.csv"), "wet,dry\n1,5\n3,7\n");
        Path file = Files.writeString(folder.resolve("case.yaml"), """
                time: {stages: [2030]}
                series: {load: {file: years.csv}}
                zones: {z: {demand: load}}
                generators: {gas: {capacity: 99, variable_cost: 1}}
                futures: {weather: {each_year: [load]}}
                """);

        Result years = solve(Cases.load(file, null, List.of()));
        assertThat(years.futures()).containsExactly("weather-2019", "weather-2020");
        assertThat(years.objective()).isCloseTo(19.5 * 8760, CLOSE);
        assertThat(years.in("weather-2020").table("steps").texts("time"))
                .hasSize(365)
                .startsWith("2020-01-01T00:00Z");

        Result columns = solve(Cases.load(
                file,
                null,
                List.of(),
                "series.load.file=columns.csv",
                "futures={a: {probability: 0.8, each_column: [load]}, b: {each_column: [load], only: [dry]}}"));
        assertThat(columns.futures()).containsExactly("a-wet", "a-dry", "b-dry");
        assertThat(columns.objective()).isCloseTo((0.4 * 2 + 0.6 * 6) * 8760, CLOSE);
    }

    @Test
    void lostLoadThatOnlyOneFutureAllowsIsAmongTheAssets() {
        Result result = Cases.solve(hours(1, """
                zones: {town: {demand: 10}}
                generators: {gas: {capacity: 10, variable_cost: 20}}
                futures: {mild: {}, cold: {set: {zones.town.demand: 12, zones.town.lost_load_cost: 100}}}
                """));

        assertThat(result.objective()).isCloseTo(10 * 20 + 0.5 * 2 * 100, Cases.CLOSE);
        assertThat(result.table("assets").texts("asset"))
                .containsExactlyInAnyOrder("gas", "town.demand", "town.lost_load");
    }
}
