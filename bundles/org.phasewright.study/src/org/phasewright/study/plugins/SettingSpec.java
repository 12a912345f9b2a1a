package org.phasewright.study.plugins;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.phasewright.numerics.internal.Figures;

/** A setting that a solver declares. Bounds are infinite where it states none. */
public record SettingSpec(
        String id, String label, String type, String defaultValue, double min, double max, String description) {
    static SettingSpec of(IConfigurationElement declared) {
        String id = attribute(declared, "id", "");
        return new SettingSpec(
                id,
                attribute(declared, "label", id),
                attribute(declared, "type", "text"),
                attribute(declared, "default", ""),
                bound(declared, "min", Double.NEGATIVE_INFINITY),
                bound(declared, "max", Double.POSITIVE_INFINITY),
                attribute(declared, "description", ""));
    }

    static String attribute(IConfigurationElement declared, String name, String otherwise) {
        return Objects.requireNonNullElse(declared.getAttribute(name), otherwise);
    }

    private static double bound(IConfigurationElement declared, String name, double otherwise) {
        double value = parse(attribute(declared, name, ""));
        return Double.isNaN(value) ? otherwise : value;
    }

    private static double parse(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Why the text is no value for this setting, if it is not. */
    public Optional<String> fault(String text) {
        double value = parse(text);
        boolean inRange = Double.isFinite(value) && value >= min && value <= max;
        String range = (Double.isFinite(min) ? " from " + Figures.exact(min) : "")
                + (Double.isFinite(max) ? " up to " + Figures.exact(max) : "");
        String demand = switch (type) {
            case "number" -> inRange ? null : "a number" + range;
            case "integer" -> inRange && value == (int) value ? null : "a whole number" + range;
            case "flag" -> text.equals("true") || text.equals("false") ? null : "true or false";
            default -> null;
        };
        return Optional.ofNullable(demand)
                .map(needed -> "The setting " + id + " must be " + needed + ", not " + text + ".");
    }
}
