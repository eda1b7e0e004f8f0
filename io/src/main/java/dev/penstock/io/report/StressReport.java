package dev.penstock.io.report;

import dev.penstock.io.files.Installation;
import dev.penstock.model.Case;
import dev.penstock.result.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The page of a stress test of the stage that begins in {@code year}. */
public record StressReport(Case study, int year, long seed, Map<String, Table> tables, List<String> notices) {
    public void writeTo(OutputStream out) throws IOException {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("name", study.name());
        data.put("currency", study.currency());
        data.put("version", Installation.version());
        data.put("synthetic", RunReport.syntheticSeries(study));
        data.put("stage", year);
        data.put("seed", Long.toString(seed));
        data.put("notices", notices);
        data.put("electricZones", study.electricZones());
        tables.forEach((name, table) -> data.put(name, Sums.rows(table)));
        Page.write(study.name() + ": stress test", "stress.js", data, out);
    }
}
