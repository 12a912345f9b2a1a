package org.phasewright.io.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasewright.io.tables.columns.Column;
import org.phasewright.io.tables.elements.Assembly;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Property;

/** The rows of one table as they are written. A column is there if the table always has it, or if some row has a value for it. */
final class Rows {
    private final Set<String> headings;
    private final List<Map<String, Object>> rows = new ArrayList<>();
    private Map<String, Object> current;

    Rows(String... always) {
        headings = new LinkedHashSet<>(List.of(always));
    }

    Rows next() {
        current = new HashMap<>();
        rows.add(current);
        return this;
    }

    /** @param value a number, a text or an element; null for an empty cell */
    Rows put(String heading, Object value) {
        if (value != null && !"".equals(value)) {
            headings.add(heading);
            current.put(heading, value instanceof Element element ? Elements.name(element) : value);
        }
        return this;
    }

    /** The object's values for those columns whose feature it has. A column appears once a value is not the default. */
    Rows put(List<Column> columns, EObject object) {
        for (Column column : columns) {
            EStructuralFeature feature = column.feature();
            if (feature.getEContainingClass().isInstance(object)) {
                String text = object.eGet(feature) instanceof Equipment other
                        ? Assembly.qualified(other)
                        : Property.of(feature).text(object);
                current.put(column.name(), column.numeric() && !text.isEmpty() ? object.eGet(feature) : text);
                if (object.eIsSet(feature) || feature == FeederPackage.Literals.SWITCH__CLOSED) {
                    headings.add(column.name());
                }
            }
        }
        return this;
    }

    /** Makes the columns appear, with the values that rows have for them. */
    Rows show(String... others) {
        headings.addAll(List.of(others));
        return this;
    }

    /** The headings first. */
    List<List<Object>> cells() {
        return Stream.concat(
                        Stream.of(List.<Object>copyOf(headings)),
                        rows.stream()
                                .map(row -> headings.stream()
                                        .map(heading -> row.getOrDefault(heading, ""))
                                        .toList()))
                .toList();
    }
}
