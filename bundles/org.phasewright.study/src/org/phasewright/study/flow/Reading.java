package org.phasewright.study.flow;

import java.util.List;
import org.phasewright.numerics.Complex;

/**
 * The totals of one solved state.
 *
 * @param sourceKva delivered on phases a, b and c
 * @param headAmps on phases a, b and c
 */
public record Reading(Complex lossKva, List<Complex> sourceKva, List<Complex> headAmps, Unbalance unbalance) {
    /**
     * The worst voltage unbalance.
     *
     * @param node one of its bus; the ground if no bus has three phases
     */
    public record Unbalance(double percent, int node) {}

    public double residualAmps() {
        return headAmps.get(0).plus(headAmps.get(1)).plus(headAmps.get(2)).abs();
    }
}
