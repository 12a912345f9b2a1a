package org.phasewright.io.tables.elements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.phasewright.io.ReadContext;
import org.phasewright.io.tables.columns.Column;
import org.phasewright.io.tables.columns.Columns;
import org.phasewright.io.tables.library.Library;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.LeggedShunt;
import org.phasewright.model.elements.ElementPattern;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Names;

/** The feeder that tables are read into. Names and references are settled last, since a table may refer to any other. */
public final class Assembly {
    private record Reference(Entry row, Column column, EObject owner) {}

    private final Feeder feeder;

    private final Map<String, Bus> buses = new HashMap<>();
    private final Map<String, String> byFoldedName = new HashMap<>();
    private final Map<Element, String> unnamed = new LinkedHashMap<>();
    private final List<Reference> references = new ArrayList<>();
    private final Supplier<Library> library;

    Assembly(String name, ReadContext context) {
        feeder = Elements.newFeeder(name);
        library = Library.whenNeeded(context);
    }

    Feeder feeder() {
        return feeder;
    }

    /** Read only if a table asks for it. */
    Library library() {
        return library.get();
    }

    boolean hasBus(String name) {
        return buses.containsKey(name);
    }

    Bus bus(Entry row, Column column) {
        return buses.computeIfAbsent(row.name(column), name -> {
            Bus bus = Elements.add(feeder, row.origin().mark(FeederFactory.eINSTANCE.createBus()));
            bus.setName(name);
            String alike = byFoldedName.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
            if (alike != null) {
                row.warn("Bus " + name + " is not bus " + alike
                        + ": case counts in names. If they are one, write them alike.");
            }
            return bus;
        });
    }

    /** With the row's name, and the references of its optional columns. */
    void add(Element element, Entry row, String defaultName) {
        Elements.add(feeder, row.origin().mark(element));
        if (row.isEmpty(Columns.NAME)) {
            unnamed.put(element, defaultName);
        } else {
            element.setName(row.text(Columns.NAME));
        }
        for (Column column : row.table().kind().extras()) {
            if (column.feature() instanceof EReference feature && row.states(column)) {
                references.add(new Reference(
                        row, column, feature.getEContainingClass().isInstance(feeder) ? feeder : element));
            }
        }
    }

    void finish() {
        Map<EClass, Names> names = new HashMap<>();
        unnamed.forEach((element, stem) ->
                element.setName(names.computeIfAbsent(element.eClass(), type -> Names.of(feeder, type))
                        .like(stem)));
        Map<EReference, Map<String, List<Element>>> byName = new HashMap<>();
        for (Reference reference : references) {
            resolve(reference, byName.computeIfAbsent((EReference) reference.column.feature(), this::index));
        }
    }

    /** Elements of several kinds may share a name, and are then told apart as in Line.main. */
    public static String qualified(Element element) {
        return element.eClass().getName() + "." + Elements.name(element);
    }

    private Map<String, List<Element>> index(EReference feature) {
        Map<String, List<Element>> index = new HashMap<>();
        Elements.all(feeder, Element.class).stream()
                .filter(each -> suits(feature, each))
                .forEach(each -> Stream.of(each.getName(), qualified(each))
                        .forEach(key -> index.computeIfAbsent(key, same -> new ArrayList<>())
                                .add(each)));
        return index;
    }

    /** Loads and banks often have the name of their line, and only a move cost can be meant for them. */
    private static boolean suits(EReference feature, Element element) {
        return feature.getEType().isInstance(element)
                && (feature == Columns.PRICED.feature() || !(element instanceof LeggedShunt));
    }

    private static String wanted(EReference feature) {
        if (feature == Columns.PRICED.feature()) {
            return "load, generator, capacitor, line or transformer";
        }
        if (feature.getEReferenceType() == FeederPackage.Literals.LINK) {
            return "line, switch, reactor or transformer";
        }
        return feature.getEReferenceType().isAbstract()
                ? "line, transformer or source"
                : Elements.noun(feature.getEReferenceType());
    }

    private void resolve(Reference reference, Map<String, List<Element>> index) {
        Entry row = reference.row;
        EReference feature = (EReference) reference.column.feature();
        String name = row.text(reference.column);
        List<? extends Element> found =
                index.containsKey(name) || !FeederPackage.Literals.EQUIPMENT.isSuperTypeOf(feature.getEReferenceType())
                        ? index.getOrDefault(name, List.of())
                        : new ElementPattern(name)
                                .find(feeder).stream()
                                        .filter(each -> suits(feature, each))
                                        .toList();
        if (index.isEmpty() && feature.getEType() == FeederPackage.Literals.PROFILE) {
            row.table()
                    .warn("The column " + reference.column.name() + " was not read, since there is no profiles table.");
        } else if (found.size() != 1) {
            row.error(
                    reference.column,
                    found.isEmpty()
                            ? "there is no " + wanted(feature) + " named " + name
                                    + (feature.isRequired()
                                            ? ". Correct it, or delete the row."
                                            : ". Correct it, or leave it empty.")
                            : "several elements are named " + name + ". Put its kind first, as in "
                                    + qualified(found.get(0)) + ".");
        } else if (reference.owner.eIsSet(feature) && reference.owner.eGet(feature) != found.get(0)) {
            row.error(
                    reference.column,
                    "it differs from an earlier row, but holds for the whole feeder. Give one value.");
        } else {
            reference.owner.eSet(feature, found.get(0));
        }
    }
}
