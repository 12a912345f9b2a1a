package org.phasewright.io.tables.mapping;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasewright.io.files.CellText;
import org.phasewright.io.tables.sheets.NumberStyle;
import org.phasewright.io.tables.sheets.Sheet;
import org.phasewright.model.problems.InvalidInputException;

/** Which rows of a sheet are read: "{Type} = Line, Cable" or "{Status} != deleted". */
record RowFilter(Template subject, List<String> values, boolean negated) {
    private static final Pattern FORM = Pattern.compile("(.*})\\s*(!=|<>|=)([^{}]*)");

    /** @throws InvalidInputException with the reason */
    static RowFilter of(String text, Sheet.Row header) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new InvalidInputException("write it as {Column} = value, or {Column} != value.");
        }
        return new RowFilter(
                new Template(parts.group(1), header),
                List.of(parts.group(3).split(",", -1)),
                !parts.group(2).equals("="));
    }

    boolean keeps(Sheet.Row row, int index, Supplier<NumberStyle> style) {
        String text = CellText.read(subject.cell(row, index, style).text());
        return values.stream().anyMatch(value -> Mapping.same(value, text)) != negated;
    }
}
