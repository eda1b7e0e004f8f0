package dev.penstock.io.results;

import dev.penstock.io.failure.BadInputException;
import dev.penstock.io.files.FileTrouble;
import dev.penstock.result.Leg;
import dev.penstock.result.Progress;
import dev.penstock.result.Result;
import dev.penstock.result.Run;
import dev.penstock.result.Status;
import dev.penstock.result.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Reads a result folder back. What an earlier release did not write is left empty. */
public final class ResultReader {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private ResultReader() {}

    /** Throws {@link BadInputException} if it is no result folder, or is damaged. */
    public static Result read(Path folder) {
        try {
            JsonObject summary = JsonObject.read(folder.resolve(Summary.FILE));
            if (summary.number("format", 0) > Summary.FORMAT) {
                throw new BadInputException(folder + " is in a later format than " + Summary.FORMAT
                        + ", which this Penstock reads. Use a later release.");
            }
            Map<String, Double> figures = new LinkedHashMap<>();
            JsonObject stored = summary.object("figures");
            stored.keys().forEach(name -> figures.put(name, stored.number(name, Double.NaN)));
            Status status = summary.choice("status", Status.class);
            return new Result(
                    status,
                    summary.number("objective", INFINITE),
                    summary.number("bound", -INFINITE),
                    summary.number("gap", INFINITE),
                    summary.choice("prices", Result.Prices.class),
                    Collections.unmodifiableMap(figures),
                    tables(folder),
                    summary.list("notices", String.class),
                    summary.list("explanation", String.class),
                    Boolean.parseBoolean(summary.text("synthetic")),
                    run(summary));
        } catch (IOException e) {
            throw new BadInputException(
                    "The result cannot be read: " + FileTrouble.describe(e) + ". Name the whole folder of a run.", e);
        }
    }

    /** By name, the SHA-256 of each file that the run read. */
    public static Map<String, String> inputHashes(Path folder) throws IOException {
        JsonObject stored = JsonObject.read(folder.resolve(Summary.FILE)).object("input_sha256");
        Map<String, String> hashes = new LinkedHashMap<>();
        stored.keys().forEach(name -> hashes.put(name, stored.text(name)));
        return hashes;
    }

    /** How many samples were drawn, if a stress test wrote the folder. */
    public static OptionalInt stressSamples(Path folder) throws IOException {
        JsonObject summary = JsonObject.read(folder.resolve(Summary.FILE));
        return summary.keys().contains("samples")
                ? OptionalInt.of((int) summary.number("samples", 0))
                : OptionalInt.empty();
    }

    /** The manifest tells tables from files that a user added, but a copy of the folder may lack that hidden file. */
    public static Map<String, Table> tables(Path folder) throws IOException {
        Collection<String> files = Manifest.existsIn(folder)
                ? Manifest.read(folder)
                : Leftovers.list(folder).stream()
                        .map(file -> file.getFileName().toString())
                        .toList();
        Map<String, Table> tables = new TreeMap<>();
        for (String file : files) {
            if (file.matches("[a-z_]+\\.csv")) {
                Table table = TableReader.read(folder.resolve(file));
                tables.put(table.name(), table);
            }
        }
        return Collections.unmodifiableMap(tables);
    }

    private static Run run(JsonObject summary) {
        JsonObject size = summary.object("size");
        JsonObject seconds = summary.object("seconds");
        return new Run(
                summary.text("solver"),
                summary.object("versions").text("solver"),
                summary.text("method"),
                (int) summary.number("threads", 1),
                (long) size.number("columns", 0),
                (long) size.number("rows", 0),
                (long) size.number("entries", 0),
                (long) size.number("integers", 0),
                seconds.number("assemble", 0),
                seconds.number("solve", 0),
                summary.number("max_violation", Double.NaN),
                summary.number("duality_gap", Double.NaN),
                summary.list("convergence", JsonObject.class).stream()
                        .map(ResultReader::round)
                        .toList(),
                summary.list("route", JsonObject.class).stream()
                        .map(ResultReader::leg)
                        .toList());
    }

    private static Leg leg(JsonObject leg) {
        return new Leg(
                leg.text("part"),
                leg.text("method"),
                leg.text("solver"),
                (int) leg.number("solves", 1),
                leg.number("seconds", 0),
                leg.choice("ended", Leg.Ending.class),
                leg.text("reason"));
    }

    private static Progress round(JsonObject round) {
        return new Progress(
                round.text("phase"),
                (int) round.number("round", 0),
                round.number("objective", INFINITE),
                round.number("bound", -INFINITE),
                round.number("gap", INFINITE),
                round.number("seconds", 0));
    }
}
