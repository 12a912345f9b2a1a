package org.phasewright.study.balance;

import java.util.Optional;
import org.phasewright.study.flow.Violation;

/**
 * What the full power flow says of an assignment.
 *
 * @param loss infinite if the flow has no solution
 * @param beyondEach how far its violations go beyond what the rule on each element allows, in per unit
 * @param beyondOverall the same for the violations taken together
 * @param obstacle the violation that goes furthest beyond the rule on each element, if any does
 * @param controlsMoved whether any tap or capacitor step ends elsewhere than it does today
 */
record Verdict(
        double loss, double beyondEach, double beyondOverall, Optional<Violation> obstacle, boolean controlsMoved) {
    static final Verdict UNSOLVED = new Verdict(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Optional.empty(), false);

    /** What passes element by element also passes overall, so that the looser rule never refuses more. */
    double beyond(LimitRule rule) {
        return rule == LimitRule.EACH || beyondEach == 0 ? beyondEach : beyondOverall;
    }

    boolean isAllowed(LimitRule rule) {
        return beyond(rule) == 0;
    }
}
