package org.phasewright.solver.miqp.internal;

import org.phasewright.solver.BalancingProblem;

/**
 * How much searching a problem gets. It is counted in work and never in time, so that plans are repeatable.
 *
 * @param cost of one assessment, in units of about 0.2 µs
 */
record Budget(double cost, double effort) {
    static Budget of(BalancingProblem problem, double effort) {
        return new Budget((problem.network().nodes().size() + 30.0) * (4 + problem.steps() / 5.0), effort);
    }

    /** How many assessments the given work buys, within bounds. */
    int assessments(double work, int least, int most) {
        return (int) Math.max(least, Math.min(most, work * effort / cost));
    }

    /** How many of the model's best plans are put to the power flow at each decision. */
    int width() {
        return assessments(2e5, 2, (int) Math.max(2, 24 * effort));
    }

    /** How far down the model's list it goes while limits rule the plans out. */
    int depth() {
        return assessments(1e6, 2 * width(), 1000);
    }

    /** Whether an assessment takes so long that only the most promising plans get one. */
    boolean isDear() {
        return cost > 1.2e4 * effort;
    }

    int scaled(double count) {
        return (int) Math.ceil(count * effort);
    }
}
