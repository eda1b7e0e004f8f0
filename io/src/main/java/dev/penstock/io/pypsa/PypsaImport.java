package dev.penstock.io.pypsa;

import dev.penstock.io.casefile.CaseFile;
import dev.penstock.io.casefile.CaseWriter;
import dev.penstock.io.failure.BadInputException;
import dev.penstock.io.series.CleanCsv;
import dev.penstock.model.Case;
import dev.penstock.model.Fault;
import dev.penstock.model.Grid;
import dev.penstock.model.Series;
import dev.penstock.validation.Validation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a PyPSA network as a case folder, whole or not at all. */
public final class PypsaImport {
    private static final String SERIES_FILE = "series.csv";
    private static final String HEADER = """
            # Imported from a PyPSA network. Its objective is PyPSA's n.objective: any finance.constant_cost takes off the cost
            # of the capacity that extendable assets had before, as PyPSA does.
            """;

    private PypsaImport() {}

    /**
     * Returns the case, and adds to {@code notes} what the user should know.
     *
     * @throws BadInputException with all that cannot be imported exactly, or if {@code target} holds anything
     */
    public static Case write(Path source, Path target, List<String> notes) throws IOException {
        return write(source, target, null, notes);
    }

    /** The same, with the lines' losses drawn as {@code losses} says, if it is given. */
    public static Case write(Path source, Path target, @Nullable Grid losses, List<String> notes) throws IOException {
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !isEmptyFolder(target)) {
            throw new BadInputException(target + " exists and is not an empty folder. Name another.");
        }
        Refusals refusals = new Refusals();
        Case study;
        try (Export export = Export.open(source)) {
            Set<String> said = new LinkedHashSet<>();
            List<Case> scenarios = new ArrayList<>();
            for (String scenario : export.scenarios().keySet()) {
                scenarios.add(translate(export.in(scenario), source, losses, refusals, said));
                refusals.throwIfAny();
            }
            study = scenarios.isEmpty()
                    ? translate(export, source, losses, refusals, said)
                    : StochasticScenarios.join(export.scenarios(), scenarios);
            notes.addAll(said);
            if (!scenarios.isEmpty()) {
                notes.add(
                        "The scenarios became futures. PyPSA saves no risk preference: for alpha and omega, add risk: {tail: 1 - alpha, weight: omega}.");
            }
        }
        refusals.throwIfAny();
        for (Fault fault : Validation.check(study)) {
            // A fault's later sentences advise the author of a case, and would change the network's optimum.
            String finding = fault.message().replaceFirst("(?s)\\. \\p{Lu}.*", ".");
            refusals.add(source + " gives a case in which " + String.join(".", fault.path()) + " " + finding);
        }
        refusals.throwIfAny();
        publish(study, target.toAbsolutePath().normalize());
        return study;
    }

    private static Case translate(
            Export export, Path source, @Nullable Grid losses, Refusals refusals, Set<String> said) throws IOException {
        List<String> notes = new ArrayList<>();
        PypsaNetwork network = new PypsaNetwork(export, refusals, notes);
        Case study = Translation.of(network, title(network, source), losses, notes);
        SolveSettings.noteLeftOut(network, export.meta(), losses != null, notes);
        said.addAll(notes);
        return study;
    }

    private static String title(PypsaNetwork network, Path source) {
        return network.name().isBlank()
                ? String.valueOf(source.toAbsolutePath().normalize().getFileName())
                        .replaceFirst("\\.nc$", "")
                : network.name();
    }

    private static boolean isEmptyFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.findAny().isEmpty();
        }
    }

    /** A folder that exists is filled and not replaced, as it may be a link, a mount or someone's working directory. */
    private static void publish(Case study, Path target) throws IOException {
        boolean exists = Files.exists(target);
        Path parent = exists ? target : Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        Path draft = Files.createDirectory(parent.resolve(".import-" + UUID.randomUUID()));
        try {
            Files.writeString(draft.resolve(SERIES_FILE), CleanCsv.text(null, CaseWriter.columns(study)));
            Files.writeString(draft.resolve(CaseFile.NAME), HEADER + CaseWriter.text(study, SERIES_FILE));
            List<Case> meant = study.inEachFuture();
            List<Case> read = CaseFile.open(draft)
                    .load(List.of(), List.of(), null)
                    .model()
                    .inEachFuture();
            for (int future = 0; future < meant.size(); future++) {
                requireSame(meant.get(future), read.get(future));
            }
            if (exists) {
                Files.move(draft.resolve(SERIES_FILE), target.resolve(SERIES_FILE));
                Files.move(draft.resolve(CaseFile.NAME), target.resolve(CaseFile.NAME));
            } else {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Files.deleteIfExists(draft.resolve(SERIES_FILE));
            Files.deleteIfExists(draft.resolve(CaseFile.NAME));
            Files.deleteIfExists(draft);
        }
    }

    /** The series reader infers a file's layout, so what it makes of these files is checked rather than trusted. */
    private static void requireSame(Case meant, Case read) {
        boolean same = meant.withSeries(Map.of()).equals(read.withSeries(Map.of()))
                && meant.series().entrySet().stream().allMatch(entry -> {
                    Series back = read.series().get(entry.getKey());
                    return back != null
                            && back.step().equals(entry.getValue().step())
                            && Arrays.equals(back.values(), entry.getValue().values());
                });
        if (!same) {
            throw new IllegalStateException("the imported case does not read back as it was written");
        }
    }
}
