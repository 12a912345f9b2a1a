package org.phasewright.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a balancer is asked. Phasewright implements this and may add methods; all can be called from any thread. */
public interface BalancingProblem {
    Objective objective();

    /** {@link Integer#MAX_VALUE} if there is no limit. */
    int maxMoves();

    /** All that may move; fixed elements are not among them. */
    List<Unit> units();

    /** The network as it stands. */
    Network network();

    /**
     * The number of load states that one assessment solves. Of a long profile on a large feeder they are a weighted sample, with the
     * steps at which limits are closest; Phasewright then verifies the proposals on all steps, and asks again if the sample missed one.
     */
    int steps();

    /** The feeder's whole load by supply phase; over a profile, its mean. */
    PhaseLoad load(Assignment assignment);

    /**
     * Runs the full power flow, with controls, over all {@link #steps} and in every operating condition. Results are remembered.
     * {@link #value} costs less, since it leaves the conditions out.
     */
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
     * are none for load unbalance, where such laterals stay.
     */
    default List<Assignment> jointMoves() {
        return List.of();
    }

    /**
     * The limits that the assignment's flow shows passed, each at its worst step, those that refuse it first. Where the objective is
     * a peak, the places and steps at which that is highest come before them. Empty if there is no solution.
     */
    default List<Limit> limits(Assignment assignment) {
        return List.of();
    }

    /** What a limit applies to, measured with the given assignment made. Empty if its step then has no solution. */
    default List<Gauge> gauges(Limit limit, Assignment assignment) {
        return List.of();
    }

    /** What regulators add to the loss as they answer a change from the assignment: a gauge of which only {@link Gauge#byRegulators} counts. */
    default Optional<Gauge> lossByRegulators(Assignment assignment) {
        return Optional.empty();
    }

    /**
     * What moving a unit adds to the loss that {@link #assess} gives, and so to the value of that objective. It is 0, except in the search that weighs
     * each move against its cost, which Phasewright asks for where moves differ in cost.
     */
    default double surcharge(int unit) {
        return 0;
    }

    /** False where Phasewright would show no estimate of what is left to gain, so that a balancer can spare itself the work. */
    default boolean showsEstimates() {
        return true;
    }

    /** Whether a plan is also allowed if its excesses over the stated limits add up to no more than today's. */
    default boolean weighsLimitsTogether() {
        return false;
    }

    /** The value at which the objective's own limit is met, if it has one that is broken today. The fewest moves that reach it are worth finding. */
    default OptionalDouble goal() {
        return OptionalDouble.empty();
    }

    /** The objective's value. */
    default double value(Assignment assignment) {
        return objective() == Objective.LOSSES
                ? assess(assignment).loss()
                : objective().unbalance(load(assignment)).orElseThrow();
    }
}
