package dev.penstock.cli.series;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.penstock.model.Fault;
import dev.penstock.model.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads all the series of a case. */
public final class SeriesLoader {
    private SeriesLoader() {}

    /** Never throws for bad input: all that is wrong comes back as faults. */
    public static LoadedSeries load(Map<String, SeriesSource> sources, Path dataFolder) {
        Map<String, Series> series = new LinkedHashMap<>();
        List<Fault> faults = new ArrayList<>();
        Set<Path> files = new LinkedHashSet<>();
        sources.forEach((name, source) -> {
            try {
                if (source.values() != null) {
                    series.put(name, Series.of(Objects.requireNonNullElse(source.step(), Duration.ofHours(1)),
                            source.values().stream().mapToDouble(v -> v).toArray()));
                    return;
                }
                Path file = dataFolder.resolve(Objects.requireNonNullElse(source.file(), ""));
                List<CsvRecord> rows = CsvReader.builder()
                        .ofCsvRecord(Files.readString(file).replaceAll("(?m)^#.*\n", "")).stream().toList();
                files.add(file);
                int column = source.column() == null ? 1 : rows.get(0).getFields().indexOf(source.column());
                if (column < 0) {
                    faults.add(new Fault(List.of("series", name, "column"), "is not a column of " + file));
                    return;
                }
                double[] values = rows.stream().skip(1).mapToDouble(r -> Double.parseDouble(r.getField(column))).toArray();
                double peak = source.scale() == null ? 1 : Arrays.stream(values).max().orElse(1);
                series.put(name, Series.hourly(Arrays.stream(values).map(v -> v / peak).toArray())
                        .startingAt(OffsetDateTime.parse(rows.get(1).getField(0)).toInstant()).withoutLeapDay());
            } catch (IOException e) {
                faults.add(new Fault(List.of("series", name, "file"), "cannot be read: " + e.getMessage()));
            }
        });
        return new LoadedSeries(series, faults, List.of(), List.copyOf(files));
    }
}
