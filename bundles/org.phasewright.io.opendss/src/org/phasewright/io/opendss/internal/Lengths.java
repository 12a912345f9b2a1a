package org.phasewright.io.opendss.internal;

import java.util.Map;

/** OpenDSS's units of length. Empty text is its "none". */
final class Lengths {
    private static final Map<String, Double> METRES = Map.of(
            "mi", 1609.344, "kft", 304.8, "km", 1000.0, "m", 1.0, "ft", 0.3048, "in", 0.0254, "cm", 0.01, "mm", 0.001);
    private static final Map<String, String> BY_START = Map.of(
            "no", "", "mi", "mi", "kf", "kft", "km", "km", "me", "m", "m", "m", "ft", "ft", "in", "in", "cm", "cm",
            "mm", "mm");

    private Lengths() {}

    static String unit(String text) {
        String unit = text.isEmpty() ? "" : BY_START.get(text.substring(0, Math.min(2, text.length())));
        if (unit == null) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" is no unit of length. Use mi, kft, km, m, ft, in, cm, mm or none.");
        }
        return unit;
    }

    /** Without a unit, wire data are in metres. */
    static double metres(String text) {
        return METRES.getOrDefault(unit(text), 1.0);
    }
}
