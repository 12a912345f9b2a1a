package org.phasewright.solver;

import org.phasewright.numerics.Complex;

/** The voltage of every node to ground. */
public final class Voltages {
    private final double[] parts;

    /** @param reAndIm real and imaginary parts in turn, for each node */
    public Voltages(double[] reAndIm) {
        parts = reAndIm.clone();
    }

    public int size() {
        return parts.length / 2;
    }

    public double re(int node) {
        return parts[2 * node];
    }

    public double im(int node) {
        return parts[2 * node + 1];
    }

    /** Zero for {@link Node#GROUND}. */
    public Complex at(int node) {
        return node == Node.GROUND ? Complex.ZERO : new Complex(re(node), im(node));
    }

    /** Copies real and imaginary parts in turn into an array, from the given index on. */
    public void copyTo(double[] target, int index) {
        System.arraycopy(parts, 0, target, index, parts.length);
    }
}
