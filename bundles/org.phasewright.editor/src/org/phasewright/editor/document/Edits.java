package org.phasewright.editor.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.diagram.Layout;
import org.phasewright.io.files.RecordingContext;
import org.phasewright.io.tables.library.Library;
import org.phasewright.model.Bus;
import org.phasewright.model.ConductorType;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Link;
import org.phasewright.model.Placed;
import org.phasewright.model.Protection;
import org.phasewright.model.Shunt;
import org.phasewright.model.elements.Attachments;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Property;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.topology.Terminal;
import org.phasewright.model.topology.Topology;

/** The edits that the diagram, the tables and the properties share. Each is one undoable step. */
public final class Edits {
    /** Text typed or pasted for one property of one object. */
    public record Entry(EObject object, Property property, String text) {}

    private Edits() {}

    /** @throws InvalidInputException with the reason, if any value is refused; then nothing changes */
    public static void set(Document document, List<Entry> entries) {
        List<Entry> changed = entries.stream()
                .filter(entry -> !entry.property().text(entry.object()).equals(entry.text()))
                .toList();
        if (!changed.isEmpty()) {
            document.edit(
                    changed.size() == 1
                            ? "Set " + changed.get(0).property().label()
                            : "Set " + changed.size() + " values",
                    () -> apply(document.feeder(), changed));
        }
    }

    /** Inside a command, which takes everything back if a value is refused. */
    public static void apply(Feeder feeder, List<Entry> entries) {
        Supplier<Library> library = Library.whenNeeded(new RecordingContext("library"));
        for (Entry entry : entries) {
            try {
                entry.property().set(entry.object(), value(entry, feeder, library));
            } catch (InvalidInputException e) {
                throw entries.size() == 1
                        ? e
                        : new InvalidInputException(
                                Elements.label(entry.object()) + ": " + e.getMessage() + " Nothing was changed.", e);
            }
        }
        Map<EClass, Map<String, Long>> uses = new HashMap<>();
        for (Entry entry : entries) {
            if (entry.property().feature() == FeederPackage.Literals.ELEMENT__NAME
                    && entry.object() instanceof Element element) {
                Map<String, Long> counts = uses.computeIfAbsent(
                        element.eClass(),
                        type -> Elements.ofClass(feeder, type).stream()
                                .collect(Collectors.groupingBy(Elements::name, Collectors.counting())));
                if (counts.get(element.getName()) > 1) {
                    throw new InvalidInputException("Another " + Elements.noun(element.eClass()) + " is already named "
                            + element.getName() + ".");
                }
            }
        }
        AttachmentChecks.check(feeder, entries);
    }

    /** Puts a fuse, recloser or relay on each link, at its end towards the source, and selects them. */
    public static void protect(Document document, EClass type, List<Link> links) {
        Topology topology = new Topology(document.feeder());
        List<Protection> added = new ArrayList<>();
        document.edit(
                "Add " + Elements.noun(type),
                () -> links.forEach(link -> added.add(
                        NewElements.protection(document.feeder(), type, link, Attachments.supplyEnd(topology, link)))));
        document.select(added);
    }

    /** A conductor type that the feeder lacks may be one of the library's. */
    private static Object value(Entry entry, Feeder feeder, Supplier<Library> library) {
        String name = entry.text().strip();
        boolean foreign = entry.property().feature() == FeederPackage.Literals.LINE__CONDUCTOR_TYPE
                && !name.isEmpty()
                && feeder.getConductorTypes().stream().noneMatch(type -> name.equals(type.getName()));
        return (foreign ? library.get().conductor(name) : Optional.<ConductorType>empty())
                .<Object>map(type -> NewElements.keep(feeder, type))
                .orElseGet(() -> entry.property().parse(entry.text(), feeder));
    }

    /**
     * A bus takes all that is connected to it along, and equipment all that is attached to it.
     *
     * @throws InvalidInputException if something that stays depends on one of the objects
     */
    public static void delete(Document document, Collection<? extends EObject> objects) {
        Feeder feeder = document.feeder();
        Set<EObject> doomed = objects.stream()
                .filter(object -> object != feeder)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Elements.all(feeder, Equipment.class).stream()
                .filter(each -> Terminal.of(each).stream().anyMatch(end -> doomed.contains(end.bus())))
                .toList()
                .forEach(doomed::add);
        doomed.addAll(Attachments.of(feeder, doomed));
        List<EStructuralFeature.Setting> uses = EcoreUtil.UsageCrossReferencer.findAll(doomed, feeder).values().stream()
                .flatMap(Collection::stream)
                .filter(use -> !doomed.contains(Elements.owner(use.getEObject())))
                .toList();
        for (EStructuralFeature.Setting use : uses) {
            if (Elements.isShared(use.get(false))) {
                throw new InvalidInputException(Elements.label((EObject) use.get(false)) + " is used by "
                        + Elements.label(use.getEObject()) + ". Give that another first.");
            }
        }
        if (!doomed.isEmpty()) {
            document.edit(
                    "Delete "
                            + (objects.size() == 1
                                    ? Elements.label(objects.iterator().next())
                                    : objects.size() + " elements"),
                    () -> {
                        uses.forEach(EStructuralFeature.Setting::unset);
                        doomed.stream()
                                .collect(Collectors.groupingBy(
                                        object -> List.of(object.eContainer(), object.eContainmentFeature()),
                                        Collectors.toSet()))
                                .forEach((list, members) -> Elements.list(
                                                (EObject) list.get(0), (EReference) list.get(1))
                                        .removeAll(members));
                    });
        }
    }

    /** Inside a command. A bus takes its loads and other shunts along. */
    public static void move(Feeder feeder, Collection<? extends Placed> placed, Function<Placed, int[]> shift) {
        Map<Placed, int[]> shifts = new LinkedHashMap<>();
        placed.forEach(each -> shifts.put(each, shift.apply(each)));
        Elements.all(feeder, Shunt.class).stream()
                .filter(shunt -> shifts.containsKey(shunt.getBus()))
                .forEach(shunt -> shifts.put(shunt, shifts.get(shunt.getBus())));
        shifts.forEach((each, by) -> Layout.put(each, each.getX() + by[0], each.getY() + by[1]));
    }

    /** Puts the selected symbols in the row or column of the first. */
    public static void align(Document document, boolean inRow) {
        List<Placed> placed = document.selection().stream()
                .filter(Placed.class::isInstance)
                .map(Placed.class::cast)
                .toList();
        Placed first = placed.stream().filter(Bus.class::isInstance).findFirst().orElse(placed.get(0));
        document.edit(
                "Align",
                () -> move(
                        document.feeder(),
                        placed,
                        each -> inRow
                                ? new int[] {0, first.getY() - each.getY()}
                                : new int[] {first.getX() - each.getX(), 0}));
    }
}
