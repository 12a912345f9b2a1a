package org.phasewright.editor.widgets;

import java.util.Arrays;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;

/** Where the cells of a grid lie on its scrolled canvas. Row −1 holds the headings. */
final class GridGeometry {
    static final int PADDING = 8;
    private static final int WIDEST = 320;

    final int rowHeight;
    private final Canvas canvas;
    private final GridRows<?> rows;
    private int[] edges = {0};

    GridGeometry(Canvas canvas, GridRows<?> rows) {
        this.canvas = canvas;
        this.rows = rows;
        rowHeight = FigureUtilities.getStringExtents("X", canvas.getFont()).height + 7;
    }

    void updateBars() {
        Rectangle area = canvas.getClientArea();
        int visible = Math.max(1, area.height / rowHeight - 1);
        setBar(canvas.getVerticalBar(), rows.shown().size(), visible, 1);
        setBar(canvas.getHorizontalBar(), edges[edges.length - 1], Math.max(1, area.width), 30);
        canvas.redraw();
    }

    private static void setBar(ScrollBar bar, int total, int visible, int step) {
        bar.setValues(
                Math.min(bar.getSelection(), Math.max(0, total - visible)),
                0,
                Math.max(1, total),
                visible,
                step,
                visible);
        bar.setVisible(total > visible);
    }

    Rectangle cell(int row, int column) {
        return new Rectangle(
                edges[column] - canvas.getHorizontalBar().getSelection(),
                row < 0 ? 0 : (row - canvas.getVerticalBar().getSelection() + 1) * rowHeight,
                edges[column + 1] - edges[column],
                rowHeight);
    }

    int rowAt(int y) {
        return y < rowHeight ? -1 : y / rowHeight - 1 + canvas.getVerticalBar().getSelection();
    }

    int columnAt(int x) {
        return (int) Arrays.stream(edges, 1, Math.max(1, edges.length - 1))
                .filter(edge -> edge <= x + canvas.getHorizontalBar().getSelection())
                .count();
    }

    void measure() {
        edges = new int[rows.columns().size() + 1];
        edges[0] = 14;
        for (int c = 0; c + 1 < edges.length; c++) {
            edges[c + 1] = edges[c]
                    + Math.min(
                            c + 2 == edges.length ? Integer.MAX_VALUE : WIDEST,
                            2 * PADDING + 6 + rows.width(c, canvas.getFont()));
        }
    }

    void scrollTo(Point cursor) {
        ScrollBar down = canvas.getVerticalBar();
        ScrollBar across = canvas.getHorizontalBar();
        down.setSelection(Math.min(
                cursor.y,
                Math.max(
                        down.getSelection(),
                        cursor.y - Math.max(1, canvas.getClientArea().height / rowHeight - 1) + 1)));
        across.setSelection(Math.min(
                edges[cursor.x] - edges[0],
                Math.max(across.getSelection(), edges[cursor.x + 1] - canvas.getClientArea().width)));
    }
}
