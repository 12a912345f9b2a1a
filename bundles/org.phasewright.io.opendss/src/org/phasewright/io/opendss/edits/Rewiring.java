package org.phasewright.io.opendss.edits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.io.opendss.builders.Draft;
import org.phasewright.io.opendss.classes.BusText;
import org.phasewright.io.opendss.internal.DssText;
import org.phasewright.io.opendss.internal.NodeOrder;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.model.Capacitor;
import org.phasewright.model.Element;
import org.phasewright.model.InverterControl;
import org.phasewright.model.Regulator;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Legs;
import org.phasewright.solver.Permutation;
import org.phasewright.study.moves.Move;
import org.phasewright.study.moves.Reconnection;
import org.phasewright.study.results.FlowDetail;

/** Makes moves in the objects of a script, and gives the commands that do the same in OpenDSS. */
final class Rewiring {
    private static final List<String> BUS_KEYS = List.of("bus1", "bus2", "bus#1", "bus#2", "bus#3");

    private final Script script;
    private final Draft original;
    private final Map<String, Set<DssObject>> atBus = new HashMap<>();
    private final Map<List<Object>, DssObject> byElement = new HashMap<>();
    private final Set<DssObject> edited = new HashSet<>();

    Rewiring(Script script) {
        this.script = script;
        original = Draft.quietly(script);
        script.all().forEach(object -> {
            busKeys(object)
                    .forEach(key -> atBus.computeIfAbsent(bus(object, key), name -> new LinkedHashSet<>())
                            .add(object));
            if (original.of(object) != null) {
                byElement.put(
                        List.of(
                                original.of(object).eClass(),
                                lower(original.of(object).getName())),
                        object);
            }
        });
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private static List<String> busKeys(DssObject object) {
        List<String> keys = object.type().name().equals("regcontrol") ? List.of("bus") : BUS_KEYS;
        return keys.stream().filter(key -> object.get(key) instanceof String).toList();
    }

    private static String bus(DssObject object, String key) {
        return lower(BusText.busName(object.text(key)));
    }

    /** An export writes a load with unequal legs as one for each. */
    private List<DssObject> objects(Element element) {
        String name = lower(element.getName());
        DssObject own = byElement.get(List.of(element.eClass(), name));
        return own != null
                ? List.of(own)
                : Stream.of("_a", "_b", "_c")
                        .map(leg -> byElement.get(List.of(element.eClass(), name + leg)))
                        .filter(Objects::nonNull)
                        .toList();
    }

    /** Empty if the script has nothing that answers to the move. */
    List<String> make(Move move) {
        Set<String> renamed = move.part().renamed().stream()
                .map(bus -> lower(bus.getName()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<DssObject> moved = move.part().elements().stream()
                .flatMap(element -> objects(element).stream())
                .toList();
        String tap = lower(move.bus().getName());
        if (moved.isEmpty() || !atBus.getOrDefault(tap, Set.of()).containsAll(moved)) {
            return List.of();
        }
        original.feeder.getInverterControls().stream()
                .flatMap(control -> control.getProbes().stream())
                .filter(probe -> renamed.contains(lower(probe.getBus().getName())))
                .forEach(probe -> probe.setPhases(Reconnection.rename(probe.getPhases(), move.permutation())));
        return Stream.concat(
                        moved.stream(), renamed.stream().flatMap(bus -> atBus.getOrDefault(bus, Set.of()).stream()))
                .distinct()
                .flatMap(object -> edit(
                        object,
                        bus -> renamed.contains(bus) || bus.equals(tap) && moved.contains(object),
                        move.permutation())
                        .stream())
                .toList();
    }

    private Optional<String> edit(DssObject object, Predicate<String> where, Permutation permutation) {
        StringBuilder changes = new StringBuilder();
        for (String key : busKeys(object)) {
            int phases = (key.equals("bus") ? object.reference("transformer") : object).count("phases");
            int[] nodes = BusText.nodes(
                    object, key, phases, Math.max(phases, object.text(key).split("\\.").length - 1));
            int[] moved = Conductors.parse(Reconnection.rename(Conductors.format(nodes), permutation));
            boolean changed = where.test(bus(object, key)) && !Arrays.equals(nodes, moved);
            if (changed) {
                object.put(key, withNodes(BusText.busName(object.text(key)), Arrays.stream(moved)));
            }
            // A new bus1 can reset the bus2 of a shunt.
            if (changed || key.equals("bus2") && !changes.isEmpty()) {
                changes.append(key.contains("#") ? " wdg=" + key.substring(key.indexOf('#') + 1) + " bus" : " " + key)
                        .append('=')
                        .append(DssText.quoted(object.text(key)));
            }
        }
        if (changes.isEmpty()) {
            return Optional.empty();
        }
        edited.add(object);
        return Optional.of(start("Edit", object) + changes);
    }

    /** The objects that the moves so far have reconnected. */
    Set<DssObject> edited() {
        return edited;
    }

    private static String withNodes(String bus, IntStream nodes) {
        return bus + nodes.mapToObj(node -> "." + node).collect(Collectors.joining());
    }

    static String start(String command, DssObject object) {
        return command + " " + DssText.quoted(object.toString());
    }

    /** The numbers in monbus are places among a bus's nodes, which the moves may have put in another order. */
    List<String> renumberProbes() {
        List<String> commands = new ArrayList<>();
        for (DssObject object : script.enabled("invcontrol").toList()) {
            if (original.of(object) instanceof InverterControl control
                    && object.get("monbus") instanceof String[] written) {
                Draft now = Draft.quietly(script);
                NodeOrder order = now.nodeOrder();
                List<String> wanted = control.getProbes().stream()
                        .map(probe -> withNodes(
                                probe.getBus().getName(),
                                Arrays.stream(Conductors.parse(probe.getPhases()))
                                        .map(node ->
                                                order.at(now.find(probe.getBus().getName()))
                                                                .indexOf(node)
                                                        + 1)))
                        .toList();
                if (!wanted.equals(List.of(written))) {
                    commands.add(start("Edit", object) + " monbus=["
                            + wanted.stream().map(DssText::quoted).collect(Collectors.joining(" ")) + "]");
                }
            }
        }
        return commands;
    }

    /** OpenDSS's own tolerances leave inverters short of their curves, on which a study here ends. */
    List<String> tightenInverterControls() {
        return script.enabled("invcontrol")
                .filter(object -> original.of(object) != null)
                .map(
                        object -> start("Edit", object)
                                + " deltaq_factor=0.05 deltap_factor=0.05 voltagechangetolerance=1e-6 varchangetolerance=1e-4 activepchangetolerance=1e-4")
                .toList();
    }

    /** Puts a tap or a capacitor's steps where a flow left them. */
    List<String> set(FlowDetail.ControlResult control) {
        List<String> commands = new ArrayList<>();
        for (DssObject object : objects(control.equipment())) {
            if (control.equipment() instanceof Regulator regulator) {
                commands.add(start("Edit", object) + " wdg="
                        + (regulator.getWindings().indexOf(Legs.tapped(regulator)) + 1) + " tap="
                        + NumberText.exact(control.setting()));
            } else {
                commands.add(start(control.position() > 0 ? "Close" : "Open", object) + " 1");
                commands.add(start("Edit", object)
                        + IntStream.range(0, ((Capacitor) control.equipment()).getSteps())
                                .mapToObj(step -> step < control.position() ? "1" : "0")
                                .collect(Collectors.joining(" ", " states=[", "]")));
            }
        }
        return commands;
    }
}
