package org.phasewright.io.tables.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.phasewright.io.internal.CellText;
import org.phasewright.io.internal.Refusal;
import org.phasewright.io.internal.TextFiles;
import org.phasewright.model.internal.Origin;
import org.phasewright.numerics.internal.Figures;

/**
 * Reads and writes .xlsx files. The bundle requires Commons Lang because Commons Compress, which calls it optional, needs it for
 * the zip entries that Excel pads.
 */
final class Workbooks {
    /** Stands for a cell without a usable value. No number or name looks like it. */
    static final String UNUSABLE = "\0";

    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)yy|mmm|d[-/.]m|m[-/.]d|h:mm");
    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z_/0]+[!?])");

    private Workbooks() {}

    /** Calls the sink with each sheet's name and a way to read it. */
    static void read(Path file, BiConsumer<String, Supplier<Sheet>> sink) throws IOException {
        byte[] bytes = TextFiles.bytes(file);
        Origin origin = new Origin(file.toString(), 0);
        try {
            boolean styled = WorkbookPackage.check(file, bytes, origin);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true))) {
                workbook.getSheets()
                        .forEach(sheet ->
                                sink.accept(sheet.getName(), () -> sheet(file + " [" + sheet.getName() + "]", sheet)));
            }
        } catch (Refusal e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new Refusal(
                    origin,
                    "This is not a readable .xlsx workbook (" + e.getMessage()
                            + "). Open it in a spreadsheet and save it as .xlsx without a password.",
                    e);
        }
    }

    private static Sheet sheet(String label, org.dhatim.fastexcel.reader.Sheet sheet) {
        try (Stream<Row> rows = sheet.openStream()) {
            return new Sheet(
                    label,
                    '\0',
                    rows.map(Workbooks::row).filter(row -> row.filled() > 0).toList());
        } catch (IOException | RuntimeException e) {
            throw new Refusal(
                    new Origin(label, 0),
                    "The sheet cannot be read (" + e.getMessage()
                            + "). Open the workbook in a spreadsheet and save it as an ordinary, not strict, .xlsx.",
                    e);
        }
    }

    private static Sheet.Row row(Row row) {
        List<Sheet.Cell> cells = row.stream().map(Workbooks::cell).collect(Collectors.toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Sheet.Row(row.getRowNum(), List.copyOf(cells));
    }

    private static Sheet.Cell cell(Cell cell) {
        Object value = cell == null ? null : cell.getValue();
        // The library gives a formula's error as ordinary text, which would pass for a name.
        if (cell != null
                && (cell.getType() == CellType.ERROR
                        || cell.getType() == CellType.FORMULA
                                && ERROR.matcher(String.valueOf(value)).matches())) {
            return new Sheet.Cell(UNUSABLE + "the error " + cell.getRawValue(), false);
        }
        if (value == null) {
            return cell != null && cell.getFormula() != null && !"".equals(cell.getText())
                            || cell != null && cell.getType() == CellType.FORMULA && cell.getRawValue() == null
                    ? new Sheet.Cell(UNUSABLE + "a formula that was never calculated", false)
                    : Sheet.Cell.EMPTY;
        }
        if (value instanceof BigDecimal number) {
            int format = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
            boolean date = format >= 14 && format <= 22
                    || DATE_FORMAT
                            .matcher(String.valueOf(cell.getDataFormatString()))
                            .find();
            return date
                    ? new Sheet.Cell(
                            UNUSABLE + "a date, which the spreadsheet probably made of a name or number", false)
                    : new Sheet.Cell(Figures.exact(number.doubleValue()), true);
        }
        return new Sheet.Cell(value.toString(), false);
    }

    static byte[] write(Map<TableKind, List<List<Object>>> tables) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Phasewright", "1.0")) {
            tables.forEach((kind, rows) -> fill(workbook.newWorksheet(kind.id()), rows));
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, List<List<Object>> rows) {
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < rows.get(r).size(); c++) {
                Object cell = rows.get(r).get(c);
                if (cell instanceof Number number) {
                    sheet.value(r, c, number);
                } else if (!cell.toString().isEmpty()) {
                    sheet.value(r, c, CellText.escapeForWorkbook(cell.toString()));
                }
            }
        }
        sheet.range(0, 0, 0, rows.get(0).size() - 1).style().bold().set();
        sheet.freezePane(0, 1);
    }
}
