package org.phasewright.io.tables.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phasewright.io.internal.CellText;

/**
 * The cells of one CSV file or worksheet, without its empty rows.
 *
 * @param file as messages name it
 * @param delimiter of a CSV file; 0 for a worksheet
 */
public record Sheet(String file, char delimiter, List<Row> rows) {
    private static final int TITLE_ROWS = 40;
    private static final Pattern BLANK = Pattern.compile("[(\\[]? ?[-–—]* ?[)\\]]?");

    /** @param number whether the workbook stores it as a number, so that its text is not open to interpretation */
    public record Cell(String text, boolean number) {
        static final Cell EMPTY = new Cell("", false);

        boolean isEmpty() {
            return CellText.trim(text).isEmpty();
        }

        /** Empty, or a dash that stands for nothing. */
        boolean isBlank() {
            return BLANK.matcher(CellText.trim(text)).matches();
        }
    }

    /** A column's name in a spreadsheet. */
    static String letter(int index) {
        return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    /** A row with the line on which it starts. */
    public record Row(int line, List<Cell> cells) {
        public Cell cell(int index) {
            return index < cells.size() ? cells.get(index) : Cell.EMPTY;
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    /** The cell under one of a row. */
    Cell below(int row, int index) {
        return row + 1 < rows.size() ? rows.get(row + 1).cell(index) : Cell.EMPTY;
    }

    /** How many cells of a row are known headings, alone or with a unit under them. */
    long known(int row, TableKind kind) {
        List<Cell> cells = rows.get(row).cells();
        return IntStream.range(0, Math.min(500, cells.size()))
                .filter(i -> !cells.get(i).isEmpty())
                .filter(i -> kind.match(cells.get(i).text())
                        .or(() -> kind.match(cells.get(i).text() + below(row, i).text()))
                        .isPresent())
                .count();
    }

    /** The index of the row of headings: the first with the most known ones, or failing that the first with several cells. */
    public int header(TableKind kind) {
        int best = -1;
        long most = 1;
        for (int i = 0; i < Math.min(TITLE_ROWS, rows.size()); i++) {
            long known = known(i, kind);
            if (known > most) {
                best = i;
                most = known;
            }
        }
        return best >= 0
                ? best
                : IntStream.range(0, rows.size())
                        .filter(i -> rows.get(i).filled() > 1)
                        .findFirst()
                        .orElse(0);
    }
}
