package org.phasewright.solver.miqp.internal.model;

import java.util.List;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Leg;
import org.phasewright.solver.OperatingPoint;

/** Loads answer a change of voltage with a change of current D·ΔV, which makes a marginal w = Zᴴ·(G·V − Dᵀ·w). */
final class LoadResponse {
    private static final double NUDGE_PU = 1e-7;

    /** Twice the positions of each leg's ends; negative where the voltage is fixed. */
    private final int[] ends;
    /** For each leg, its current's change with the real and with the imaginary part of its voltage, scaled as positions are. */
    private final double[] slopes;

    LoadResponse(OperatingPoint point, Sensitivity sensitivity) {
        List<Leg> legs = point.network().legs();
        ends = new int[2 * legs.size()];
        slopes = new double[4 * legs.size()];
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            ends[2 * i] = 2 * sensitivity.position(leg.from());
            ends[2 * i + 1] = 2 * sensitivity.position(leg.to());
            double base = sensitivity.baseVolts(leg.from());
            Complex volts =
                    point.voltages().at(leg.from()).minus(point.voltages().at(leg.to()));
            Complex now = leg.current(point.loads().at(i), volts);
            for (int part = 0; part < 2; part++) {
                Complex nudge = new Complex(1 - part, part).times(NUDGE_PU * base);
                Complex slope = leg.current(point.loads().at(i), volts.plus(nudge))
                        .minus(now)
                        .times(base / NUDGE_PU);
                slopes[4 * i + 2 * part] = slope.re();
                slopes[4 * i + 2 * part + 1] = slope.im();
            }
        }
    }

    void subtract(double[] rightSide, double[] marginal) {
        for (int i = 0; i < ends.length; i += 2) {
            int from = ends[i];
            int to = ends[i + 1];
            double re = (from < 0 ? 0 : marginal[from]) - (to < 0 ? 0 : marginal[to]);
            double im = (from < 0 ? 0 : marginal[from + 1]) - (to < 0 ? 0 : marginal[to + 1]);
            double byRe = slopes[2 * i] * re - slopes[2 * i + 1] * im;
            double byIm = slopes[2 * i + 2] * re - slopes[2 * i + 3] * im;
            if (from >= 0) {
                rightSide[from] -= byRe;
                rightSide[from + 1] += byIm;
            }
            if (to >= 0) {
                rightSide[to] += byRe;
                rightSide[to + 1] -= byIm;
            }
        }
    }
}
