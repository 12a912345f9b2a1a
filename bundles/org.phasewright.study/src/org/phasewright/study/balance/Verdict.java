package org.phasewright.study.balance;

import java.util.Optional;
import org.phasewright.solver.Objective;
import org.phasewright.study.flow.Violation;

/**
 * What the full power flow says of an assignment.
 *
 * @param loss infinite if the flow has no solution
 * @param violations their size
 * @param beyondEach how far its violations go beyond what the rule on each element allows, in per unit
 * @param beyondOverall the same for the violations taken together
 * @param obstacle the violation that goes furthest beyond the rule on each element, if any does
 * @param controlsMoved whether any tap or capacitor step ends elsewhere than it does today
 */
record Verdict(
        double loss,
        double violations,
        double residualAmps,
        double unbalancePercent,
        double beyondEach,
        double beyondOverall,
        Optional<Violation> obstacle,
        boolean controlsMoved) {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    static final Verdict UNSOLVED = new Verdict(NEVER, NEVER, NEVER, NEVER, NEVER, NEVER, Optional.empty(), false);

    double value(Objective objective) {
        return switch (objective) {
            case LOSSES -> loss;
            case VIOLATIONS -> violations;
            case RESIDUAL_CURRENT -> residualAmps;
            case VOLTAGE_UNBALANCE -> unbalancePercent;
            default -> throw new IllegalStateException("The loads alone decide " + objective.id());
        };
    }

    /** What passes element by element also passes overall, so that the looser rule never refuses more. */
    double beyond(LimitRule rule) {
        return rule == LimitRule.EACH || beyondEach == 0 ? beyondEach : beyondOverall;
    }

    boolean isAllowed(LimitRule rule) {
        return beyond(rule) == 0;
    }
}
