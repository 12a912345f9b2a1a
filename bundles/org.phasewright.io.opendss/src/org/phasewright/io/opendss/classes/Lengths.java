package org.phasewright.io.opendss.classes;

import java.util.Map;
import java.util.Optional;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;
import org.phasewright.model.problems.InvalidInputException;

/** OpenDSS's units of length. Empty text is its "none". */
public final class Lengths {
    private static final Map<String, Double> METRES = Map.of(
            "mi", 1609.344, "kft", 304.8, "km", 1000.0, "m", 1.0, "ft", 0.3048, "in", 0.0254, "cm", 0.01, "mm", 0.001);
    /** The spellings that OpenDSS knows. It takes any other as no unit, or as another one. */
    private static final Map<String, String> KNOWN = Map.of(
            "",
            "no?n?e?",
            "mi",
            "mi(l|le|les)?",
            "kft",
            "kft?",
            "km",
            "km",
            "m",
            "m(e|et|ete|eter|etr|etre)?",
            "ft",
            "ft?",
            "in",
            "in?",
            "cm",
            "cm?",
            "mm",
            "mm");

    private static final Map<String, String> SPELLED_OUT = Map.of(
            "kft",
            "kfeet|kilofeet",
            "km",
            "kms|kilomet(er|re)s?",
            "m",
            "met(er|re)s",
            "ft",
            "feet|foot",
            "in",
            "inch(es)?",
            "cm",
            "centimet(er|re)s?",
            "mm",
            "millimet(er|re)s?");

    private Lengths() {}

    /** The unit that a property's value means. */
    static String read(DssObject object, String property, Token token, Script script) {
        String text = token.lower();
        return METRES.containsKey(text)
                ? text
                : meant(KNOWN, text).orElseGet(() -> {
                    String unit = meant(SPELLED_OUT, text)
                            .orElseThrow(() -> new InvalidInputException("\"" + text
                                    + "\" is no unit of length. Use mi, kft, km, m, ft, in, cm, mm or none."));
                    object.doubt(
                            property,
                            script,
                            text + " is read as " + unit
                                    + ". OpenDSS does not know that spelling, and takes it as no unit or a wrong one. Write "
                                    + unit + ".");
                    return unit;
                });
    }

    private static Optional<String> meant(Map<String, String> spellings, String text) {
        return spellings.keySet().stream()
                .filter(unit -> text.matches(spellings.get(unit)))
                .findFirst();
    }

    /** Without a unit, wire data are in metres. */
    public static double metres(String unit) {
        return METRES.getOrDefault(unit, 1.0);
    }
}
