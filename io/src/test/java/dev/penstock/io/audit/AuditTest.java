package dev.penstock.io.audit;

import static dev.penstock.cases.Cases.parse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.cases.Cases;
import dev.penstock.cases.PlantTwins;
import dev.penstock.model.Case;
import dev.penstock.result.Result;
import dev.penstock.result.Table;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The audit catches a doctored figure in every table, and a plan that breaks any one rule. */
class AuditTest {
    /** Has every table. */
    private static final String SYSTEM = """
            time: {stages: [2030, 2035], end: 2040}
            finance: {discount_rate: 0.05}
            series:
              load: {values: [60, 140, 90, 20]}
              sun: {values: [0.2, 0.1, 0.9, 1]}
              price: {values: [40, 90, 30, -20]}
            zones:
              north: {demand: load, lost_load_cost: 900}
              south: {demand: 30}
              west: {demand: 10}
            fuels: {gas: {price: 20, emissions: 0.2, max_yearly: 9e6}}
            reserves: {up: {direction: up, fixed: 10, activation: 0.1}}
            policy: {co2_cap: 250000, adequacy: true}
            generators:
              pv: {zone: south, availability: sun, renewable: true, invest: {annuity: 60000, lifetime: 5}}
              peaker: {zone: north, fuel: gas, efficiency: 0.4, reserves: [up], invest: {annuity: 30000}}
              coal:
                zone: north
                capacity: 60
                units: 2
                variable_cost: 15
                emissions: 0.3
                commitment: {min_load: 0.3, start_cost: 5}
            storage: {battery: {zone: north, capacity: 20, hours: 2, charge_efficiency: 0.9}}
            reservoirs: {lake: {volume: 30, inflow: 8}}
            turbines: {dam: {zone: west, upper: lake, capacity: 20}}
            markets: {grid: {zone: west, price: price, buy: {limit: 90}}}
            links: {tie: {from: west, to: north, capacity: 30, efficiency: 0.9}}
            lines:
              a: {from: north, to: south, capacity: 50, reactance: 0.1}
              b: {from: south, to: west, capacity: 50, reactance: 0.2}
              c: {from: west, to: north, capacity: 50, reactance: 0.3}
            """;

    private static Case study;
    private static Result result;

    @BeforeAll
    static void solveTheSystem() {
        study = parse(SYSTEM);
        result = Cases.audited(study);
    }

    private static AuditReport audit(Map<String, Table> tables) {
        return Audit.of(study, tables, Claims.of(result));
    }

    private static Map<String, Table> with(Table table, String column, Object cells) {
        return Doctor.with(result.tables(), table.name(), column, cells);
    }

    @Test
    void aDoctoredFigureIsCaughtInEveryColumn() {
        assertThat(result.tables().keySet())
                .contains(
                        "adequacy",
                        "commitment",
                        "counterflows",
                        "flows",
                        "policy",
                        "reserves",
                        "storage",
                        "vintages",
                        "water");
        assertThat(audit(result.tables()).unchecked()).isEmpty();
        assertThat(Doctor.missed(result.tables(), result.tables().keySet(), AuditTest::audit))
                .isEmpty();
    }

    @Test
    void aMissingTableIsABreachAndAnUnknownColumnIsDisclaimed() {
        for (String name : result.tables().keySet()) {
            Map<String, Table> fewer = new HashMap<>(result.tables());
            fewer.remove(name);
            assertThat(audit(fewer).passed()).as(name).isFalse();
        }
        Table dispatch = result.table("dispatch");
        assertThat(audit(with(dispatch, "ghost", new double[dispatch.rows()])).breaches())
                .anyMatch(breach -> breach.contains("ghost"));
        Table stages = result.table("stages");
        assertThat(audit(with(stages, "later", new double[] {1, 2})).unchecked())
                .contains("stages.csv: later");
    }

    @Test
    void theSummaryMustFitTheTablesAndTheGap() {
        double cost = result.objective();
        assertThat(breaches(new Claims(true, 0.99 * cost, 0.99 * cost, 0, true, false, Map.of())))
                .contains("objective is");
        assertThat(breaches(new Claims(true, cost, 0.5 * cost, 0.5, true, false, Map.of())))
                .contains("the status is optimal");
        assertThat(breaches(new Claims(true, cost, 0.5 * cost, 0, true, false, Map.of())))
                .contains("does not fit");
        assertThat(breaches(new Claims(false, cost, 0.5 * cost, 0.5, true, false, Map.of())))
                .isEmpty();
    }

    @Test
    void everyKeyOfACaseIsAudited() {
        assertThat(unknownKeys(Case.class))
                .as("keys to check in the audit, and then to list in AuditedKeys")
                .isEmpty();
    }

    private static List<String> unknownKeys(Type type) {
        if (type instanceof ParameterizedType generic) {
            return Stream.of(generic.getActualTypeArguments())
                    .flatMap(part -> unknownKeys(part).stream())
                    .toList();
        }
        return type instanceof Class<?> owner && owner.isRecord()
                ? Stream.of(owner.getRecordComponents())
                        // A future holds a whole case again.
                        .filter(key -> key.getType() != Case.class || !AuditedKeys.knows(key))
                        .flatMap(key -> AuditedKeys.knows(key)
                                ? unknownKeys(key.getGenericType()).stream()
                                : Stream.of(owner.getSimpleName() + "." + key.getName()))
                        .toList()
                : List.of();
    }

    private static String breaches(Claims claims) {
        return String.join("\n", Audit.of(study, result.tables(), claims).breaches());
    }

    /** What a formulation that forgot a rule would give: a sound result, but of a case without that rule. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            generators.pv.max_capacity=1                     | above max_capacity
            generators.pv.invest.lifetime=20                 | what exists or was built and still lives
            generators.pv.invest.block=7.77                  | the number of blocks built
            generators.pv.invest.first_year=2035             | what this stage may build
            generators.pv.availability=0.01                  | above what is available
            generators.peaker.min_output=0.9                 | below its minimum
            generators.peaker.ramp=0.01                      | what its ramp allows
            generators.coal.units=1                          | above those installed
            generators.coal.commitment={min_down: 2, initial_hours: 0} | min_down keeps off
            storage.battery.hours=0.1                        | above its highest
            storage.battery.charge_efficiency=0.5            | what it took and gave
            storage.battery.boundary=empty                   | what it took and gave
            storage.battery.cycles=1                         | above its cycles
            reservoirs.lake.min_level=0.99                   | below its lowest
            turbines.dam.efficiency=0.5                      | the water that came and went
            markets.grid.buy.limit=1                         | what it buys
            links.tie.efficiency=0.8                         | zone north: its supply
            lines.a.reactance=0.5                            | Kirchhoff
            lines.b.availability=0.01                        | above its limit
            reserves.up.fixed=20                             | below the need
            fuels.gas.max_yearly=1                           | above max_yearly
            fuels.gas.max_delivery=1                         | above max_delivery
            fuels.gas.price=21                               | costs.csv, 2030, peaker, fuel
            policy.co2_cap=1000                              | above co2_cap
            policy.renewable_share=0.99                      | what renewable_share allows
            policy.adequacy_margin=2                         | what adequacy asks
            limits.land={capacity: {pv: 1}, at_most: 1}      | above at_most
            finance.discount_rate=0.06                       | present_value
            """)
    void aPlanThatBreaksARuleIsCaught(String stricter, String breach) {
        assertThat(Audit.of(parse(SYSTEM, stricter), result).breaches()).anyMatch(found -> found.contains(breach));
    }

    /** Buying at 50 to sell at 45 loses 5, which a tonne of negative emissions can outweigh. */
    @ParameterizedTest
    @CsvSource({
        "policy.co2_price=20, integer",
        "policy.co2_price=20, relaxed",
        "policy.co2_cap=0, integer",
        "policy.co2_cap=0, relaxed"
    })
    void tradeBothWaysForItsEmissionsIsCaught(String policy, String mode) {
        String trader = """
                zones: {town: {demand: 70}}
                generators: {coal: {capacity: 60, min_output: 1, emissions: 0.5}}
                markets: {grid: {emissions: -1, buy: {price: 50, limit: 30}, sell: {price: 45, limit: 30}}}
                """;
        String commitment = "solve.commitment=" + mode;
        // A market with an unlimited side may do so: 30 MW are bought and 20 sold.
        Result loose = Cases.audited(Cases.hours(1, trader, policy, commitment, "markets.grid.sell.limit=.inf"));

        assertThat(Audit.of(Cases.hours(1, trader, policy, commitment), loose).breaches())
                .singleElement()
                .asString()
                .contains("buys and sells at once");
    }

    /** Selling earns 5 more than buying costs, but 15 less once its CO2 is paid. It is the inertia that pays. */
    @Test
    void tradeBothWaysForInertiaIsNoBreach() {
        Result traded = Cases.audited(Cases.hours(1, """
                zones: {town: {demand: 100}}
                reserves: {up: {direction: up, inertia: {demand_share: 0.3, slope: 0.01}}}
                policy: {co2_price: 20}
                generators: {coal: {capacity: 100, reserves: [up]}}
                markets: {grid: {emissions: 1, inertia: 1, buy: {price: 45, limit: 30}, sell: {price: 50, limit: 30}}}
                """));

        // Coal gives 100 - bought + sold and holds 30 - bought, so it cannot sell more than 2 × bought - 30.
        assertThat(traded.table("counterflows").number("grid", 0)).isCloseTo(30, Cases.CLOSE);
    }

    @Test
    void aDoctoredFigureOfAPlantThatIsALinkIsCaught() {
        Case twin = PlantTwins.alone(PlantTwins.LINK);
        Result solved = Cases.audited(twin);
        assertThat(Doctor.missed(
                        solved.tables(),
                        Set.of("link_plants", "dispatch"),
                        tables -> Audit.of(twin, tables, Claims.of(solved))))
                .isEmpty();
    }
}
