package org.phasewright.solver;

import java.util.OptionalDouble;

/**
 * A plan as a balancer states it. Phasewright verifies it before anyone sees it.
 *
 * @param value what {@link BalancingProblem#value} gives for it
 * @param bound a proved lower bound on the value of all plans with as many moves or fewer (for load unbalance:
 *     within the limit on moves); the plan is called optimal if it reaches it
 * @param modelBound the same on an approximate model, which proves nothing about the true value
 */
public record Proposal(Assignment assignment, double value, OptionalDouble bound, OptionalDouble modelBound) {
    /** A plan of which nothing is proved. */
    public static Proposal found(Assignment assignment, double value) {
        return new Proposal(assignment, value, OptionalDouble.empty(), OptionalDouble.empty());
    }
}
