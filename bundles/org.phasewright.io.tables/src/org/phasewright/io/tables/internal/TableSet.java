package org.phasewright.io.tables.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.phasewright.io.FormatLog;
import org.phasewright.io.internal.FeederFiles;
import org.phasewright.io.internal.Refusal;
import org.phasewright.io.internal.SafeFiles;
import org.phasewright.model.Feeder;

/** The sheets of a folder or a workbook, before they are understood. */
public record TableSet(Path source, Map<TableKind, Sheet> sheets) {
    private static final Set<String> ENDINGS = Set.of("csv", "tsv", "txt", "tab");

    /** A table that cannot be read is logged and left out. */
    public static TableSet read(Path source, FormatLog log) throws IOException {
        TableSet set = new TableSet(source, new EnumMap<>(TableKind.class));
        if (!Files.isDirectory(source)) {
            Workbooks.read(
                    source,
                    (name, sheet) -> set.kind(name, source + " [" + name + "]", true, log)
                            .ifPresent(kind -> set.sheets.put(kind, sheet.get())));
            return set;
        }
        try (Stream<Path> listed = Files.list(source)) {
            for (Path file : listed.sorted().toList()) {
                boolean table = ENDINGS.contains(FeederFiles.ending(file))
                        && !file.getFileName().toString().matches("[.~].*");
                Optional<TableKind> kind = table
                        ? set.kind(
                                FeederFiles.stem(file),
                                file.toString(),
                                !FeederFiles.ending(file).equals("txt"),
                                log)
                        : Optional.empty();
                if (kind.isPresent()) {
                    set.add(kind.get(), file, log);
                }
            }
        }
        return set;
    }

    private void add(TableKind kind, Path file, FormatLog log) {
        sheets.put(kind, null);
        try {
            sheets.put(kind, CsvSheets.read(file, kind, log));
        } catch (Refusal e) {
            e.logTo(log);
        } catch (IOException e) {
            log.error(file.toString(), 0, "Cannot read it: " + SafeFiles.reason(e) + ".");
        }
    }

    private Optional<TableKind> kind(String name, String place, boolean reportUnknown, FormatLog log) {
        Optional<TableKind> kind = TableKind.named(name);
        if (kind.isEmpty() && reportUnknown) {
            log.warning(place, 0, "This is none of the tables source, lines, conductors and loads, and was not read.");
        }
        if (kind.filter(sheets::containsKey).isPresent()) {
            log.error(place, 0, "There is another " + kind.get().id() + " table beside this one. Keep one.");
            return Optional.empty();
        }
        return kind;
    }

    /** Whether a file of this name would be read as one of the tables of its folder. */
    public static boolean isTable(Path file) {
        return ENDINGS.contains(FeederFiles.ending(file))
                && TableKind.named(FeederFiles.stem(file)).isPresent();
    }

    /** @param renamed for each table, the headings that the user gave, by position */
    public Feeder toFeeder(Map<TableKind, Map<Integer, String>> renamed, FormatLog log) {
        Map<TableKind, Table> tables = new EnumMap<>(TableKind.class);
        for (TableKind kind : TableKind.values()) {
            try {
                if (sheets.get(kind) != null) {
                    tables.put(kind, new Table(kind, sheets.get(kind), renamed.getOrDefault(kind, Map.of()), log));
                } else if (!sheets.containsKey(kind) && kind != TableKind.CONDUCTORS) {
                    log.error(
                            source.toString(),
                            0,
                            "There is no " + kind.id() + " table. Add "
                                    + (Files.isDirectory(source) ? kind.id() + ".csv" : "a sheet of that name")
                                    + " with the headings " + String.join(", ", kind.template()) + ".");
                }
            } catch (Refusal e) {
                e.logTo(log);
            }
        }
        return new TableReader(FeederFiles.stem(source), log).read(tables, sheets.containsKey(TableKind.CONDUCTORS));
    }
}
