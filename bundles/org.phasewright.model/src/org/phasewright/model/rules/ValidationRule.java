package org.phasewright.model.rules;

import org.phasewright.model.Feeder;

/** A check of a feeder's data, contributed through the extension point {@code org.phasewright.model.validationRules}. */
@FunctionalInterface
public interface ValidationRule {
    /** Reports what is wrong. The feeder may be incomplete: names and references can be null. */
    void check(Feeder feeder, Findings findings);
}
