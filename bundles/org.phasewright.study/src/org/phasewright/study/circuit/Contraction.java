package org.phasewright.study.circuit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.LengthUnit;
import org.phasewright.model.Line;
import org.phasewright.model.Link;
import org.phasewright.model.MoveRule;
import org.phasewright.model.Shunt;
import org.phasewright.model.electrical.LineCatalogue;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Snapshot;
import org.phasewright.model.elements.Units;
import org.phasewright.model.topology.Topology;

/**
 * A feeder without the buses that decide nothing, for studies of many steps. On lines without capacitance, a dead end has
 * the voltage of the bus that it hangs on, and a run of one conductor type is one line, along which voltage changes linearly.
 * Both are exact. Surveyed low-voltage feeders shrink to a seventh.
 *
 * @param circuit of a copy of the feeder, whose elements keep their identifiers
 * @param deadEnds each before the one that it hangs on
 */
public record Contraction(
        Circuit full, Circuit circuit, List<Run> runs, List<DeadEnd> deadEnds, Map<Element, Element> copies) {
    /** Lines in a row, of which the first stands for all. The buses between them are in order from {@code from}. */
    public record Run(Bus from, Bus to, List<Line> lines, List<Bus> between) {}

    /** A bus without load that only one line reaches. */
    public record DeadEnd(Bus bus, Line line, Bus parent) {}

    /** Empty unless it takes out a third of the buses. */
    public static Optional<Contraction> of(Circuit full) {
        // Unbalance does not change linearly along a run, so a limit on it needs every bus.
        if (full.feeder().isSetMaxUnbalancePercent()) {
            return Optional.empty();
        }
        Map<Bus, List<Line>> idle = idleBuses(full);
        List<DeadEnd> deadEnds = new ArrayList<>();
        List<Topology.Place> order = full.topology().supplied();
        for (int i = order.size() - 1; i >= 0; i--) {
            Topology.Place place = order.get(i);
            if (place.parent() != null
                    && idle.getOrDefault(place.bus(), List.of()).size() == 1) {
                deadEnds.add(new DeadEnd(
                        place.bus(),
                        idle.remove(place.bus()).get(0),
                        place.parent().bus()));
                idle.getOrDefault(place.parent().bus(), new ArrayList<>()).remove(place.feed());
            }
        }
        idle.values().removeIf(lines -> lines.size() != 2 || !isAlike(lines.get(0), lines.get(1)));
        List<Run> runs = new ArrayList<>();
        for (Topology.Place place : order) {
            if (idle.containsKey(place.bus())
                    && !idle.containsKey(place.parent().bus())) {
                run(place, idle).ifPresent(runs::add);
            }
        }
        int removed = deadEnds.size()
                + runs.stream().mapToInt(run -> run.between().size()).sum();
        return 3 * removed < order.size() ? Optional.empty() : Optional.of(contract(full, runs, deadEnds));
    }

    /** The buses at which only plain lines meet, with those lines. */
    private static Map<Bus, List<Line>> idleBuses(Circuit full) {
        Set<EObject> used = new HashSet<>();
        Elements.all(full.feeder(), Shunt.class).forEach(shunt -> used.add(shunt.getBus()));
        full.feeder().getRegulators().forEach(regulator -> used.add(regulator.getRemoteBus()));
        full.feeder()
                .getInverterControls()
                .forEach(control -> control.getProbes().forEach(probe -> used.add(probe.getBus())));
        full.feeder().getCapacitors().forEach(capacitor -> used.add(capacitor.getMonitored()));
        used.add(full.feeder().getHead());
        full.protection().forEach(device -> used.add(device.getLink()));
        ServiceVoltages services = new ServiceVoltages(full);
        LineCatalogue catalogue = new LineCatalogue(full.feeder());
        Predicate<Link> plain = link -> link.eClass() == FeederPackage.Literals.LINE
                && link instanceof Line line
                && line.isInService()
                && !used.contains(line)
                && line.getConductorType() != null
                && line.getLength() > 0
                && "abc".equals(line.getPhases())
                && line.getToPhases() == null
                && services.isThreeToGround(line.getFrom())
                && services.isThreeToGround(line.getTo())
                && line.getMoves() == MoveRule.ANY
                && catalogue.perMetre(line).shunt().largest() == 0;
        return full.topology().supplied().stream()
                .filter(place -> place.phaseCount() == 3
                        && !used.contains(place.bus())
                        && place.links().stream().allMatch(plain))
                .collect(Collectors.toMap(
                        Topology.Place::bus,
                        place -> place.links().stream().map(Line.class::cast).collect(Collectors.toList())));
    }

    private static boolean isAlike(Line a, Line b) {
        return a.getConductorType() == b.getConductorType()
                && Objects.equals(a.getWires(), b.getWires())
                && Circuit.ratedAmps(a).equals(Circuit.ratedAmps(b));
    }

    /** Empty for a ring that comes back to where it began. */
    private static Optional<Run> run(Topology.Place first, Map<Bus, List<Line>> idle) {
        List<Line> lines = new ArrayList<>(List.of((Line) first.feed()));
        List<Bus> between = new ArrayList<>();
        Bus bus = first.bus();
        while (idle.containsKey(bus)) {
            List<Line> both = idle.get(bus);
            Line next = both.get(both.get(0) == lines.get(lines.size() - 1) ? 1 : 0);
            between.add(bus);
            lines.add(next);
            bus = next.getFrom() == bus ? next.getTo() : next.getFrom();
        }
        // Emptied but kept, so that the walk does not start again in the middle, or from the far end of a loop.
        boolean walked = between.stream().anyMatch(each -> idle.get(each).size() > 2);
        between.forEach(each -> idle.get(each).add(null));
        return walked || bus == first.parent().bus()
                ? Optional.empty()
                : Optional.of(new Run(first.parent().bus(), bus, lines, between));
    }

    private static Contraction contract(Circuit full, List<Run> runs, List<DeadEnd> deadEnds) {
        Snapshot snapshot = new Snapshot(full.feeder());
        Set<EObject> gone = new HashSet<>();
        deadEnds.forEach(end -> gone.addAll(List.of(snapshot.copy(end.bus()), snapshot.copy(end.line()))));
        for (Run run : runs) {
            Line whole = snapshot.copy(run.lines().get(0));
            whole.setFrom(snapshot.copy(run.from()));
            whole.setTo(snapshot.copy(run.to()));
            whole.setLength(
                    run.lines().stream().mapToDouble(Units::lengthMetres).sum());
            whole.setLengthUnit(LengthUnit.M);
            Stream.concat(run.between().stream(), run.lines().stream().skip(1))
                    .forEach(element -> gone.add(snapshot.copy(element)));
        }
        snapshot.feeder().getBuses().removeAll(gone);
        snapshot.feeder().getLines().removeAll(gone);
        Map<Element, Element> copies = new HashMap<>();
        Elements.all(snapshot.feeder(), Element.class).forEach(copy -> copies.put(snapshot.original(copy), copy));
        return new Contraction(full, Circuit.of(snapshot.feeder()), runs, deadEnds, copies);
    }
}
