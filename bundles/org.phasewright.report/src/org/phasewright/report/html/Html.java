package org.phasewright.report.html;

import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.diagram.SvgPen;
import org.phasewright.report.Grid;

/** The pieces of a page. Every text is escaped, and no name is broken across lines. */
public final class Html {
    /** Browsers would break such a word at its mark. */
    private static final Pattern BREAKABLE =
            Pattern.compile("\\S*[-/|?!]\\S+|\\S+ (?:%|kWh?|pu|A|V|[A-Z]{3})(?![\\w-])");

    private static final int LONG_NAME = 30;

    private Html() {}

    static String text(String text) {
        return BREAKABLE.matcher(SvgPen.escape(text)).replaceAll("<span class=\"whole\">$0</span>");
    }

    /** A long one is set smaller. */
    static String name(String name) {
        return "<span class=\"whole\""
                + (name.length() > LONG_NAME
                        ? " style=\"font-size:" + Math.max(80, 100 * LONG_NAME / name.length()) + "%\""
                        : "")
                + ">" + SvgPen.escape(name) + "</span>";
    }

    /** @param content is markup already */
    static String tag(String tag, String style, String content) {
        return "<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + content + "</" + tag + ">"
                + (tag.matches("td|th|span|strong") ? "" : "\n");
    }

    static String heading(String text) {
        return tag("h2", "", text(text));
    }

    static String paragraph(String style, String text) {
        return tag("p", style, text(text));
    }

    static String paragraphs(String style, List<String> texts) {
        return texts.stream().map(text -> paragraph(style, text)).collect(Collectors.joining());
    }

    /** Lines to write on, each over its caption. */
    static String signatures(String... captions) {
        return tag(
                "div",
                "sign",
                Stream.of(captions)
                        .map(caption -> tag("div", "", text(caption)))
                        .collect(Collectors.joining()));
    }

    /** @param prose the place of the column whose text may run over several lines; −1 for none */
    static String table(Grid grid, int prose) {
        BiFunction<List<String>, String, String> row = (cells, tag) -> tag(
                "tr",
                "",
                IntStream.range(0, cells.size())
                        .mapToObj(i -> i == prose
                                ? tag(tag, "prose", text(cells.get(i)))
                                : tag(
                                        tag,
                                        grid.isRight(i) ? "r" : "",
                                        cells.get(i).length() > LONG_NAME + 12
                                                ? name(cells.get(i))
                                                : SvgPen.escape(cells.get(i))))
                        .collect(Collectors.joining()));
        return tag(
                "table",
                "",
                tag("thead", "", row.apply(grid.rows().get(0), "th"))
                        + tag(
                                "tbody",
                                "",
                                grid.rows().stream()
                                        .skip(1)
                                        .map(cells -> row.apply(cells, "td"))
                                        .collect(Collectors.joining())));
    }

    public static String table(Grid grid) {
        return table(grid, -1);
    }
}
