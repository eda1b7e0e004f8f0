package dev.penstock.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.penstock.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeriesCommandTest {
    @TempDir
    Path folder;

    private Path download() throws IOException {
        return Files.writeString(folder.resolve("in.csv"), """
                Zeit;Last;Wind
                15.07.2024 00:00;1.000,5;1
                15.07.2024 00:30;2.000,5;
                15.07.2024 01:00;10;3
                15.07.2024 01:30;20;4
                """);
    }

    @Test
    void saysWhatItReadAndWritesCleanCsv() throws IOException {
        Path out = folder.resolve("clean/out.csv");
        Invocation run = Invocation.of(
                "series", download(), "--column", "last", "--zone", "Europe/Berlin", "--step", "1h", "--out", out);
        assertThat(run.exit()).isZero();
        assertThat(run.out())
                .contains("UTF-8", "semicolons", "Europe/Berlin", "30min", "4 steps", "Gaps       none", "1515.5");
        assertThat(out).hasContent("time,value\n2024-07-14T22:00Z,1500.5\n2024-07-14T23:00Z,15\n");
    }

    @Test
    void describesEveryColumnButRefusesTheGapsOfOneThatIsAskedFor() throws IOException {
        Invocation all = Invocation.of("series", download());
        assertThat(all.exit()).isZero();
        assertThat(all.out()).contains("Last", "Wind", "1 value: 2024-07-15T00:30Z (line 3)", "taken as UTC");
        Path out = Files.writeString(folder.resolve("out.csv"), "earlier");
        Invocation one = Invocation.of("series", download(), "--column", "Wind", "--out", out);
        assertThat(one.exit()).isEqualTo(2);
        assertThat(one.err()).contains("in.csv", "Wind", "--fill");
        assertThat(out).hasContent("earlier");
    }

    @Test
    void neverWritesOverItsInput() throws IOException {
        Path in = download();
        assertThat(Invocation.of("series", in, "--column", "Last", "--out", in).exit())
                .isEqualTo(2);
        assertThat(in).content().startsWith("Zeit");
    }
}
