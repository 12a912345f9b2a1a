package org.phasewright.io.tables.sheets;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.io.files.CellText;
import org.phasewright.model.problems.InvalidInputException;

/**
 * Reads the numbers of one table. Most show by themselves whether their comma or point is the decimal mark; 1,234 and 1.234 do
 * not, and are read as the table's other numbers show, or refused.
 */
public final class NumberStyle {
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern POINT = style("\\.", ",");
    private static final Pattern COMMA = style(",", "\\.");

    private final boolean pointSeen;
    private final boolean commaSeen;
    private final boolean pointUsual;

    /** @param pointUsual whether a point is the decimal mark where nothing speaks against it, as in comma-separated files */
    public NumberStyle(Stream<String> cells, boolean pointUsual) {
        Set<Boolean> marks = cells.filter(cell -> cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)
                .map(NumberStyle::plain)
                .filter(text ->
                        POINT.matcher(text).matches() != COMMA.matcher(text).matches())
                .map(text -> POINT.matcher(text).matches())
                .collect(Collectors.toSet());
        pointSeen = marks.contains(true);
        commaSeen = marks.contains(false);
        this.pointUsual = pointUsual;
    }

    /** Judged by the cells that are stored as text. */
    public static NumberStyle of(Stream<Sheet.Cell> cells, char delimiter) {
        return new NumberStyle(cells.filter(cell -> !cell.number()).map(Sheet.Cell::text), isPointUsual(delimiter));
    }

    /** Judged by the first rows, in any column. */
    public static NumberStyle ofRows(List<Sheet.Row> rows, char delimiter) {
        return of(rows.stream().limit(1000).flatMap(row -> row.cells().stream()), delimiter);
    }

    /** @param delimiter 0 for a worksheet */
    public static boolean isPointUsual(char delimiter) {
        return delimiter == ',' || delimiter == 0;
    }

    /** Whether a number shows that this, a point or a comma, is the decimal mark. */
    public boolean shows(char mark) {
        return mark == '.' ? pointSeen : commaSeen;
    }

    private static Pattern style(String decimal, String group) {
        String whole = "\\d+|[1-9]\\d{0,2}(" + group + "\\d{3}){1,5}|[1-9]\\d{0,2}( \\d{3}){1,5}|[1-9]\\d?(" + group
                + "\\d\\d){1,5}" + group + "\\d{3}";
        return Pattern.compile("[-+]?((" + whole + ")(" + decimal + "\\d*)?|" + decimal + "\\d+)([eE][-+]?\\d+)?");
    }

    private static String plain(String cell) {
        String text =
                Normalizer.normalize(CellText.trim(cell), Normalizer.Form.NFKC).replace('−', '-');
        return (text.startsWith("'") ? text.substring(1) : text)
                .replace('\'', ' ')
                .replace('’', ' ');
    }

    /** @throws InvalidInputException with the reason */
    public double parse(Sheet.Cell cell) {
        return cell.number() ? Double.parseDouble(cell.text()) : parse(cell.text());
    }

    /** @throws InvalidInputException with the reason */
    public double parse(String cell) {
        String text = plain(cell);
        boolean point = POINT.matcher(text).matches();
        if (EITHER.matcher(text).matches()) {
            boolean usual = !commaSeen && pointUsual && text.indexOf('.') >= 0;
            if (pointSeen == commaSeen && !usual) {
                String digits = text.replaceAll("[.,]", "");
                throw new InvalidInputException(text + " could mean " + digits + " or " + text.replace(',', '.')
                        + ", and the table's other numbers do not settle which. Write " + digits + " or " + text
                        + "0.");
            }
            point = !commaSeen;
        } else if (!point && !COMMA.matcher(text).matches()) {
            throw new InvalidInputException(
                    "\"" + text + "\" is not a number. Write the number alone; the unit belongs in the heading.");
        }
        double value = Double.parseDouble(
                text.replace(" ", "").replace(point ? "," : ".", "").replace(',', '.'));
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(text + " is too large. Correct it.");
        }
        return value;
    }
}
