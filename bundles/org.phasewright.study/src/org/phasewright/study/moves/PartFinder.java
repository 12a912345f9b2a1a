package org.phasewright.study.moves;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.phasewright.common.text.Wording;
import org.phasewright.model.Bus;
import org.phasewright.model.Customer;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.Link;
import org.phasewright.model.PlannedMove;
import org.phasewright.model.Regulator;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.topology.Terminal;
import org.phasewright.model.topology.Topology;
import org.phasewright.study.circuit.Circuit;

/** Finds the part that a planned move means, in a feeder that may have changed since, or be another. */
final class PartFinder {
    private final Feeder feeder;
    private final Topology topology;
    private final Candidates candidates;
    private final Map<String, Element> byId;
    private final Map<Equipment, Candidate> partOf = new HashMap<>();

    PartFinder(Circuit circuit, Candidates candidates) {
        feeder = circuit.feeder();
        topology = circuit.topology();
        this.candidates = candidates;
        byId = Elements.byId(feeder);
        candidates
                .all()
                .forEach(candidate -> candidate.part.elements().forEach(element -> partOf.put(element, candidate)));
    }

    /** Today's name of its element, which may have been renamed. */
    String name(PlannedMove move) {
        return byId.containsKey(move.getElementId()) && isKeptHere(move)
                ? Elements.name(byId.get(move.getElementId()))
                : move.getElement();
    }

    /** @throws InvalidInputException if there is none, or several */
    Candidate find(PlannedMove move) {
        Candidate found = search(move);
        // A name may have been given to another element since.
        boolean placed = found.part.elements().stream()
                        .noneMatch(element -> element.getId().equals(move.getElementId()))
                && !Objects.toString(move.getBus(), "").isBlank();
        if (placed
                && found.part.elements().stream()
                        .flatMap(element -> Terminal.of(element).stream())
                        .noneMatch(end -> Elements.name(end.bus()).equalsIgnoreCase(move.getBus()))) {
            throw new InvalidInputException(
                    label(found.part) + " is at bus " + found.part.bus().getName() + ", not at " + move.getBus()
                            + (move.getElementId() == null
                                    ? ". Check the name and the bus."
                                    : ", so it is not the one that was planned. Drop the move."));
        }
        return found;
    }

    private Candidate search(PlannedMove move) {
        Optional<Equipment> identified = Optional.ofNullable(byId.get(move.getElementId()))
                .filter(Equipment.class::isInstance)
                .map(Equipment.class::cast)
                .filter(element -> isKind(element, move.getKind()));
        if (identified.isPresent() && (Elements.name(identified.get()).equals(move.getElement()) || isKeptHere(move))) {
            return movable(identified.get());
        }
        List<Equipment> named = named(move, String::equals);
        named = named.isEmpty() ? named(move, String::equalsIgnoreCase) : named;
        if (named.isEmpty()) {
            // In another feeder an identifier alone proves little, so the place must agree too.
            return identified
                    .map(partOf::get)
                    .filter(renamed -> isAt(renamed, move))
                    .orElseThrow(() -> new InvalidInputException(
                            move.getElementId() == null
                                    ? "the feeder has no such element. Check the name, or drop the move."
                                    : "the feeder has no such element any more. Drop the move."));
        }
        List<Candidate> parts = named.stream()
                .map(partOf::get)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<Candidate> atBus = parts.size() > 1
                ? parts.stream().filter(part -> isAt(part, move)).toList()
                : parts;
        if (parts.size() > 1 && atBus.size() != 1) {
            Equipment first = parts.get(0).part.elements().get(0);
            throw new InvalidInputException("this could be "
                    + Wording.some(parts.stream().map(each -> label(each.part)).toList())
                    + ". Put its kind first, as in " + first.eClass().getName() + "." + first.getName() + ".");
        }
        return parts.isEmpty() ? movable(named.get(0)) : atBus.get(0);
    }

    /** An identifier that the feeder's own plans use is never given to another element, so it outlasts a new name. */
    private boolean isKeptHere(PlannedMove move) {
        return feeder.getPlans().stream()
                .flatMap(plan -> plan.getMoves().stream())
                .anyMatch(own -> move.getElementId().equals(own.getElementId())
                        && Objects.equals(move.getElement(), own.getElement()));
    }

    private static boolean isAt(Candidate candidate, PlannedMove move) {
        return Elements.name(candidate.part.bus()).equalsIgnoreCase(move.getBus());
    }

    /** By its own name, with or without its class, or by that of its premises or bank. */
    private List<Equipment> named(PlannedMove move, BiPredicate<String, String> same) {
        String name = Objects.toString(move.getElement(), "");
        int dot = name.indexOf('.');
        return Elements.all(feeder, Equipment.class).stream()
                .filter(element -> same.test(Elements.name(element), name)
                        || dot > 0
                                && same.test(Elements.name(element), name.substring(dot + 1))
                                && isKind(element, name.substring(0, dot))
                        || partOf.containsKey(element)
                                && same.test(partOf.get(element).part.name(), name))
                .filter(element -> isKind(element, move.getKind()))
                .toList();
    }

    /** @param kind a class, or what a work order calls the part */
    private boolean isKind(Equipment element, String kind) {
        Stream<String> ofPart = Stream.ofNullable(partOf.get(element))
                .flatMap(own -> Stream.of(own.part.kind(), own.part.type().id()));
        return kind == null
                || kind.isBlank()
                || Stream.concat(Stream.of(element.eClass().getName(), Elements.noun(element.eClass())), ofPart)
                        .anyMatch(kind::equalsIgnoreCase);
    }

    private Candidate movable(Equipment element) {
        if (partOf.containsKey(element)) {
            return partOf.get(element);
        }
        if (!topology.isActive(element)) {
            throw new InvalidInputException("it is out of service, or no source reaches it. Drop the move.");
        }
        if (element instanceof Regulator) {
            throw new InvalidInputException("it is a regulator, which is not reconnected by itself. Drop the move.");
        }
        throw new InvalidInputException(
                "it cannot be reconnected by itself"
                        + around(element).stream()
                                .findFirst()
                                .map(outer -> ". It hangs on " + label(outer.part) + ", which can be moved as a whole.")
                                .orElse(
                                        ": it is balanced, carries all of the load or none, lies in a loop, or its bus has no other phase for it. Drop the move."));
    }

    /** What a crew could reconnect to move an element: itself, and then each transformer and lateral that it hangs on. */
    List<Candidate> around(Element anyCopy) {
        Element element = byId.get(anyCopy.getId());
        Stream<Bus> buses = element instanceof Bus bus
                ? Stream.of(bus)
                : element instanceof Equipment equipment
                        ? Terminal.of(equipment).stream().map(Terminal::bus)
                        : Stream.empty();
        return Candidate.chain(
                element instanceof Equipment own && partOf.containsKey(own)
                        ? partOf.get(own)
                        : buses.filter(topology::supplies)
                                .max(Comparator.comparingInt(
                                        bus -> topology.at(bus).depth()))
                                .map(candidates::holder)
                                .orElse(null));
    }

    static String label(Part part) {
        return part.kind() + " " + part.name();
    }

    /** Those that moved with its element when it was planned, and are still there. */
    List<Equipment> companions(PlannedMove move) {
        return move.getTogether().stream()
                .map(byId::get)
                .filter(Equipment.class::isInstance)
                .map(Equipment.class::cast)
                .toList();
    }

    /** The customers of a move that was made. Which load a roof belongs to can look different afterwards, so they are not grouped afresh. */
    Optional<Part> customersMoved(PlannedMove move) {
        return byId.get(move.getElementId()) instanceof Customer first && first.getBus() != null
                ? Optional.of(new Part(
                        Stream.concat(Stream.of(first), companions(move).stream())
                                .toList(),
                        first.getBus(),
                        false,
                        List.of()))
                : Optional.empty();
    }

    /** A quick test that errs towards yes. */
    static boolean mayMean(PlannedMove move, Link line) {
        String name = Objects.toString(move.getElement(), "");
        return Objects.toString(move.getFrom(), "").length() == 3
                && (line.getId().equals(move.getElementId())
                        || name.equalsIgnoreCase(line.getName()) && !"load".equalsIgnoreCase(move.getKind())
                        || name.equalsIgnoreCase(line.eClass().getName() + "." + line.getName()));
    }
}
