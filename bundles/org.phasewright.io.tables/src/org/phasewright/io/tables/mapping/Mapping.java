package org.phasewright.io.tables.mapping;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.annotations.SerializedName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.phasewright.io.Opened;
import org.phasewright.io.ReadContext;
import org.phasewright.io.files.CellText;
import org.phasewright.io.files.Readers;
import org.phasewright.io.files.RecordingContext;
import org.phasewright.io.files.Refusal;
import org.phasewright.io.files.SafeFiles;
import org.phasewright.io.tables.TableSet;
import org.phasewright.io.tables.columns.TableKind;
import org.phasewright.io.tables.sheets.Sheet;
import org.phasewright.model.Feeder;
import org.phasewright.model.problems.Origin;
import org.phasewright.solver.Progress;

/**
 * How the sheets of someone's export become the tables of a feeder. It is saved as JSON, for the next export.
 *
 * @param ignored the sheets that are known not to be needed
 */
public record Mapping(List<Use> uses, List<String> ignored) {
    public static final String ENDING = "json";

    private static final int VERSION = 1;

    /**
     * One sheet as rows of one table.
     *
     * @param sheet empty for a single row that its fields alone give
     * @param fields by the table's heading, a {@link Template}
     * @param only a {@link RowFilter}; empty for all rows
     */
    public record Use(String sheet, TableKind table, Map<String, String> fields, String only) {}

    public String json() {
        List<StoredUse> sheets = uses.stream()
                .map(use -> new StoredUse(use.sheet, use.table.id(), use.fields, use.only.isEmpty() ? null : use.only))
                .toList();
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(new Stored(VERSION, sheets, ignored))
                + "\n";
    }

    /** The file as Gson reads and writes it. */
    private record Stored(
            @SerializedName("mapping_version") int version, List<StoredUse> sheets, List<String> ignored) {}

    private record StoredUse(String sheet, String table, Map<String, String> fields, String only) {}

    /** @throws Refusal if it is no mapping */
    public static Mapping read(Path file, ReadContext context) {
        Function<String, Refusal> refusal = reason -> new Refusal(
                new Origin(file.toString(), 0),
                "This mapping cannot be read: " + reason + ". Correct it, or save it again from the import wizard.");
        Stored stored;
        try {
            stored = new Gson().fromJson(context.text(file), Stored.class);
        } catch (IOException e) {
            throw refusal.apply(SafeFiles.reason(e));
        } catch (JsonParseException e) {
            throw refusal.apply(String.valueOf(e.getMessage()).replaceAll("[\\w.]+Exception: |\\nSee .*", ""));
        }
        if (stored == null || stored.sheets == null || stored.version != VERSION) {
            throw refusal.apply(
                    stored != null && stored.version > VERSION
                            ? "it is of a newer release"
                            : "it lacks mapping_version or sheets");
        }
        List<Use> uses = new ArrayList<>();
        for (StoredUse use : stored.sheets) {
            if (use == null || use.table == null || use.fields == null || use.fields.containsValue(null)) {
                throw refusal.apply("each of its sheets needs a table and fields");
            }
            TableKind table = TableKind.named(use.table)
                    .filter(TableKind.OF_FEEDER::contains)
                    .orElseThrow(() -> refusal.apply("there is no table " + use.table));
            use.fields
                    .keySet()
                    .forEach(heading -> table.column(heading)
                            .orElseThrow(() -> refusal.apply("the table " + use.table + " has no column " + heading)));
            uses.add(new Use(Objects.toString(use.sheet, ""), table, use.fields, Objects.toString(use.only, "")));
        }
        return new Mapping(
                uses,
                stored.ignored == null
                        ? List.of()
                        : stored.ignored.stream().filter(Objects::nonNull).toList());
    }

    /** Reads a folder or workbook by the mapping in a file. */
    public static Opened open(Path source, Path file, Progress progress) {
        return Readers.run(new RecordingContext("tables", Map.of(), progress), source, context -> {
            Mapping mapping = read(file, context);
            return mapping.toFeeder(
                    TableSet.read(source, (name, place) -> mapping.wants(name, place, context), context), context);
        });
    }

    static boolean same(String one, String other) {
        return CellText.trim(one).equalsIgnoreCase(CellText.trim(other));
    }

    private boolean wants(String sheet, String place, ReadContext context) {
        boolean used = uses.stream().anyMatch(use -> same(use.sheet, sheet));
        if (!used && ignored.stream().noneMatch(name -> same(name, sheet))) {
            context.warning(place, 0, "The mapping does not know this sheet, and it was not read.");
        }
        return used;
    }

    public Feeder toFeeder(TableSet set, ReadContext context) throws IOException {
        List<TableSet.Part> parts = new ArrayList<>();
        for (Use use : uses) {
            Sheet mapped = null;
            try {
                Sheet sheet = use.sheet.isEmpty()
                        ? MappedSheet.typed(set.source() + " [typed " + use.table.id() + "]")
                        : find(set, use.sheet);
                mapped = sheet == null || use.table == TableKind.PROFILE_VALUES
                        ? sheet
                        : new MappedSheet(use, sheet).sheet(context);
            } catch (Refusal e) {
                e.logTo(context);
            }
            parts.add(new TableSet.Part(use.table, mapped));
        }
        if (uses.stream().noneMatch(use -> use.table == TableKind.SOURCE)) {
            context.error(
                    set.source().toString(),
                    0,
                    "No sheet is read as the source. Choose one, or add a typed row with its bus, voltage and frequency.");
        }
        return TableSet.toFeeder(set.source(), parts, context);
    }

    /** Null if it could not be read, which has been reported. */
    private static Sheet find(TableSet set, String name) {
        return set.sheets()
                .get(set.sheets().keySet().stream()
                        .filter(other -> same(name, other))
                        .findFirst()
                        .orElseThrow(() -> new Refusal(
                                new Origin(set.source().toString(), 0),
                                "There is no sheet " + name
                                        + ", which the mapping reads. Restore its name, or change the mapping.")));
    }
}
