package org.phasewright.study.generation;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Damped steps of x = g(x), with a share for each unknown that halves when it overshoots. Slower than {@link Anderson}, but not led astray by corners. */
final class DampedSteps {
    private static final double FIRST_SHARE = 0.1;
    private static final double GROWTH = 1.2;

    private final double[] shares;
    private double[] lastResidual;

    DampedSteps(int size) {
        shares = new double[size];
        lastResidual = new double[size];
        Arrays.fill(shares, FIRST_SHARE);
    }

    /** @param residual g(x) − x */
    double[] step(double[] residual) {
        Arrays.setAll(shares, i -> residual[i] * lastResidual[i] < 0 ? shares[i] / 2 : Math.min(1, GROWTH * shares[i]));
        lastResidual = residual;
        return IntStream.range(0, shares.length)
                .mapToDouble(i -> shares[i] * residual[i])
                .toArray();
    }
}
