package org.phasewright.model.elements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import org.phasewright.model.ConductorType;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.InverterControl;
import org.phasewright.model.Profile;
import org.phasewright.model.xmi.FormatVersions;

/** Lists, names and files the elements of a feeder. */
public final class Elements {
    private Elements() {}

    public static Feeder newFeeder(String name) {
        Feeder feeder = FeederFactory.eINSTANCE.createFeeder();
        feeder.setFormatVersion(FormatVersions.CURRENT);
        feeder.setName(name);
        return feeder;
    }

    /** Every element of a kind, in file order. */
    public static <T> List<T> all(Feeder feeder, Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (EReference list : feeder.eClass().getEAllContainments()) {
            Class<?> held = list.getEReferenceType().getInstanceClass();
            if (kind.isAssignableFrom(held) || held.isAssignableFrom(kind)) {
                for (Object element : list(feeder, list).toArray()) {
                    if (kind.isInstance(element)) {
                        found.add(kind.cast(element));
                    }
                }
            }
        }
        return found;
    }

    @SuppressWarnings("unchecked") // EMF's reflective API is untyped.
    public static EList<EObject> list(EObject owner, EReference feature) {
        return (EList<EObject>) owner.eGet(feature);
    }

    public static Optional<Element> withId(Feeder feeder, String id) {
        return all(feeder, Element.class).stream()
                .filter(element -> id.equals(element.getId()))
                .findFirst();
    }

    /** The elements of exactly this class. */
    public static List<Element> ofClass(Feeder feeder, EClass type) {
        return list(feeder, home(type)).stream()
                .filter(element -> element.eClass() == type)
                .map(Element.class::cast)
                .toList();
    }

    /** The feeder's list for elements of this class, or else that of the class that it extends. */
    private static EReference home(EClass type) {
        for (EReference list : FeederPackage.Literals.FEEDER.getEAllContainments()) {
            if (list.getEReferenceType() == type) {
                return list;
            }
        }
        return home(type.getESuperTypes().get(0));
    }

    public static <T extends Element> T add(Feeder feeder, T element) {
        ((InternalEList<EObject>) list(feeder, home(element.eClass()))).addUnique(element);
        return element;
    }

    /** Whether it is data that equipment refers to, with no place of its own in the network. */
    public static boolean isShared(Object element) {
        return element instanceof ConductorType || element instanceof Profile || element instanceof InverterControl;
    }

    /** "Shunt reactor" for the class ShuntReactor. */
    public static String kind(EClass type) {
        return type == FeederPackage.Literals.PV_SYSTEM ? "PV system" : words(type.getName());
    }

    /** The kind as it stands within a sentence. */
    public static String noun(EClass type) {
        return type == FeederPackage.Literals.PV_SYSTEM
                ? kind(type)
                : kind(type).toLowerCase(Locale.ROOT);
    }

    /** "Constant power" for constantPower. */
    public static String words(String camelCase) {
        String spaced = camelCase.replaceAll("(?<=.)([A-Z])", " $1").toLowerCase(Locale.ROOT);
        return Character.toUpperCase(spaced.charAt(0)) + spaced.substring(1);
    }

    public static String name(Element element) {
        return element == null || element.getName() == null ? "" : element.getName();
    }

    /** The kind and the name, as messages show them. */
    public static String label(EObject object) {
        if (object instanceof Element element) {
            return kind(element.eClass()) + " " + (name(element).isBlank() ? "(no name)" : name(element));
        }
        if (object.eContainer() == null) {
            return kind(object.eClass());
        }
        int number = list(object.eContainer(), object.eContainmentFeature()).indexOf(object) + 1;
        return label(object.eContainer()) + ", " + noun(object.eClass()) + " " + number;
    }

    /** The element that is or holds the object, if any. */
    public static Element owner(EObject object) {
        return object == null || object instanceof Element ? (Element) object : owner(object.eContainer());
    }

    /** Gives an identifier to each element that lacks one or repeats another's. */
    public static void identify(Feeder feeder) {
        Names used = new Names();
        List<Element> lacking = new ArrayList<>();
        for (Element element : all(feeder, Element.class)) {
            if (element.getId() == null || !isPlain(element.getId()) || !used.take(element.getId())) {
                lacking.add(element);
            }
        }
        // A new element must not inherit a move of one that was deleted.
        feeder.getPlans()
                .forEach(plan -> plan.getMoves().forEach(move -> {
                    used.take(move.getElementId());
                    move.getTogether().forEach(used::take);
                }));
        lacking.forEach(element -> element.setId(used.like(firstId(element))));
    }

    /** From its name and not its position, so that the next export of a feeder gives it the same one. */
    private static String firstId(Element element) {
        String name = name(element);
        return element.eClass().getName().toLowerCase(Locale.ROOT) + "."
                + (isPlain(name) ? name : Integer.toHexString(name.hashCode()));
    }

    private static boolean isPlain(String id) {
        for (char c : id.toCharArray()) {
            if (!(c < 128 && Character.isLetterOrDigit(c) || c == '.' || c == '_' || c == '-')) {
                return false;
            }
        }
        return !id.isEmpty();
    }

    public static Map<String, Element> byId(Feeder feeder) {
        Map<String, Element> byId = new HashMap<>();
        all(feeder, Element.class).forEach(element -> byId.put(element.getId(), element));
        return byId;
    }
}
