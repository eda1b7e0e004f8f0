package dev.penstock.cli.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.penstock.backend.BundledLibraries;
import dev.penstock.cli.Invocation;
import dev.penstock.cli.Main;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A process binds its native libraries once, so these runs each have their own. */
class OwnLibraryTest {
    @TempDir
    Path folder;

    private Path plainCase() throws IOException {
        return SmallCases.write(folder, SmallCases.PLAIN);
    }

    @Test
    void solvesWithTheUsersOwnHighs() throws Exception {
        Path own = folder.resolve(System.mapLibraryName("own-highs"));
        try (InputStream bundled = Main.class.getResourceAsStream("/" + BundledLibraries.ortools("highs", 1))) {
            Files.copy(bundled, own);
        }
        try (Subprocess run = Subprocess.penstock(folder, "run", plainCase(), "--highs-library", own)) {
            assertThat(run.exit()).as(run.err()).isZero();
            assertThat(run.out()).contains("1,159,390,000");
        }
    }

    @Test
    void refusesAHighsLibraryThatIsMissingOrIsNone() throws IOException {
        for (Path file : List.of(folder.resolve("missing.so"), plainCase())) {
            Invocation run = Invocation.of("run", plainCase(), "--highs-library", file, "--out", folder.resolve("out"));
            assertThat(run.exit()).isEqualTo(5);
            assertThat(run.err()).contains(file.toString()).doesNotContain("\tat ");
        }
    }

    @Test
    void withoutGurobisJarSaysWhereToPointIt() throws Exception {
        try (Subprocess run = Subprocess.penstock(folder, "run", plainCase(), "--solver", "gurobi")) {
            assertThat(run.exit()).isEqualTo(5);
            assertThat(run.err()).contains("GUROBI_HOME").doesNotContain("\tat ");
        }
    }

    @Test
    void withTheRealJarButNoLicenceGurobiIsRefusedAndAutoTakesHighs() throws Exception {
        Optional<String> jar = Subprocess.gurobiJar();
        assumeTrue(jar.isPresent(), "Gurobi's jar is not on the test class path");
        try (Subprocess run =
                Subprocess.penstock(folder, "run", plainCase(), "--solver", "gurobi", "--gurobi-home", jar.get())) {
            assertThat(run.exit()).isEqualTo(5);
            assertThat(run.err())
                    .contains("no usable licence", "10009", "GRB_LICENSE_FILE")
                    .doesNotContain("\tat ");
        }
        try (Subprocess run =
                Subprocess.penstock(folder, "run", plainCase(), "--solver", "auto", "--gurobi-home", jar.get())) {
            assertThat(run.exit()).as(run.err()).isZero();
            assertThat(run.out()).contains("(highs, ");
        }
    }
}
