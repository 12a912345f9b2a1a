package org.phasewright.editor.widgets;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** The cell at a grid's cursor, and the block that is selected from the anchor to it. Row −1 is none. */
final class GridCursor {
    private final Point anchor = new Point(0, -1);
    private final Point at = new Point(0, -1);

    int row() {
        return at.y;
    }

    int column() {
        return at.x;
    }

    boolean isPlaced() {
        return at.y >= 0;
    }

    void place(int row, int column, boolean extend) {
        at.y = row;
        at.x = column;
        if (!extend || anchor.y < 0) {
            anchor.x = column;
            anchor.y = row;
        }
    }

    /** Columns across and rows down. */
    Rectangle block() {
        return new Rectangle(
                Math.min(anchor.x, at.x),
                Math.min(anchor.y, at.y),
                Math.abs(anchor.x - at.x) + 1,
                isPlaced() ? Math.abs(anchor.y - at.y) + 1 : 0);
    }
}
