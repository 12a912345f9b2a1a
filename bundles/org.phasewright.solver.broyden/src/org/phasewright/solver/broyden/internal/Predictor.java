package org.phasewright.solver.broyden.internal;

import org.phasewright.solver.LoadState;
import org.phasewright.solver.Voltages;

/**
 * A better start in a series of load states. As far as the loads change as they did last time, so will the voltages:
 * V = V₁ + α·(V₁ − V₂), with α the projection of S − S₁ on S₁ − S₂.
 */
final class Predictor {
    private static final double MOST_ALPHA = 4;

    private LoadState last;
    private LoadState beforeLast;
    private double[] lastVoltages;
    private double[] beforeLastVoltages;
    private Voltages result;

    /** Writes the start, if the given one is the last result. Returns whether it did. */
    boolean predict(LoadState loads, Voltages start, double[] unknowns) {
        if (start != result) {
            return false;
        }
        double along = 0;
        double square = 0;
        for (int leg = 0; beforeLast != null && leg < loads.size(); leg++) {
            double change = last.watts(leg) - beforeLast.watts(leg);
            along += change * (loads.watts(leg) - last.watts(leg));
            square += change * change;
        }
        double alpha = Math.abs(along) < MOST_ALPHA * square ? along / square : 0;
        for (int i = 0; i < lastVoltages.length; i++) {
            unknowns[i] = lastVoltages[i] + alpha * (lastVoltages[i] - beforeLastVoltages[i]);
        }
        return true;
    }

    void remember(LoadState loads, Voltages solution, double[] unknowns, int count) {
        double[] spare = beforeLastVoltages == null ? new double[count] : beforeLastVoltages;
        beforeLastVoltages = lastVoltages == null ? new double[count] : lastVoltages;
        System.arraycopy(unknowns, 0, spare, 0, count);
        lastVoltages = spare;
        beforeLast = last;
        last = loads;
        result = solution;
    }
}
