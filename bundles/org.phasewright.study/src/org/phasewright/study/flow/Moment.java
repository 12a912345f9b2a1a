package org.phasewright.study.flow;

import java.util.List;
import org.phasewright.solver.LoadState;

/**
 * One load state as the feeder states it, before inverters and machines have had their say.
 *
 * @param step 0 for rated loads
 * @param supplyScales multiply the voltage of each of the network's supplies; empty if they stay
 */
public record Moment(int step, double stepHours, LoadState loads, List<Double> supplyScales) {
    public static Moment rated(LoadState loads) {
        return new Moment(0, 1, loads, List.of());
    }

    /** NaN at rated loads. */
    double hourOfDay() {
        return step == 0 ? Double.NaN : step * stepHours % 24;
    }

    Moment with(LoadState others) {
        return new Moment(step, stepHours, others, supplyScales);
    }
}
