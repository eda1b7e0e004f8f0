package dev.penstock.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.result.Progress;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
    private static String show(boolean terminal) {
        StringWriter text = new StringWriter();
        ProgressDisplay display = new ProgressDisplay(new PrintWriter(text), terminal);
        display.progress(new Progress("round", 1, 200, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0));
        display.say("a note");
        display.progress(new Progress("round", 2, 100, 99, 0.01, 0));
        display.finish();
        display.tick();
        return text.toString();
    }

    @Test
    void aFileGetsPlainLinesThatEndWithTheLastRound() {
        assertThat(show(false).lines())
                .satisfiesExactly(
                        line -> assertThat(line).endsWith("s  round 1  best 2.00000e+02"),
                        line -> assertThat(line).isEqualTo("a note"),
                        line -> assertThat(line)
                                .endsWith("s  round 2  gap 1.0e-02  best 1.00000e+02  bound 9.90000e+01"));
    }

    @Test
    void aTerminalKeepsOnlyTheNotes() {
        String shown = show(true);

        assertThat(shown).contains("round 2");
        assertThat(shown.replaceAll("[^\r\n]*\r\033\\[K", "")).isEqualTo("a note\n");
    }
}
