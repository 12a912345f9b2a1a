package org.phasewright.study.results;

import java.util.Collections;
import java.util.List;
import org.phasewright.numerics.Complex;

/**
 * The totals of one solved state.
 *
 * @param sourceKva delivered on phases a, b and c
 * @param headAmps on phases a, b and c
 * @param residuals the size of the sum of the three currents at the head of each feeder
 */
public record StateTotals(
        Complex lossKva, List<Complex> sourceKva, List<Complex> headAmps, List<Double> residuals, Unbalance unbalance) {
    /**
     * The worst voltage unbalance.
     *
     * @param node one of its bus; the ground if no bus has three phases
     */
    public record Unbalance(double percent, int node) {}

    /** The highest of any feeder. */
    public double residualAmps() {
        return Collections.max(residuals);
    }
}
