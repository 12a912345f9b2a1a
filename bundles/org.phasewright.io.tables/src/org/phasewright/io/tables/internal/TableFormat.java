package org.phasewright.io.tables.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phasewright.io.FeederFormat;
import org.phasewright.io.FormatLog;
import org.phasewright.io.internal.CellText;
import org.phasewright.io.internal.FeederFiles;
import org.phasewright.io.internal.Refusal;
import org.phasewright.model.Feeder;
import org.phasewright.model.internal.Origin;

/** Feeders as tables: a folder of CSV files, or the sheets of a workbook. */
public final class TableFormat implements FeederFormat {
    @Override
    public Feeder read(Path source, FormatLog log) throws IOException {
        return TableSet.read(source, log).toFeeder(Map.of(), log);
    }

    @Override
    public Map<Path, byte[]> write(Feeder feeder, Path target, FormatLog log) throws IOException {
        try {
            return files(new TableWriter(feeder, target, log).tables(), target);
        } catch (IllegalArgumentException e) {
            throw new Refusal(
                    new Origin(target.toString(), 0), "A conductor type cannot be written: " + e.getMessage());
        }
    }

    /** Tables with headings alone, for users to fill in. */
    public static Map<Path, byte[]> templates(Path target) throws IOException {
        Map<TableKind, List<List<Object>>> tables = new EnumMap<>(TableKind.class);
        Arrays.stream(TableKind.values()).forEach(kind -> tables.put(kind, List.of(List.copyOf(kind.template()))));
        return files(tables, target);
    }

    private static Map<Path, byte[]> files(Map<TableKind, List<List<Object>>> tables, Path target) throws IOException {
        if (!Files.isDirectory(target) && FeederFiles.ending(target).equals("xlsx")) {
            return Map.of(target, Workbooks.write(tables));
        }
        Map<Path, byte[]> files = new LinkedHashMap<>();
        tables.forEach((kind, rows) ->
                files.put(target.resolve(kind.id() + ".csv"), CellText.csv(rows).getBytes(StandardCharsets.UTF_8)));
        return files;
    }
}
