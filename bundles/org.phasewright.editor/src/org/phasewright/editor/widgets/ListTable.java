package org.phasewright.editor.widgets;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.phasewright.diagram.Colours;
import org.phasewright.io.files.SafeFiles;
import org.phasewright.report.Grid;
import org.phasewright.report.ListColumn;
import org.phasewright.report.flows.CsvResults;

/** A list that is read and not edited. It sorts, filters, and copies or saves its rows under their headings. */
public final class ListTable<T> implements Editable {
    private static final int PADDING = 20;
    private static final int WIDEST = 340;

    private final String name;
    private final GridRows<T> rows = new GridRows<>();
    /** Its elements are the rows' numbers, since two rows may be equal, and comparing others is slow. */
    private final TableViewer viewer;

    private final Table table;
    private final Label notice;
    private Consumer<List<T>> onSelect = chosen -> {};
    private Consumer<T> onOpen = row -> {};
    private ToIntFunction<T> marks;
    private String emptyText = "";
    private String filter = "";

    /** @param name for screen readers, and for the file that it is saved to */
    public ListTable(Composite parent, String name) {
        this.name = name;
        viewer = new TableViewer(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        table = Ui.named(viewer.getTable(), name);
        table.setData(ListTable.class.getName(), this);
        table.setHeaderVisible(true);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider((ILazyContentProvider) index -> viewer.replace(index, index));
        viewer.setInput(this);
        Editable.attach(table, this);
        table.addListener(SWT.Selection, event -> {
            if (!selection().isEmpty()) {
                onSelect.accept(selection());
            }
        });
        table.addListener(
                SWT.DefaultSelection, event -> selection().stream().findFirst().ifPresent(onOpen));
        notice = Theme.foreground(new Label(table, SWT.NONE), Colours.MUTED);
        notice.setVisible(false);
        MenuManager menu = new MenuManager();
        menu.add(Ui.action("&Copy with Headings", this::copy));
        menu.add(Ui.action("Select &All", this::selectAll));
        menu.add(Ui.action("&Save as CSV…", this::save));
        table.setMenu(menu.createContextMenu(table));
    }

    public static Optional<ListTable<?>> of(Control control) {
        return Optional.ofNullable((ListTable<?>) control.getData(ListTable.class.getName()));
    }

    public Table control() {
        return table;
    }

    public String name() {
        return name;
    }

    /** Never told of an empty selection. */
    public void onSelect(Consumer<List<T>> listener) {
        onSelect = listener;
    }

    public void onOpen(Consumer<T> listener) {
        onOpen = listener;
    }

    /** A colour for the dot at the start of each row. */
    public void setMarks(ToIntFunction<T> colours) {
        marks = colours;
    }

    public void setEmptyText(String text) {
        emptyText = text;
        showNotice();
    }

    private void showNotice() {
        Ui.setText(notice, rows.shown().isEmpty() ? rows.whyEmpty(emptyText) : "");
        notice.pack();
        notice.setLocation(10, rows.columns().isEmpty() ? 8 : 34);
        notice.setVisible(!notice.getText().isEmpty());
    }

    public List<T> rows() {
        return rows.shown();
    }

    public void setContent(List<ListColumn<T>> columns, List<T> content) {
        change(() -> rows.set(columns, content));
    }

    public void clear() {
        setContent(List.of(), List.of());
    }

    /** Shows a table of texts, whose first row holds the headings. */
    public static void show(ListTable<List<String>> list, Grid texts) {
        List<List<String>> body = texts.rows().subList(1, texts.rows().size());
        list.setContent(ListColumn.of(texts, body), body);
    }

    public void setFilter(String text) {
        if (!text.equals(filter)) {
            filter = text;
            change(() -> rows.filter(text));
        }
    }

    private void change(Runnable change) {
        T selected = selection().stream().findFirst().orElse(null);
        change.run();
        table.deselectAll();
        viewer.setItemCount(0);
        int count = rows.columns().size();
        // GTK stretches the last column, which would part a figure from its neighbours.
        int spare = count > 0 && rows.columns().get(count - 1).numeric() ? 1 : 0;
        while (table.getColumnCount() > count + spare) {
            table.getColumn(table.getColumnCount() - 1).dispose();
        }
        while (table.getColumnCount() < count + spare) {
            addColumn(table.getColumnCount());
        }
        if (spare > 0) {
            table.getColumn(count).setText("");
            table.getColumn(count).setWidth(PADDING);
        }
        for (int i = 0; i < count; i++) {
            TableColumn column = table.getColumn(i);
            column.setText(rows.heading(i).replace("&", "&&"));
            column.setAlignment(rows.columns().get(i).numeric() ? SWT.RIGHT : SWT.LEFT);
            column.setWidth(PADDING
                    + (i == 0 && marks != null ? 16 : 0)
                    + Math.min(i + 1 == count ? 6 * WIDEST : WIDEST, rows.width(i, table.getFont())));
        }
        table.setHeaderVisible(!rows.columns().isEmpty());
        viewer.setItemCount(rows.shown().size());
        follow(row -> row == selected);
        showNotice();
    }

    private void addColumn(int index) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.setLabelProvider(ColumnLabelProvider.createTextImageProvider(
                row -> (Integer) row < rows.shown().size()
                                && index < rows.columns().size()
                        ? rows.shownText((Integer) row, index)
                        : "",
                row -> index == 0
                                && marks != null
                                && (Integer) row < rows.shown().size()
                        ? Theme.dot(marks.applyAsInt(rows.shown().get((Integer) row)))
                        : null));
        column.getColumn()
                .addListener(
                        SWT.Selection,
                        event -> change(() -> rows.sortBy(index < rows.columns().size() ? index : -1)));
    }

    /** After what the marks depend on has changed. */
    public void refresh() {
        table.clearAll();
    }

    private IntStream selectedRows() {
        return IntStream.of(table.getSelectionIndices())
                .filter(row -> row < rows.shown().size())
                .sorted();
    }

    public List<T> selection() {
        return selectedRows().mapToObj(rows.shown()::get).toList();
    }

    /** As a click would. */
    public void select(int row) {
        if (row >= 0 && row < rows.shown().size()) {
            table.setSelection(row);
            onSelect.accept(selection());
        }
    }

    /** Goes to the first matching row, unless it is selected already, without telling the listener. */
    public void follow(Predicate<T> wanted) {
        if (selection().stream().noneMatch(wanted)) {
            table.deselectAll();
            IntStream.range(0, rows.shown().size())
                    .filter(row -> wanted.test(rows.shown().get(row)))
                    .findFirst()
                    .ifPresent(table::setSelection);
        }
    }

    /** All rows where none is selected. */
    @Override
    public void copy() {
        IntStream copied =
                table.getSelectionCount() == 0 ? IntStream.range(0, rows.shown().size()) : selectedRows();
        CellBlocks.copy(
                table.getDisplay(),
                Stream.concat(
                                Stream.of(rows.columns().stream()
                                        .map(ListColumn::heading)
                                        .toList()),
                                copied.mapToObj(
                                        row -> IntStream.range(0, rows.columns().size())
                                                .mapToObj(column -> rows.copiedText(row, column))
                                                .toList()))
                        .toList());
    }

    /** The rows that the filter leaves, in their order on the screen. */
    public void save() {
        Optional<SaveGuard> guard = SaveGuard.of(table);
        if (guard.filter(SaveGuard::isStale).isPresent()) {
            MessageDialog.openInformation(
                    table.getShell(),
                    "Save " + name,
                    "These figures are of the feeder before the last edits. Renew them, and save them then.");
            return;
        }
        List<ListColumn<T>> columns = rows.columns();
        List<T> shown = rows.shown();
        FileDialogs.save(
                        table.getShell(),
                        "Save " + name,
                        name.toLowerCase(Locale.ROOT).replace(' ', '-'),
                        "csv")
                .ifPresent(path -> Work.inBackground(table.getShell(), "Save", () -> {
                    guard.ifPresent(own -> own.check(path));
                    return SafeFiles.write(path, CsvResults.table(columns, shown));
                }));
    }

    @Override
    public void paste() {
        // It is not edited.
    }

    @Override
    public void delete() {
        // As above.
    }

    @Override
    public void selectAll() {
        table.selectAll();
    }
}
