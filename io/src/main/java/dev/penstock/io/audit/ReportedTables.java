package dev.penstock.io.audit;

import dev.penstock.result.Table;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The tables of a result, by name. */
final class ReportedTables {
    /** The columns that name a row, for each table that is not by step. */
    private static final Map<String, String> KEYS = Map.ofEntries(
            Map.entry("assets", "asset"),
            Map.entry("capacity", "stage asset"),
            Map.entry("costs", "stage asset kind"),
            Map.entry("earnings", "stage asset"),
            Map.entry("economics", "asset kind"),
            Map.entry("energy", "stage asset"),
            Map.entry("futures", "future"),
            Map.entry("hedge", "future"),
            Map.entry("link_plants", "stage asset"),
            Map.entry("links", "stage asset"),
            Map.entry("policy", "stage policy"),
            Map.entry("ranges", "technology"),
            Map.entry("recovery", "scope technology"),
            Map.entry("rents", "stage asset kind"),
            Map.entry("screening", "stage asset"),
            Map.entry("security", "stage asset outage"),
            Map.entry("stages", "stage"),
            Map.entry("vintages", "stage asset"),
            Map.entry("zones", "stage zone"));

    /** The tables with a column for each asset or zone. */
    private static final Set<String> BY_NAME =
            Set.of("dispatch", "demand", "flows", "counterflows", "prices", "short_run_prices");

    private final Map<String, Table> tables;
    private final AuditFindings findings;
    private final Map<String, ReportedTable> sheets = new TreeMap<>();

    ReportedTables(Map<String, Table> tables, AuditFindings findings) {
        this.tables = tables;
        this.findings = findings;
    }

    /** A table that the result lacks is a breach as soon as a figure is asked of it. */
    ReportedTable get(String name) {
        String keys = KEYS.get(name);
        return sheets.computeIfAbsent(
                name,
                absent -> new ReportedTable(
                        name, tables.get(name), keys == null ? List.of() : List.of(keys.split(" ")), findings));
    }

    /** The tables with a row for each stage and step. */
    List<ReportedTable> byStep() {
        return tables.keySet().stream()
                .map(this::get)
                .filter(sheet -> sheet.has("stage") && sheet.has("time"))
                .toList();
    }

    /** Uses a table that is about all futures, and is closed with those. */
    void borrow(String name, ReportedTables owner) {
        sheets.put(name, owner.get(name));
    }

    /** @param ofOneFuture it has zeros in the columns that only other futures have */
    void close(boolean ofOneFuture) {
        tables.keySet().stream().sorted().forEach(name -> {
            if (ofOneFuture) {
                get(name).excuseZeros();
            }
            get(name).close(BY_NAME.contains(name));
        });
    }
}
