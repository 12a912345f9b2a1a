package org.phasewright.model.elements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.Generator;
import org.phasewright.model.LeggedShunt;
import org.phasewright.model.Line;
import org.phasewright.model.Link;
import org.phasewright.model.Load;
import org.phasewright.model.Protection;
import org.phasewright.model.Shunt;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Legs;
import org.phasewright.model.topology.Terminal;
import org.phasewright.model.topology.Topology;

/**
 * The part of a feeder that lies upstream or downstream of an element, with the load on it.
 *
 * @param kw rated, on supply phases a, b and c. A load between two phases counts half on each
 * @param customers on a, b and c alone, and last those on several phases
 * @param looped whether power has another way, so that the part does not hang on this element alone
 */
public record Trace(
        Set<Element> elements,
        List<Double> kw,
        List<Integer> customers,
        double generationKw,
        double lengthKm,
        boolean looped) {
    /** All that a bus or link feeds, or that protection guards. Empty for what no source reaches. */
    public static Optional<Trace> downstream(Feeder feeder, Topology topology, Element start) {
        if (start instanceof Protection device) {
            return downstream(feeder, topology, device.getLink());
        }
        return place(topology, start).map(first -> {
            if (start instanceof LeggedShunt legged) {
                return of(topology, Set.of(legged), false);
            }
            Set<Bus> buses = new LinkedHashSet<>();
            // A link that closes a loop feeds no bus of its own.
            if (!(start instanceof Link link) || feeds(topology, link, first)) {
                buses.add(first.bus());
            }
            for (Topology.Place place : topology.supplied()) {
                if (place.feed() == start
                        || place.parent() != null
                                && buses.contains(place.parent().bus())) {
                    buses.add(place.bus());
                }
            }
            Set<Element> found = new LinkedHashSet<>(List.of(start));
            found.addAll(buses);
            boolean looped = buses.isEmpty();
            for (Bus bus : buses) {
                for (Link link : topology.at(bus).links()) {
                    if (!topology.isActive(link)) {
                        continue;
                    }
                    if (topology.terminals(link).stream().allMatch(end -> buses.contains(end.bus()))) {
                        found.add(link);
                    } else {
                        looped |= start instanceof Link ? link != start : !feeds(topology, link, first);
                    }
                }
            }
            return of(topology, withShunts(feeder, topology, found), looped);
        });
    }

    /** The way from an element back to its source, with what is connected along it. */
    public static Optional<Trace> upstream(Feeder feeder, Topology topology, Element start) {
        if (start instanceof Protection device) {
            return upstream(feeder, topology, device.getLink());
        }
        return place(topology, start).map(last -> {
            Set<Element> found = new LinkedHashSet<>(List.of(start));
            for (Topology.Place place =
                            start instanceof Link && last.parent() != null && feeds(topology, (Link) start, last)
                                    ? last.parent()
                                    : last;
                    place != null;
                    place = place.parent()) {
                Topology.Place fed = place;
                found.add(fed.bus());
                fed.links().stream()
                        .filter(link -> topology.isActive(link) && feeds(topology, link, fed))
                        .forEach(found::add);
            }
            return of(topology, withShunts(feeder, topology, found), isBypassed(feeder, topology, found));
        });
    }

    /** Whether a link that feeds no bus joins two branches which leave the way at different places. */
    private static boolean isBypassed(Feeder feeder, Topology topology, Set<Element> way) {
        return Elements.all(feeder, Link.class).stream()
                .filter(topology::isActive)
                .anyMatch(link -> {
                    List<Topology.Place> ends = topology.terminals(link).stream()
                            .map(end -> topology.at(end.bus()))
                            .toList();
                    return ends.stream().noneMatch(end -> feeds(topology, link, end))
                            && ends.stream()
                                            .map(end -> Stream.iterate(end, Objects::nonNull, Topology.Place::parent)
                                                    .map(Topology.Place::bus)
                                                    .filter(way::contains)
                                                    .findFirst())
                                            .distinct()
                                            .count()
                                    > 1;
                });
    }

    /** The units of a bank all feed their bus, though the walk from the source took only one. */
    private static boolean feeds(Topology topology, Link link, Topology.Place place) {
        return place.parent() != null
                && Stream.of(place, place.parent())
                        .allMatch(one -> topology.terminals(link).stream().anyMatch(end -> end.bus() == one.bus()));
    }

    /** A link's is its far end. */
    private static Optional<Topology.Place> place(Topology topology, Element element) {
        Stream<Bus> buses = element instanceof Bus bus
                ? Stream.of(bus)
                : element instanceof Equipment equipment && topology.isActive(equipment)
                        ? Terminal.of(equipment).stream().map(Terminal::bus)
                        : Stream.empty();
        return buses.filter(topology::supplies).map(topology::at).max(Comparator.comparingInt(Topology.Place::depth));
    }

    private static Set<Element> withShunts(Feeder feeder, Topology topology, Set<Element> found) {
        Elements.all(feeder, Shunt.class).stream()
                .filter(shunt -> found.contains(shunt.getBus()) && topology.isActive(shunt))
                .forEach(found::add);
        return found;
    }

    private static Trace of(Topology topology, Set<Element> elements, boolean looped) {
        double[] kw = new double[3];
        double generation = 0;
        Map<List<Bus>, Double> metres = new HashMap<>();
        Map<Object, List<Load>> byPremises = new HashMap<>();
        for (Element element : elements) {
            if (element instanceof Load load) {
                int[] service = topology.at(load.getBus()).servicePhases();
                for (Legs.Span leg : Legs.of(load)) {
                    int[] phases = service.length > 0 ? service : Conductors.phases(new int[] {leg.from(), leg.to()});
                    Arrays.stream(phases)
                            .forEach(phase ->
                                    kw[phase - 1] += Legs.kva(load, leg.index()).re() / phases.length);
                }
                byPremises
                        .computeIfAbsent(Premises.of(load), key -> new ArrayList<>())
                        .add(load);
            } else if (element instanceof Generator generator) {
                generation += Legs.totalKva(generator).re();
            } else if (element instanceof Line line) {
                // Lines side by side are one route.
                metres.put(List.of(line.getFrom(), line.getTo()), Units.lengthMetres(line));
            }
        }
        int[] customers = new int[4];
        for (List<Load> loads : byPremises.values()) {
            int[] phases = loads.stream()
                    .flatMapToInt(load -> Arrays.stream(topology.supplyPhases(load)))
                    .distinct()
                    .toArray();
            customers[phases.length == 1 ? phases[0] - 1 : 3] += phases.length == 0 ? 0 : Premises.customers(loads);
        }
        return new Trace(
                elements,
                Arrays.stream(kw).boxed().toList(),
                Arrays.stream(customers).boxed().toList(),
                generation,
                metres.values().stream().mapToDouble(Double::doubleValue).sum() / 1000,
                looped);
    }
}
