package org.phasewright.io.opendss.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.phasewright.model.Branch;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.PhasePick;
import org.phasewright.model.Switch;
import org.phasewright.model.internal.Conductors;
import org.phasewright.model.internal.Elements;
import org.phasewright.model.internal.Names;
import org.phasewright.model.internal.Origin;
import org.phasewright.model.internal.Terminal;

/** The feeder that an import is building, and what the builders of its parts share. */
final class Draft {
    static final FeederFactory FACTORY = FeederFactory.eINSTANCE;

    final Script script;
    final Feeder feeder;
    private final Map<String, Bus> buses = new HashMap<>();
    private final Map<EClass, Names> names = new HashMap<>();
    private final Map<DssObject, Element> built = new HashMap<>();

    Draft(Script script, String name) {
        this.script = script;
        feeder = Elements.newFeeder(name);
    }

    /** Builds each object of a class; one that is refused is reported at its line. */
    void forEach(String type, java.util.function.Consumer<DssObject> builder) {
        for (DssObject object : script.all(type)) {
            script.at(object.origin());
            try {
                builder.accept(object);
            } catch (IllegalArgumentException e) {
                script.error(object + ": " + e.getMessage());
            }
        }
    }

    <T extends Element> T add(T element, String name, Origin origin) {
        element.setName(
                names.computeIfAbsent(element.eClass(), type -> new Names()).like(name));
        return Elements.add(feeder, origin.mark(element));
    }

    <T extends Equipment> T add(T equipment, DssObject object) {
        equipment.setInService(object.isEnabled()
                && (equipment instanceof Switch || object.text("open").isEmpty()));
        built.putIfAbsent(object, equipment);
        return add(equipment, object.name(), object.origin());
    }

    /** Null if the object was not built. */
    Element of(DssObject object) {
        return built.get(object);
    }

    /** Null if no equipment names it. */
    Bus find(String name) {
        return buses.get(name.split("\\.", -1)[0]);
    }

    /** A bus with its nodes, such as 632.3.2. Conductors without a node go to 1, 2, 3 and so on, and those past the phases to ground. */
    Terminal terminal(DssObject object, String key, int phases, int conductors) {
        String[] parts = object.text(key).split("\\.");
        if (parts.length == 0 || parts[0].isEmpty()) {
            throw new IllegalArgumentException("it has no " + key.replace("#", " for winding ") + ". Add it.");
        }
        int[] nodes = IntStream.range(0, conductors)
                .map(i -> i + 1 < parts.length ? node(parts[i + 1]) : i < phases ? i + 1 : Conductors.GROUND)
                .toArray();
        return new Terminal(
                buses.computeIfAbsent(parts[0], name -> add(FACTORY.createBus(), name, object.origin())), nodes);
    }

    private static int node(String text) {
        if (!text.matches("\\d\\d?") || Integer.parseInt(text) > Conductors.HIGHEST) {
            throw new IllegalArgumentException("a bus's node must be a number from 0 to " + Conductors.HIGHEST
                    + ", not \"" + text + "\". Bus names cannot hold a dot.");
        }
        return Integer.parseInt(text);
    }

    static void connect(Branch branch, Terminal from, Terminal to) {
        branch.setFrom(from.bus());
        branch.setTo(to.bus());
        branch.setPhases(Conductors.format(from.conductors()));
        branch.setToPhases(
                Arrays.equals(from.conductors(), to.conductors()) ? null : Conductors.format(to.conductors()));
    }

    /**
     * Whether a control is to act. A script that solves with controls on and then turns them off keeps the positions that they
     * reached, unless it sets them itself; only acting again finds those.
     */
    boolean isReplayed(DssObject controlled) {
        return script.options.has("settled")
                && controlled.number("positionedAfter", -1) < script.options.number("settled");
    }

    boolean controlsOff() {
        return script.options.text("controlmode").startsWith("o");
    }

    static PhasePick pick(String text) {
        return switch (text.length() > 3 ? text.substring(0, 3) : text) {
            case "", "1" -> PhasePick.FIRST;
            case "2" -> PhasePick.SECOND;
            case "3" -> PhasePick.THIRD;
            case "min" -> PhasePick.LOWEST;
            case "max" -> PhasePick.HIGHEST;
            case "avg" -> PhasePick.AVERAGE;
            default ->
                throw new IllegalArgumentException(
                        "the measured phase must be 1, 2, 3, min, max or avg, not " + text + ".");
        };
    }
}
