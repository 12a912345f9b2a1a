package org.phasewright.api;

import java.util.OptionalDouble;
import org.phasewright.model.Element;
import org.phasewright.study.results.Violation;

/** A limit that is passed on one phase, at its worst time. */
public final class LimitViolation {
    private final Violation violation;
    private final OptionalDouble was;
    private final Element element;

    LimitViolation(Violation violation, OptionalDouble was, CallersFeeder caller) {
        this.violation = violation;
        this.was = was;
        element = caller.own(violation.element(), Element.class);
    }

    /** Such as {@code undervoltage}, {@code overload} or {@code ground-trip}. */
    public String kind() {
        return violation.kind().id();
    }

    public Element element() {
        return element;
    }

    /** Such as {@code a} or {@code bc}; empty where the limit is on all three together. */
    public String phase() {
        return violation.phase();
    }

    /** In per unit of the base voltage or of the rating, or for a residual current or a pickup in amperes. */
    public double value() {
        return violation.value();
    }

    /** In the unit of the value. */
    public double limit() {
        return violation.limit();
    }

    /** Among what a plan worsens, the value before it. Empty if it was within its limit. */
    public OptionalDouble was() {
        return was;
    }

    /** Of the profiles, from 1; 0 at rated loads. */
    public int step() {
        return violation.when().step();
    }

    /** The operating condition; empty in the studied state. */
    public String condition() {
        return violation.when().condition();
    }

    @Override
    public String toString() {
        return violation.toString();
    }
}
