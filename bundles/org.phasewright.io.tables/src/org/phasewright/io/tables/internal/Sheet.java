package org.phasewright.io.tables.internal;

import java.util.List;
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

    /** @param number whether the workbook stores it as a number, so that its text is not open to interpretation */
    public record Cell(String text, boolean number) {
        static final Cell EMPTY = new Cell("", false);

        boolean isEmpty() {
            return CellText.trim(text).isEmpty();
        }
    }

    /** A row with the line on which it starts. */
    public record Row(int line, List<Cell> cells) {
        public Cell cell(int index) {
            return index < cells.size() ? cells.get(index) : Cell.EMPTY;
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        long known(TableKind kind) {
            return cells.stream()
                    .limit(500)
                    .filter(cell -> kind.match(cell.text()).isPresent())
                    .count();
        }
    }

    /** The index of the row of headings: the first with the most known ones, or failing that the first with several cells. */
    public int header(TableKind kind) {
        int best = -1;
        long most = 1;
        for (int i = 0; i < Math.min(TITLE_ROWS, rows.size()); i++) {
            if (rows.get(i).known(kind) > most) {
                best = i;
                most = rows.get(i).known(kind);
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
