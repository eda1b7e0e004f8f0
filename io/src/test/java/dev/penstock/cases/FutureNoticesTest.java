package dev.penstock.cases;

import static dev.penstock.cases.Cases.audited;
import static dev.penstock.cases.Cases.hours;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FutureNoticesTest {
    private static final String TWO_LINES = """
            zones: {city: {demand: 5}, coast: {}}
            generators: {gas: {zone: coast, capacity: 20, variable_cost: 10}}
            lines:
              east: {from: coast, to: city, capacity: 6, reactance: 1}
              west: {from: coast, to: city, capacity: 6, reactance: 1}
            grid: {security: {}}
            futures: {whole: {}, storm: {set: {lines.east.capacity: 0}}}
            """;

    /** With both lines, each secures the other. */
    @Test
    void aLineThatIsNotSecuredInOneFutureIsNamedWithIt() {
        assertThat(audited(hours(1, TWO_LINES)).notices())
                .singleElement()
                .asString()
                .startsWith("Future storm: 2030: N-1 security leaves out")
                .contains("west");
    }

    @Test
    void aNoteThatHoldsInAllFuturesNamesNone() {
        assertThat(audited(hours(1, TWO_LINES, "lines.east.capacity=0")).notices())
                .singleElement()
                .asString()
                .startsWith("2030: N-1 security leaves out");
    }
}
