package dev.penstock.cli.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real signals reach a real process in the middle of a native solve that would take many minutes. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "there are no POSIX signals")
class InterruptionTest {
    private static final Path EXAMPLE = Path.of("../examples/spain-nuclear").toAbsolutePath();

    @TempDir
    Path folder;

    private Subprocess solveWhole(String solver, String timeLimit) throws IOException {
        return Subprocess.penstock(
                folder,
                "run",
                EXAMPLE,
                "--solver=" + solver,
                "--method=direct",
                "--threads=1",
                "--time-limit=" + timeLimit,
                "--verbose",
                "--out=out");
    }

    private static boolean reaches(String signal) throws IOException, InterruptedException {
        return new ProcessBuilder("sh", "-c", "kill -" + signal + " $$; exit 0")
                        .start()
                        .waitFor()
                != 0;
    }

    private void assertStopped(Subprocess run) throws Exception {
        assertThat(run.exit()).as(run.err()).isEqualTo(4);
        assertThat(run.out()).contains("Stopped early");
        assertThat(folder.resolve("out/summary.json")).content().containsPattern("\"status\" ?: \"limit\"");
    }

    @ParameterizedTest
    @CsvSource({"highs, INT, Presolving", "clp, TERM, Clp dual simplex"})
    void aSignalEndsTheRunWithItsResultsWritten(String solver, String signal, String solving) throws Exception {
        assumeTrue(
                reaches(signal), "this process was started with SIG" + signal + " ignored, as its children would be");
        try (Subprocess run = solveWhole(solver, "600")) {
            run.awaitError(solving);
            String command = "kill -" + signal + " " + run.process().pid();
            assertThat(new ProcessBuilder("sh", "-c", command).start().waitFor())
                    .isZero();
            assertStopped(run);
        }
    }

    @Test
    void theTimeLimitEndsTheRunWithItsResultsWritten() throws Exception {
        try (Subprocess run = solveWhole("highs", "1")) {
            assertStopped(run);
        }
    }
}
