package org.phasewright.workbench.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.phasewright.io.tables.TableSet;
import org.phasewright.io.tables.columns.TableKind;
import org.phasewright.io.tables.mapping.Guesses;
import org.phasewright.io.tables.mapping.MappedSheet;
import org.phasewright.io.tables.mapping.Mapping;
import org.phasewright.io.tables.sheets.Sheet;
import org.phasewright.model.problems.Problem;

/** One line of the wizard's list while it is edited: a sheet, or a typed row, with what it is read as. */
final class SheetUse {
    final String name;

    /** Null if it cannot be read, or is not in this export. */
    final Sheet sheet;

    final Map<String, String> fields = new LinkedHashMap<>();

    /** Null if it is not read. */
    TableKind table;

    String only = "";

    SheetUse(String name, Sheet sheet) {
        this.name = name;
        this.sheet = name.isEmpty() ? MappedSheet.typed("") : sheet;
    }

    /** A guess for each sheet, and a typed row for the source if none seems to hold it. */
    static List<SheetUse> guessed(TableSet set) {
        List<SheetUse> uses = new ArrayList<>();
        set.sheets()
                .forEach((name, sheet) -> uses.add(new SheetUse(name, sheet)
                        .readAs(Guesses.table(name, sheet).orElse(null))));
        if (uses.stream().noneMatch(use -> use.table == TableKind.SOURCE)) {
            uses.add(new SheetUse("", null).readAs(TableKind.SOURCE));
        }
        return uses;
    }

    static List<SheetUse> of(Mapping mapping, TableSet set) {
        Map<String, Sheet> sheets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        sheets.putAll(set.sheets());
        List<SheetUse> uses = mapping.uses().stream()
                .map(use -> new SheetUse(use.sheet(), sheets.get(use.sheet())).take(use))
                .collect(Collectors.toList());
        set.sheets().forEach((name, sheet) -> {
            if (uses.stream().noneMatch(use -> use.name.equalsIgnoreCase(name))) {
                uses.add(new SheetUse(name, sheet));
            }
        });
        return uses;
    }

    static Mapping mapping(List<SheetUse> uses) {
        List<Mapping.Use> read = uses.stream()
                .filter(use -> use.table != null)
                .map(SheetUse::use)
                .toList();
        return new Mapping(
                read,
                uses.stream()
                        .map(use -> use.name)
                        .filter(name -> !name.isEmpty()
                                && read.stream().noneMatch(use -> use.sheet().equals(name)))
                        .distinct()
                        .toList());
    }

    /** With the fields guessed afresh. */
    SheetUse readAs(TableKind kind) {
        return take(
                kind == null || sheet == null
                        ? new Mapping.Use(name, kind, Map.of(), "")
                        : Guesses.use(name, sheet, kind));
    }

    private SheetUse take(Mapping.Use use) {
        table = use.table();
        fields.clear();
        fields.putAll(use.fields());
        only = use.only();
        return this;
    }

    private Mapping.Use use() {
        return new Mapping.Use(name, table, new LinkedHashMap<>(fields), only);
    }

    MappedSheet view() {
        return new MappedSheet(
                table == null ? new Mapping.Use(name, TableKind.LINES, Map.of(), "") : use(),
                sheet == null ? MappedSheet.typed("") : sheet);
    }

    String title() {
        return name.isEmpty() ? "(typed row)" : name;
    }

    boolean isPlaceOf(Problem problem) {
        return table != null
                && problem.origin() != null
                && (name.isEmpty()
                        ? problem.origin().file().endsWith("[typed " + table.id() + "]")
                        : sheet != null && problem.origin().file().equals(sheet.file()));
    }
}
