package org.eclipse.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;

/** Removed from the workbench, but GEF 3.2 still links to it. */
public final class DragCursors {
    private DragCursors() {}

    public static Cursor getCursor(int side) {
        return Display.getCurrent().getSystemCursor(side == 0 ? SWT.CURSOR_NO : SWT.CURSOR_SIZEALL);
    }
}
