package dev.penstock.cli.sweep;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.penstock.io.casefile.CaseFile;
import dev.penstock.io.failure.BadInputException;
import dev.penstock.io.files.Installation;
import dev.penstock.io.results.ResultFolder;
import dev.penstock.io.results.Summary;
import dev.penstock.io.results.TableReader;
import dev.penstock.result.Status;
import dev.penstock.result.Table;
import dev.penstock.tabulation.FutureMean;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A result in its folder.
 *
 * @param summary the values of summary.json by JSON pointer, without the nulls
 */
record SavedResult(Path folder, Status status, Map<String, String> summary) {
    private static final List<String> TABLES = List.of("assets", "capacity", "costs", "energy", "stages");

    /** Empty unless the folder holds a whole result of these inputs, from this version. */
    static Optional<SavedResult> read(Path folder, InputFingerprint inputs) {
        Map<String, String> summary = new LinkedHashMap<>();
        Map<String, String> hashes = new LinkedHashMap<>();
        try {
            readSummary(folder.resolve(Summary.FILE), summary, hashes);
            Status status = Status.valueOf(summary.getOrDefault("/status", "").toUpperCase(Locale.ROOT));
            boolean current = Installation.version().equals(summary.get("/versions/penstock"))
                    && ResultFolder.isWhole(folder)
                    && InputFingerprint.of(Files.readString(folder.resolve(CaseFile.NAME)), hashes)
                            .equals(inputs);
            return current ? Optional.of(new SavedResult(folder, status, summary)) : Optional.empty();
        } catch (IOException | BadInputException | IllegalArgumentException missingOrDamaged) {
            return Optional.empty();
        }
    }

    /** Whether solving again would bring nothing. */
    boolean isFinished() {
        return status != Status.LIMIT;
    }

    boolean hasPlan() {
        return Files.exists(folder.resolve("capacity.csv"));
    }

    /** NaN if the summary has none. */
    double number(String pointer) {
        return Double.parseDouble(summary.getOrDefault(pointer, "NaN"));
    }

    /** The values within a list or an object. */
    Stream<String> within(String pointer) {
        return summary.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(pointer + "/"))
                .map(Map.Entry::getValue);
    }

    /** Those that a comparison needs; none without a plan, and means over any futures. */
    Map<String, Table> tables() throws IOException {
        Map<String, Table> tables = new HashMap<>();
        for (String name : hasPlan() ? TABLES : List.<String>of()) {
            tables.put(name, table(name));
        }
        for (String name : List.of("futures", "link_plants")) {
            if (Files.exists(folder.resolve(name + ".csv"))) {
                tables.put(name, table(name));
            }
        }
        return FutureMean.of(tables);
    }

    Table table(String name) throws IOException {
        return TableReader.read(folder.resolve(name + ".csv"));
    }

    private static void readSummary(Path file, Map<String, String> summary, Map<String, String> hashes)
            throws IOException {
        try (JsonParser json = new JsonFactory().createParser(Files.readAllBytes(file))) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                    String pointer = json.getParsingContext().pathAsPointer().toString();
                    if (pointer.startsWith("/input_sha256/")) {
                        hashes.put(json.currentName(), json.getText());
                    } else if (!pointer.startsWith("/convergence/")) {
                        summary.put(pointer, json.getText());
                    }
                }
            }
        }
    }
}
