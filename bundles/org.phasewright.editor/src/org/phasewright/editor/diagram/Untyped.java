package org.phasewright.editor.diagram;

import java.util.List;
import org.eclipse.gef.EditPart;
import org.phasewright.diagram.Edge;
import org.phasewright.model.Element;

/** The boundary at which GEF's lists, which have no element type, get one. */
final class Untyped {
    private Untyped() {}

    /** Those of the given type. */
    static <T> List<T> list(List<?> items, Class<T> type) {
        return items.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The elements behind edit parts. */
    static List<Element> elements(List<?> parts) {
        return list(parts, EditPart.class).stream()
                .map(EditPart::getModel)
                .map(model -> model instanceof Edge edge ? edge.link() : model)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .distinct()
                .toList();
    }
}
