package org.phasewright.solver;

import java.util.Map;

/** The values of the settings that a solver declares in its plugin.xml, checked against their types and bounds. */
public record Settings(Map<String, String> values) {
    public Settings {
        values = Map.copyOf(values);
    }

    public String text(String id) {
        String value = values.get(id);
        if (value == null) {
            throw new IllegalArgumentException("The setting " + id + " is not declared in plugin.xml");
        }
        return value;
    }

    public double number(String id) {
        return Double.parseDouble(text(id));
    }

    public int integer(String id) {
        return (int) number(id);
    }

    public boolean flag(String id) {
        return Boolean.parseBoolean(text(id));
    }
}
