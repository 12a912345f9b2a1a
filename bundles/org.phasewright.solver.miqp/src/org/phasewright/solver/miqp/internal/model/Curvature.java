package org.phasewright.solver.miqp.internal.model;

/**
 * How much more curved the loss has proved than with voltages held, by least squares over the plans that had a flow. On a long
 * feeder whose regulators hold up loads of constant power, it is nearly twice as curved.
 */
final class Curvature {
    /** Less than this is within what the model errs by anyway. */
    private static final double NOTABLE = 1.15;

    private static final double HIGHEST = 3;

    private double products;
    private double squares;

    /** Both are what a plan adds to the first-order term. */
    synchronized void observe(double modelled, double real) {
        if (Double.isFinite(real)) {
            products += modelled * real;
            squares += modelled * modelled;
        }
    }

    synchronized double factor() {
        return products > NOTABLE * squares ? Math.min(HIGHEST, products / squares) : 1;
    }
}
