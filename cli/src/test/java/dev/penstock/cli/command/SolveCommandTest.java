package dev.penstock.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.penstock.cli.Invocation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A workshop maximises 3 chairs + 5 tables + 10, with 2 tables ≤ 13 of paint and 3 chairs + 2 tables ≤ 18 of labour.
 * It makes 5/3 chairs and 6.5 tables, for 47.5; paint is worth 1.5, and labour 1.
 */
class SolveCommandTest {
    private static final Path NETLIB = Path.of("../../shared/data/netlib");
    private static final String MPS = """
            NAME workshop
            OBJSENSE
                MAX
            ROWS
             N profit
             L paint
             L labour
            COLUMNS
             chairs profit 3 labour 3
             tables profit 5 paint 2
             tables labour 2
            RHS
             rhs paint 13 labour 18
             rhs profit -10
            BOUNDS
             UP bnd chairs 4
            ENDATA
            """;
    private static final String LP = """
            \\ The same workshop.
            Maximize
             profit: 3 chairs + 5 tables + 10
            Subject To
             paint: 2 tables <= 13
             labour: 3 chairs + 2 tables <= 18
            Bounds
             chairs <= 4
            End
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return Files.write(folder.resolve(name), bytes.toByteArray());
    }

    private Invocation solve(Path file, String solver) {
        return Invocation.of("solve", file, "--solver", solver, "--out", folder.resolve("out"));
    }

    /** What solution.sol gives after this name: its value, and then its dual. */
    private double[] figures(String name) throws IOException {
        return Files.readAllLines(folder.resolve("out/solution.sol")).stream()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"a.mps, highs", "a.lp, clp", "a.MPS.gz, barrier", "a.lp.gz, highs"})
    void theFilesNamesSenseAndConstantAreKept(String name, String solver) throws IOException {
        Invocation run = solve(write(name, name.contains(".lp") ? LP : MPS), solver);

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(figures("Objective")).containsExactly(new double[] {47.5}, within(1e-4));
        assertThat(figures("tables")).containsExactly(new double[] {6.5, 0}, within(1e-4));
        assertThat(figures("paint")).containsExactly(new double[] {13, 1.5}, within(1e-4));
        assertThat(folder.resolve("out/summary.json")).content().contains("\"sense\": \"maximise\"", "\"route\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "clp", "barrier"})
    void integersAreKept(String solver) throws IOException {
        solve(write("a.lp", LP.replace("End", "General\n chairs tables\nEnd")), solver);
        assertThat(figures("Objective")).containsExactly(new double[] {2 * 3 + 6 * 5 + 10}, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "chairs <= 4, chairs >= 7, Infeasible, highs",
        "chairs <= 4, 5 <= chairs <= 4, Infeasible, barrier",
        "chairs <= 4, 5 <= chairs <= 4, Infeasible, clp",
        "chairs <= 4, tables free, Optimal, barrier",
        "3 chairs + 2, - 3 spare + 2, Optimal, highs",
        "+ 10, + spare, Unbounded, barrier"
    })
    void theVerdictGivesTheExitCode(String from, String to, String verdict, String solver) throws IOException {
        Invocation run = solve(write("a.lp", LP.replace(from, to)), solver);
        assertThat(run.out()).as(run.err()).startsWith(verdict);
        assertThat(run.exit()).isEqualTo(verdict.equals("Optimal") ? 0 : 3);
    }

    @Test
    void aProblemWithNoSolutionLeavesAnEarlierOne() throws IOException {
        solve(write("a.lp", LP), "highs");
        solve(write("a.lp", LP.replace("chairs <= 4", "chairs >= 7")), "highs");
        assertThat(figures("Objective")).containsExactly(new double[] {47.5}, within(1e-6));
        assertThat(folder.resolve("out-unfinished/solution.sol")).content().startsWith("Model status\nInfeasible\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            a.mps; ENDATA; ""; has no line ENDATA
            a.mps; profit 5; profit 5x; a.mps:10: '5x' stands where COLUMNS needs a number
            a.mps; paint 13; paint nan; a.mps:13: 'nan'
            a.mps; tables labour 2; tables labour; a.mps:11: this line of COLUMNS is incomplete
            a.mps; tables labour 2; tables labor 2; labor
            a.mps; rhs profit; rhs prophet; prophet
            a.mps; L labour; L labour| L paint; paint
            a.mps; ENDATA; QUADOBJ| chairs chairs 1|ENDATA; QUADOBJ is no part of an LP
            a.mps; UP bnd; SC bnd; semi-continuous variable chairs
            a.lp; End; ""; has no line End
            a.lp; Maximize; Hello; a.lp:2: a file in LP format begins with
            a.lp; <= 13; <= <=; is damaged
            a.lp; + 10; + [ - chairs ^ 2 ] / 2; quadratic objective
            a.txt; End; End; must be named .mps or .lp
            """)
    void aDamagedFileIsRefusedWithTheReason(String name, String from, String to, String reason) throws IOException {
        String text = (name.endsWith(".mps") ? MPS : LP).replace(from, to.replace('|', '\n'));
        Invocation run = solve(write(name, text), "highs");
        assertThat(run.err()).contains(reason).doesNotContain("Exception");
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void ofTwoBoundsTheFirstHoldsWithANote() throws IOException {
        Invocation run = solve(write("a.mps", MPS.replace("ENDATA", " UP bnd chairs 1\nENDATA")), "highs");
        assertThat(run.err()).contains("Note: HiGHS's reader says", "duplicate upper bound");
        assertThat(figures("Objective")).containsExactly(new double[] {47.5}, within(1e-6));
    }

    @Test
    void compressedDataThatAreCutShortAreRefused() throws IOException {
        Path file = write("a.mps.gz", MPS);
        byte[] bytes = Files.readAllBytes(file);
        assertThat(solve(Files.write(file, Arrays.copyOf(bytes, bytes.length - 5)), "highs")
                        .err())
                .contains("compressed data are cut short");
    }

    @Test
    void validateComparesSolversInTheFilesOwnSense() throws IOException {
        Invocation run = Invocation.of("validate", write("a.lp", LP), "--solvers", "highs,clp,barrier");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).contains(" 47.5000", "The solvers agree on the objective.");
    }

    /** The optima are those of Netlib's own list. forplan has spaces in its names, and boeing2 has ranges. */
    @ParameterizedTest
    @CsvSource({"afiro, -464.75314286", "forplan, -664.21896127", "boeing2, -315.01872802"})
    void netlibProblemsReachTheirOptima(String name, double optimum) throws IOException {
        assumeTrue(Files.isDirectory(NETLIB), "Netlib is not at " + NETLIB);
        for (String solver : List.of("highs", "barrier")) {
            Invocation run = solve(NETLIB.resolve("feasible/" + name + ".mps.gz"), solver);
            assertThat(run.exit()).as(run.err()).isZero();
            assertThat(figures("Objective")).containsExactly(new double[] {optimum}, within(1e-3));
        }
    }

    /** Each answer has passed the check of its rows and of its duals' bound. */
    @Test
    void theBarrierSolverNeedsNoHelpOnNetlib() throws IOException {
        assumeTrue(Files.isDirectory(NETLIB), "Netlib is not at " + NETLIB);
        try (Stream<Path> files = Files.list(NETLIB.resolve("feasible"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".gz")))
                    .hasSize(91)
                    .allSatisfy(file -> assertThat(solve(file, "barrier").out())
                            .as(file.toString())
                            .containsPattern("Optimal.*\\(barrier, direct"));
        }
    }
}
