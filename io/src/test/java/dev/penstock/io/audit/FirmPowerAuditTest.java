package dev.penstock.io.audit;

import static dev.penstock.cases.Cases.hours;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.cases.Cases;
import dev.penstock.model.Case;
import dev.penstock.result.Result;
import dev.penstock.result.Table;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Proofs of firm power that add up, but that the assets could not keep. */
class FirmPowerAuditTest {
    private static final String HYDROGEN = """
            zones: {z: {demand: 10}, near: {carrier: hydrogen, demand: 25}, far: {carrier: hydrogen}}
            markets: {grid: {zone: z, price: 1, buy: {}}}
            generators: {well: {zone: near, capacity: 200, variable_cost: 9}}
            policy: {adequacy: true}
            """;

    private static List<String> breaches(Case study, double surplus, Map<String, Integer> columns) {
        Result result = Cases.audited(study);
        Map<String, Table> tables = Doctor.with(result.tables(), "policy", "value", new double[] {surplus});
        for (Map.Entry<String, Integer> column : columns.entrySet()) {
            tables = Doctor.with(tables, "adequacy", column.getKey(), new double[] {column.getValue()});
        }
        return Audit.of(study, tables, Claims.of(result)).breaches();
    }

    /** It takes 50 MW. To stop that gives it no room for 100 MW of hydrogen. */
    @Test
    void aReversibleCellIsFirmOnlyWithItsCapacity() {
        Case study =
                hours(1, HYDROGEN, "links.cell={from: z, to: near, one_way: false, capacity: 50, efficiency: 0.5}");

        assertThat(breaches(study, 40, Map.of("cell", 50, "cell.spare_back", 100, "well.spare", 100)))
                .singleElement()
                .asString()
                .contains("cell: its spare flow is 100 MW");
    }

    /** The pipe brings 25 MW. It can stop that and send 30 back, but cannot stop it twice. */
    @Test
    void aPipeGivesUpItsFlowOnce() {
        Case study = hours(
                1,
                HYDROGEN,
                "generators.cheap={zone: far, capacity: 25}",
                "links.pipe={from: far, to: near, capacity: 30}",
                "links.cell={from: far, to: z, capacity: 99}");

        assertThat(breaches(
                        study,
                        70,
                        Map.of(
                                "cell",
                                80,
                                "cell.spare",
                                80,
                                "pipe.spare",
                                -25,
                                "pipe.spare_back",
                                55,
                                "well.spare",
                                80)))
                .singleElement()
                .asString()
                .contains("pipe: its spare flow is 55 MW");
    }

    @Test
    void anElectrolyserHasNoSpareFlow() {
        Case study = hours(
                1,
                HYDROGEN,
                "links.maker={from: z, to: near, capacity: 99}",
                "links.cell={from: near, to: z, capacity: 40, efficiency: 0.5}");

        assertThat(breaches(study, 5, Map.of("maker", -5, "maker.spare", 5)))
                .singleElement()
                .asString()
                .contains("maker: its spare flow is 5 MW");
    }

    @Test
    void unitsAreFirmOnlyWithTheFuelForTheirMinimumLoad() {
        String gas = """
                zones: {z: {demand: 105}}
                markets: {grid: {price: 1, buy: {}}}
                fuels: {gas: {price: 5, max_delivery: 110}}
                generators:
                  a: {capacity: 100, fuel: gas, commitment: {min_load: %1$s}}
                  b: {capacity: 100, fuel: gas, commitment: {min_load: %1$s}}
                policy: {adequacy: true}
                """;

        assertThat(Audit.of(hours(1, gas.formatted("0.6")), Cases.audited(hours(1, gas.formatted("0.5"))))
                        .breaches())
                .singleElement()
                .asString()
                .contains("units", "minimum load");
    }

    /** The tank takes 5 MW in the first hour, and that is taken off its firm power. */
    @Test
    void anUnlimitedStoreCannotLeaveOutItsCharging() {
        Case study = hours(2, """
                series: {load: {values: [10, 50]}}
                zones: {town: {demand: load}}
                generators: {gas: {invest: {annuity: 100}}}
                storage: {tank: {capacity: .inf, energy: 5}}
                policy: {adequacy: true}
                """);
        Result result = Cases.audited(study);

        assertThat(Audit.of(
                                study,
                                Doctor.with(result.tables(), "adequacy", "tank", Cases.values(0, 5)),
                                Claims.of(result))
                        .breaches())
                .anyMatch(breach -> breach.contains("tank: its column in adequacy.csv is 0 MW, above"));
    }
}
