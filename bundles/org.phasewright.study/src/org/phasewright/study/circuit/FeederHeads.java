package org.phasewright.study.circuit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.model.Branch;
import org.phasewright.model.Bus;
import org.phasewright.model.Line;
import org.phasewright.model.Link;
import org.phasewright.model.Protection;
import org.phasewright.model.Regulator;
import org.phasewright.model.TrippingDevice;
import org.phasewright.model.topology.Topology;

/** Finds the feeders that leave one bus. Each has its own ground relay, which sees nothing of what the others cancel. */
public final class FeederHeads {
    /** A line this short at a primary voltage is a busbar or a jumper. */
    private static final double IN_STATION_KM = 0.02;

    private final Topology topology;
    private final Set<Link> guarded;
    private final CarriedLoad load;
    private final Map<Topology.Place, List<Topology.Place>> loadedChildren = new HashMap<>();

    private FeederHeads(Circuit circuit) {
        topology = circuit.topology();
        guarded = circuit.protection().stream()
                .filter(TrippingDevice.class::isInstance)
                .map(Protection::getLink)
                .collect(Collectors.toSet());
        load = new CarriedLoad(circuit, circuit.customers().stream());
        List<Topology.Place> order = topology.supplied();
        for (int i = order.size() - 1; i >= 0; i--) {
            Topology.Place place = order.get(i);
            if (place.parent() != null
                    && (load.hasMuchBehind(place) || load.behind(place) > 0 && guarded.contains(place.feed()))) {
                loadedChildren
                        .computeIfAbsent(place.parent(), parent -> new ArrayList<>())
                        .add(0, place);
            }
        }
    }

    /** One for each feeder; the given head alone if there is only one, or if the user has named it. */
    public static List<Head> of(Circuit circuit, Head whole) {
        List<Head> several =
                circuit.feeder().getHead() == null ? new FeederHeads(circuit).below(whole.bus()) : List.of();
        return several.isEmpty() ? List.of(whole) : several;
    }

    private List<Topology.Place> children(Topology.Place place) {
        return loadedChildren.getOrDefault(place, List.of());
    }

    /** From a bus down to the first at which the load divides, the station's own supply aside. */
    private List<Topology.Place> run(Topology.Place from) {
        return Stream.iterate(
                        from,
                        Objects::nonNull,
                        place -> children(place).size() == 1 && !load.hasMuchAt(place)
                                ? children(place).get(0)
                                : null)
                .toList();
    }

    private List<Head> below(Bus station) {
        List<Topology.Place> down = run(topology.at(station));
        Topology.Place busbar = down.get(down.size() - 1);
        List<Topology.Place> leaving = children(busbar);
        boolean relayed = leaving.stream()
                        .filter(first ->
                                run(first).stream().map(Topology.Place::feed).anyMatch(guarded::contains))
                        .count()
                > 1;
        boolean plain = down.stream().skip(1).allMatch(FeederHeads::isInStation)
                && leaving.size() > 1
                && !load.hasMuchAt(busbar)
                && leaving.stream()
                        .allMatch(first -> first.phaseCount() == 3
                                && (first.feed() instanceof Branch || first.feed() instanceof Regulator))
                && areApart(busbar);
        return leaving.stream()
                .filter(first -> relayed || plain)
                .map(first -> Head.at(topology, first.feed()))
                .toList();
    }

    private static boolean isInStation(Topology.Place place) {
        return !(place.feed() instanceof Line)
                || place.nominalVolts() >= Head.LEAST_PRIMARY_VOLTS && place.distanceKm() <= IN_STATION_KM;
    }

    /** The two ends of a ring are one feeder. */
    private boolean areApart(Topology.Place busbar) {
        Map<Bus, Topology.Place> feederOf = new HashMap<>();
        topology.supplied().stream()
                .filter(place -> place.parent() != null)
                .forEachOrdered(place -> feederOf.put(
                        place.bus(),
                        place.parent() == busbar
                                ? place
                                : feederOf.get(place.parent().bus())));
        return topology.supplied().stream()
                .flatMap(place -> place.links().stream())
                .filter(topology::isActive)
                .allMatch(link -> topology.terminals(link).stream()
                                .map(end -> feederOf.get(end.bus()))
                                .filter(Objects::nonNull)
                                .distinct()
                                .count()
                        <= 1);
    }
}
