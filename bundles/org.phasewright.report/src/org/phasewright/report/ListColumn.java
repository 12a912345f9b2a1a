package org.phasewright.report;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.phasewright.common.text.NumberText;

/** One column of a table of items. */
public record ListColumn<T>(String heading, boolean numeric, Function<T, String> text) {
    public static <T> ListColumn<T> text(String heading, Function<T, String> text) {
        return new ListColumn<>(heading, false, text);
    }

    public static <T> ListColumn<T> figure(String heading, Function<T, String> text) {
        return new ListColumn<>(heading, true, text);
    }

    public static <T> ListColumn<T> number(String heading, int decimals, Function<T, OptionalDouble> value) {
        return number(heading, each -> NumberText.fixed(each, decimals), value);
    }

    public static <T> ListColumn<T> number(
            String heading, DoubleFunction<String> format, Function<T, OptionalDouble> value) {
        return figure(
                heading,
                row -> value.apply(row).stream().mapToObj(format).findFirst().orElse(""));
    }

    /** The columns of a grid whose rows stand for the given items. */
    public static <T> List<ListColumn<T>> of(Grid grid, List<T> items) {
        Map<T, List<String>> rows = new IdentityHashMap<>();
        IntStream.range(0, items.size())
                .forEach(i -> rows.put(items.get(i), grid.rows().get(i + 1)));
        return IntStream.range(0, grid.alignment().length())
                .mapToObj(i -> new ListColumn<T>(
                        grid.rows().get(0).get(i),
                        grid.isRight(i),
                        item -> rows.get(item).get(i)))
                .toList();
    }

    /** The number that a cell begins with; NaN if none. */
    public double value(T row) {
        String first = text.apply(row).split(" ", 2)[0];
        try {
            return first.isEmpty() ? Double.NaN : Double.parseDouble(first);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** The reverse of {@link #of}. */
    public static <T> Grid grid(List<ListColumn<T>> columns, List<T> items) {
        Grid.Columns<T> grid = new Grid.Columns<>();
        columns.forEach(column -> grid.add(column.numeric ? 'r' : 'l', column.heading, column.text));
        return grid.of(items);
    }
}
