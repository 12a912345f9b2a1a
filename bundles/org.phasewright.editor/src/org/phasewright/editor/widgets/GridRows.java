package org.phasewright.editor.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The rows of a grid as they are shown: filtered, then sorted. */
final class GridRows<T> {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,12}");

    private List<T> all = List.of();
    private List<GridColumn<T>> columns = List.of();
    private List<T> shown = List.of();
    private String filter = "";
    private int sortColumn = -1;
    private boolean descending;

    List<T> shown() {
        return shown;
    }

    List<GridColumn<T>> columns() {
        return columns;
    }

    String text(int row, int column) {
        return columns.get(column).text().apply(shown.get(row));
    }

    String heading(int column) {
        return columns.get(column).heading() + (column != sortColumn ? "" : descending ? " ▾" : " ▴");
    }

    void set(List<GridColumn<T>> newColumns, List<T> rows) {
        sortColumn = newColumns.size() == columns.size() ? sortColumn : -1;
        columns = newColumns;
        all = List.copyOf(rows);
        arrange();
    }

    void filter(String text) {
        filter = text.strip().toLowerCase(Locale.ROOT);
        arrange();
    }

    /** Ascending, descending, then the file's order again. */
    void sortBy(int column) {
        boolean same = column == sortColumn;
        sortColumn = same && descending ? -1 : column;
        descending = same && !descending;
        arrange();
    }

    private void arrange() {
        shown = filter.isEmpty()
                ? all
                : all.stream()
                        .filter(row -> columns.stream()
                                .anyMatch(column -> column.text()
                                        .apply(row)
                                        .toLowerCase(Locale.ROOT)
                                        .contains(filter)))
                        .toList();
        if (sortColumn >= 0) {
            GridColumn<T> column = columns.get(sortColumn);
            shown = column.numeric()
                    ? sorted(row -> number(column.text().apply(row)))
                    : sorted(row -> natural(column.text().apply(row)));
        }
    }

    private <K extends Comparable<K>> List<T> sorted(Function<T, K> key) {
        Comparator<Map.Entry<T, K>> order = Map.Entry.comparingByValue();
        return shown.stream()
                .map(row -> Map.entry(row, key.apply(row)))
                .sorted(descending ? order.reversed() : order)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static double number(String text) {
        try {
            return text.isEmpty() ? Double.NEGATIVE_INFINITY : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NEGATIVE_INFINITY;
        }
    }

    /** So that bus2 comes before bus10. */
    private static String natural(String text) {
        return DIGITS.matcher(text.toLowerCase(Locale.ROOT))
                .replaceAll(digits -> "0".repeat(12 - digits.group().length()) + digits.group());
    }
}
