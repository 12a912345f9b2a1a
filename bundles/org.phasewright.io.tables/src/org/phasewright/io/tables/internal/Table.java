package org.phasewright.io.tables.internal;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.phasewright.io.FormatLog;
import org.phasewright.io.internal.CellText;
import org.phasewright.io.internal.Refusal;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.internal.Origin;
import org.phasewright.model.internal.Property;
import org.phasewright.numerics.internal.Figures;

/** A sheet read as one of the feeder's tables: its headings matched to columns, and its rows of data. */
final class Table {
    private static final Pattern TOTAL =
            Pattern.compile("(grand)?(totals?|sum|summe|gesamt|totale|totaal|suma|somme)(loads?|kw|length)?");

    private final TableKind kind;
    private final Sheet sheet;
    private final FormatLog log;
    private final Sheet.Row header;
    private final List<Sheet.Row> rows;
    private final Map<Column, Integer> positions = new IdentityHashMap<>();
    private final Map<Column, Column.Match> matches = new IdentityHashMap<>();
    private final NumberStyle numbers;

    /** @param renamed headings that the user gave, by position; empty text for a column to be ignored */
    Table(TableKind kind, Sheet sheet, Map<Integer, String> renamed, FormatLog log) {
        this.kind = kind;
        this.sheet = sheet;
        this.log = log;
        if (sheet.rows().isEmpty()) {
            throw new Refusal(
                    new Origin(sheet.file(), 0),
                    "The table is empty. It needs the headings " + String.join(", ", kind.template()) + ".");
        }
        int at = sheet.header(kind);
        header = sheet.rows().get(at);
        rows = sheet.rows().subList(at + 1, sheet.rows().size());
        sheet.rows().subList(0, at).stream()
                .filter(row -> row.filled() >= header.filled()
                        && row.cells().stream()
                                        .filter(cell -> cell.text().matches("[-\\d.,]+"))
                                        .count()
                                > 1)
                .forEach(
                        row -> log.error(
                                sheet.file(),
                                row.line(),
                                "This row looks like data but stands above the headings. Move the headings to the top, or delete the row."));
        int width = sheet.rows().stream()
                .skip(at)
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0);
        IntStream.range(0, width).forEach(index -> bind(index, renamed));
        int[] numeric = positions.keySet().stream()
                .filter(Column::numeric)
                .mapToInt(positions::get)
                .toArray();
        numbers = new NumberStyle(
                rows.stream()
                        .flatMap(row -> Arrays.stream(numeric).mapToObj(row::cell))
                        .filter(cell -> !cell.number())
                        .map(Sheet.Cell::text),
                sheet.delimiter() == ',' || sheet.delimiter() == 0);
    }

    private void bind(int index, Map<Integer, String> renamed) {
        String heading =
                renamed.getOrDefault(index, CellText.trim(header.cell(index).text()));
        Column.Match match = kind.match(heading).orElse(null);
        if (match != null) {
            matches.put(match.column(), match);
            if (positions.put(match.column(), index) != null) {
                log.error(
                        sheet.file(),
                        header.line(),
                        "Two columns give " + match.column().name() + ". Keep one.");
            }
        } else if (!heading.isEmpty()) {
            log.warning(
                    sheet.file(),
                    header.line(),
                    "The column \"" + heading
                            + "\" is unknown and was not read. If it matters, rename it to one of the table's columns.");
        } else if (!renamed.containsKey(index)) {
            boolean spilled = sheet.delimiter() != 0
                    && header.cells().stream().skip(index).allMatch(Sheet.Cell::isEmpty);
            List<Sheet.Row> filled =
                    rows.stream().filter(row -> !row.cell(index).isEmpty()).toList();
            if (spilled) {
                filled.forEach(
                        row -> log.error(
                                sheet.file(),
                                row.line(),
                                "The row has more cells than there are headings. Put quotes round names and numbers that hold the delimiter, or add the heading."));
            } else if (!filled.isEmpty()) {
                log.warning(
                        sheet.file(), header.line(), "Column " + letter(index) + " has no heading and was not read.");
            }
        }
    }

    private static String letter(int index) {
        return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    boolean has(Column column) {
        return positions.containsKey(column);
    }

    Column.Match match(Column column) {
        return matches.get(column);
    }

    /** Logs an error for each that is missing, and returns whether none is. */
    boolean require(Column... columns) {
        List<Column> missing =
                Arrays.stream(columns).filter(column -> !has(column)).toList();
        missing.forEach(column -> refuse(
                "The " + kind.id() + " table has no column " + column.headings().collect(Collectors.joining(" or "))
                        + ". Add it, or correct its heading and unit."));
        return missing.isEmpty();
    }

    void refuse(String message) {
        log.error(sheet.file(), header.line(), message);
    }

    /**
     * Reads each row of data; one that is refused does not stop the others.
     *
     * @param isName whether a text is in use as a name, so that a row that starts with it is no total
     */
    void forEach(Predicate<String> isName, java.util.function.Consumer<Entry> reader) {
        int needed = positions.keySet().stream()
                .filter(column -> column.numeric() && column.feature() == null)
                .mapToInt(positions::get)
                .max()
                .orElse(0);
        for (int i = 0; i < rows.size(); i++) {
            Sheet.Row row = rows.get(i);
            String first = row.cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .findFirst()
                    .map(cell -> CellText.read(cell.text()))
                    .orElseThrow();
            Entry entry = new Entry(row);
            boolean total = i >= rows.size() - 2
                    && TOTAL.matcher(Column.key(first)).matches()
                    && !isName.test(first)
                    && entry.isUnplaced(first);
            if (total || first.startsWith("#") && row.filled() == 1) {
                log.info(sheet.file(), row.line(), "The row \"" + first + "\" is no data and was skipped.");
                continue;
            }
            if (sheet.delimiter() != 0 && row.cells().size() <= needed) {
                log.warning(
                        sheet.file(),
                        row.line(),
                        "The row has fewer cells than there are headings; the last were taken as empty. Check that none is missing.");
            }
            try {
                reader.accept(entry);
            } catch (Refusal e) {
                e.logTo(log);
            }
        }
    }

    /** One row of data. A bad cell is logged and read as NaN or empty, so that the row's other cells are checked too. */
    final class Entry {
        private final Sheet.Row row;

        private Entry(Sheet.Row row) {
            this.row = row;
        }

        Origin origin() {
            return new Origin(sheet.file(), row.line());
        }

        /** Whether the row names no bus but by its first word. */
        private boolean isUnplaced(String first) {
            return Stream.of(Columns.BUS, Columns.FROM, Columns.TO, Columns.ROW)
                    .map(column -> CellText.read(cell(column).text()))
                    .allMatch(text -> text.isEmpty() || text.equals(first));
        }

        private Sheet.Cell cell(Column column) {
            return has(column) ? row.cell(positions.get(column)) : Sheet.Cell.EMPTY;
        }

        /** A dash is how accounting formats show nothing. */
        boolean isEmpty(Column column) {
            return cell(column).isEmpty()
                    || column.numeric() && CellText.trim(cell(column).text()).matches("[-–—]");
        }

        void error(Column column, String message) {
            String place = has(column)
                    ? "Cell " + letter(positions.get(column)) + row.line() + " ("
                            + column.heading(match(column).unit()) + "): "
                    : "";
            log.error(sheet.file(), row.line(), place + message);
        }

        private boolean isUsable(Column column) {
            String text = cell(column).text();
            if (text.startsWith(Workbooks.UNUSABLE)) {
                error(
                        column,
                        "it holds " + text.substring(1)
                                + ". Enter the value, and save the workbook from a spreadsheet.");
            }
            return !text.startsWith(Workbooks.UNUSABLE);
        }

        String text(Column column) {
            return isUsable(column) ? CellText.read(cell(column).text()) : "";
        }

        String name(Column column) {
            if (isEmpty(column)) {
                throw new Refusal(origin(), "The " + column.name() + " is empty. Fill it in, or delete the row.");
            }
            return text(column);
        }

        /** As written, in the column's own unit. */
        double number(Column column) {
            try {
                if (isEmpty(column)) {
                    throw new IllegalArgumentException("the " + column.name() + " is empty. Fill it in.");
                }
                return !isUsable(column)
                        ? Double.NaN
                        : cell(column).number()
                                ? Double.parseDouble(cell(column).text())
                                : numbers.parse(cell(column).text());
            } catch (IllegalArgumentException e) {
                error(column, e.getMessage());
                return Double.NaN;
            }
        }

        /** Sets the attributes of the optional columns, each on whichever of the objects has it. */
        void setExtras(EObject... objects) {
            for (Column column : kind.extras()) {
                EObject owner = Arrays.stream(objects)
                        .filter(column.feature().getEContainingClass()::isInstance)
                        .findFirst()
                        .orElse(null);
                if (owner == null || isEmpty(column)) {
                    continue;
                }
                try {
                    double number = column.numeric() ? number(column) : 0;
                    String text = column.numeric() ? Figures.exact(number) : text(column);
                    if (!Double.isNaN(number) && !text.isEmpty()) {
                        owner.eSet(
                                column.feature(), Property.of(column.feature()).convert(synonym(column, text)));
                    }
                } catch (IllegalArgumentException e) {
                    error(column, e.getMessage());
                }
            }
        }

        private String synonym(Column column, String text) {
            if (column.feature() != FeederPackage.Literals.CONSUMER__CONNECTION) {
                return text;
            }
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "y", "star" -> "wye";
                case "d", "δ" -> "delta";
                default -> text;
            };
        }
    }
}
