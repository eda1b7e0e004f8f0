package dev.penstock.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;

/** Reads JSON in tests. */
public final class Json {
    public static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    /** A result folder's summary. */
    public static JsonNode summary(Path folder) throws IOException {
        return MAPPER.readTree(folder.resolve("summary.json").toFile());
    }
}
