package org.phasewright.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of texts, for the terminal or a page.
 *
 * @param alignment a letter per column: l for left, r for right
 * @param topics the column of each that can be left out
 */
public record Grid(String alignment, List<List<String>> rows, Map<Topic, Integer> topics) {
    public Grid(String alignment, List<List<String>> rows) {
        this(alignment, rows, Map.of());
    }

    public static Grid of(String alignment, String... headings) {
        return new Grid(alignment, new ArrayList<>(List.of(List.of(headings))));
    }

    /** Builds a grid column by column. */
    public static final class Columns<T> {
        private final StringBuilder alignment = new StringBuilder();
        private final List<String> headings = new ArrayList<>();
        private final List<Function<T, String>> cells = new ArrayList<>();

        private final Map<Topic, Integer> topics = new EnumMap<>(Topic.class);

        public Columns<T> left(Topic topic, String heading, Function<T, String> cell) {
            topics.put(topic, cells.size());
            return left(heading, cell);
        }

        public Columns<T> right(Topic topic, String heading, Function<T, String> cell) {
            topics.put(topic, cells.size());
            return right(heading, cell);
        }

        public Columns<T> left(String heading, Function<T, String> cell) {
            return add('l', heading, cell);
        }

        public Columns<T> right(String heading, Function<T, String> cell) {
            return add('r', heading, cell);
        }

        Columns<T> add(char side, String heading, Function<T, String> cell) {
            alignment.append(side);
            headings.add(heading);
            cells.add(cell);
            return this;
        }

        public Grid of(List<T> items) {
            Grid grid = Grid.of(alignment.toString(), headings.toArray(String[]::new));
            items.forEach(item ->
                    grid.add(cells.stream().map(cell -> cell.apply(item)).toArray(String[]::new)));
            return new Grid(grid.alignment, grid.rows, topics);
        }
    }

    public Grid add(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    public boolean isRight(int column) {
        return alignment.charAt(column) == 'r';
    }

    /** Indented, with the columns padded. */
    public String text() {
        int[] widths = IntStream.range(0, alignment.length())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> {
                            String padding =
                                    " ".repeat(widths[column] - row.get(column).length());
                            return isRight(column) ? padding + row.get(column) : row.get(column) + padding;
                        })
                        .collect(Collectors.joining("  ", "  ", ""))
                        .stripTrailing())
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** Without the columns on these topics, where it has them. */
    public Grid without(Topic... unwanted) {
        Set<Integer> dropped = Stream.of(unwanted).map(topics::get).collect(Collectors.toSet());
        List<Integer> kept = IntStream.range(0, alignment.length())
                .filter(i -> !dropped.contains(i))
                .boxed()
                .toList();
        return new Grid(
                kept.stream().map(i -> alignment.substring(i, i + 1)).collect(Collectors.joining()),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList(),
                topics.entrySet().stream()
                        .filter(topic -> kept.contains(topic.getValue()))
                        .collect(Collectors.toMap(Map.Entry::getKey, topic -> kept.indexOf(topic.getValue()))));
    }

    public Grid withoutIf(boolean unwanted, Topic... which) {
        return unwanted ? without(which) : this;
    }

    /** Without as many of the columns as must go for the text to fit a terminal, in the given order. Then the widest is cut. */
    public Grid fitted(Topic... dispensable) {
        Grid grid = this;
        for (Topic topic : dispensable) {
            grid = grid.withoutIf(grid.width() > Lines.WIDTH, topic);
        }
        while (grid.width() > Lines.WIDTH) {
            int most = grid.rows.stream()
                            .flatMap(List::stream)
                            .mapToInt(String::length)
                            .max()
                            .orElseThrow()
                    - 1;
            grid = new Grid(
                    grid.alignment,
                    grid.rows.stream()
                            .map(row ->
                                    row.stream().map(cell -> cut(cell, most)).toList())
                            .toList());
        }
        return grid;
    }

    /** Names that are alike mostly differ at their ends. */
    private static String cut(String cell, int most) {
        return cell.length() <= most
                ? cell
                : cell.substring(0, most / 2 - 1) + "..." + cell.substring(cell.length() - (most - most / 2 - 2));
    }

    private int width() {
        return text().lines().mapToInt(String::length).max().orElse(0);
    }

    /** With its headings and the rows whose positions, from 0, are wanted. */
    public Grid only(IntPredicate wanted) {
        return new Grid(
                alignment,
                IntStream.range(0, rows.size())
                        .filter(i -> i == 0 || wanted.test(i - 1))
                        .mapToObj(rows::get)
                        .toList(),
                topics);
    }
}
