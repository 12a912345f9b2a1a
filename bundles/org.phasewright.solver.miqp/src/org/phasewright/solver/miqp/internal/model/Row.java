package org.phasewright.solver.miqp.internal.model;

import java.util.stream.IntStream;
import org.phasewright.numerics.Complex;

/**
 * A quantity that is affine in the options: its value at the base, and what each option adds. Of a complex one the size counts.
 *
 * @param im null for a real quantity
 */
public record Row(Complex value, double[] re, double[] im) {
    public boolean isComplex() {
        return im != null;
    }

    public Complex with(int[] taken) {
        Complex sum = value;
        for (int k : taken) {
            sum = sum.plus(new Complex(re[k], isComplex() ? im[k] : 0));
        }
        return sum;
    }

    /** The part along a direction of size 1. It is never above the size, and so is a tangent to it. */
    public Row along(Complex direction) {
        return new Row(
                new Complex(value.times(direction.conjugate()).re(), 0),
                IntStream.range(0, re.length)
                        .mapToDouble(k -> direction.re() * re[k] + (isComplex() ? direction.im() * im[k] : 0))
                        .toArray(),
                null);
    }

    /** The tangent that touches where the given options are taken; a real row is its own. */
    public Row tangentAt(int[] taken) {
        return isComplex() ? along(Complex.polar(1, with(taken).angle())) : this;
    }
}
