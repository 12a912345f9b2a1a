package org.phasewright.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.phasewright.diagram.Colours;
import org.phasewright.editor.widgets.CellGrid;
import org.phasewright.editor.widgets.GridColumn;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.io.tables.internal.Column;
import org.phasewright.io.tables.internal.Headings;
import org.phasewright.io.tables.internal.Sheet;
import org.phasewright.io.tables.internal.TableKind;
import org.phasewright.model.internal.Elements;

/** The first rows of one table, with a choice for each column of what it holds and in which unit. */
final class TablePreview {
    private static final int ROWS = 50;
    private static final int COLUMNS = 40;
    private static final String IGNORED = "(not read)";

    private final TableKind kind;
    private final Map<Integer, String> renamed;
    private final Runnable changed;
    private final CTabItem tab;
    private final Composite choosers;
    private final CellGrid<Sheet.Row> grid;

    TablePreview(CTabFolder tabs, TableKind kind, Map<Integer, String> renamed, Runnable changed) {
        this.kind = kind;
        this.renamed = renamed;
        this.changed = changed;
        Composite page = Ui.column(tabs);
        tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(Elements.words(kind.id()));
        tab.setControl(page);
        choosers = Ui.wide(new Composite(page, SWT.NONE));
        GridLayoutFactory.swtDefaults().numColumns(8).applyTo(choosers);
        grid = Ui.fill(new CellGrid<>(page));
        grid.setEmptyText("No " + kind.id() + " table.");
    }

    /** @param sheet null if there is none */
    void show(Sheet sheet, boolean afresh) {
        boolean present = sheet != null && !sheet.rows().isEmpty();
        Headings found = present ? new Headings(kind, sheet, Map.of()) : null;
        List<Sheet.Row> rows =
                present ? sheet.rows().subList(sheet.header(kind), sheet.rows().size()) : List.of();
        List<String> headings = present
                ? IntStream.range(0, Math.min(COLUMNS, found.row().cells().size()))
                        .mapToObj(found::text)
                        .toList()
                : List.of();
        tab.setText(Elements.words(kind.id()) + (present ? " (" + found.data().size() + ")" : ""));
        grid.setContent(
                IntStream.range(0, headings.size())
                        .mapToObj(i -> GridColumn.<Sheet.Row>text(
                                headings.get(i), row -> row.cell(i).text().replace('\0', ' ')))
                        .toList(),
                rows.stream().skip(1).limit(ROWS).toList());
        if (afresh) {
            Arrays.stream(choosers.getChildren()).forEach(Control::dispose);
            IntStream.range(0, headings.size()).forEach(i -> addChooser(i, headings.get(i), found.recognised(i)));
            choosers.getParent().layout(true, true);
        }
    }

    private void addChooser(int index, String heading, Optional<String> recognised) {
        List<String> choices = Stream.concat(
                        Stream.of(IGNORED), kind.columns().stream().flatMap(Column::headings))
                .toList();
        Ui.label(choosers, heading.substring(0, Math.min(20, heading.length())).replace("&", "&&") + " is")
                .setForeground(Ui.colour(recognised.isPresent() ? Colours.MUTED : Colours.ERROR));
        Combo combo = Ui.combo(choosers, choices, chosen -> {
            renamed.put(index, chosen == 0 ? "" : choices.get(chosen));
            changed.run();
        });
        combo.select(choices.indexOf(recognised.orElse(IGNORED)));
        GridDataFactory.swtDefaults().hint(135, SWT.DEFAULT).applyTo(combo);
    }
}
