package org.phasewright.io.tables.mapping;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasewright.common.text.NumberText;
import org.phasewright.io.tables.columns.Column;
import org.phasewright.model.LengthUnit;
import org.phasewright.model.elements.Units;

/**
 * The unit that a heading ends in, so that feet are not mapped to metres unseen.
 *
 * @param kind what it measures
 * @param size in the smallest usual unit of its kind; of a value per length, the inverse of that length
 */
public record HeadingUnit(String symbol, String kind, double size) {
    private static final Pattern LENGTH = Pattern.compile("(?:.*(per))?(km|kft|ft|mi|mm|m)");
    private static final Pattern ELECTRIC = Pattern.compile("([km]?)(var|va|w|v)[123]?");
    private static final Pattern WORDS = Pattern.compile("[\\s_()\\[\\]]+");

    /** Of one of the user's headings, or of a table's. */
    public static Optional<HeadingUnit> of(String heading) {
        List<String> words = WORDS.splitAsStream(heading.replaceAll("(?i)1,?000 ?f(ee)?t", "kft")
                        .replaceAll("(?i)[ _]?(/|(?<=[ _])per[ _]) ?", "/")
                        .replaceAll("_l[ln]$", ""))
                .filter(word -> !word.isEmpty())
                .toList();
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        // Alone, these are more often names than units, as MV is.
        boolean plain = words.size() == 1 && Column.key(last).length() < 3 && !last.matches("(?i)k[vw]")
                || last.matches("MV|[vwVW]\\d");
        Matcher length = LENGTH.matcher(Column.key(last));
        Matcher electric = ELECTRIC.matcher(Column.key(last));
        if (plain) {
            return Optional.empty();
        }
        if (length.matches()) {
            double metres = length.group(2).equals("mm") ? 1e-3 : Units.metres(LengthUnit.get(length.group(2)));
            double micro =
                    Column.key(last).startsWith("uf") ? 1e3 : Column.key(last).startsWith("mohm") ? 1e-3 : 1;
            return Optional.of(
                    length.group(1) == null
                            ? new HeadingUnit(last, "length", metres)
                            : new HeadingUnit(last, "per length", micro / metres));
        }
        return electric.matches()
                ? Optional.of(new HeadingUnit(
                        last,
                        electric.group(2).equals("v") ? "voltage" : "power",
                        electric.group(1).isEmpty() ? 1 : electric.group(1).equals("k") ? 1e3 : 1e6))
                : Optional.empty();
    }

    /** What a number in this unit is multiplied by to be in the other; 1 if they are not of a kind. */
    public double into(HeadingUnit other) {
        return kind.equals(other.kind) ? NumberText.tidy(size / other.size) : 1;
    }
}
