package org.phasewright.io.opendss.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.io.FormatLog;
import org.phasewright.io.internal.InputLimits;
import org.phasewright.model.internal.Origin;
import org.phasewright.numerics.internal.Figures;

/** What a script has defined so far, and what is to be said about it. */
final class Script {
    /** The options that {@code set} changes. */
    final DssObject options = new DssObject(
            new DssClass("set", "frequency=60 loadmult=1 genmult=1 normvminpu=0.95 normvmaxpu=1.05"), "", null);

    final Map<String, double[]> coordinates = new HashMap<>();
    final Map<String, Double> baseKv = new HashMap<>();

    private final FormatLog log;
    private final SideFiles files;
    private final Map<String, Map<String, DssObject>> objects = new HashMap<>();
    private final Map<String, Integer> skipped = new TreeMap<>();
    private final Map<String, Set<String>> defaults = new TreeMap<>();
    private Origin place;
    private int count;
    private int solves;

    Script(FormatLog log) {
        this.log = log;
        files = new SideFiles(log);
    }

    SideFiles files() {
        return files;
    }

    Origin place() {
        return place;
    }

    void at(Origin origin) {
        place = origin;
    }

    void error(String message) {
        log.error(place.file(), place.line(), message);
    }

    void warning(String message) {
        log.warning(place.file(), place.line(), message);
    }

    /** The default frequency outlasts the circuit. */
    void clear() {
        objects.clear();
        coordinates.clear();
        baseKv.clear();
        Stream.of(
                        "loadmult",
                        "genmult",
                        "voltagebases",
                        "controlmode",
                        "mode",
                        "normvminpu",
                        "normvmaxpu",
                        "circuit",
                        "settled")
                .forEach(key -> options.put(key, null));
    }

    DssObject create(DssClass type, String name) {
        if (++count > InputLimits.ELEMENTS) {
            throw InputLimits.exceeded(place, "The script", InputLimits.ELEMENTS, "elements");
        }
        DssObject object = new DssObject(type, name, place);
        objects.computeIfAbsent(type.name(), key -> new LinkedHashMap<>()).put(name.toLowerCase(Locale.ROOT), object);
        type.created(object, this);
        return object;
    }

    /** Null if there is none. */
    DssObject find(String type, String name) {
        return objects.getOrDefault(type, Map.of()).get(name.strip().toLowerCase(Locale.ROOT));
    }

    DssObject require(String type, String name) {
        DssObject object = find(type, name);
        if (object == null) {
            throw new IllegalArgumentException(
                    "there is no " + type + " " + name + ". Define it before this line, or correct the name.");
        }
        return object;
    }

    /** @param fullName such as line.l1 */
    DssObject require(String fullName) {
        String[] parts = fullName.split("\\.", 2);
        if (parts.length < 2) {
            throw new IllegalArgumentException("\"" + fullName + "\" needs its class, as in Line." + fullName + ".");
        }
        return require(parts[0].toLowerCase(Locale.ROOT), parts[1]);
    }

    Collection<DssObject> all(String type) {
        return objects.getOrDefault(type, Map.of()).values();
    }

    /** The number of solve commands so far. */
    int solves() {
        return solves;
    }

    void solve() {
        solves++;
        if (!options.text("controlmode").startsWith("o")) {
            options.put("settled", (double) solves);
        }
    }

    void skip(String what) {
        skipped.merge(what, 1, Integer::sum);
    }

    /** Notes each of the properties that the object leaves at OpenDSS's default. */
    void noteDefaults(DssObject object, String... keys) {
        for (String key : keys) {
            if (!object.has(key)) {
                defaults.computeIfAbsent(
                                object.type().name() + " " + key.replaceAll("#.*", "") + "="
                                        + Figures.brief(object.number(key)),
                                each -> new HashSet<>())
                        .add(object.name());
            }
        }
    }

    String skippedText() {
        return skipped.entrySet().stream()
                .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
                .collect(Collectors.joining(", "));
    }

    String defaultsText() {
        return defaults.entrySet().stream()
                .map(entry -> entry.getKey() + " (" + entry.getValue().size() + ")")
                .collect(Collectors.joining(", "));
    }
}
