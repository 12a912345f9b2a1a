package org.phasewright.io.tables.mapping;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.io.files.CellText;
import org.phasewright.io.tables.sheets.NumberStyle;
import org.phasewright.io.tables.sheets.Sheet;
import org.phasewright.io.tables.sheets.Workbooks;
import org.phasewright.model.problems.InvalidInputException;

/**
 * The value of a field in each row: fixed text with parts in braces.
 *
 * <pre>
 * {Length}               the cell under that heading; with @C for the heading, the cell in column C
 * {Bus before .}         its text up to a mark, or {Bus after .}
 * {Phase: R=a, W=b}      its text, with these replaced
 * {Rating * 1000}        its number, multiplied; or divided, with /
 * {#}                     the number of the row, from 1; {#0} from 0
 * </pre>
 */
final class Template {
    private static final Pattern PART = Pattern.compile("\\{([^{}]*)}");
    private static final Pattern CUT = Pattern.compile("(.+) (before|after) (\\S+)");
    private static final Pattern REPLACING = Pattern.compile("(.+?):([^:]*=.*)");
    private static final Pattern SCALED =
            Pattern.compile("\\{([^{}]+?) ([*/]) ?(\\d+(?:\\.\\d+)?(?:[eE]-?\\d\\d?)?) *}");
    private static final Pattern COUNTER = Pattern.compile("#(\\d{0,9})");

    /** @param column −1 for the number of the row */
    private record Part(int column, BiFunction<String, Integer, String> value, boolean plain) {}

    private final String text;
    private final List<Part> parts;
    private final double factor;
    private final boolean scaled;

    /** The fixed text before each part, and after the last. */
    private final String[] between;

    /** @throws InvalidInputException with the reason, if it names a column that is not there */
    Template(String text, Sheet.Row header) {
        Matcher scale = SCALED.matcher(text.strip());
        scaled = scale.matches() && column(scale.group(1), header) >= 0;
        double by = scaled ? Double.parseDouble(scale.group(3)) : 1;
        if (by == 0) {
            throw new InvalidInputException("the factor in " + text + " is zero.");
        }
        factor = scaled && scale.group(2).equals("/") ? 1 / by : by;
        this.text = scaled ? "{" + scale.group(1) + "}" : text.strip();
        between = PART.split(this.text, -1);
        if (Arrays.stream(between).anyMatch(fixed -> fixed.contains("{") || fixed.contains("}"))) {
            throw new InvalidInputException("a brace in " + text + " has no partner.");
        }
        parts = PART.matcher(this.text)
                .results()
                .map(found -> part(found.group(1), header))
                .toList();
    }

    /** How a template names a column. */
    static String of(Sheet.Row header, int column) {
        String heading = heading(header, column);
        boolean usable = !heading.matches("|.*[{}].*|#\\d*") && column(heading, header) == column;
        return "{" + (usable ? heading : "@" + Sheet.letter(column)) + "}";
    }

    static String heading(Sheet.Row header, int column) {
        return CellText.trim(header.cell(column).text()).replaceAll("\\s+", " ");
    }

    private static int column(String name, Sheet.Row header) {
        return IntStream.range(0, header.cells().size())
                .filter(i ->
                        Mapping.same(heading(header, i), name) || name.strip().equals("@" + Sheet.letter(i)))
                .findFirst()
                .orElse(-1);
    }

    private static Part part(String inside, Sheet.Row header) {
        Matcher counter = COUNTER.matcher(inside.strip());
        if (counter.matches()) {
            int first = counter.group(1).isEmpty() ? 1 : Integer.parseInt(counter.group(1));
            return new Part(-1, (cell, row) -> Integer.toString(first + row), false);
        }
        if (column(inside, header) >= 0) {
            return new Part(column(inside, header), (cell, row) -> cell, true);
        }
        Matcher replacing = REPLACING.matcher(inside);
        if (replacing.matches()) {
            Map<String, String> codes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            Arrays.stream(replacing.group(2).split("[,;]"))
                    .map(pair -> pair.split("=", -1))
                    .forEach(pair -> {
                        if (pair.length != 2) {
                            throw new InvalidInputException(
                                    "write each replacement in {" + inside + "} as old=new, with commas between them.");
                        }
                        codes.put(pair[0].strip(), pair[1].strip());
                    });
            Part inner = part(replacing.group(1), header);
            return new Part(inner.column, inner.value.andThen(cell -> codes.getOrDefault(cell, cell)), false);
        }
        Matcher cut = CUT.matcher(inside);
        if (!cut.matches()) {
            throw new InvalidInputException("the sheet has no column " + inside.strip() + ".");
        }
        Part inner = part(cut.group(1), header);
        int side = cut.group(2).equals("before") ? 0 : 1;
        Pattern mark = Pattern.compile(cut.group(3), Pattern.LITERAL);
        return new Part(
                inner.column,
                inner.value.andThen(cell ->
                        Stream.of(mark.split(cell, 2)).skip(side).findFirst().orElse("")),
                false);
    }

    IntStream columns() {
        return parts.stream().mapToInt(Part::column).filter(column -> column >= 0);
    }

    /** Whether it is one column as it stands. */
    boolean isPlain() {
        return !scaled
                && parts.size() == 1
                && parts.get(0).plain
                && String.join("", between).isEmpty();
    }

    /** A cell that is no number is passed on, for the table to name. */
    private Sheet.Cell scale(Sheet.Cell cell, Supplier<NumberStyle> style) {
        try {
            return cell.isBlank()
                    ? cell
                    : new Sheet.Cell(
                            NumberText.exact(NumberText.tidy(factor
                                    * (cell.number()
                                            ? Double.parseDouble(cell.text())
                                            : style.get().parse(cell.text())))),
                            true,
                            cell.percent());
        } catch (InvalidInputException e) {
            return new Sheet.Cell(
                    Workbooks.UNUSABLE + "\"" + cell.text().replace(Workbooks.UNUSABLE, "")
                            + "\", which is no number that can be scaled",
                    false);
        }
    }

    /**
     * @param index of the row among those of data, from 0
     * @param style of the sheet's numbers
     */
    Sheet.Cell cell(Sheet.Row row, int index, Supplier<NumberStyle> style) {
        if (scaled) {
            return scale(row.cell(parts.get(0).column), style);
        }
        if (isPlain()) {
            return row.cell(parts.get(0).column);
        }
        if (parts.isEmpty()) {
            // What the user typed is no evidence of how the sheet writes its numbers.
            return new Sheet.Cell(text, text.matches("-?(0|[1-9]\\d{0,9})(\\.\\d+)?"));
        }
        StringBuilder made = new StringBuilder(between[0]);
        boolean any = false;
        for (int i = 0; i < parts.size(); i++) {
            Sheet.Cell cell = parts.get(i).column < 0 ? Sheet.Cell.EMPTY : row.cell(parts.get(i).column);
            if (cell.text().startsWith(Workbooks.UNUSABLE)) {
                return cell;
            }
            String value = parts.get(i).value.apply(CellText.read(cell.text()), index);
            any |= !value.isEmpty();
            made.append(value).append(between[i + 1]);
        }
        return any ? new Sheet.Cell(made.toString(), false) : Sheet.Cell.EMPTY;
    }
}
