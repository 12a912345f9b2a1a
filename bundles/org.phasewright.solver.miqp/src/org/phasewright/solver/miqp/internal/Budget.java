package org.phasewright.solver.miqp.internal;

import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;

/**
 * How much searching a problem gets. It is counted in work and never in time, so that plans are repeatable.
 *
 * @param cost of one assessment, in units of about 0.2 µs
 */
record Budget(double cost, double effort) {
    static Budget of(BalancingProblem problem, double effort) {
        Assignment unchanged = Assignment.unchanged(problem.units().size());
        // Where controls act, an assessment is several power flows.
        boolean controlled = problem.steps() == 1
                && problem.operatingPoints(unchanged).stream()
                        .anyMatch(point -> !point.network()
                                .primitives()
                                .equals(problem.network().primitives()));
        return new Budget(
                (problem.network().nodes().size() + 30.0) * (4 + problem.steps() / 5.0) * (controlled ? 6 : 1), effort);
    }

    /** How many assessments the given work buys, within bounds. */
    int assessments(double work, int least, int most) {
        return (int) Math.max(least, Math.min(most, work * effort / cost));
    }

    /** How many of the model's best plans are put to the power flow at each decision. */
    int width() {
        return assessments(2e5, 4, (int) Math.max(4, 100 * effort));
    }

    int scaled(double count) {
        return (int) Math.ceil(count * effort);
    }
}
