package org.phasewright.model.elements;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage.Literals;
import org.phasewright.model.Link;
import org.phasewright.model.Protection;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.topology.Terminal;
import org.phasewright.model.topology.Topology;

/** Protection and move costs: elements that belong to one piece of equipment, their host, and mean nothing without it. */
public final class Attachments {
    private static final List<EReference> TO_HOST = List.of(Literals.PROTECTION__LINK, Literals.MOVE_COST__EQUIPMENT);

    private Attachments() {}

    /** The reference by which an object names its host; empty if it is no attachment. */
    public static Optional<EReference> reference(EObject object) {
        return TO_HOST.stream()
                .filter(each -> each.getEContainingClass().isInstance(object))
                .findFirst();
    }

    /** Empty for what is no attachment, and for one that has not been given a host yet. */
    public static Optional<Equipment> host(EObject object) {
        return reference(object).map(each -> (Equipment) object.eGet(each));
    }

    public static void attach(Element attachment, Equipment host) {
        attachment.eSet(reference(attachment).orElseThrow(), host);
    }

    /** All that is attached to any of the given objects, in file order. */
    public static List<Element> of(Feeder feeder, Set<? extends EObject> hosts) {
        return Stream.<Element>concat(Elements.all(feeder, Protection.class).stream(), feeder.getMoveCosts().stream())
                .filter(each -> host(each).filter(hosts::contains).isPresent())
                .toList();
    }

    /** Whether an object may be given this attachment. Only what can be moved has a move cost, and at most one. */
    public static boolean fits(Element attachment, EObject object) {
        return attachment instanceof Protection
                ? object instanceof Link
                : object instanceof Equipment equipment
                        && MoveRules.hasRule(equipment)
                        && MoveCostValue.of(equipment) == null;
    }

    /** The end of a link that is nearest to the source, counting from 1. It is the first where no source reaches it. */
    public static int supplyEnd(Topology topology, Link link) {
        List<Terminal> ends = Terminal.of(link);
        return 1
                + IntStream.range(0, ends.size())
                        .filter(end -> topology.supplies(ends.get(end).bus()))
                        .boxed()
                        .min(Comparator.comparingInt(
                                end -> topology.at(ends.get(end).bus()).depth()))
                        .orElse(0);
    }

    /** Such a reference is written with the host's kind, since a line and a load may have the same name. */
    static boolean leadsToHost(EStructuralFeature feature) {
        return TO_HOST.contains(feature);
    }

    /**
     * The host that is meant by "Line 12", or by "12" where only one candidate has that name.
     *
     * @throws InvalidInputException if there is none, or several
     */
    static Equipment find(Feeder feeder, EReference reference, String text) {
        List<Equipment> near = Elements.all(feeder, Equipment.class).stream()
                .filter(each -> text.endsWith(Elements.name(each))
                        && reference.getEReferenceType().isInstance(each))
                .toList();
        List<Equipment> named =
                near.stream().filter(each -> text.equals(each.getName())).toList();
        Optional<Equipment> labelled = near.stream()
                .filter(each -> text.equalsIgnoreCase(Elements.label(each)))
                .findFirst();
        if (labelled.isEmpty() && named.size() != 1) {
            throw new InvalidInputException(
                    !named.isEmpty()
                            ? "Several elements are named " + text + ". Write "
                                    + named.stream().map(Elements::label).collect(Collectors.joining(" or ")) + "."
                            : "There is no "
                                    + (reference == Literals.PROTECTION__LINK
                                            ? "line, switch, reactor or transformer"
                                            : "equipment")
                                    + " named " + text + ".");
        }
        return labelled.orElseGet(() -> named.get(0));
    }
}
