package org.phasewright.study.plugins;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasewright.common.extensions.Extension;
import org.phasewright.common.text.NumberText;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.solver.Settings;

/** A setting that a solver declares. Bounds are infinite where it states none. */
public record SettingSpec(
        String id, String label, String type, String defaultValue, double min, double max, String description) {
    public static SettingSpec of(Extension declared) {
        String id = declared.attribute("id", "");
        return new SettingSpec(
                id,
                declared.attribute("label", id),
                declared.attribute("type", "text"),
                declared.attribute("default", ""),
                bound(declared, "min", Double.NEGATIVE_INFINITY),
                bound(declared, "max", Double.POSITIVE_INFINITY),
                declared.attribute("description", ""));
    }

    private static double bound(Extension declared, String name, double otherwise) {
        double value = parse(declared.attribute(name, ""));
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
        String range = (Double.isFinite(min) ? " from " + NumberText.exact(min) : "")
                + (Double.isFinite(max) ? " up to " + NumberText.exact(max) : "");
        String demand = switch (type) {
            case "number" -> inRange ? null : "a number" + range;
            case "integer" -> inRange && value == (int) value ? null : "a whole number" + range;
            case "flag" -> text.equals("true") || text.equals("false") ? null : "true or false";
            default -> null;
        };
        return Optional.ofNullable(demand)
                .map(needed -> "The setting " + id + " must be " + needed + ", not " + text + ".");
    }

    /**
     * The given value or else the default of each. A key "owner.setting" tells apart two settings of one name.
     *
     * @throws InvalidInputException if a value is refused
     */
    public static Settings values(String owner, List<SettingSpec> declared, Map<String, String> given) {
        Map<String, String> values = new LinkedHashMap<>();
        for (SettingSpec setting : declared) {
            String value = given.getOrDefault(
                    owner + "." + setting.id(), given.getOrDefault(setting.id(), setting.defaultValue()));
            setting.fault(value).ifPresent(fault -> {
                throw new InvalidInputException(fault);
            });
            values.put(setting.id(), value);
        }
        return new Settings(values);
    }
}
