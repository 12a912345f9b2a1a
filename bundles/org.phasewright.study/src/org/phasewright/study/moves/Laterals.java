package org.phasewright.study.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.phasewright.model.Equipment;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Link;
import org.phasewright.model.Transformer;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Topology;
import org.phasewright.study.circuit.Circuit;

/** Finds the parts of a feeder that hang on one link alone, and so can be reconnected there as a whole. */
public final class Laterals {

    private final Topology topology;
    private final Set<Link> inLoop = new HashSet<>();

    /** Those in a loop through more than two buses, which the units of a bank are not. */
    private final Set<Link> inRing = new HashSet<>();

    private final Map<Topology.Place, List<Topology.Place>> children = new HashMap<>();

    Laterals(Circuit circuit) {
        this(circuit.topology(), circuit.equipment());
    }

    /** @param active the equipment that takes part in the study */
    public Laterals(Topology topology, List<? extends Equipment> active) {
        this.topology = topology;
        for (Topology.Place place : topology.supplied()) {
            children.computeIfAbsent(place.parent(), parent -> new ArrayList<>())
                    .add(place);
        }
        for (Equipment equipment : active) {
            if (equipment instanceof Link link) {
                List<Topology.Place> ends = places(link);
                List<Topology.Place> notFed =
                        ends.stream().filter(end -> end.feed() != link).toList();
                notFed.stream().skip(1).forEach(end -> markLoop(link, notFed.get(0), end));
            }
        }
    }

    private List<Topology.Place> places(Link link) {
        return topology.terminals(link).stream()
                .map(end -> topology.at(end.bus()))
                .distinct()
                .toList();
    }

    private void markLoop(Link closing, Topology.Place one, Topology.Place other) {
        List<Link> loop = new ArrayList<>(List.of(closing));
        Topology.Place a = one;
        Topology.Place b = other;
        while (a != b && a.depth() + b.depth() > 0) {
            if (a.depth() >= b.depth()) {
                loop.add(a.feed());
                a = a.parent();
            } else {
                loop.add(b.feed());
                b = b.parent();
            }
        }
        inLoop.addAll(loop);
        if (one.parent() != other && other.parent() != one) {
            inRing.addAll(loop);
        }
    }

    /** Whether power has another way, as it has beside one unit of a bank. */
    public boolean isInLoop(Link link) {
        return inLoop.contains(link);
    }

    /** What begins with the links that feed this bus: a service transformer, a bank of them, or a lateral with fewer phases than its trunk. */
    Optional<MoveKind> startingAt(Topology.Place place) {
        Link link = place.feed();
        if (link == null) {
            return Optional.empty();
        }
        boolean bank = inLoop.contains(link);
        if (bank
                && !feeds(place).stream()
                        .allMatch(unit -> isPlainTransformer(unit)
                                && ((Transformer) unit).getPhaseCount() == 1
                                && !inRing.contains(unit)
                                && places(unit).size() == 2)) {
            return Optional.empty();
        }
        int taken = tapPhases(place).length;
        boolean service = isPlainTransformer(link) && place.nominalVolts() < Topology.MOST_SERVICE_VOLTS;
        return Optional.of(bank ? MoveKind.BANK : isPlainTransformer(link) ? MoveKind.TRANSFORMER : MoveKind.LATERAL)
                .filter(any -> taken > 0 && (taken < place.parent().phaseCount() || service));
    }

    private static boolean isPlainTransformer(Link link) {
        return link.eClass() == FeederPackage.Literals.TRANSFORMER;
    }

    /** The conducting links from its parent, its own feed first. */
    List<Link> feeds(Topology.Place place) {
        if (!inLoop.contains(place.feed())) {
            return List.of(place.feed());
        }
        return Stream.concat(
                        Stream.of(place.feed()),
                        place.links().stream()
                                .filter(link ->
                                        topology.isActive(link) && places(link).contains(place.parent())))
                .distinct()
                .toList();
    }

    int[] tapPhases(Topology.Place place) {
        return Conductors.phases(feeds(place).stream()
                .flatMap(link -> topology.terminals(link).stream())
                .filter(end -> end.bus() == place.parent().bus())
                .flatMapToInt(end -> Arrays.stream(end.conductors()))
                .toArray());
    }

    /** Every bus that hangs on the link. */
    public List<Topology.Place> behind(Link link) {
        List<Topology.Place> found = new ArrayList<>(
                places(link).stream().filter(end -> end.feed() == link).toList());
        for (int i = 0; i < found.size(); i++) {
            found.addAll(children.getOrDefault(found.get(i), List.of()));
        }
        return found;
    }
}
