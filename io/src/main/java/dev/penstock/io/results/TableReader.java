package dev.penstock.io.results;

import com.fasterxml.jackson.core.io.NumberInput;
import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import dev.penstock.io.failure.BadInputException;
import dev.penstock.io.series.container.DecodedText;
import dev.penstock.result.Table;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;

/** Reads a result's CSV file as the table that it was written from. */
public final class TableReader {
    /** Text is told by its column's name, since an asset may be called 2030. */
    private static final Set<String> TEXT =
            Set.of("asset", "kind", "technology", "zone", "from", "to", "outage", "policy", "scope", "future", "time");

    /** Up to here both the digits and the power of ten are exact doubles, so their quotient is rounded rightly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

    private TableReader() {}

    /** Throws {@link BadInputException} if the file is no such table. */
    public static Table read(Path file) throws IOException {
        String text = DecodedText.of(Files.readAllBytes(file)).text();
        Cells cells = new Cells(file);
        try (CsvReader<Cells> lines = CsvReader.builder().build(cells, new StringReader(text))) {
            lines.forEach(line -> line.records++);
        } catch (CsvParseException e) {
            Throwable reason = Objects.requireNonNullElse(e.getCause(), e);
            if (reason instanceof BadInputException cell) {
                throw cell;
            }
            throw new BadInputException(file + " is not a table as Penstock writes it: " + reason.getMessage(), e);
        }
        return cells.table();
    }

    /** Takes each cell from the parser's buffer, since a string for each of millions would double the time. */
    private static final class Cells extends CsvCallbackHandler<Cells> {
        private final Path file;
        private Column[] columns = {};
        private int records;
        private long line;
        private int fields;
        private boolean empty;

        Cells(Path file) {
            this.file = file;
        }

        @Override
        protected void beginRecord(long startingLine) {
            line = startingLine;
            fields = 0;
            empty = false;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            if (records == 0) {
                addColumn(CsvTables.unguarded(new String(buffer, offset, length)));
            } else if (fields < columns.length) {
                Column column = columns[fields];
                if (column.text) {
                    column.texts.add(CsvTables.unguarded(new String(buffer, offset, length)));
                } else {
                    double plain = plain(buffer, offset, offset + length);
                    column.numbers.add(
                            Double.isNaN(plain) ? number(column, new String(buffer, offset, length)) : plain);
                }
            }
            fields++;
        }

        private void addColumn(String name) {
            // The columns after the time are named by the user.
            boolean text = TEXT.contains(name) && Stream.of(columns).noneMatch(each -> each.name.equals("time"));
            columns = Arrays.copyOf(columns, fields + 1);
            columns[fields] = new Column(name, text, new ArrayList<>(), new DoubleArrayList());
        }

        private double number(Column column, String cell) {
            try {
                return cell.isEmpty()
                        ? Double.NaN
                        : NumberInput.parseDouble(cell.endsWith("inf") ? cell.replace("inf", "Infinity") : cell, true);
            } catch (NumberFormatException e) {
                throw new BadInputException(
                        file + ":" + line + ": " + column.name + " is '" + cell + "', where Penstock wrote a number."
                                + " Restore the file, or delete its folder and solve the case again.",
                        e);
            }
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            throw new IllegalStateException("the parser is not asked for comments");
        }

        @Override
        protected void setEmpty() {
            empty = true;
        }

        @Override
        protected RecordType getRecordType() {
            return empty ? RecordType.EMPTY : RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return fields;
        }

        @Override
        protected Cells buildRecord() {
            return this;
        }

        Table table() {
            if (records == 0) {
                throw new BadInputException(file + " is empty. Solve the case again.");
            }
            Map<String, Object> cells = new LinkedHashMap<>();
            for (Column column : columns) {
                cells.put(column.name, column.text ? column.texts.toArray(String[]::new) : column.numbers.toArray());
            }
            return new Table(file.getFileName().toString().replaceFirst("\\.csv$", ""), records - 1, cells);
        }
    }

    private record Column(String name, boolean text, List<String> texts, DoubleArrayList numbers) {}

    /** A few digits with at most a sign and a point, which is nearly every cell. Anything else gives NaN. */
    private static double plain(char[] buffer, int from, int to) {
        boolean negative = from < to && buffer[from] == '-';
        int first = negative ? from + 1 : from;
        long digits = 0;
        int point = -1;
        for (int at = first; at < to; at++) {
            char next = buffer[at];
            if (next >= '0' && next <= '9') {
                digits = 10 * digits + (next - '0');
            } else if (next == '.' && point < 0) {
                point = at;
            } else {
                return Double.NaN;
            }
        }
        int count = to - first - (point < 0 ? 0 : 1);
        if (count == 0 || count > EXACT_DIGITS) {
            return Double.NaN;
        }
        double size = point < 0 ? digits : digits / POWERS_OF_TEN[to - point - 1];
        return negative ? -size : size;
    }
}
