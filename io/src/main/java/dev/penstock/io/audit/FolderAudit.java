package dev.penstock.io.audit;

import dev.penstock.io.casefile.CaseFile;
import dev.penstock.io.casefile.LoadedCase;
import dev.penstock.io.failure.BadInputException;
import dev.penstock.io.results.InputHashes;
import dev.penstock.io.results.ResultReader;
import dev.penstock.io.results.Summary;
import dev.penstock.result.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Audits the folder of a run or of a stress test, from its {@code case.yaml}, its summary and its CSV files. */
public final class FolderAudit {
    private FolderAudit() {}

    /**
     * Reads the folder and its series, and audits them.
     *
     * @param data the folder of the series files, in place of the one that the case names
     * @throws BadInputException if the folder holds no plan, or cannot be read
     */
    public static AuditReport of(Path folder, @Nullable Path data) throws IOException {
        if (!Files.isRegularFile(folder.resolve(Summary.FILE))) {
            throw new BadInputException(
                    folder + " has no " + Summary.FILE + ". Name the folder that 'penstock run' wrote.");
        }
        OptionalInt samples = ResultReader.stressSamples(folder);
        if (samples.isPresent()) {
            return StressAudit.of(load(folder, data).model(), ResultReader.tables(folder), samples.getAsInt());
        }
        CompletableFuture<Result> reading = CompletableFuture.supplyAsync(() -> ResultReader.read(folder));
        LoadedCase loaded = load(folder, data);
        Result result = await(reading);
        if (!result.hasPlan() && !Double.isFinite(result.objective())) {
            throw new BadInputException(
                    folder + " holds no plan, so there is nothing to audit. Its summary.json says why.");
        }
        CompletableFuture<List<String>> hashing = CompletableFuture.supplyAsync(() -> changedSeries(folder, loaded));
        AuditReport report = Audit.of(loaded.model(), result);
        return new AuditReport(await(hashing), List.of(), List.of(), 0).and(report);
    }

    private static LoadedCase load(Path folder, @Nullable Path data) {
        CaseFile file = CaseFile.open(folder);
        try {
            return file.load(List.of(), List.of(), data);
        } catch (BadInputException e) {
            throw new BadInputException(
                    e.getMessage() + "\nIf the series are elsewhere on this machine, name their folder with --data.",
                    e);
        }
    }

    private static <T> T await(CompletableFuture<T> work) throws IOException {
        try {
            return work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UncheckedIOException failed) {
                throw failed.getCause();
            }
            throw e.getCause() instanceof BadInputException unreadable ? unreadable : e;
        }
    }

    /** The first hash is that of the case file before scenarios and edits, which the folder does not keep. */
    private static List<String> changedSeries(Path folder, LoadedCase loaded) {
        try {
            Collection<String> recorded = ResultReader.inputHashes(folder).values();
            return InputHashes.of(loaded).entrySet().stream()
                    .skip(1)
                    .filter(file -> !recorded.contains(file.getValue()))
                    .map(file -> file.getKey() + " is not the series file that the run read: its SHA-256 differs.")
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
