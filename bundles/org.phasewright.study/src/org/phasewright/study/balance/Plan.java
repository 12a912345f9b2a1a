package org.phasewright.study.balance;

import java.util.List;
import java.util.OptionalDouble;
import org.phasewright.model.Feeder;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Objective;
import org.phasewright.study.flow.Flow;

/**
 * A verified plan.
 *
 * @param moves those inside a lateral come before the lateral's own, so all phases have today's names
 * @param bound a proved lower bound on the value
 * @param modelBound a lower bound on the fixed-voltage model of loss, not on the true loss
 * @param after the power flow of the feeder with the moves made
 */
public record Plan(
        Objective objective,
        Assignment assignment,
        List<Move> moves,
        double value,
        OptionalDouble bound,
        OptionalDouble modelBound,
        Flow after,
        List<String> notes) {
    public boolean isOptimal() {
        return bound.isPresent() && value <= bound.getAsDouble() + 1e-7 * Math.abs(value) + 1e-20;
    }

    public String status() {
        return isOptimal() ? "optimal" : "best-found";
    }

    /** The feeder with the moves made. */
    public Feeder feeder() {
        return after.detail().feeder();
    }
}
