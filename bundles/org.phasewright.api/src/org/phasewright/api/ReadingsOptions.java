package org.phasewright.api;

import java.util.List;
import java.util.Locale;
import org.phasewright.io.tables.readings.ReadingOptions;
import org.phasewright.model.problems.InvalidInputException;

/** What a file of readings may leave unsaid. A refused value throws {@link InvalidInputException}. */
public final class ReadingsOptions {
    private ReadingOptions.Dates dates = ReadingOptions.DEFAULT.dates();
    private ReadingOptions.Gaps gaps = ReadingOptions.DEFAULT.gaps();
    private String unit = "";
    private boolean rateAtPeak;

    /** {@code day-first}, {@code month-first} or {@code year-first}, where the dates themselves do not tell. */
    public ReadingsOptions dates(String order) {
        dates = choice(
                "The order of dates",
                order,
                List.of(
                        ReadingOptions.Dates.DAY_FIRST,
                        ReadingOptions.Dates.MONTH_FIRST,
                        ReadingOptions.Dates.YEAR_FIRST));
        return this;
    }

    /** For missing readings: {@code estimate} (the default), {@code zero} or {@code refuse}. */
    public ReadingsOptions gaps(String rule) {
        gaps = choice("The rule for gaps", rule, List.of(ReadingOptions.Gaps.values()));
        return this;
    }

    /** Of readings whose heading has none, such as {@code kwh}. */
    public ReadingsOptions unit(String name) {
        if (!name.matches("(?i)[km]?wh?")) {
            throw new InvalidInputException("The unit must be kw, kwh, w, wh, mw or mwh, not " + name + ".");
        }
        unit = name;
        return this;
    }

    /** Whether metered loads get the rated power that they draw when the meters draw most. */
    public ReadingsOptions rateAtPeak(boolean wanted) {
        rateAtPeak = wanted;
        return this;
    }

    private static <T extends Enum<T>> T choice(String what, String given, List<T> choices) {
        List<String> names = choices.stream()
                .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        if (!names.contains(given)) {
            throw new InvalidInputException(
                    what + " must be one of " + String.join(", ", names) + ", not " + given + ".");
        }
        return choices.get(names.indexOf(given));
    }

    ReadingOptions resolved() {
        return new ReadingOptions(dates, gaps, unit, rateAtPeak);
    }
}
