package org.phasewright.editor.widgets;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Pen;
import org.phasewright.io.internal.CellText;

/**
 * A table that behaves as a spreadsheet does: a cursor, a selected block, typing to edit, copy and paste. It draws only what
 * is seen. SWT's own table has rows but no cells to select.
 */
public final class CellGrid<T> extends Canvas implements Editable {

    /** Takes texts for the cells from a row and column on. Rows may run past the last. */
    @FunctionalInterface
    public interface Writer<T> {
        /** @throws IllegalArgumentException with the reason, if it is refused */
        void write(List<T> rows, int firstColumn, List<List<String>> block);
    }

    private final GridRows<T> rows = new GridRows<>();
    private final GridGeometry geometry;
    private final Point anchor = new Point(0, -1);
    private final Point cursor = new Point(0, -1);
    private Writer<T> writer;
    private InlineEditor editor;
    private java.util.function.Consumer<String> onRefusal = reason -> {};
    private java.util.function.Consumer<List<T>> onSelect = chosen -> {};
    private java.util.function.Consumer<T> onOpen = row -> {};
    private ToIntFunction<T> marks = row -> Pen.NO_FILL;
    private String emptyText = "";
    private boolean wholeRows = true;

    public CellGrid(Composite parent) {
        super(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED);
        setBackground(Ui.colour(Colours.PAPER));
        geometry = new GridGeometry(this, rows);
        Editable.attach(this, this);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> geometry.updateBars());
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseMove, this::drag);
        addListener(SWT.MouseDoubleClick, event -> {
            if (geometry.rowAt(event.y) >= 0
                    && geometry.rowAt(event.y) < rows.shown().size()) {
                open();
            }
        });
        addListener(SWT.MouseHover, this::hover);
        addListener(SWT.KeyDown, this::key);
        addListener(
                SWT.Traverse,
                event -> event.doit = event.detail == SWT.TRAVERSE_ESCAPE
                        || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                        || event.detail == SWT.TRAVERSE_TAB_NEXT && writer == null);
        Stream.of(getVerticalBar(), getHorizontalBar())
                .forEach(bar -> bar.addListener(SWT.Selection, event -> {
                    endEdit();
                    redraw();
                }));
    }

    /** @param refused told the reason for each refused value, and empty text for each that is taken */
    public void makeEditable(Writer<T> cells, java.util.function.Consumer<String> refused) {
        writer = cells;
        onRefusal = refused;
        wholeRows = false;
    }

    public void onSelect(java.util.function.Consumer<List<T>> listener) {
        onSelect = listener;
    }

    public void onOpen(java.util.function.Consumer<T> listener) {
        onOpen = listener;
    }

    /** A colour for the dot at the start of each row. */
    public void setMarks(ToIntFunction<T> colours) {
        marks = colours;
    }

    public void setEmptyText(String text) {
        emptyText = text;
        redraw();
    }

    public List<T> rows() {
        return rows.shown();
    }

    public void setContent(List<GridColumn<T>> columns, List<T> content) {
        keepingCursor(() -> rows.set(columns, content));
    }

    public void setFilter(String text) {
        keepingCursor(() -> rows.filter(text));
    }

    private void keepingCursor(Runnable change) {
        List<T> before = rows.shown();
        T at = cursor.y >= 0 ? before.get(cursor.y) : null;
        change.run();
        if (!before.equals(rows.shown())) {
            anchor.y = rows.shown().indexOf(Objects.requireNonNullElse(at, this));
            cursor.y = anchor.y;
        }
        if (Math.max(anchor.x, cursor.x) >= rows.columns().size()) {
            anchor.x = 0;
            cursor.x = 0;
        }
        geometry.measure();
        geometry.updateBars();
    }

    /** Columns across and rows down. */
    private Rectangle block() {
        int top = Math.min(anchor.y, cursor.y);
        int height = top < 0 ? 0 : Math.abs(anchor.y - cursor.y) + 1;
        return wholeRows
                ? new Rectangle(0, top, rows.columns().size(), height)
                : new Rectangle(Math.min(anchor.x, cursor.x), top, Math.abs(anchor.x - cursor.x) + 1, height);
    }

    private void paint(GC gc) {
        Rectangle area = getClientArea();
        gc.setBackground(Ui.colour(0xF3F5F7));
        gc.fillRectangle(0, 0, area.width, rows.columns().isEmpty() ? 0 : geometry.rowHeight);
        for (int row = -1;
                row < Math.min(rows.shown().size(), geometry.rowAt(area.height) + 1)
                        && !rows.columns().isEmpty();
                row = Math.max(row + 1, geometry.rowAt(geometry.rowHeight))) {
            int mark = row < 0 ? Pen.NO_FILL : marks.applyAsInt(rows.shown().get(row));
            for (int column = geometry.columnAt(0); column <= geometry.columnAt(area.width); column++) {
                paintCell(gc, row, column);
            }
            gc.setClipping((Rectangle) null);
            gc.setForeground(Ui.colour(Colours.RULE));
            gc.drawLine(
                    0,
                    geometry.cell(row, 0).y + geometry.rowHeight - 1,
                    area.width,
                    geometry.cell(row, 0).y + geometry.rowHeight - 1);
            if (mark != Pen.NO_FILL) {
                gc.setBackground(Ui.colour(mark));
                gc.fillOval(geometry.cell(row, 0).x - 10, geometry.cell(row, 0).y + geometry.rowHeight / 2 - 4, 8, 8);
            }
        }
        if (rows.shown().isEmpty()) {
            gc.setForeground(Ui.colour(Colours.MUTED));
            gc.drawString(emptyText, 22, geometry.rowHeight + 10, true);
        }
    }

    private void paintCell(GC gc, int row, int column) {
        Rectangle box = geometry.cell(row, column);
        gc.setClipping(box);
        if (row >= 0 && block().contains(column, row)) {
            gc.setBackground(Ui.colour(0xDCEEFA));
            gc.fillRectangle(box);
        }
        String text = (row < 0 ? rows.heading(column) : rows.text(row, column)).replace('\n', ' ');
        text = text.substring(0, Math.min(text.length(), 1000));
        gc.setForeground(Ui.colour(row < 0 ? Colours.MUTED : Colours.INK));
        gc.drawString(
                text,
                rows.columns().get(column).numeric()
                        ? box.x + box.width - GridGeometry.PADDING - gc.stringExtent(text).x
                        : box.x + GridGeometry.PADDING,
                box.y + 3,
                true);
        if (writer != null) {
            boolean current = row >= 0 && cursor.equals(new Point(column, row));
            gc.setForeground(Ui.colour(current ? Colours.ACCENT : Colours.RULE));
            gc.drawRectangle(
                    current ? box.x : box.x - 1,
                    current ? box.y : box.y - 1,
                    current ? box.width - 1 : box.width,
                    current ? box.height - 2 : box.height);
        }
    }

    private void press(Event event) {
        endEdit();
        forceFocus();
        int row = geometry.rowAt(event.y);
        if (rows.columns().isEmpty()
                || row >= rows.shown().size()
                || event.button != 1 && block().contains(geometry.columnAt(event.x), row)) {
            return;
        }
        if (row < 0) {
            keepingCursor(() -> rows.sortBy(geometry.columnAt(event.x)));
        } else {
            moveTo(row, geometry.columnAt(event.x), (event.stateMask & SWT.SHIFT) != 0);
        }
    }

    private void drag(Event event) {
        Point at = new Point(
                geometry.columnAt(event.x), Math.max(getVerticalBar().getSelection() - 1, geometry.rowAt(event.y)));
        if ((event.stateMask & SWT.BUTTON1) != 0
                && cursor.y >= 0
                && geometry.rowAt(event.y) >= 0
                && !at.equals(cursor)) {
            moveTo(at.y, at.x, true);
        }
    }

    private void hover(Event event) {
        int row = geometry.rowAt(event.y);
        boolean inside = !rows.columns().isEmpty() && row < rows.shown().size();
        String text = !inside
                ? ""
                : row < 0
                        ? rows.columns().get(geometry.columnAt(event.x)).tooltip()
                        : rows.text(row, geometry.columnAt(event.x));
        setToolTipText(
                row < 0 || text.length() > 60
                        ? text.substring(0, Math.min(text.length(), 600)).replace("&", "&&")
                        : null);
    }

    public void moveTo(int row, int column, boolean extend) {
        if (!rows.shown().isEmpty()) {
            place(row, column, extend);
            onSelect.accept(selection());
        }
    }

    private void place(int row, int column, boolean extend) {
        cursor.y = Math.max(0, Math.min(rows.shown().size() - 1, row));
        cursor.x = Math.max(0, Math.min(rows.columns().size() - 1, column));
        if (!extend || anchor.y < 0) {
            anchor.x = cursor.x;
            anchor.y = cursor.y;
        }
        geometry.scrollTo(cursor, wholeRows);
        redraw();
    }

    public List<T> selection() {
        return cursor.y < 0 ? List.of() : rows.shown().subList(block().y, block().y + block().height);
    }

    /** Goes to the first matching row, unless it is selected already, without telling the listener. */
    public void follow(Predicate<T> wanted) {
        if (selection().stream().noneMatch(wanted)) {
            anchor.y = -1;
            cursor.y = -1;
            IntStream.range(0, rows.shown().size())
                    .filter(row -> wanted.test(rows.shown().get(row)))
                    .findFirst()
                    .ifPresent(row -> place(row, cursor.x, false));
            redraw();
        }
    }

    private void key(Event event) {
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        int far = (event.stateMask & SWT.MOD1) != 0 ? Integer.MAX_VALUE / 2 : 1;
        int page = getClientArea().height / geometry.rowHeight;
        switch (event.keyCode) {
            case SWT.ARROW_UP, SWT.ARROW_DOWN ->
                moveTo(cursor.y + (event.keyCode == SWT.ARROW_UP ? -far : far), cursor.x, shift);
            case SWT.ARROW_LEFT, SWT.ARROW_RIGHT ->
                moveTo(cursor.y, cursor.x + (event.keyCode == SWT.ARROW_LEFT ? -far : far), shift);
            case SWT.PAGE_UP, SWT.PAGE_DOWN ->
                moveTo(cursor.y + (event.keyCode == SWT.PAGE_UP ? -page : page), cursor.x, shift);
            case SWT.HOME, SWT.END ->
                moveTo(cursor.y, event.keyCode == SWT.HOME ? 0 : rows.columns().size(), shift);
            case SWT.TAB -> moveTo(cursor.y, cursor.x + 1, false);
            case SWT.CR, SWT.KEYPAD_CR, SWT.F2 -> open();
            case SWT.DEL -> delete();
            default -> {
                if (event.character > ' ' && far == 1 && writer != null && cursor.y >= 0) {
                    edit(String.valueOf(event.character)).caretToEnd();
                }
            }
        }
    }

    private void open() {
        if (cursor.y < 0) {
            return;
        }
        T row = rows.shown().get(cursor.y);
        int column = cursor.x;
        List<String> choices = rows.columns().get(column).choices().apply(row);
        if (writer == null) {
            onOpen.accept(row);
        } else if (choices.isEmpty()) {
            edit(rows.text(cursor.y, column));
        } else {
            InlineEditor.choose(
                    this,
                    geometry.cell(cursor.y, column),
                    choices,
                    choice -> write(List.of(row), column, List.of(List.of(choice))));
        }
    }

    private InlineEditor edit(String initial) {
        List<T> row = List.of(rows.shown().get(cursor.y));
        int column = cursor.x;
        editor = new InlineEditor(
                this,
                geometry.cell(cursor.y, column),
                initial,
                text -> write(row, column, List.of(List.of(text))),
                key -> moveTo(
                        cursor.y + (key == SWT.TRAVERSE_RETURN ? 1 : 0),
                        cursor.x + (key == SWT.TRAVERSE_TAB_NEXT ? 1 : 0),
                        false));
        return editor;
    }

    private void endEdit() {
        if (editor != null) {
            editor.close(true, true);
        }
    }

    private boolean write(List<T> target, int column, List<List<String>> block) {
        try {
            if (block.stream()
                    .anyMatch(row -> column + row.size() > rows.columns().size())) {
                throw new IllegalArgumentException("The block is wider than the table from here. Nothing was changed.");
            }
            writer.write(target, column, block);
            onRefusal.accept("");
            return true;
        } catch (IllegalArgumentException e) {
            onRefusal.accept(e.getMessage());
            return false;
        }
    }

    @Override
    public void copy() {
        Rectangle block = block();
        CellBlocks.copy(
                getDisplay(),
                IntStream.range(block.y, block.y + block.height)
                        .mapToObj(row -> IntStream.range(block.x, block.x + block.width)
                                .mapToObj(column -> rows.columns().get(column).numeric()
                                        ? rows.text(row, column)
                                        : CellText.escape(rows.text(row, column)))
                                .toList())
                        .toList());
    }

    /** One value fills the whole selection. Below the last row, and in an empty table, rows are added. */
    @Override
    public void paste() {
        try {
            List<List<String>> block = CellBlocks.paste(getDisplay()).stream()
                    .map(row -> row.stream()
                            .map(cell -> cell.startsWith("'") ? CellText.read(cell) : cell)
                            .toList())
                    .toList();
            if (writer == null || block.isEmpty()) {
                return;
            }
            if (block.size() == 1 && block.get(0).size() == 1 && cursor.y >= 0) {
                fillWith(block.get(0).get(0));
            } else {
                write(
                        cursor.y < 0
                                ? List.of()
                                : rows.shown().subList(block().y, rows.shown().size()),
                        cursor.y < 0 ? 0 : block().x,
                        block);
            }
        } catch (IllegalArgumentException e) {
            onRefusal.accept(e.getMessage());
        }
    }

    @Override
    public void delete() {
        if (writer != null && cursor.y >= 0) {
            fillWith("");
        }
    }

    private void fillWith(String text) {
        write(selection(), block().x, Collections.nCopies(block().height, Collections.nCopies(block().width, text)));
    }

    @Override
    public void selectAll() {
        moveTo(rows.shown().size(), rows.columns().size(), false);
        moveTo(0, 0, true);
    }
}
