package org.phasewright.editor.widgets;

import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Pen;

/** Paints the cells of a grid that are in view. */
final class GridPainter<T> {
    private final GridRows<T> rows;
    private final GridGeometry geometry;
    private final GridCursor cursor;
    ToIntFunction<T> marks = row -> Pen.NO_FILL;
    String emptyText = "";

    GridPainter(GridRows<T> rows, GridGeometry geometry, GridCursor cursor) {
        this.rows = rows;
        this.geometry = geometry;
        this.cursor = cursor;
    }

    void paint(GC gc, Rectangle area, boolean focused) {
        if (!rows.columns().isEmpty()) {
            gc.setBackground(Theme.colour(Theme.HEADER));
            gc.fillRectangle(0, 0, area.width, geometry.rowHeight);
            IntStream.concat(
                            IntStream.of(-1),
                            IntStream.range(
                                    geometry.rowAt(geometry.rowHeight),
                                    Math.min(rows.shown().size(), geometry.rowAt(area.height) + 1)))
                    .forEach(row -> paintRow(gc, row, area.width, focused));
        }
        if (rows.shown().isEmpty()) {
            gc.setForeground(Theme.colour(Colours.MUTED));
            gc.drawString(rows.whyEmpty(emptyText), 22, geometry.rowHeight + 10, true);
        }
    }

    private void paintRow(GC gc, int row, int width, boolean focused) {
        for (int column = geometry.columnAt(0); column <= geometry.columnAt(width); column++) {
            paintCell(gc, row, column, focused);
        }
        gc.setClipping((Rectangle) null);
        Rectangle first = geometry.cell(row, 0);
        gc.setForeground(Theme.colour(Colours.RULE));
        gc.drawLine(0, first.y + first.height - 1, width, first.y + first.height - 1);
        int mark = row < 0 ? Pen.NO_FILL : marks.applyAsInt(rows.shown().get(row));
        if (mark != Pen.NO_FILL) {
            gc.drawImage(Theme.dot(mark), first.x - 13, first.y + first.height / 2 - 6);
        }
    }

    private void paintCell(GC gc, int row, int column, boolean focused) {
        Rectangle box = geometry.cell(row, column);
        gc.setClipping(box);
        if (row >= 0 && cursor.block().contains(column, row)) {
            gc.setBackground(Theme.colour(Theme.SELECTED_CELL));
            gc.fillRectangle(box);
        }
        String text = row < 0 ? rows.heading(column) : rows.shownText(row, column);
        gc.setForeground(Theme.colour(row < 0 ? Colours.MUTED : Colours.INK));
        gc.drawString(
                text,
                rows.columns().get(column).numeric()
                        ? box.x + box.width - GridGeometry.PADDING - gc.stringExtent(text).x
                        : box.x + GridGeometry.PADDING,
                box.y + 3,
                true);
        if (row >= 0 && row == cursor.row() && column == cursor.column()) {
            gc.setForeground(Theme.colour(focused ? Colours.ACCENT : Colours.FAINT));
            gc.drawRectangle(box.x, box.y, box.width - 1, box.height - 2);
        } else {
            gc.setForeground(Theme.colour(Colours.RULE));
            gc.drawRectangle(box.x - 1, box.y - 1, box.width, box.height);
        }
    }
}
