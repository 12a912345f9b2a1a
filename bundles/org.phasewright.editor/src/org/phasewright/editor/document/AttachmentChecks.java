package org.phasewright.editor.document;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage.Literals;
import org.phasewright.model.Link;
import org.phasewright.model.MoveCost;
import org.phasewright.model.Protection;
import org.phasewright.model.Transformer;
import org.phasewright.model.elements.Attachments;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.MoveRules;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.topology.Terminal;

/** Refuses typed values that would leave protection or a move cost with no meaning. */
final class AttachmentChecks {
    private AttachmentChecks() {}

    /**
     * Looks only at what the entries have set, so that a fault that came with a file blocks no other edit.
     *
     * @throws InvalidInputException with the reason
     */
    static void check(Feeder feeder, List<Edits.Entry> entries) {
        Stream.concat(given(entries, Literals.PROTECTION__END), given(entries, Literals.PROTECTION__LINK))
                .forEach(device -> checkEnd((Protection) device));
        checkMoveCosts(
                feeder,
                given(entries, Literals.MOVE_COST__EQUIPMENT)
                        .flatMap(cost -> Attachments.host(cost).stream())
                        .collect(Collectors.toSet()));
    }

    private static Stream<EObject> given(List<Edits.Entry> entries, EStructuralFeature feature) {
        return entries.stream()
                .filter(entry -> entry.property().feature() == feature)
                .map(Edits.Entry::object);
    }

    private static void checkEnd(Protection device) {
        Link link = device.getLink();
        if (link != null && device.getEnd() > Terminal.of(link).size()) {
            throw new InvalidInputException(Elements.label(link) + " has no "
                    + (link instanceof Transformer ? "winding " : "end ") + device.getEnd() + ".");
        }
    }

    private static void checkMoveCosts(Feeder feeder, Set<Equipment> given) {
        Set<Equipment> priced = new HashSet<>();
        for (MoveCost cost : feeder.getMoveCosts()) {
            Equipment equipment = cost.getEquipment();
            if (given.contains(equipment) && !MoveRules.hasRule(equipment)) {
                throw new InvalidInputException(Elements.label(equipment) + " is never moved, so it has no move cost.");
            }
            if (given.contains(equipment) && !priced.add(equipment)) {
                throw new InvalidInputException(
                        Elements.label(equipment) + " has a move cost already. Change that one.");
            }
        }
    }
}
