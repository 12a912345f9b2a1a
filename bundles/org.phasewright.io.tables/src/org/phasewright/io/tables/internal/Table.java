package org.phasewright.io.tables.internal;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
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
    private final TableKind kind;
    private final Sheet sheet;
    private final FormatLog log;
    private final Sheet.Row header;
    private final List<Sheet.Row> rows;
    private final Map<Column, Integer> positions = new IdentityHashMap<>();
    private final Map<Column, Column.Match> matches = new IdentityHashMap<>();
    private final NumberStyle numbers;
    /** In a CSV file, the first position after the last heading. */
    private int spill = Integer.MAX_VALUE;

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
        Headings headings = new Headings(kind, sheet, renamed);
        headings.checkUnits(log);
        header = headings.row();
        rows = headings.data();
        headings.above().stream()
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
        int width = Stream.concat(Stream.of(header), rows.stream())
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0);
        IntStream.range(0, width).forEach(index -> bind(index, headings, renamed.containsKey(index)));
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

    private void bind(int index, Headings headings, boolean renamed) {
        String heading = headings.text(index);
        Column.Match match = headings.match(index).orElse(null);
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
        } else if (!renamed) {
            if (sheet.delimiter() != 0 && header.cells().stream().skip(index).allMatch(Sheet.Cell::isEmpty)) {
                spill = Math.min(spill, index);
            } else if (rows.stream().anyMatch(row -> !row.cell(index).isEmpty())) {
                log.warning(
                        sheet.file(),
                        header.line(),
                        "Column " + Sheet.letter(index) + " has no heading and was not read.");
            }
        }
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
     * @param isName whether a text is in use as a name
     * @param isComplete whether a row has all that an element needs; both keep an element from being taken for a total
     */
    void forEach(Predicate<String> isName, Predicate<Entry> isComplete, java.util.function.Consumer<Entry> reader) {
        List<Column> quantities = positions.keySet().stream()
                .filter(column -> column.numeric() && column.feature() == null)
                .toList();
        int needed = quantities.stream().mapToInt(positions::get).max().orElse(0);
        Totals totals = new Totals(quantities, isName, isComplete, log);
        for (Sheet.Row row : rows) {
            Entry entry = new Entry(row);
            if (entry.first().startsWith("#") && row.filled() == 1
                    || row.cells().stream().allMatch(Sheet.Cell::isBlank)) {
                log.info(sheet.file(), row.line(), "The row \"" + entry.first() + "\" is no data and was skipped.");
                continue;
            }
            if (totals.skips(entry)) {
                continue;
            }
            if (row.cells().size() > spill && !row.cells().stream().skip(spill).allMatch(Sheet.Cell::isEmpty)) {
                log.error(
                        sheet.file(),
                        row.line(),
                        "The row has more cells than there are headings. Put quotes round names and numbers that hold the delimiter, or add the heading.");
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

        /** The text of the first cell that has any. */
        String first() {
            return row.cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .findFirst()
                    .map(cell -> CellText.read(cell.text()))
                    .orElseThrow();
        }

        /** As {@link #text}, but without complaint. */
        String raw(Column column) {
            return CellText.read(cell(column).text());
        }

        /** As {@link #number}, but without complaint. */
        OptionalDouble peek(Column column) {
            try {
                return isEmpty(column) ? OptionalDouble.empty() : OptionalDouble.of(parse(cell(column)));
            } catch (IllegalArgumentException e) {
                return OptionalDouble.empty();
            }
        }

        /** Whether it holds more than a dash. */
        boolean states(Column column) {
            return !cell(column).isBlank();
        }

        private double parse(Sheet.Cell cell) {
            return cell.number() ? Double.parseDouble(cell.text()) : numbers.parse(cell.text());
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
                    ? "Cell " + Sheet.letter(positions.get(column)) + row.line() + " ("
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
                throw new Refusal(
                        origin(), "The cell under \"" + column.name() + "\" is empty. Fill it in, or delete the row.");
            }
            return text(column);
        }

        /** As written, in the column's own unit. */
        double number(Column column) {
            try {
                if (isEmpty(column)) {
                    throw new IllegalArgumentException("the " + column.name() + " is empty. Fill it in.");
                }
                return isUsable(column) ? parse(cell(column)) : Double.NaN;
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
