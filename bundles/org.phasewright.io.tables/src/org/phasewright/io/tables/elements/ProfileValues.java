package org.phasewright.io.tables.elements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.phasewright.io.FormatLog;
import org.phasewright.io.files.CellText;
import org.phasewright.io.files.InputLimits;
import org.phasewright.io.files.Refusal;
import org.phasewright.io.tables.sheets.NumberStyle;
import org.phasewright.io.tables.sheets.Sheet;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Numbers;
import org.phasewright.model.Profile;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.Origin;

/** The values of profiles as a table: a row for each step, and a column for each profile and for its reactive values and times. */
public final class ProfileValues {
    /** More would not fit the size that a workbook or table may have when it is read. */
    private static final int MOST_CELLS = 4_000_000;

    private static final int MOST_COLUMNS = 16_000;
    private static final Pattern COUNTER = Pattern.compile("(?i)step|time|timestamp|hour|minute|no\\.?|#");

    /** One column. */
    private record Series(Profile profile, EAttribute feature, String suffix) {
        static Stream<Series> of(Profile profile) {
            return Stream.of(
                    new Series(profile, FeederPackage.Literals.PROFILE__VALUES, ""),
                    new Series(profile, FeederPackage.Literals.PROFILE__REACTIVE_VALUES, " (reactive)"),
                    new Series(profile, FeederPackage.Literals.PROFILE__HOURS, " (hours)"));
        }

        String heading() {
            return Elements.name(profile) + suffix;
        }

        Numbers values() {
            return (Numbers) profile.eGet(feature);
        }
    }

    private ProfileValues() {}

    static void read(Sheet sheet, Feeder feeder, FormatLog log) {
        Map<String, Series> known = new HashMap<>();
        feeder.getProfiles().stream()
                .flatMap(Series::of)
                .forEach(series -> known.putIfAbsent(series.heading(), series));
        int at = IntStream.range(0, Math.min(Sheet.TITLE_ROWS, sheet.rows().size()))
                .filter(i -> sheet.rows().get(i).cells().stream()
                        .anyMatch(cell -> known.containsKey(CellText.read(cell.text()))))
                .findFirst()
                .orElse(0);
        Sheet.Row header = sheet.rows().get(at);
        List<Sheet.Row> rows = sheet.rows().subList(at + 1, sheet.rows().size());
        NumberStyle style = NumberStyle.ofRows(rows, sheet.delimiter());
        int width = rows.stream()
                .limit(1000)
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0);
        for (int column = 0; column < width; column++) {
            String heading = CellText.read(header.cell(column).text());
            Series series = known.get(heading);
            int index = column;
            if (series != null && series.values().size() == 0) {
                series.profile.eSet(series.feature, values(sheet, rows, column, style, log));
            } else if (!(series == null && COUNTER.matcher(heading).matches())
                    && rows.stream().anyMatch(row -> !row.cell(index).isEmpty())) {
                log.error(
                        sheet.file(),
                        header.line(),
                        "Column " + Sheet.letter(column)
                                + (series == null
                                        ? " is headed \"" + heading
                                                + "\", which is no profile. Add a row with that name and its step_minutes to the profiles table."
                                        : " gives " + heading + " again. Keep one."));
            }
        }
    }

    private static Numbers values(Sheet sheet, List<Sheet.Row> rows, int column, NumberStyle style, FormatLog log) {
        int count = rows.size();
        while (count > 0 && rows.get(count - 1).cell(column).isEmpty()) {
            count--;
        }
        return Numbers.of(rows.stream()
                .limit(count)
                .mapToDouble(row -> {
                    Sheet.Cell cell = row.cell(column);
                    try {
                        if (cell.isEmpty()) {
                            throw new InvalidInputException("it is empty, but the profile goes on below. Fill it in.");
                        }
                        return style.parse(cell);
                    } catch (InvalidInputException e) {
                        log.error(sheet.file(), row.line(), sheet.place(column, row.line()) + ": " + e.getMessage());
                        return Double.NaN;
                    }
                })
                .toArray());
    }

    /** The headings first. */
    public static List<List<Object>> write(Feeder feeder, String file) {
        List<Series> all = feeder.getProfiles().stream()
                .flatMap(Series::of)
                .filter(series -> series.values().size() > 0)
                .toList();
        int steps =
                all.stream().mapToInt(series -> series.values().size()).max().orElse(0);
        if ((long) steps * all.size() > MOST_CELLS || all.size() > MOST_COLUMNS || steps >= InputLimits.ELEMENTS) {
            throw new Refusal(
                    new Origin(file, 0),
                    "The profiles, with " + all.size() + " columns of up to " + steps
                            + " values, are more than tables can hold. Save as .feeder instead.");
        }
        List<List<Object>> rows = new ArrayList<>();
        rows.add(
                all.isEmpty()
                        ? List.of("step")
                        : all.stream().<Object>map(Series::heading).toList());
        IntStream.range(0, steps)
                .forEach(step -> rows.add(all.stream()
                        .<Object>map(series ->
                                step < series.values().size() ? series.values().get(step) : "")
                        .toList()));
        return rows;
    }
}
