package org.phasewright.io.tables.columns;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasewright.model.elements.Property;

/**
 * A column that a table may have.
 *
 * @param names as {@link #key} gives them; the first is the one that is written
 * @param units by suffix, the factor to the model's unit; a single empty suffix if the column has no unit
 * @param feature the attribute or reference that it sets directly, if any
 * @param help what it holds
 */
public record Column(
        List<String> names, Map<String, Double> units, boolean numeric, EStructuralFeature feature, String help) {
    public static final Map<String, Double> NO_UNIT = Map.of("", 1.0);

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern MILLIOHMS_PER_METRE = Pattern.compile("mohmperm$");
    private static final Pattern MILES = Pattern.compile("miles?$");
    private static final Pattern FEET = Pattern.compile("f(ee|oo)t$");
    private static final Pattern KILOMETRES = Pattern.compile("kilomet(re|er)s?$");
    private static final Pattern METRES = Pattern.compile("met(re|er)s?$");

    private static final Pattern LENGTH_UNIT = Pattern.compile("(?:(?:ohm|nf|us)?per)?(m|km|ft|kft|mi)");
    private static final Pattern POWER_UNIT = Pattern.compile("([km]?)(w|var|va)");

    /** A heading that names this column, with its unit. A column of several units has none here if each row gives its own. */
    public record Match(Column column, String unit) {

        /** The ways to write this heading's unit alone, as keys. None for a pure number. */
        public List<String> spellings() {
            String name = column.name();
            String symbol = unit.isEmpty() ? name.substring(name.lastIndexOf('_') + 1) : unit;
            return switch (symbol) {
                case "ll", "ln" -> List.of("kv", "kv" + symbol, symbol);
                case "amps" -> List.of("a", "amp", "amps", "ampere", "amperes");
                case "deg" -> List.of("deg", "degree", "degrees");
                case "pu", "scale" -> List.of("pu", "perunit");
                case "kv", "hz", "ohm" -> List.of(symbol);
                default ->
                    !unit.isEmpty()
                            ? List.of(key(unit))
                            : !column.numeric
                                    ? List.of()
                                    : name.startsWith("map_")
                                            ? List.of("m", "ft", "km", "deg")
                                            : List.of(
                                                    symbol.replaceAll("\\d", ""),
                                                    column.feature == null
                                                            ? symbol
                                                            : key(Property.of(column.feature)
                                                                    .unit()));
            };
        }
    }

    public static Column text(String help, String... names) {
        return new Column(List.of(names), NO_UNIT, false, null, help);
    }

    public static Column number(String help, Map<String, Double> units, String... names) {
        return new Column(List.of(names), units, true, null, help);
    }

    static Column of(EStructuralFeature feature, String... names) {
        Property property = Property.of(feature);
        return new Column(
                List.of(names),
                NO_UNIT,
                property.isNumber(),
                feature,
                property.heading() + ". " + property.description());
    }

    /** The unit of this column that a cell names. One cell serves a whole row: "km" or "Ω/km" for nF/km too, and "kW" for kvar. */
    public Optional<String> unitIn(String cell) {
        String scale = scale(key(cell));
        return units.keySet().stream()
                .filter(unit -> scale(key(unit)).equals(scale))
                .findFirst();
    }

    private static String scale(String unit) {
        Matcher length = LENGTH_UNIT.matcher(unit);
        Matcher power = POWER_UNIT.matcher(unit);
        return length.matches() ? length.group(1) : power.matches() ? power.group(1) + "w" : unit;
    }

    /** A heading without case, spaces and punctuation: "R (Ω/km)" and "r_ohm_per_km" are the same. */
    public static String key(String heading) {
        String text = Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("ω", "ohm")
                .replace("/", "per")
                .replace("°", "deg")
                .replace("μ", "u")
                .replace("%", "percent");
        text = PUNCTUATION.matcher(text).replaceAll("").replace("ohms", "ohm");
        text = MILLIOHMS_PER_METRE.matcher(text).replaceFirst("ohmperkm");
        text = MILES.matcher(text).replaceAll("mi");
        text = FEET.matcher(text).replaceAll("ft").replace("1000ft", "kft");
        text = KILOMETRES.matcher(text).replaceAll("km");
        return METRES.matcher(text).replaceAll("m");
    }

    public String name() {
        return names.get(0);
    }

    /** Every heading for this column, one per unit. */
    public Stream<String> headings() {
        return units.keySet().stream().map(this::heading);
    }

    public String heading(String unit) {
        return unit.isEmpty() ? name() : name() + "_" + unit;
    }

    /** Adds every key that names this column. */
    void register(Map<String, Match> byKey) {
        names.forEach(name ->
                units.keySet().forEach(unit -> byKey.putIfAbsent(key(name + unit), new Match(this, unit))));
    }
}
