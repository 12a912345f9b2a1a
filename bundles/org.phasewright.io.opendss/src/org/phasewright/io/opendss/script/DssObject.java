package org.phasewright.io.opendss.script;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.Origin;
import org.phasewright.numerics.Complex;

/** One object of a script: the latest value of each property. Values are replaced and never changed, so copies are shallow. */
public final class DssObject {
    private static final int MOST_CONDUCTORS = 24;

    private final DssClass type;
    private final String name;
    private final Origin origin;
    private final Map<String, Object> values = new HashMap<>();
    private Map<String, Remarks.Note> notes = Map.of();

    DssObject(DssClass type, String name, Origin origin) {
        this.type = type;
        this.name = name;
        this.origin = origin;
    }

    public DssClass type() {
        return type;
    }

    public String name() {
        return name;
    }

    public Origin origin() {
        return origin;
    }

    /** Null removes the value. */
    public void put(String key, Object value) {
        if (value == null) {
            values.remove(key);
        } else {
            values.put(key, value);
        }
    }

    public Object get(String key) {
        return values.get(key);
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    /** Takes over the value of each key, or its lack of one. */
    public void take(DssObject other, String... keys) {
        for (String key : keys) {
            put(key, other.get(key));
        }
    }

    public void remove(String... keys) {
        for (String key : keys) {
            values.remove(key);
        }
    }

    public void keepOnly(Predicate<String> keys) {
        values.keySet().removeIf(keys.negate());
    }

    /** As like= does: all but the buses, and whether it is enabled or open. */
    void copy(DssObject other) {
        if (other != this) {
            keepOnly(key -> isOwn(key) && !key.equals("enabled"));
            other.values.forEach((key, value) -> {
                if (!isOwn(key)) {
                    values.put(key, value);
                }
            });
            notes = other.notes.isEmpty() ? Map.of() : new LinkedHashMap<>(other.notes);
        }
    }

    private boolean isOwn(String key) {
        return key.startsWith("bus") && !type.name().equals("regcontrol")
                || key.equals("enabled")
                || key.startsWith("open")
                || key.equals("builtIn");
    }

    /** Keeps a warning under a topic until that is settled. Setting a property settles the topic of its name. */
    public void doubt(String topic, Script script, String text) {
        note(topic, new Remarks.Note(script.place(), false, text));
    }

    /** The same for an error, which counts only if the object is used. */
    public void fault(String topic, Script script, String message) {
        note(topic, new Remarks.Note(script.place(), true, message));
    }

    private void note(String topic, Remarks.Note note) {
        notes = notes.isEmpty() ? new LinkedHashMap<>() : notes;
        notes.put(topic, note);
    }

    public void settle(String topic) {
        if (!notes.isEmpty()) {
            notes.remove(topic);
        }
    }

    public Collection<Remarks.Note> notes() {
        return notes.values();
    }

    /** The objects that it refers to. */
    public Stream<DssObject> references() {
        return values.values().stream().filter(DssObject.class::isInstance).map(DssObject.class::cast);
    }

    public double number(String key) {
        Object value = values.get(key);
        value = value != null ? value : type.defaultOf(key.indexOf('#') < 0 ? key : key.substring(0, key.indexOf('#')));
        if (value == null) {
            throw new InvalidInputException("it needs the property " + key + ".");
        }
        return (Double) value;
    }

    public double number(String key, double otherwise) {
        return has(key) ? number(key) : otherwise;
    }

    /** A count of phases, conductors, windings or steps. */
    public int count(String key) {
        double value = number(key);
        if (value != (int) value || value < 1 || value > MOST_CONDUCTORS) {
            throw new InvalidInputException(key + " must be a whole number from 1 to " + MOST_CONDUCTORS + ", not "
                    + NumberText.exact(value) + ".");
        }
        return (int) value;
    }

    public String text(String key) {
        return (String) values.getOrDefault(key, "");
    }

    public boolean flag(String key) {
        return Boolean.TRUE.equals(values.get(key));
    }

    /** A pair such as [R, X]. */
    public Complex complex(String key) {
        double[] pair = numbers(key);
        if (pair.length != 2) {
            throw new InvalidInputException(key + " needs two numbers, as in [R, X].");
        }
        return new Complex(pair[0], pair[1]);
    }

    /** Null if it has none. */
    public double[] numbers(String key) {
        return (double[]) values.get(key);
    }

    /** Null if it has none. */
    public DssObject reference(String key) {
        return (DssObject) values.get(key);
    }

    public boolean isEnabled() {
        return !Boolean.FALSE.equals(values.get("enabled"));
    }

    public boolean isDelta(String key) {
        String connection = text(key);
        boolean delta = connection.startsWith("d") || connection.equals("ll");
        boolean wye = connection.isEmpty()
                || connection.startsWith("w")
                || connection.startsWith("y")
                || connection.equals("ln");
        if (!delta && !wye) {
            throw new InvalidInputException("its connection must be wye or delta, not " + connection + ".");
        }
        return delta;
    }

    @Override
    public String toString() {
        return type.title() + "." + name;
    }
}
