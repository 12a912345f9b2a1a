package org.phasewright.solver;

import java.util.List;

/** What a balancer is asked. Phasewright implements this and may add methods; all can be called from any thread. */
public interface BalancingProblem {
    Objective objective();

    /** {@link Integer#MAX_VALUE} if there is no limit. */
    int maxMoves();

    /** All that may move; fixed elements are not among them. */
    List<Unit> units();

    /** The network as it stands. */
    Network network();

    /** The number of load states that one assessment solves. */
    int steps();

    /** The feeder's whole load by supply phase; over a profile, its mean. */
    PhaseLoad load(Assignment assignment);

    /** Runs the full power flow, with controls, over all steps. Results are remembered. */
    Assessment assess(Assignment assignment);

    /** The states behind an assessment, or an even sample of them if they are many. Empty if there is no solution. */
    List<OperatingPoint> operatingPoints(Assignment assignment);

    /**
     * Whether the limits would allow the given voltages on an operating point's network. It solves nothing, and so is a quick
     * test of a prediction before {@link #assess} is spent on it.
     */
    boolean allows(OperatingPoint point, Voltages predicted);

    /**
     * The moves that can only be made together, because they are on the two sides of an open tie. Each is the smallest
     * assignment that keeps like phases across every tie. One that does not is never allowed, and has an infinite loss. There
     * are none for the unbalance objectives, where such laterals stay.
     */
    default List<Assignment> jointMoves() {
        return List.of();
    }

    /** The objective's value. */
    default double value(Assignment assignment) {
        return objective() == Objective.LOSSES
                ? assess(assignment).loss()
                : objective().unbalance(load(assignment)).orElseThrow();
    }
}
