package org.phasewright.io.opendss.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewright.model.Bus;
import org.phasewright.model.ConductorType;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Generator;
import org.phasewright.model.GeneratorKind;
import org.phasewright.model.Line;
import org.phasewright.model.PhasePick;
import org.phasewright.model.Profile;
import org.phasewright.model.ShuntReactor;
import org.phasewright.model.Source;
import org.phasewright.model.Transformer;
import org.phasewright.model.internal.Legs;
import org.phasewright.model.internal.Names;
import org.phasewright.numerics.internal.Figures;

/** The text of a script being written, with names that OpenDSS can read. */
final class DssText {
    private final StringBuilder text = new StringBuilder();
    private final Map<String, Names> used = new HashMap<>();
    private final Map<Element, String> names = new HashMap<>();
    private final List<String> renamed = new ArrayList<>();

    static String className(Element element) {
        if (element instanceof Generator generator) {
            return generator.getKind() == GeneratorKind.PV && isInverter(generator) ? "PVSystem" : "Generator";
        }
        if (element instanceof Source) {
            return "Vsource";
        }
        if (element instanceof Profile) {
            return "LoadShape";
        }
        if (element instanceof ConductorType) {
            return "LineCode";
        }
        return element instanceof Line
                ? "Line"
                : element instanceof Transformer
                        ? "Transformer"
                        : element instanceof ShuntReactor
                                ? "Reactor"
                                : element.eClass().getName();
    }

    /** A PV system's shape scales its sun alone. */
    private static boolean isInverter(Generator generator) {
        return IntStream.range(0, 3).allMatch(leg -> Legs.kva(generator, leg).re() >= 0)
                && (generator.getProfile() == null
                        || generator.getProfile().getReactiveValues().size() == 0
                                && IntStream.range(0, 3)
                                        .allMatch(
                                                leg -> Legs.kva(generator, leg).im() == 0));
    }

    /** Names are without case, spaces and punctuation that the language uses. */
    String name(Element element) {
        return names.computeIfAbsent(element, key -> {
            String name = fresh(
                    className(element),
                    element.getName()
                            .replaceAll(
                                    element instanceof Bus ? "[^\\p{L}\\p{N}_#$%&+-]" : "[^\\p{L}\\p{N}_#$%&+.-]",
                                    "_"));
            if (!name.equalsIgnoreCase(element.getName())) {
                renamed.add(element.getName());
            }
            return name;
        });
    }

    String fresh(String type, String name) {
        String free = used.computeIfAbsent(type, key -> new Names()).like(name.toLowerCase(Locale.ROOT));
        return free.equalsIgnoreCase(name) ? name : free;
    }

    /** The first source is the circuit's, and has no name of its own. */
    void reserveSource(Source source) {
        names.put(source, fresh("Vsource", "source"));
    }

    List<String> renamed() {
        return renamed;
    }

    String bus(Bus bus, int... nodes) {
        return name(bus) + Arrays.stream(nodes).mapToObj(node -> "." + node).collect(Collectors.joining());
    }

    DssText line(String start) {
        text.append(text.isEmpty() ? "" : "\n").append(start);
        return this;
    }

    DssText create(Element element) {
        return line("New " + className(element) + "." + name(element));
    }

    DssText put(String key, Object value) {
        text.append(' ').append(key).append('=').append(value instanceof Double number ? Figures.exact(number) : value);
        return this;
    }

    DssText enabled(Equipment equipment) {
        return equipment.isInService() ? this : put("enabled", "no");
    }

    static String pick(PhasePick pick) {
        return List.of("1", "2", "3", "min", "max", "avg").get(pick.getValue());
    }

    @Override
    public String toString() {
        return text + "\n";
    }
}
