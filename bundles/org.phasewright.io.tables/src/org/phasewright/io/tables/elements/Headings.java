package org.phasewright.io.tables.elements;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewright.io.FormatLog;
import org.phasewright.io.files.CellText;
import org.phasewright.io.tables.columns.Column;
import org.phasewright.io.tables.columns.Columns;
import org.phasewright.io.tables.columns.TableKind;
import org.phasewright.io.tables.sheets.Sheet;

/** The row of headings of a sheet that is not empty, and the row of units that may stand under it. */
public final class Headings {
    /** What people write in a row of units where a column has none. */
    private static final Pattern NO_UNIT = Pattern.compile(
            "(?iu)[(\\[]?(units?|einheit(en)?|unités?|unidad(es)?|none|n/?a|name|id|n[or]\\.?|number|#|text|bus|node):?[)\\]]?");

    private static final Pattern NUMBER = Pattern.compile("[-+−]?[\\d\\p{Z}.,'’]+([eE][-+]?\\d+)?");

    private final TableKind kind;
    private final Sheet sheet;

    private final int at;
    private final boolean hasUnits;

    public Headings(TableKind kind, Sheet sheet) {
        this.kind = kind;
        this.sheet = sheet;

        at = sheet.letters().isEmpty() ? sheet.header(kind) : 0;
        hasUnits = nextRowHoldsUnits();
    }

    /** It has words where numbers belong, no number, and no place, so it cannot be an element. */
    private boolean nextRowHoldsUnits() {
        boolean any = false;
        for (int i = 0; i < row().cells().size(); i++) {
            Column column = saysNothing(i)
                    ? null
                    : withUnit(i).map(Column.Match::column).orElse(null);
            if (column == null) {
                continue;
            }
            if (Columns.PLACES.contains(column)
                    || column.numeric() && NUMBER.matcher(under(i)).matches()) {
                return false;
            }
            any |= column.numeric();
        }
        return any;
    }

    private String under(int index) {
        return CellText.trim(sheet.below(at, index).text());
    }

    private boolean saysNothing(int index) {
        return sheet.below(at, index).isBlank() || NO_UNIT.matcher(under(index)).matches();
    }

    /** If the unit is unknown, the column with any of its units; {@link #checkUnits} then refuses it. */
    private Optional<Column.Match> withUnit(int index) {
        String heading = text(index);
        return heading.isEmpty()
                ? Optional.empty()
                : kind.match(heading)
                        .or(() -> kind.match(heading + under(index)))
                        .or(() -> kind.bare(heading)
                                .map(column -> new Column.Match(
                                        column,
                                        column.units().keySet().iterator().next())));
    }

    public boolean hasUnits() {
        return hasUnits;
    }

    public Sheet.Row row() {
        return sheet.rows().get(at);
    }

    List<Sheet.Row> above() {
        return sheet.rows().subList(0, at);
    }

    /** The rows after the headings and their units. */
    public List<Sheet.Row> data() {
        return sheet.rows().subList(at + (hasUnits ? 2 : 1), sheet.rows().size());
    }

    public String text(int index) {
        return CellText.trim(row().cell(index).text());
    }

    Optional<Column.Match> match(int index) {
        return hasUnits && !saysNothing(index) ? withUnit(index) : kind.match(text(index));
    }

    /** The heading that the product would write for a column that it recognises. */
    public Optional<String> recognised(int index) {
        return match(index).map(match -> match.column().heading(match.unit()));
    }

    void checkUnits(FormatLog log) {
        if (hasUnits) {
            int line = sheet.rows().get(at + 1).line();
            log.info(sheet.file(), line, "This row was read as the units of the columns.");
            IntStream.range(0, row().cells().size())
                    .filter(index -> !saysNothing(index))
                    .forEach(index -> match(index)
                            .flatMap(match -> fault(index, match))
                            .ifPresent(
                                    fault -> log.error(sheet.file(), line, sheet.place(index, line) + ": " + fault)));
        }
    }

    private Optional<String> fault(int index, Column.Match match) {
        String unit = under(index);
        boolean completes = kind.match(text(index)).isEmpty()
                && kind.match(text(index) + unit).isPresent();
        boolean measured = match.column().numeric() || !match.spellings().isEmpty();
        if (!measured || completes || match.spellings().contains(Column.key(unit))) {
            return Optional.empty();
        }
        String known = match.column().units().keySet().stream()
                .map(each -> each.replace("_per_", "/"))
                .collect(Collectors.joining(", "));
        boolean other = match.column().units().keySet().stream()
                .anyMatch(each -> !each.isEmpty() && Column.key(each).equals(Column.key(unit)));
        return Optional.of(
                other || known.isEmpty()
                        ? "the unit \"" + unit + "\" contradicts the heading " + text(index)
                                + ". Correct whichever is wrong, and give the numbers in the heading's unit."
                        : "the unit \"" + unit + "\" is unknown for "
                                + match.column().name() + ". Convert the column to one of " + known + ".");
    }
}
