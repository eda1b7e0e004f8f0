package dev.penstock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a checkout, with scripts in place of Maven and Java. The archive has its own check in {@code .ci}. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherTest {
    private static final String MAVEN = """
            echo built >>builds
            echo 'from Maven'
            [ ! -f broken ] || exit 1
            sleep 0.2
            mkdir -p cli/target/lib
            touch cli/target/penstock.jar
            """;
    private static final String JAVA = """
            echo "openjdk version \\"${FAKE_VERSION:-17}.0.1\\"" | if [ "$1" = -version ]; then cat >&2; fi
            printf '%s\\n' "$@"
            """;

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private Path home;
    private Path source;

    @BeforeEach
    void makeCheckout() throws IOException {
        home = Files.createDirectories(folder.toRealPath().resolve("my checkout"));
        source = Files.createDirectories(home.resolve("cli/src/main/archive/warm-up"))
                .resolve("case.yaml");
        Files.createFile(source);
        Files.createFile(home.resolve("pom.xml"));
        Path bin = Files.createDirectories(folder.resolve("tools/bin"));
        script(home.resolve("penstock"), Files.readString(Path.of("../penstock")));
        script(bin.resolve("mvn"), "#!/bin/sh\n" + MAVEN);
        script(bin.resolve("java"), "#!/bin/sh\n" + JAVA);
        Files.createSymbolicLink(bin.resolve("penstock"), Path.of("../../my checkout/penstock"));
        environment.put("JAVA_HOME", folder.resolve("tools").toString());
        environment.put("PATH", bin + ":" + System.getenv("PATH"));
    }

    private static void script(Path file, String text) throws IOException {
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }

    private Process start(String... arguments) throws IOException {
        ProcessBuilder launcher =
                new ProcessBuilder(Stream.concat(Stream.of("tools/bin/penstock"), Stream.of(arguments))
                        .toList());
        launcher.environment().putAll(environment);
        return launcher.directory(folder.toFile()).start();
    }

    private static Invocation finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Invocation(process.waitFor(), out, err);
    }

    private int builds() throws IOException {
        return Files.readAllLines(home.resolve("builds")).size();
    }

    @Test
    void buildsOnlyWhenMissingOrStaleAndPassesArgumentsWhole() throws IOException, InterruptedException {
        environment.put("PENSTOCK_JAVA_OPTS", "-Xmx1g -XX:+UseG1GC");
        Invocation first = finish(start("run", "a b", "*"));
        Invocation second = finish(start());

        assertThat(first.out().lines())
                .contains("-Dpenstock.home=" + home, "-Xmx1g")
                .endsWith("run", "a b", "*")
                .doesNotContain("from Maven", "-XX:+UseSerialGC");
        assertThat(first.err()).isEqualTo("Building Penstock ...\n");
        assertThat(second.err()).isEmpty();
        assertThat(builds()).isEqualTo(1);

        Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
        finish(start());
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void twoAtOnceBuildOnce() throws IOException, InterruptedException {
        Process first = start();
        Process second = start();

        assertThat(List.of(finish(first).exit(), finish(second).exit())).containsOnly(0);
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aFailedBuildShowsWhyAndBlocksNoLaterOne() throws IOException, InterruptedException {
        Path broken = Files.createFile(home.resolve("broken"));
        Invocation failed = finish(start());
        Files.delete(broken);

        assertThat(failed.exit()).isEqualTo(1);
        assertThat(failed.err()).contains("from Maven", "the build failed");
        assertThat(finish(start()).exit()).isZero();
    }

    @Test
    void takesOverTheLockOfAKilledBuild() throws IOException, InterruptedException {
        String host = finish(new ProcessBuilder("uname", "-n").start()).out().strip();
        Files.createSymbolicLink(
                Files.createDirectories(home.resolve("cli/target")).resolve("launcher.lock"),
                Path.of(host + ":999999999"));

        assertThat(finish(start()).exit()).isZero();
    }

    @Test
    void namesAnOldOrMissingJava() throws IOException, InterruptedException {
        environment.put("FAKE_VERSION", "11");
        assertThat(finish(start()).err()).contains("older than Java 17");

        environment.put("JAVA_HOME", folder.toString());
        assertThat(finish(start()).err()).contains("holds no bin/java");
    }
}
