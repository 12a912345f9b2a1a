package org.phasewright.editor.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.diagram.Layout;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.InverterControl;
import org.phasewright.model.Placed;
import org.phasewright.model.Protection;
import org.phasewright.model.elements.Attachments;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Names;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.topology.Terminal;

/**
 * Copied elements, which can be pasted into any open feeder. Buses bring their shunts, and the links between them.
 * Equipment brings what is attached to it.
 */
public final class Fragment {
    private static final int OFFSET = 40;

    private final List<Element> elements;
    private int pasted;

    public Fragment(Document document) {
        Set<EObject> chosen = new HashSet<>(document.selection());
        Elements.all(document.feeder(), Equipment.class).stream()
                .filter(each -> Terminal.of(each).stream().allMatch(end -> chosen.contains(end.bus())))
                .forEach(chosen::add);
        chosen.addAll(Attachments.of(document.feeder(), chosen));
        elements = List.copyOf(EcoreUtil.copyAll(Elements.all(document.feeder(), Element.class).stream()
                .filter(chosen::contains)
                .toList()));
    }

    /** @throws InvalidInputException if it holds only attachments, and there is nothing to attach them to */
    public void pasteInto(Document document) {
        Feeder feeder = document.feeder();
        List<Element> copies = copiesFor(document);
        int offset = OFFSET * ++pasted;
        Map<EClass, Names> names = new HashMap<>();
        UnaryOperator<Element> add = element -> {
            element.setId(null);
            element.setName(names.computeIfAbsent(element.eClass(), type -> Names.of(feeder, type))
                    .like(Elements.name(element)));
            return Elements.add(feeder, element);
        };
        document.edit("Paste", () -> {
            copies.forEach(add::apply);
            Map<EObject, EObject> brought = new HashMap<>();
            for (EObject object : (Iterable<EObject>) () -> EcoreUtil.getAllContents(copies)) {
                if (object instanceof Placed placed) {
                    Layout.put(placed, placed.getX() + offset, placed.getY() + offset);
                }
                for (EReference reference : object.eClass().getEAllReferences()) {
                    // Shared data from another feeder come along; its buses cannot.
                    if (object.eGet(reference) instanceof Element target && !document.holds(target)) {
                        object.eSet(
                                reference,
                                Elements.isShared(target)
                                        ? brought.computeIfAbsent(target, key -> add.apply(withoutBuses(target)))
                                        : null);
                    }
                }
            }
        });
        document.select(copies);
    }

    /**
     * An attachment that was copied without its host goes to the selected equipment, or else back to that host. It is left
     * out where neither can take it.
     */
    private List<Element> copiesFor(Document document) {
        Set<Element> whole = new LinkedHashSet<>(EcoreUtil.copyAll(elements));
        boolean onlyAttachments =
                whole.stream().allMatch(each -> Attachments.reference(each).isPresent());
        List<EObject> selected = onlyAttachments ? document.selection() : List.of();
        Set<Equipment> priced = new HashSet<>();
        List<Element> copies = new ArrayList<>();
        for (Element copy : whole) {
            if (Attachments.reference(copy).isEmpty()
                    || Attachments.host(copy).filter(whole::contains).isPresent()) {
                copies.add(copy);
                continue;
            }
            for (Equipment host : hosts(document, copy, selected)) {
                if (copy instanceof Protection || priced.add(host)) {
                    copies.add(attached(copy, host));
                }
            }
        }
        if (copies.isEmpty() && !elements.isEmpty()) {
            throw new InvalidInputException(
                    elements.get(0) instanceof Protection
                            ? "Select the lines, switches or transformers that it is to protect, and paste again."
                            : "Select equipment that has no move cost yet, and paste again.");
        }
        return copies;
    }

    private static List<Equipment> hosts(Document document, Element attachment, List<EObject> selected) {
        List<Equipment> chosen = selected.stream()
                .filter(each -> Attachments.fits(attachment, each))
                .map(Equipment.class::cast)
                .toList();
        return !chosen.isEmpty()
                ? chosen
                : Attachments.host(attachment)
                        .filter(host -> document.holds(host) && Attachments.fits(attachment, host))
                        .stream()
                        .toList();
    }

    private static Element attached(Element attachment, Equipment host) {
        Element copy = EcoreUtil.copy(attachment);
        Attachments.attach(copy, host);
        if (copy instanceof Protection device) {
            device.setEnd(Math.min(device.getEnd(), Terminal.of(host).size()));
        }
        return copy;
    }

    private static Element withoutBuses(Element shared) {
        Element copy = EcoreUtil.copy(shared);
        if (copy instanceof InverterControl control) {
            control.getProbes().forEach(probe -> probe.setBus(null));
        }
        return copy;
    }
}
