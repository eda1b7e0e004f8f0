package dev.penstock.io.audit;

import static dev.penstock.cases.Cases.hours;
import static dev.penstock.cases.Cases.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.cases.Cases;
import dev.penstock.model.Case;
import dev.penstock.result.Result;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check of starts and stops fires, with the limit that a hand calculation gives. */
class UnitChecksTest {
    /** Two units of 100 MW, of which as few run as the load allows. */
    private static Case fleet(String load, int initial, String... sets) {
        return hours(3, """
                series: {load: {values: [%s]}}
                zones: {z: {demand: load}}
                generators:
                  fleet:
                    capacity: 200
                    units: 2
                    commitment: {min_load: 0.2, running_cost: 10, start_cost: 1, start_ramp: 1, initial_online: %d}
                """.formatted(load, initial), sets);
    }

    private static String[] sets(String rules) {
        return rules.replaceAll("\\S+", "generators.fleet.$0").split(" ");
    }

    private static void assertNames(AuditReport report, String limit, String figure) {
        assertThat(report.breaches().stream().map(Object::toString))
                .anySatisfy(breach -> assertThat(breach).containsSubsequence(limit, figure));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            150,150,50  | 0 | commitment.min_up=3                                        | min_up keeps running      | 2
            50,50,50    | 2 | commitment.min_up=2 commitment.initial_hours=1             | min_up keeps running      | 2
            150,50,150  | 0 | commitment.min_down=2                                      | min_down keeps off        | 1
            150,150,150 | 0 | commitment.min_down=2 commitment.initial_hours=1           | min_down keeps off        | 2
            50,90,90    | 0 | ramp=0.1                                                   | its units' ramps allow    | 10 MW
            90,50,50    | 0 | ramp_down=0.15                                             | its units' ramps allow    | 15 MW
            190,190,190 | 1 | commitment.start_ramp=0.6                                  | what start_ramp allows    | 160 MW
            190,90,90   | 2 | commitment.stop_ramp=0.7                                   | what stop_ramp allows     | 170 MW
            100,105,105 | 1 | commitment.start_min_load=0.9                              | what start_min_load asks  | 110 MW
            105,105,100 | 2 | commitment.stop_min_load=0.95                              | what stop_min_load asks   | 115 MW
            100,150,150 | 1 | commitment.start_ramp=0.5 commitment.start_min_load=0.6    | can keep to a starting or | 1
            150,100,100 | 2 | commitment.stop_ramp=0.5 commitment.stop_min_load=0.6      | can keep to a starting or | 1
            120,0,0     | 1 | commitment.stop_ramp=0.6 commitment.start_min_load=0.7     | start or that stop next   | 3
            150,0,0     | 1 | commitment.start_min_load=0.9 commitment.stop_min_load=0.7 | ask together              | 160 MW
            """)
    void aScheduleBreaksStricterRules(String load, int initial, String stricter, String limit, String figure) {
        assertNames(Audit.of(fleet(load, initial, sets(stricter)), Cases.audited(fleet(load, initial))), limit, figure);
    }

    private static AuditReport withStarts(Case study, double... starts) {
        Result result = Cases.audited(study);
        return Audit.of(study, Doctor.with(result.tables(), "commitment", "fleet.starts", starts), Claims.of(result));
    }

    @Test
    void startsFollowFromTheUnitsOnline() {
        Case study = fleet("50,50,150", 0);

        assertNames(withStarts(study, values(1, 0, 0)), "the rise in units online", "1");
        assertNames(withStarts(study, values(1, 0.5, 1)), "the number of starts", "whole");
        assertNames(
                withStarts(fleet("50,50,150", 0, sets("commitment.start_ramp=null")), values(1, 1, 1)),
                "the rise in units online",
                "0");
    }

    /** Both units run throughout, so none is left to take another's place. */
    @Test
    void aUnitCannotStopAndStartWithinAStep() {
        assertNames(withStarts(fleet("150,150,150", 2), values(0, 1, 0)), "those that have just stopped", "1");
    }

    /** The unit that initial_online names is gone by the second stage, and the new one starts at 50 MW. */
    @Test
    void aNewUnitIsHeldToItsStartingLoadInTheFirstStep() {
        List<Case> studies = List.of(0.0, 0.8).stream()
                .map(least -> fleet(
                        "50,50,50",
                        1,
                        "time={stages: [2030, 2031], end: 2032, weights: once}",
                        "generators.fleet.units=null",
                        "generators.fleet.capacity={2030: 100, 2031: 0}",
                        "generators.fleet.invest={annuity: 1, block: 100, fixed_build: {2030: 0, 2031: 100}}",
                        "generators.fleet.commitment.start_min_load=" + least))
                .toList();

        assertNames(Audit.of(studies.get(1), Cases.audited(studies.get(0))), "its units' ramps allow", "80 MW");
    }
}
