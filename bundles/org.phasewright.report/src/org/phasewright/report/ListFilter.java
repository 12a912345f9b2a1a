package org.phasewright.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Chooses rows by what a user types: words that a row must hold, and comparisons such as "loading > 80". */
public final class ListFilter {
    /** A unit may follow the number. One that could hold a thousands mark is no match. */
    private static final Pattern COMPARISON =
            Pattern.compile("(\\p{L}+)\\s*([<>]=?|=)\\s*(?!-?[1-9]\\d{0,2},\\d{3}(?!\\d))(-?\\d*[.,]?\\d+)"
                    + "(?:\\s*(?:%|pu|kwh?|kvar|kva?|km|mi|a|v)(?!\\s*[<>=]))?(?=\\s|$)");

    private ListFilter() {}

    /** A comparison holds if it does in any column of figures whose heading begins with its word. */
    public static <T> Predicate<T> of(String typed, List<ListColumn<T>> columns) {
        String text = typed.toLowerCase(Locale.ROOT);
        Predicate<T> all = row -> true;
        for (MatchResult match : COMPARISON.matcher(text).results().toList()) {
            List<ListColumn<T>> named = named(match.group(1), columns);
            double bound = Double.parseDouble(match.group(3).replace(',', '.'));
            DoublePredicate holds = value -> match.group(2).startsWith("<") && value < bound
                    || match.group(2).startsWith(">") && value > bound
                    || match.group(2).endsWith("=") && value == bound;
            all = all.and(row ->
                    named.stream().mapToDouble(column -> column.value(row)).anyMatch(holds));
        }
        for (String word : COMPARISON.matcher(text).replaceAll(" ").strip().split("\\s+")) {
            // Writing out every figure of a large table is slow, and only a number could be found among them.
            List<ListColumn<T>> searched = columns.stream()
                    .filter(column -> !column.numeric() || word.matches("[-\\d.]+"))
                    .toList();
            all = all.and(row -> word.isEmpty()
                    || searched.stream()
                            .anyMatch(column -> column.text()
                                    .apply(row)
                                    .toLowerCase(Locale.ROOT)
                                    .contains(word)));
        }
        return all;
    }

    /** Why the filter cannot be meant as it is typed, if it cannot. */
    public static <T> Optional<String> fault(String typed, List<ListColumn<T>> columns) {
        if (COMPARISON.matcher(typed.toLowerCase(Locale.ROOT)).replaceAll("").matches(".*[<>].*")) {
            return Optional.of(
                    "A comparison is a column's first word, < or >, and a number without a thousands mark: loading > 80.");
        }
        return COMPARISON
                .matcher(typed.toLowerCase(Locale.ROOT))
                .results()
                .map(match -> match.group(1))
                .filter(word -> named(word, columns).isEmpty())
                .findFirst()
                .map(word -> "No column of figures begins with \"" + word + "\". These do: "
                        + columns.stream()
                                .filter(ListColumn::numeric)
                                .map(column -> firstWord(column.heading()))
                                .distinct()
                                .collect(Collectors.joining(", "))
                        + ".");
    }

    private static <T> List<ListColumn<T>> named(String word, List<ListColumn<T>> columns) {
        List<ListColumn<T>> begun = columns.stream()
                .filter(column ->
                        column.numeric() && firstWord(column.heading()).startsWith(word))
                .toList();
        List<ListColumn<T>> exact = begun.stream()
                .filter(column -> firstWord(column.heading()).equals(word))
                .toList();
        return exact.isEmpty() ? begun : exact;
    }

    private static String firstWord(String heading) {
        return heading.toLowerCase(Locale.ROOT).split("[ ,]", 2)[0];
    }
}
