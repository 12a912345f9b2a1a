package org.phasewright.io.tables.readings;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.phasewright.io.ReadContext;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.io.files.Refusal;
import org.phasewright.io.files.TextFiles;
import org.phasewright.io.tables.sheets.CsvSheets;
import org.phasewright.io.tables.sheets.Sheet;
import org.phasewright.io.tables.sheets.Workbooks;
import org.phasewright.model.problems.Origin;

/**
 * The rows of a CSV file or of one worksheet, to be gone through once.
 *
 * @param delimiter 0 for a worksheet
 * @param done the share of the file that has been read, as far as it is known
 */
public record RowStream(String file, char delimiter, Iterator<Sheet.Row> rows, DoubleSupplier done) {
    private static final int SAMPLE_CHARS = 20_000;

    static void each(Path file, ReadContext context, Consumer<RowStream> sink) throws IOException {
        if (FeederFiles.ending(file).startsWith("xls")) {
            Workbooks.stream(
                    file,
                    context,
                    ReadingLimits.UNPACKED_BYTES,
                    ReadingLimits.WORKBOOK_ROWS,
                    (label, rows) -> sink.accept(new RowStream(label, '\0', rows, () -> 0)));
            return;
        }
        TextFiles.admit(file, ReadingLimits.FILE_BYTES, context);
        try (FileChannel channel = FileChannel.open(file);
                BufferedReader reader = TextFiles.stream(Channels.newInputStream(channel), file.toString(), context)) {
            CharBuffer start = CharBuffer.allocate(SAMPLE_CHARS);
            reader.mark(SAMPLE_CHARS + 1);
            reader.read(start);
            reader.reset();
            String sample = start.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
            if (sample.indexOf(0) >= 0) {
                throw new Refusal(
                        new Origin(file.toString(), 0),
                        "This is not a text file. Save the readings as CSV or as an .xlsx workbook.");
            }
            char delimiter = CsvSheets.delimiter(sample, ColumnFinder::known);
            CSVParser parser = CSVParser.parse(reader, CsvSheets.format(delimiter));
            sink.accept(new RowStream(file.toString(), delimiter, rows(parser, file), () -> share(channel)));
        }
    }

    private static double share(FileChannel channel) {
        try {
            return (double) channel.position() / channel.size();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Iterator<Sheet.Row> rows(CSVParser parser, Path file) {
        Iterator<CSVRecord> records = parser.iterator();
        return new Iterator<>() {
            private int line = 1;

            @Override
            public boolean hasNext() {
                try {
                    return records.hasNext();
                } catch (UncheckedIOException e) {
                    throw new Refusal(
                            new Origin(file.toString(), line),
                            "The file cannot be read from here on. Look for a quotation mark that is not closed at its cell's end.",
                            e);
                }
            }

            @Override
            public Sheet.Row next() {
                String[] texts = records.next().values();
                Sheet.Cell[] cells = new Sheet.Cell[texts.length];
                Arrays.setAll(cells, i -> new Sheet.Cell(texts[i], false));
                Sheet.Row row = new Sheet.Row(line, Arrays.asList(cells));
                line = (int) parser.getCurrentLineNumber() + 1;
                return row;
            }
        };
    }

    /** Takes the next rows that are not empty. */
    List<Sheet.Row> take(int count) {
        List<Sheet.Row> taken = new ArrayList<>();
        while (taken.size() < count && rows.hasNext()) {
            Optional.of(rows.next()).filter(row -> row.filled() > 0).ifPresent(taken::add);
        }
        return taken;
    }

    /** The first rows of the file, or of its first sheet that has any. */
    public static List<Sheet.Row> preview(Path file, int count, ReadContext context) throws IOException {
        List<Sheet.Row> first = new ArrayList<>();
        each(file, context, stream -> first.addAll(stream.take(first.isEmpty() ? count : 0)));
        return first;
    }
}
