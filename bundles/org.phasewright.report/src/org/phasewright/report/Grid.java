package org.phasewright.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table of texts, for the terminal or a page.
 *
 * @param alignment a letter per column: l for left, r for right
 */
public record Grid(String alignment, List<List<String>> rows) {
    public static Grid of(String alignment, String... headings) {
        return new Grid(alignment, new ArrayList<>(List.of(List.of(headings))));
    }

    /** Builds a grid column by column. */
    static final class Columns<T> {
        private final StringBuilder alignment = new StringBuilder();
        private final List<String> headings = new ArrayList<>();
        private final List<Function<T, String>> cells = new ArrayList<>();

        Columns<T> left(String heading, Function<T, String> cell) {
            return add('l', heading, cell);
        }

        Columns<T> right(String heading, Function<T, String> cell) {
            return add('r', heading, cell);
        }

        Columns<T> add(char side, String heading, Function<T, String> cell) {
            alignment.append(side);
            headings.add(heading);
            cells.add(cell);
            return this;
        }

        Grid of(List<T> items) {
            Grid grid = Grid.of(alignment.toString(), headings.toArray(String[]::new));
            items.forEach(item ->
                    grid.add(cells.stream().map(cell -> cell.apply(item)).toArray(String[]::new)));
            return grid;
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

    /** Without the columns whose headings match. */
    public Grid without(String headings) {
        int[] kept = IntStream.range(0, alignment.length())
                .filter(i -> !rows.get(0).get(i).matches(headings))
                .toArray();
        return new Grid(
                Arrays.stream(kept).mapToObj(i -> alignment.substring(i, i + 1)).collect(Collectors.joining()),
                rows.stream()
                        .map(row -> Arrays.stream(kept).mapToObj(row::get).toList())
                        .toList());
    }

    /** Without as many of the columns as must go for the text to fit a terminal, in the given order. Then the widest is cut. */
    Grid fitted(String... dispensable) {
        Grid grid = this;
        for (String headings : dispensable) {
            grid = grid.width() > Lines.WIDTH ? grid.without(headings) : grid;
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
    Grid only(IntPredicate wanted) {
        return new Grid(
                alignment,
                IntStream.range(0, rows.size())
                        .filter(i -> i == 0 || wanted.test(i - 1))
                        .mapToObj(rows::get)
                        .toList());
    }
}
