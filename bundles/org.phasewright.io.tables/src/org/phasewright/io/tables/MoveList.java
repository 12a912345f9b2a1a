package org.phasewright.io.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.phasewright.io.ReadContext;
import org.phasewright.io.files.CellText;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.io.files.Refusal;
import org.phasewright.io.tables.columns.TableKind;
import org.phasewright.io.tables.sheets.CsvSheets;
import org.phasewright.io.tables.sheets.Sheet;
import org.phasewright.io.tables.sheets.Workbooks;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.PlannedMove;
import org.phasewright.model.problems.Origin;
import org.phasewright.model.topology.Conductors;

/** Reads a table of moves, such as a work order: a row for each, under the headings element, from and to. */
public final class MoveList {
    private static final List<String> NEEDED = List.of("element", "from", "to");

    private static final Map<String, String> OTHER_HEADINGS =
            Map.of("old", "from", "existing", "from", "present", "from", "new", "to", "proposed", "to");

    private MoveList() {}

    /** From a CSV file, or the first sheet of a workbook. Whether the moves fit a feeder is not its business. */
    public static List<PlannedMove> read(Path file, ReadContext context) throws IOException {
        Sheet sheet = sheet(file, context);
        Sheet.Row header = sheet.rows().stream()
                .limit(Sheet.TITLE_ROWS)
                .filter(row -> headings(row).containsAll(NEEDED))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(
                                new Origin(sheet.file(), 0),
                                "A list of moves needs the headings element, from and to. A table saved by --work-order has them."));
        List<String> headings = headings(header);
        NEEDED.stream()
                .filter(name -> headings.indexOf(name) != headings.lastIndexOf(name))
                .forEach(name ->
                        context.error(sheet.file(), header.line(), "Two columns are headed " + name + ". Keep one."));
        List<PlannedMove> moves = new ArrayList<>();
        for (Sheet.Row row : sheet.rows()
                .subList(sheet.rows().indexOf(header) + 1, sheet.rows().size())) {
            UnaryOperator<String> cell = name -> headings.contains(name)
                    ? CellText.read(row.cell(headings.indexOf(name)).shown())
                    : "";
            NEEDED.stream()
                    .filter(name -> cell.apply(name).isEmpty())
                    .findFirst()
                    .ifPresent(name -> context.error(
                            sheet.file(),
                            row.line(),
                            "The column " + name + " is empty. Fill it in, or delete the row."));
            PlannedMove move = new Origin(sheet.file(), row.line()).mark(FeederFactory.eINSTANCE.createPlannedMove());
            move.setElement(cell.apply("element"));
            move.setKind(cell.apply("kind"));
            move.setBus(cell.apply("bus"));
            move.setFrom(phases(cell.apply("from")));
            move.setTo(phases(cell.apply("to")));
            moves.add(move);
        }
        if (moves.isEmpty()) {
            throw new Refusal(
                    new Origin(sheet.file(), header.line()),
                    "The list has no move. Add a row for each under these headings.");
        }
        return moves;
    }

    private static Sheet sheet(Path file, ReadContext context) throws IOException {
        if (!FeederFiles.ending(file).startsWith("xls")) {
            return CsvSheets.read(context.text(file), file.toString(), TableKind.LINES);
        }
        List<Sheet> first = new ArrayList<>();
        Workbooks.read(file, context, (name, sheet) -> {
            if (first.isEmpty()) {
                first.add(sheet.get());
            } else {
                context.warning(file + " [" + name + "]", 0, "Only the first sheet is read as the list of moves.");
            }
        });
        return first.isEmpty() ? new Sheet(file.toString(), '\0', List.of()) : first.get(0);
    }

    private static List<String> headings(Sheet.Row row) {
        return row.cells().stream()
                .map(cell -> CellText.trim(cell.text()).toLowerCase(Locale.ROOT).replaceAll("[ _]?(phases?|name)$", ""))
                .map(heading -> OTHER_HEADINGS.getOrDefault(heading, heading))
                .toList();
    }

    /** "B", "BN", "2", "L2" and "a-b" are all in use. Anything else is left for the error that quotes it. */
    private static String phases(String cell) {
        String plain = cell.toLowerCase(Locale.ROOT).replaceAll("l(?=[123])|[-,./ ]|(?<=.)n$", "");
        return plain.matches("[abc123]+") ? Conductors.format(Conductors.parse(plain)) : cell;
    }
}
