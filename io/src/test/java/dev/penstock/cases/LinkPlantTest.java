package dev.penstock.cases;

import static dev.penstock.cases.Cases.CLOSE;
import static dev.penstock.cases.Cases.cell;
import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.relative;
import static dev.penstock.cases.Cases.solve;
import static dev.penstock.cases.Cases.values;
import static dev.penstock.cases.PlantTwins.EFFICIENCY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.model.Case;
import dev.penstock.model.Solve;
import dev.penstock.result.Result;
import dev.penstock.result.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A plant is the same in every table, whether it is a generator or a link. -Dseeds=N tries more cases. */
class LinkPlantTest {
    private static final int STEPS = 5;

    static LongStream seeds() {
        return LongStream.range(0, Integer.getInteger("seeds", 8));
    }

    /** No two costs tie, so the plan and the prices are unique and the twins must agree cell by cell. */
    private static Case system(long seed, List<String> plant, double megawattsPerOutput) {
        SplittableRandom random = new SplittableRandom(seed);
        String yaml = String.format(
                Locale.ROOT,
                """
                time: {stages: [2030, 2035], end: 2040}
                finance: {discount_rate: 0.05, accounting: %s}
                series: {load: {values: %s}, wind: {values: %s}, price: {values: %s}}
                zones: {north: {demand: {series: load, growth: 0.02}, lost_load_cost: 3000}}
                reserves: {up: {direction: up, demand_share: 0.05, activation: 0.2, inertia: {demand_share: 0.1, slope: 0.0004}}}
                generators:
                  wind: {zone: north, renewable: true, availability: wind, variable_cost: 0.3, invest: {annuity: 9e4}}
                  peaker: {zone: north, variable_cost: price, emissions: 0.6, inertia: 4, reserves: [up], invest: {annuity: 3e4}}
                """,
                seed % 2 == 0 ? "annualised" : "terminal",
                series(random, 30, 120),
                series(random, 0.1, 1),
                series(random, 25, 120));
        Stream<String> policies = Stream.of(
                        "policy.co2_cap=" + random.nextInt(40_000, 120_000),
                        "policy.co2_price=" + random.nextInt(5, 80),
                        "policy.renewable_share=" + random.nextDouble(0.5, 0.9),
                        "policy.adequacy=true",
                        "policy.reserve_margins={peak: {margin: 0.1, credits: {steam: 0.9, peaker: 0.8}}}",
                        "limits.quota={energy: {plant: " + 1 / megawattsPerOutput + "}, at_most: 9e4}")
                .filter(policy -> random.nextBoolean());
        return Cases.parse(yaml, Stream.concat(plant.stream(), policies).toArray(String[]::new));
    }

    private static String series(SplittableRandom random, double least, double most) {
        return random.doubles(STEPS, least, most)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(", ", "[", "]"));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void twinsAgreeInEveryTable(long seed) {
        Result generator = solve(system(seed, PlantTwins.GENERATOR, 1), "highs", Solve.Method.DIRECT);
        Result link = solve(system(seed, PlantTwins.LINK, 1 / EFFICIENCY), "highs", Solve.Method.DIRECT);
        assertThat(link.objective()).isCloseTo(generator.objective(), relative(generator.objective(), 1e-7));
        assertThat(link.tables()).containsKeys(generator.tables().keySet().toArray(String[]::new));
        for (String name :
                List.of("dispatch", "prices", "short_run_prices", "reserves", "adequacy", "policy", "stages")) {
            Table own = generator.tables().get(name);
            for (String column : own == null ? List.<String>of() : own.columns()) {
                if (!own.isText(column)) {
                    same(name + " " + column, link.table(name).numbers(column), 1, own.numbers(column));
                }
            }
        }
        same(link, generator, "energy", 1, "output", "curtailment", "emissions");
        same(link, generator, "capacity", EFFICIENCY, "built", "retired", "installed");
        same(link, generator, "screening", 1, "fixed_cost", "variable_cost", "availability");
        same(link, generator, "vintages", 1, "investment_cost", "net_present_value", "limit_rent", "capture_price");
        same(link, generator, "vintages", 1 / EFFICIENCY, "annuity", "equivalent_annuity");
        same(link, generator, "economics", 1, "net_present_value", "revenue_co2", "revenue_renewable_share");
        same(link, generator, "economics", 1, "revenue_adequacy", "revenue_limit", "other_rent", "capture_price");
        Table stated = link.table("link_plants");
        same("installed", stated.numbers("installed"), 1, plant(generator, "capacity", "installed"));
        same("output", stated.numbers("output"), 1, plant(generator, "energy", "output"));
        for (String column : List.of("operating_cost", "revenue", "short_run_revenue")) {
            double[] gross = plant(link, "earnings", column);
            Arrays.setAll(gross, stage -> gross[stage] + stated.number("input_cost", stage));
            same(column, gross, 1, plant(generator, "earnings", column));
        }
    }

    private static double[] plant(Result result, String table, String column) {
        return result.table(table).where("asset", "plant").numbers(column);
    }

    private static void same(Result link, Result generator, String table, double factor, String... columns) {
        for (String column : columns) {
            same(table + " " + column, plant(link, table, column), factor, plant(generator, table, column));
        }
    }

    private static void same(String what, double[] link, double factor, double[] generator) {
        double size = Arrays.stream(generator)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        assertThat(Arrays.stream(link).map(cell -> cell * factor).toArray())
                .as(what)
                .containsExactly(generator, relative(Math.max(100, size), 1e-5));
    }

    /** 50 MW of heat take 100 of gas and give 30 of electricity, of which the electrolyser takes 20. */
    @Test
    void onlyElectricityCountsInTheDispatch() {
        Result result = solve(hours(1, """
                zones: {z: {demand: 10}, gas: {carrier: gas}, heat: {carrier: heat, demand: 50}, h2: {carrier: h2, demand: 10}}
                generators: {well: {zone: gas, capacity: 999, variable_cost: 6}}
                links:
                  chp: {from: gas, to: heat, capacity: 200, efficiency: 0.5, byproducts: {z: 0.3}}
                  electrolyser: {from: z, to: h2, capacity: 40, efficiency: 0.5}
                """));
        assertThat(result.table("dispatch").numbers("chp")).containsExactly(values(30), CLOSE);
        assertThat(result.table("dispatch").numbers("electrolyser")).containsExactly(values(-20), CLOSE);
        Table plants = result.table("link_plants");
        assertThat(plants.numbers("installed")).containsExactly(values(60, 0), CLOSE);
        assertThat(plants.numbers("intake")).containsExactly(values(0, 20), CLOSE);
        assertThat(cell(plants, "chp", "input_cost")).isCloseTo(600, CLOSE);
    }

    /** Half of the 60 MWh may be fossil, however good the plant was when their fuel set out. */
    @Test
    void aDelayedPlantCountsAgainstTheRenewableShareWithWhatArrives() {
        Result result = solve(hours(2, """
                series: {load: {values: [0, 60]}, rising: {values: [0.3, 0.6]}}
                zones: {z: {demand: load}, gas: {carrier: gas}}
                generators:
                  well: {zone: gas, capacity: 999, variable_cost: 6}
                  wood: {zone: z, capacity: 99, variable_cost: 50, renewable: true}
                links: {plant: {from: gas, to: z, capacity: 200, efficiency: rising, delay: 1h}}
                policy: {renewable_share: 0.5}
                """));
        assertThat(result.table("dispatch").numbers("plant")).containsExactly(values(0, 30), CLOSE);
    }

    /** 20 MW lie in the first segment and 50 in the second: 15 of fuel a MWh, and 10 or 30. */
    @Test
    void theSegmentThatRunsSetsTheShortRunPrice() {
        String yaml = """
                series: {load: {values: [20, 50]}}
                zones: {north: {demand: load}, yard: {carrier: coal}}
                generators: {mine: {zone: yard, capacity: 999, variable_cost: 6}}
                links: {plant: {from: yard, to: north, efficiency: 0.4, capacity: 150}}
                """;
        Result costs = solve(hours(2, yaml, "links.plant.curve={load: [0.5, 1], variable_cost: [4, 12]}"));
        assertThat(costs.table("short_run_prices").numbers("north")).containsExactly(values(25, 45), CLOSE);
        // A further MWh of coal gives 0.4 in the first segment and 0.4 × 0.8 in the second.
        Result fuel = solve(hours(2, yaml, "links.plant.curve={load: [0.5, 1], efficiency: [1, 0.9]}"));
        assertThat(fuel.table("short_run_prices").numbers("north")).containsExactly(values(15, 18.75), CLOSE);
    }

    /** At half efficiency the field's gas costs 4 a MWh, the contract's 20 and the terminal's 60. Hydrogen has no seller. */
    @Test
    void aScreeningCurveTakesOnlyFuelThatCanBeHad() {
        Result result = solve(Cases.parse("""
                time: {stages: [2030, 2031, 2032], end: 2033, hours: 1}
                zones:
                  town: {demand: 60}
                  hydrogen: {carrier: hydrogen, demand: 5, lost_load_cost: 5000}
                  gas: {carrier: gas, demand: 5, lost_load_cost: 25}
                generators: {field: {zone: gas, capacity: 500, variable_cost: 2, availability: {2030: 1, 2031: 0}}}
                markets:
                  contract: {zone: gas, price: 10, buy: {limit: {2030: 500, 2032: 0}}}
                  terminal: {zone: gas, price: 30, buy: {}}
                links:
                  electrolyser: {from: town, to: hydrogen, capacity: 10, efficiency: 0.7}
                  cell: {from: hydrogen, to: town, efficiency: 0.5, invest: {annuity: 10}}
                  plant: {from: gas, to: town, efficiency: 0.5, invest: {annuity: 10}}
                """));
        assertThat(result.table("screening").texts("asset")).containsOnly("plant");
        assertThat(plant(result, "screening", "variable_cost")).containsExactly(values(4, 20, 60), CLOSE);
    }

    /** Gas at 8 makes electricity at 20, hydrogen at 25 and steam at 50. The turbine does not bring that price back. */
    @Test
    void linksIntoAndOutOfALoopDoNotSendAShortRunPriceRoundIt() {
        Table prices = solve(hours(1, """
                zones:
                  town: {demand: 10}
                  pipe: {carrier: hydrogen}
                  field: {carrier: gas}
                  works: {carrier: steam, demand: 1}
                generators: {well: {zone: field, capacity: 500, variable_cost: 8}}
                links:
                  plant: {from: field, to: town, capacity: 250, efficiency: 0.4}
                  electrolyser: {from: town, to: pipe, capacity: 100, efficiency: 0.8}
                  turbine: {from: pipe, to: town, capacity: 10, min_flow: 1, efficiency: 0.5}
                  boiler: {from: pipe, to: works, capacity: 10, efficiency: 0.5}
                """)).table("short_run_prices");

        assertThat(prices.number("town", 0)).isCloseTo(20, CLOSE);
        assertThat(prices.number("pipe", 0)).isCloseTo(25, CLOSE);
        assertThat(prices.number("works", 0)).isCloseTo(50, CLOSE);
    }

    /** Hydrogen costs -4 / 0.8, so the turbine costs -10 and the wind is the dearest plant. */
    @Test
    void aLoopOfLinksKeepsANegativeShortRunPrice() {
        Table prices = solve(hours(1, """
                zones: {town: {demand: 10}, pipe: {carrier: hydrogen}}
                generators: {wind: {zone: town, capacity: 100, variable_cost: -4}}
                links:
                  electrolyser: {from: town, to: pipe, capacity: 100, efficiency: 0.8}
                  turbine: {from: pipe, to: town, capacity: 10, efficiency: 0.5}
                """)).table("short_run_prices");

        assertThat(prices.number("town", 0)).isCloseTo(-4, CLOSE);
        assertThat(prices.number("pipe", 0)).isCloseTo(-5, CLOSE);
    }

    /** It sends 10 and then -10, so each zone gets in one step what it gives in the other: 10 + 5 + 2. */
    @Test
    void aDelayedFlowAndAByproductOfOppositeSignsDoNotCancel() {
        Result result = solve(hours(2, """
                series: {flow: {values: [1, -1]}}
                zones: {port: {carrier: gas}, island: {}, homes: {carrier: heat}}
                markets:
                  at_port: {zone: port, price: 0, buy: {}, sell: {}}
                  at_island: {zone: island, price: 0, buy: {}, sell: {}}
                  at_homes: {zone: homes, price: 0, buy: {}, sell: {}}
                links:
                  plant:
                    from: port
                    to: island
                    capacity: 10
                    efficiency: 0.5
                    byproducts: {homes: 0.2}
                    min_flow: flow
                    max_flow: flow
                    delay: 1h
                """));

        assertThat(plant(result, "energy", "output")).containsExactly(values(17), CLOSE);
        assertThat(plant(result, "energy", "intake")).containsExactly(values(17), CLOSE);
    }

    /** Paid to take both carriers, it sends 10 MW each way, and 5 MW arrive at each end. */
    @Test
    void aPlantThatRunsBothWaysAtOnceCountsEachWayInFull() {
        Result result = solve(hours(1, """
                zones: {town: {}, pipe: {carrier: hydrogen}}
                markets:
                  in_town: {zone: town, price: -4, buy: {}}
                  at_pipe: {zone: pipe, price: -3, buy: {}}
                links: {plant: {from: pipe, to: town, capacity: 10, efficiency: 0.5, one_way: false}}
                """));

        assertThat(plant(result, "link_plants", "output")).containsExactly(values(5), CLOSE);
        assertThat(plant(result, "link_plants", "intake")).containsExactly(values(10), CLOSE);
        assertThat(plant(result, "link_plants", "input_cost")).containsExactly(values(-4 * 10 - 3 * 10), CLOSE);
    }

    /** It sends 10 MW in the first hour, which takes 1 MW then and brings 5 MW in the second: 4 of 20 MWh. */
    @Test
    void aDelayedPlantMakesWhatItBringsLessWhatItTookOnLeaving() {
        Result result = solve(hours(2, """
                series: {flow: {values: [1, 0]}, pumps: {values: [-0.1, -0.4]}}
                zones: {field: {carrier: gas}, coast: {}, town: {demand: 10}}
                generators:
                  well: {zone: field, capacity: 50}
                  wind: {zone: coast, capacity: 50, renewable: true}
                  sun: {zone: town, capacity: 50, renewable: true}
                links:
                  plant:
                    from: field
                    to: town
                    capacity: 10
                    efficiency: 0.5
                    byproducts: {coast: pumps}
                    min_flow: flow
                    max_flow: flow
                    delay: 1h
                policy: {renewable_share: 0.5}
                """));

        assertThat(cell(result.table("policy"), "renewable_share", "value")).isCloseTo(0.8, CLOSE);
    }
}
