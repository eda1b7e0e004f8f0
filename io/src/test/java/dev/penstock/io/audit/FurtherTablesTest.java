package dev.penstock.io.audit;

import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.Planner;
import dev.penstock.cases.Cases;
import dev.penstock.model.Case;
import dev.penstock.model.Generator;
import dev.penstock.model.Line;
import dev.penstock.model.Value;
import dev.penstock.planning.Hooks;
import dev.penstock.result.Result;
import dev.penstock.result.Table;
import dev.penstock.stress.Batch;
import dev.penstock.stress.Shortfall;
import dev.penstock.stress.StressTest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The audit catches doctored figures in the tables that only some cases and commands write. */
class FurtherTablesTest {
    private static final String WIND_OR_GAS = """
            zones: {town: {demand: 100, lost_load_cost: 500}}
            generators:
              wind: {availability: 0.5, max_capacity: 300, invest: {annuity: 25}}
              gas: {variable_cost: 20, invest: {annuity: 5}}
            """;

    /** Fails unless the result passes as it is. */
    private static Function<Map<String, Table>, AuditReport> audit(Case study, Result result) {
        AuditReport sound = Audit.of(study, result);
        assertThat(sound.breaches()).isEmpty();
        assertThat(sound.unchecked()).isEmpty();
        return tables -> Audit.of(study, tables, Claims.of(result));
    }

    /** One unit starts in the first hour and the other stops after it, so they can give 90 + 90 MW and not 190. */
    @Test
    void aFleetIsHeldToItsStartAndStopRampsTogether() {
        Case free = hours(2, """
                series: {load: {values: [190, 60]}}
                zones: {z: {demand: load}}
                generators:
                  fleet:
                    capacity: 200
                    units: 2
                    commitment: {min_load: 0.5, initial_online: 1, start_ramp: 0.9, stop_ramp: 0.9}
                  peak: {capacity: 200, variable_cost: 100}
                """);
        Generator fleet = free.generators().get("fleet");
        Map<String, Generator> plants = new LinkedHashMap<>(free.generators());
        plants.put("fleet", fleet.withCommitment(fleet.commitment().withMinUp(2)));

        assertThat(Audit.of(free.withGenerators(plants), Cases.audited(free)).breaches())
                .singleElement()
                .asString()
                .contains("start_ramp and stop_ramp allow together", "180");
    }

    @Test
    void outagesAreHeldToTheFlowsAndThePrices() {
        Case study = hours(2, """
                series: {load: {values: [80, 30]}}
                zones: {a: {}, b: {demand: load}}
                generators:
                  cheap: {zone: a, capacity: 200, variable_cost: 10}
                  dear: {zone: b, capacity: 200, variable_cost: 50}
                lines:
                  thin: {from: a, to: b, capacity: 50, reactance: 0.1}
                  thick: {from: a, to: b, capacity: 90, reactance: 0.1}
                grid: {security: {}}
                """);
        Result result = Cases.audited(study);
        Function<Map<String, Table>, AuditReport> audit = audit(study, result);

        assertThat(Doctor.missed(result.tables(), List.of("security"), audit)).isEmpty();
        assertThat(audit.apply(Doctor.with(result.tables(), "security", "shadow_price", values(30)))
                        .breaches())
                .singleElement()
                .asString()
                .contains("come to 1,500 a year, but from prices.csv and flows.csv it is 2,000");
    }

    /** If the coupler fails, all 40 MW go round by c. So the cheap plant gives 40 MW and the dear one 60. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-7, 1e-6})
    void theOutageOfALineWithNextToNoReactanceIsAuditedExactly(double reactance) {
        Case study = hours(1, """
                zones: {a: {}, b: {demand: 100}, c: {}, d: {}}
                generators:
                  cheap: {zone: a, capacity: 200, variable_cost: 10}
                  dear: {zone: b, capacity: 200, variable_cost: 50}
                lines:
                  spur: {from: d, to: c, capacity: 10, reactance: 0.7}
                  out: {from: a, to: c, capacity: 40, reactance: 0.3}
                  back: {from: b, to: c, capacity: 70, reactance: 0.9}
                  coupler: {from: a, to: b, capacity: 200, reactance: %s}
                grid: {security: {}}
                """.formatted(reactance));
        Result result = Cases.audited(study);
        assertThat(result.objective()).isCloseTo(40 * 10 + 60 * 50, Cases.CLOSE);
        assertThat(Audit.of(study, result).unchecked()).isEmpty();

        Line out = study.lines().get("out");
        Map<String, Line> thinner = new LinkedHashMap<>(study.lines());
        thinner.put("out", out.withAvailability(Value.of(0.9999)));
        assertThat(Audit.of(study.withLines(thinner), result).breaches())
                .anyMatch(breach -> breach.contains("its flow if coupler fails is 40 MW"));
    }

    /** The plant costs 1,000,000 and its sales bring 1,001,000. A bound of -1,005 leaves a gap of 0.5%. */
    @Test
    void aGapThatFitsOnlyTheTurnoverIsNamed() {
        Case study = hours(1, """
                zones: {town: {}}
                generators: {plant: {capacity: 1000, variable_cost: 1000}}
                markets: {grid: {price: 1001, sell: {limit: 1000}}}
                """);
        Result result = Cases.audited(study);
        assertThat(Audit.of(study, result).unchecked()).isEmpty();
        assertThat(Audit.of(study, result.tables(), new Claims(true, -1000, -1005, 0, false, false, Map.of()))
                        .unchecked())
                .anyMatch(line -> line.contains("the bound lies 5 below an objective of -1,000"));
    }

    @Test
    void aShortRunPriceThatIsTooHighIsCaughtWithoutTheRevenues() {
        Case study = hours(1, WIND_OR_GAS);
        Result result = Cases.audited(study);

        assertThat(audit(study, result)
                        .apply(Doctor.with(result.tables(), "short_run_prices", "town", values(21)))
                        .breaches())
                .contains(
                        "2030, zone town: its short-run price is 21, above the cost of the dearest plant that runs, 20.");
    }

    /** Gas at 10 makes power at 20. The first release gave the town no price, since no generator runs there. */
    @Test
    void onlyTheFirstReleaseMayLeaveALinkOutOfShortRunPrices() {
        Case study = hours(1, """
                zones: {town: {demand: 10}, gas: {carrier: gas}}
                generators: {well: {zone: gas, capacity: 100, variable_cost: 10}}
                links: {turbine: {from: gas, to: town, capacity: 100, efficiency: 0.5}}
                """);
        Map<String, Table> tables = Doctor.with(Cases.audited(study).tables(), "short_run_prices", "town", values(0));
        String breach = "zone town: its short-run price is 0, below";

        assertThat(Audit.of(study, tables, new Claims(true, 200, 200, 0, false, false, Map.of()))
                        .breaches())
                .anyMatch(line -> line.contains(breach));
        assertThat(Audit.of(study, tables, new Claims(true, 200, 200, 0, false, true, Map.of()))
                        .breaches())
                .noneMatch(line -> line.contains(breach));
    }

    /** Either line must carry all after the other fails, so 50 MW cross in the first hour, and 30 in the second. */
    @Test
    void anOutageThatBindsMustPartPricesAndCountAsCongestion() {
        Case study = hours(2, """
                series: {load: {values: [80, 30]}}
                zones: {hill: {}, town: {demand: load}}
                generators:
                  cheap: {zone: hill, capacity: 100, variable_cost: 10}
                  dear: {zone: town, capacity: 100, variable_cost: 40}
                lines:
                  a: {from: hill, to: town, capacity: 50, reactance: 0.1}
                  b: {from: hill, to: town, capacity: 50, reactance: 0.1}
                grid: {security: {}}
                """);
        Result result = Cases.audited(study);
        Function<Map<String, Table>, AuditReport> audit = audit(study, result);

        for (double hours : values(0, 2)) {
            assertThat(audit.apply(Doctor.with(result.tables(), "links", "congested_hours", values(hours, 1)))
                            .breaches())
                    .singleElement()
                    .asString()
                    .contains("congested_hours");
        }
        assertThat(audit.apply(Doctor.with(result.tables(), "short_run_prices", "hill", values(40, 10)))
                        .breaches())
                .anyMatch(line -> line.contains("zone hill: its short-run price is 40, above"));
    }

    /** The old unit and the new one each earn 100 MW × 100. */
    @Test
    void aNewWholeUnitMustTakeItsShareByMegawatt() {
        Case study = hours(1, """
                zones: {town: {demand: 250}}
                generators:
                  gas: {capacity: 100, invest: {annuity: 50, block: 100}, commitment: {initial_online: 1}}
                  peaker: {capacity: 500, variable_cost: 100}
                """);
        Result result = Cases.audited(study);

        assertThat(audit(study, result)
                        .apply(Doctor.with(result.tables(), "vintages", "revenue", values(0)))
                        .breaches())
                .anyMatch(line -> line.contains("revenue is 0, but from its share of earnings.csv it is 10,000"));
    }

    @Test
    void theHedgeIsHeldToTheFuturesAndTheSummary() {
        Case study = hours(1, WIND_OR_GAS, "futures={cheap: {}, dear: {set: {generators.gas.variable_cost: 60}}}");
        Result result = new Planner().withHedge().solve(study);

        assertThat(Doctor.missed(result.tables(), List.of("hedge"), audit(study, result)))
                .isEmpty();
    }

    @Test
    void aRangeIsHeldToTheOptimumAndThePotential() {
        Case study = hours(1, WIND_OR_GAS);
        Result result = new Planner().withRanges(0.1).solve(study);
        Function<Map<String, Table>, AuditReport> audit = audit(study, result);

        // No table holds the plans at the ends.
        assertThat(Doctor.missed(result.tables(), List.of("ranges"), audit))
                .containsExactly("ranges.least", "ranges.most");
        for (double[] most : List.of(values(301, 150), values(20, 99))) {
            assertThat(audit.apply(Doctor.with(result.tables(), "ranges", "most", most))
                            .passed())
                    .isFalse();
        }
        for (double[] least : List.of(values(-1, 90), values(0, 101))) {
            assertThat(audit.apply(Doctor.with(result.tables(), "ranges", "least", least))
                            .passed())
                    .isFalse();
        }
    }

    @Test
    void aStressTestIsHeldToItsSamples() {
        Case study = Cases.parse("""
                time: {stages: [2030], hours: 504, step: 84h}
                zones: {north: {demand: 90}, south: {demand: 40}}
                generators:
                  gas: {zone: north, capacity: 100, units: 2, variable_cost: 10}
                  oil: {zone: south, capacity: 50, variable_cost: 20}
                outages: {gas: {rate: 0.2, repair_time: 48h}, oil: {rate: 0.1, repair_time: 48h}}
                futures: {mild: {probability: 0.7}, cold: {set: {zones.north.demand: 95}}}
                """);
        StressTest test = new StressTest(study, 2030, 20, 1, Hooks.NONE);
        Map<Batch, List<Shortfall>> found = new ConcurrentHashMap<>();
        test.run(test.batches(), found::put);
        Map<String, Table> tables = test.tables(found);

        assertThat(StressAudit.of(study, tables, 20).breaches()).isEmpty();
        assertThat(StressAudit.of(study, tables, 21).passed()).isFalse();
        assertThat(Doctor.missed(tables, tables.keySet(), each -> StressAudit.of(study, each, 20)))
                .containsExactly("worst_weeks.most_not_served");
        double[] none = new double[tables.get("worst_weeks").rows()];
        assertThat(StressAudit.of(study, Doctor.with(tables, "worst_weeks", "most_not_served", none), 20)
                        .passed())
                .isFalse();
    }
}
