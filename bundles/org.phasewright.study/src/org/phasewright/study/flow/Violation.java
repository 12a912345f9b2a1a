package org.phasewright.study.flow;

import org.phasewright.model.Element;
import org.phasewright.model.internal.Elements;
import org.phasewright.numerics.internal.Figures;

/** A limit that is passed. Values are in per unit of the base voltage or of the rating. */
public record Violation(Kind kind, Element element, double value, double limit) {
    /** The limits that a study watches. */
    public enum Kind {
        UNDERVOLTAGE,
        OVERVOLTAGE,
        OVERLOAD
    }

    @Override
    public String toString() {
        return Elements.label(element)
                + (kind == Kind.OVERLOAD
                        ? " at " + Figures.fixed(100 * value, 1) + " % of its rating"
                        : " at " + Figures.fixed(value, 4) + " pu");
    }
}
