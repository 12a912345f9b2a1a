package org.phasewright.io.tables.sheets;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.phasewright.common.text.NumberText;
import org.phasewright.io.ReadContext;
import org.phasewright.io.files.CellText;
import org.phasewright.io.files.InputLimits;
import org.phasewright.io.files.Refusal;
import org.phasewright.io.files.TextFiles;
import org.phasewright.io.tables.columns.TableKind;
import org.phasewright.model.problems.Origin;

/**
 * Reads and writes .xlsx files. The bundle requires Commons Lang because Commons Compress, which calls it optional, needs it for
 * the zip entries that Excel pads.
 */
public final class Workbooks {
    /** Stands for a cell without a usable value. No number or name looks like it. */
    public static final String UNUSABLE = "\0";

    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)yy|mmm|d[-/.]m|m[-/.]d|h:mm");
    /** A percent sign that is neither quoted nor escaped multiplies what is shown by 100. */
    private static final Pattern PERCENT_FORMAT = Pattern.compile("(?:[^\"\\\\%]|\"[^\"]*\"|\\\\.){0,200}%");

    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z_/0]+[!?])");

    /** The days from the start of 1900 to that of 1904, from which some workbooks count. */
    private static final int DAYS_TO_1904 = 1462;

    private Workbooks() {}

    /** Calls the sink with each sheet's name and a way to read it. */
    public static void read(Path file, ReadContext context, BiConsumer<String, Supplier<Sheet>> sink)
            throws IOException {
        open(
                file,
                context,
                InputLimits.UNPACKED_BYTES,
                2L * InputLimits.ELEMENTS,
                workbook -> workbook.getSheets()
                        .forEach(sheet ->
                                sink.accept(sheet.getName(), () -> sheet(file + " [" + sheet.getName() + "]", sheet))));
    }

    /** Calls the sink with each sheet's place and its rows, which are not kept. Dates come as the serial numbers that count from 1900. */
    public static void stream(
            Path file, ReadContext context, long mostBytes, long mostRows, BiConsumer<String, Iterator<Sheet.Row>> sink)
            throws IOException {
        open(
                file,
                context,
                mostBytes,
                mostRows,
                workbook -> workbook.getSheets().forEach(sheet -> {
                    DoubleFunction<Sheet.Cell> date = days -> new Sheet.Cell(
                            NumberText.exact(days + (workbook.isDate1904() && days > 1 ? DAYS_TO_1904 : 0)), true);
                    try (Stream<Row> rows = sheet.openStream()) {
                        sink.accept(
                                file + " [" + sheet.getName() + "]",
                                rows.map(row -> row(row, date)).iterator());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }));
    }

    private static void open(
            Path file, ReadContext context, long mostBytes, long mostRows, Consumer<ReadableWorkbook> reader)
            throws IOException {
        byte[] bytes = TextFiles.bytes(file, context);
        Origin origin = new Origin(file.toString(), 0);
        try {
            boolean styled = WorkbookPackage.check(file, bytes, origin, mostBytes, mostRows);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true))) {
                reader.accept(workbook);
            }
        } catch (Refusal | CancellationException e) {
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
                    rows.map(row -> row(
                                    row,
                                    days -> new Sheet.Cell(
                                            UNUSABLE
                                                    + "a date, which the spreadsheet probably made of a name or number",
                                            false)))
                            .filter(row -> row.filled() > 0)
                            .toList());
        } catch (IOException | RuntimeException e) {
            throw new Refusal(
                    new Origin(label, 0),
                    "The sheet cannot be read (" + e.getMessage()
                            + "). Open the workbook in a spreadsheet and save it as an ordinary, not strict, .xlsx.",
                    e);
        }
    }

    private static Sheet.Row row(Row row, DoubleFunction<Sheet.Cell> dates) {
        List<Sheet.Cell> cells = row.stream().map(cell -> cell(cell, dates)).collect(Collectors.toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Sheet.Row(row.getRowNum(), List.copyOf(cells));
    }

    private static Sheet.Cell cell(Cell cell, DoubleFunction<Sheet.Cell> dates) {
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
                    ? dates.apply(number.doubleValue())
                    : new Sheet.Cell(
                            NumberText.exact(number.doubleValue()),
                            true,
                            format == 9
                                    || format == 10
                                    || PERCENT_FORMAT
                                            .matcher(String.valueOf(cell.getDataFormatString()))
                                            .lookingAt());
        }
        return new Sheet.Cell(value.toString(), false);
    }

    public static byte[] write(Map<TableKind, List<List<Object>>> tables) throws IOException {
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
        IntStream.range(0, rows.get(0).size())
                .forEach(c -> sheet.width(
                        c,
                        Math.min(60, Math.max(12, rows.get(0).get(c).toString().length() + 3))));
    }
}
