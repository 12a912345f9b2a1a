package org.phasewright.study.limits;

import java.util.OptionalDouble;
import org.phasewright.study.results.Violation;

/**
 * A violation that a plan makes or enlarges.
 *
 * @param was its value before; empty if it is new
 */
public record Worsening(Violation violation, OptionalDouble was) {
    public Worsening in(String condition) {
        return new Worsening(violation.in(condition), was);
    }

    @Override
    public String toString() {
        return violation
                + (was.isPresent()
                        ? " (now " + violation.format(was.getAsDouble())
                        : " (limit " + violation.format(violation.limit()))
                + ")";
    }
}
