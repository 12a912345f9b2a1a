package org.phasewright.io.opendss.internal;

import java.util.HashMap;
import java.util.Map;
import org.phasewright.model.internal.Origin;
import org.phasewright.numerics.internal.Figures;

/** One object of a script: the latest value of each property. Values are replaced and never changed, so copies are shallow. */
final class DssObject {
    private static final int MOST_CONDUCTORS = 24;

    private final DssClass type;
    private final String name;
    private final Origin origin;
    private final Map<String, Object> values = new HashMap<>();

    DssObject(DssClass type, String name, Origin origin) {
        this.type = type;
        this.name = name;
        this.origin = origin;
    }

    DssClass type() {
        return type;
    }

    String name() {
        return name;
    }

    Origin origin() {
        return origin;
    }

    /** Null removes the value. */
    void put(String key, Object value) {
        if (value == null) {
            values.remove(key);
        } else {
            values.put(key, value);
        }
    }

    Object get(String key) {
        return values.get(key);
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    /** As like= does: all but the buses and whether it is enabled. */
    void copy(DssObject other) {
        if (other != this) {
            values.keySet().removeIf(key -> !isOwn(key));
            other.values.forEach((key, value) -> {
                if (!isOwn(key)) {
                    values.put(key, value);
                }
            });
        }
    }

    private static boolean isOwn(String key) {
        return key.startsWith("bus") || key.equals("enabled") || key.equals("open");
    }

    double number(String key) {
        Object value = values.containsKey(key) ? values.get(key) : type.defaultOf(key.replaceAll("#.*", ""));
        if (value == null) {
            throw new IllegalArgumentException("it needs the property " + key + ".");
        }
        return (Double) value;
    }

    double number(String key, double otherwise) {
        return has(key) ? number(key) : otherwise;
    }

    /** A count of phases, conductors, windings or steps. */
    int count(String key) {
        double value = number(key);
        if (value != (int) value || value < 1 || value > MOST_CONDUCTORS) {
            throw new IllegalArgumentException(key + " must be a whole number from 1 to " + MOST_CONDUCTORS + ", not "
                    + Figures.exact(value) + ".");
        }
        return (int) value;
    }

    String text(String key) {
        return (String) values.getOrDefault(key, "");
    }

    boolean flag(String key) {
        return Boolean.TRUE.equals(values.get(key));
    }

    /** Null if it has none. */
    double[] numbers(String key) {
        return (double[]) values.get(key);
    }

    /** Null if it has none. */
    DssObject reference(String key) {
        return (DssObject) values.get(key);
    }

    boolean isEnabled() {
        return !Boolean.FALSE.equals(values.get("enabled"));
    }

    boolean isDelta(String key) {
        String connection = text(key);
        if (!connection.matches("|[wy].*|ln|d.*|ll")) {
            throw new IllegalArgumentException("its connection must be wye or delta, not " + connection + ".");
        }
        return connection.matches("d.*|ll");
    }

    @Override
    public String toString() {
        return Character.toUpperCase(type.name().charAt(0)) + type.name().substring(1) + "." + name;
    }
}
