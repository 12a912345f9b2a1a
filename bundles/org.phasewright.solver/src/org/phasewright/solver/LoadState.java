package org.phasewright.solver;

import java.util.Arrays;
import org.phasewright.numerics.Complex;

/** The power of every leg at its rated voltage. Generation is negative. */
public final class LoadState {
    private final double[] parts;

    /** @param wattsAndVars the two in turn, for each leg */
    public LoadState(double[] wattsAndVars) {
        parts = wattsAndVars.clone();
    }

    public int size() {
        return parts.length / 2;
    }

    public double watts(int leg) {
        return parts[2 * leg];
    }

    public double vars(int leg) {
        return parts[2 * leg + 1];
    }

    public Complex at(int leg) {
        return new Complex(watts(leg), vars(leg));
    }

    public LoadState times(double factor) {
        return new LoadState(Arrays.stream(parts).map(part -> part * factor).toArray());
    }
}
