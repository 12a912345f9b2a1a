package org.phasewright.solver;

import org.phasewright.numerics.Complex;

/**
 * One part of a load or generator, between two nodes. Its power at rated voltage comes from a {@link LoadState}.
 *
 * @param to a node, or {@link Node#GROUND}
 */
public record Leg(String name, int from, int to, double ratedVolts, VoltageResponse response) {
    /** Amperes drawn from {@code from} and returned to {@code to}, with the given volts across the leg. */
    public Complex current(Complex ratedVa, Complex volts) {
        double pu = volts.abs() / ratedVolts;
        return new Complex(ratedVa.re() * response.activeFactor(pu), ratedVa.im() * response.reactiveFactor(pu))
                .over(volts)
                .conjugate();
    }
}
