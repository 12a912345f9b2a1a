package org.phasewright.workbench.views;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.phasewright.api.frontend.FlowDisplay;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.widgets.ListTable;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.Element;
import org.phasewright.model.elements.Elements;
import org.phasewright.report.ListColumn;
import org.phasewright.report.flows.ResultTable;

/** One tab of results, which follows the selection and leads to its elements. */
final class ResultTab {
    /** A row of any of the tables. */
    private record Row(Element element, IntFunction<String> cell) {}

    private final String name;
    private final CTabItem tab;
    private final ListTable<Row> list;
    private FlowDisplay flow;
    private boolean filled;

    /** @param name one of {@link ResultTable#NAMES} */
    ResultTab(CTabFolder tabs, String name, String whenEmpty, Supplier<Document> document) {
        this.name = name;
        list = new ListTable<>(tabs, Elements.words(name));
        list.setEmptyText(whenEmpty);
        tab = Ui.tab(tabs, Elements.words(name), list.control());
        list.onSelect(rows -> {
            if (rows.size() == 1) {
                document.get()
                        .find(rows.get(0).element)
                        .ifPresent(own -> document.get().select(List.of(own)));
            }
        });
        list.onOpen(row -> document.get().find(row.element).ifPresent(document.get()::reveal));
    }

    ListTable<?> list() {
        return list;
    }

    boolean isInFront() {
        return tab.getParent().getSelection() == tab;
    }

    /** @param other null for none */
    void show(FlowDisplay other) {
        flow = other;
        filled = false;
        if (name.equals("violations")) {
            tab.setText("Violations"
                    + (flow == null || flow.violationCount() == 0 ? "" : " (" + flow.violationCount() + ")"));
        }
    }

    /** Only a tab that is seen is filled. */
    void update(Set<String> selectedIds) {
        if (!filled && flow == null) {
            list.clear();
        } else if (!filled) {
            fill(flow.table(name));
        }
        filled = true;
        if (list.selection().size() < 2) {
            list.follow(row -> selectedIds.contains(row.element.getId()));
        }
    }

    private <T> void fill(ResultTable<T> table) {
        List<ListColumn<T>> columns = table.columns();
        list.setContent(
                IntStream.range(0, columns.size())
                        .mapToObj(i -> new ListColumn<Row>(
                                columns.get(i).heading(), columns.get(i).numeric(), row -> row.cell.apply(i)))
                        .toList(),
                table.rows().stream()
                        .map(row -> new Row(
                                table.element().apply(row),
                                i -> columns.get(i).text().apply(row)))
                        .toList());
    }
}
