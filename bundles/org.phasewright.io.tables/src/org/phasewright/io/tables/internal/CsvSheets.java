package org.phasewright.io.tables.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.phasewright.io.FormatLog;
import org.phasewright.io.internal.InputLimits;
import org.phasewright.io.internal.Refusal;
import org.phasewright.io.internal.TextFiles;
import org.phasewright.model.internal.Origin;

/** Reads a CSV file, finding its delimiter. */
final class CsvSheets {
    private static final String DELIMITERS = ",;\t|";
    private static final Pattern DECLARED =
            Pattern.compile("\"?sep=([^\\n\"])\"?[,;\\t ]*\\n", Pattern.CASE_INSENSITIVE);
    private static final int SAMPLE = 20_000;
    private static final int MOST_CELLS = 20 * InputLimits.ELEMENTS;

    private CsvSheets() {}

    static Sheet read(Path file, TableKind kind, FormatLog log) throws IOException {
        String text = TextFiles.read(file, log);
        Origin origin = new Origin(file.toString(), 0);
        if (text.indexOf(0) >= 0) {
            throw new Refusal(origin, "This is not a text file. Save the table as CSV, or name the workbook itself.");
        }
        InputLimits.checkCount(text, '\n', origin, "rows");
        Matcher declared = DECLARED.matcher(text);
        boolean stated = declared.lookingAt();
        char delimiter =
                stated ? declared.group(1).charAt(0) : guess(text.substring(0, Math.min(text.length(), SAMPLE)), kind);
        if (text.length() > MOST_CELLS
                && text.chars().filter(c -> c == delimiter).count() > MOST_CELLS) {
            throw InputLimits.exceeded(origin, "The table", MOST_CELLS, "cells");
        }
        List<Sheet.Row> rows = new ArrayList<>();
        int failedAt = parse(stated ? text.substring(declared.end() - 1) : text, delimiter, rows);
        if (failedAt > 0) {
            throw new Refusal(
                    new Origin(file.toString(), failedAt),
                    "A quotation mark opens a cell here, and none closes it at the cell's end. Add or remove one.");
        }
        return new Sheet(file.toString(), delimiter, rows);
    }

    /** The delimiter that gives the most known headings, then the most cells. */
    private static char guess(String sample, TableKind kind) {
        return (char) (int) DELIMITERS
                .chars()
                .boxed()
                .max(Comparator.comparingLong(delimiter -> {
                    List<Sheet.Row> rows = new ArrayList<>();
                    parse(sample, (char) (int) delimiter, rows);
                    Sheet sheet = new Sheet("", ',', rows);
                    int header = sheet.header(kind);
                    return rows.isEmpty()
                            ? 0
                            : 1000 * sheet.known(header, kind)
                                    + Math.min(999, rows.get(header).filled());
                }))
                .orElseThrow();
    }

    /** Returns the line at which the text stops being CSV, or 0. */
    private static int parse(String text, char delimiter, List<Sheet.Row> rows) {
        int line = 1;
        try (CSVParser parser = CSVParser.parse(
                text,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(delimiter)
                        .setIgnoreEmptyLines(false)
                        .setIgnoreSurroundingSpaces(delimiter != '\t')
                        .get())) {
            for (CSVRecord record : parser) {
                Sheet.Row row = new Sheet.Row(
                        line,
                        record.stream()
                                .map(cell -> cell.isEmpty() ? Sheet.Cell.EMPTY : new Sheet.Cell(cell, false))
                                .toList());
                if (row.filled() > 0) {
                    rows.add(row);
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
            return 0;
        } catch (IOException | UncheckedIOException e) {
            return line;
        }
    }
}
