package org.phasewright.editor.tables;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Edits;
import org.phasewright.editor.widgets.CellGrid;
import org.phasewright.editor.widgets.GridColumn;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.MoveRules;
import org.phasewright.model.elements.Property;
import org.phasewright.report.ListColumn;

/** Table columns and choices from the metamodel's properties. */
public final class PropertyColumns {
    /** With more candidates than this, a reference is typed by name instead of chosen. */
    private static final int MOST_CHOICES = 30;

    private PropertyColumns() {}

    /** Empty if the value is typed. */
    public static List<String> choices(Property property, Feeder feeder) {
        if (!(property.feature() instanceof EReference reference)) {
            return property.choices();
        }
        List<String> names = Elements.all(feeder, reference.getEReferenceType().getInstanceClass()).stream()
                .map(Element.class::cast)
                .filter(each -> reference != FeederPackage.Literals.MOVE_COST__EQUIPMENT || MoveRules.hasRule(each))
                .limit(MOST_CHOICES + 1)
                .map(property::nameOf)
                .toList();
        return names.size() > MOST_CHOICES
                ? List.of()
                : Stream.concat(
                                reference.isRequired() ? Stream.empty() : Stream.of(""),
                                Stream.concat(
                                        names.stream(),
                                        reference == FeederPackage.Literals.LINE__CONDUCTOR_TYPE
                                                ? Stream.of(LibraryPicks.CHOICE)
                                                : Stream.empty()))
                        .toList();
    }

    static GridColumn<EObject> of(Property property, Feeder feeder) {
        return new GridColumn<>(
                new ListColumn<>(
                        property.heading(),
                        property.isNumber(),
                        row -> property.appliesTo(row) ? property.text(row) : ""),
                property.description(),
                row -> choices(property, feeder));
    }

    /**
     * Makes a grid edit the given properties, one per column.
     *
     * @param newRow adds an object for a pasted row past the last
     */
    static CellGrid.Writer<EObject> writer(
            Document document, Supplier<List<Property>> properties, Supplier<EObject> newRow) {
        return (rows, firstColumn, block) -> {
            Supplier<List<Edits.Entry>> entries = () -> IntStream.range(0, block.size())
                    .boxed()
                    .flatMap(r -> {
                        EObject row = r < rows.size() ? rows.get(r) : newRow.get();
                        return IntStream.range(0, block.get(r).size())
                                .mapToObj(c -> new Edits.Entry(
                                        row,
                                        properties.get().get(firstColumn + c),
                                        block.get(r).get(c)));
                    })
                    .filter(entry -> entry.property() != null && !(entry.text().isBlank() && isBlankAllowed(entry)))
                    .map(PropertyColumns::zeroForBlank)
                    .toList();
            if (block.size() <= rows.size()) {
                TypedEdits.set(document, entries.get());
            } else {
                document.edit("Paste rows", () -> Edits.apply(document.feeder(), entries.get()));
            }
        };
    }

    /** A cell that is blank because it does not apply comes back blank from a spreadsheet. */
    private static boolean isBlankAllowed(Edits.Entry entry) {
        return !entry.property().appliesTo(entry.object())
                || entry.property().feature() == FeederPackage.Literals.BRANCH__RESISTANCE_OHM
                || entry.property().feature() == FeederPackage.Literals.BRANCH__REACTANCE_OHM;
    }

    /** As in the table format, an empty load cell is no load. */
    private static Edits.Entry zeroForBlank(Edits.Entry entry) {
        return entry.text().isBlank()
                        && entry.property().isNumber()
                        && entry.property().group().equals("Power")
                        && !entry.property().feature().isUnsettable()
                ? new Edits.Entry(entry.object(), entry.property(), "0")
                : entry;
    }
}
