package dev.penstock.cli.command;

import dev.penstock.cli.exit.ExitCode;
import dev.penstock.cli.run.LiveWatcher;
import dev.penstock.cli.run.ProblemFile;
import dev.penstock.cli.run.ProblemRun;
import dev.penstock.cli.run.ProgressDisplay;
import dev.penstock.cli.run.Signals;
import dev.penstock.cli.run.Stopwatch;
import dev.penstock.io.failure.BadInputException;
import dev.penstock.io.results.ResultFolder;
import dev.penstock.model.Solve;
import dev.penstock.solve.SolverSettings;
import dev.penstock.solve.Solvers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "solve", description = "Solves any LP or MILP from a file in MPS or LP format.")
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "FILE", description = "A .mps or .lp file, which may be gzipped.")
    private Path source = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "The result folder. Default: results/FILE-NAME.")
    private @Nullable Path out;

    @Mixin
    private SolveOptions solve = new SolveOptions();

    @Option(names = "--verbose", description = "Shows the solver's log as it is written.")
    private boolean verbose;

    /** For the Python package, which writes the file while Java starts. */
    @Option(names = "--await-file", hidden = true, description = "Reads FILE once a byte comes on standard input.")
    private boolean awaitsFile;

    @Override
    public Integer call() throws IOException {
        Stopwatch clock = new Stopwatch();
        Solve settings = SolveFlags.settings(solve.edits());
        ProblemFile file = readWhileLoading(settings.solver());
        String stem = String.valueOf(source.getFileName()).replaceFirst("(?i)(?<=[^.])\\.\\w+?(\\.gz)?$", "");
        ResultFolder folder = ResultFolder.at(out != null ? out : Path.of("results", stem));
        ProgressDisplay display = new ProgressDisplay(spec.commandLine().getErr(), ProgressDisplay.onTerminal());
        try (Signals signals = Signals.catching(display::say)) {
            LiveWatcher watcher =
                    new LiveWatcher(stem + ": " + ProblemRun.describe(file), display, signals::received, verbose);
            return ExitCode.of(new ProblemRun(source, file, clock, watcher)
                    .into(
                            folder,
                            settings,
                            solve.libraries().libraries(),
                            spec.commandLine().getOut()));
        }
    }

    /** On a small problem, loading the solver takes as long as reading. If it fails, the solve says why. */
    private ProblemFile readWhileLoading(String solver) throws IOException {
        SolverSettings libraries = solve.libraries().settings();
        CompletableFuture<Boolean> loading = CompletableFuture.runAsync(() -> Solvers.named(solver, libraries))
                .handle((loaded, failure) -> failure == null);
        try {
            if (awaitsFile && System.in.read() < 0) {
                throw new BadInputException(source + " was never finished.");
            }
            return ProblemFile.read(source, libraries);
        } finally {
            loading.join();
        }
    }
}
