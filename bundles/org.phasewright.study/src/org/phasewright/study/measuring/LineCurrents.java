package org.phasewright.study.measuring;

import java.util.Arrays;
import java.util.List;
import org.phasewright.model.Branch;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;
import org.phasewright.solver.Node;
import org.phasewright.solver.Primitive;
import org.phasewright.study.circuit.RatedCurrent;
import org.phasewright.study.circuit.Ratings;

/**
 * The currents of three-phase lines, the commonest primitive, written out: they are half of the time of a step otherwise.
 * With Y the series admittance and B the susceptance at each end, I₁ = Y·(V₁ − V₂) + jB·V₁ and I₂ = −Y·(V₁ − V₂) + jB·V₂.
 */
final class LineCurrents {
    private static final int TERMINALS = 6;
    /** For each phase: its row of Y, and then of B. */
    private static final int ROW = 9;

    /** For each line, where its three wires begin among the rated currents; −1 if it has no rating. */
    private final int[] firstRated;

    private final int[] slots;
    private final double[] values;
    private final boolean[] charged;
    private double lossW;
    private double lossVar;

    /** @param indices those of the primitives that {@link #fits} */
    LineCurrents(List<Primitive> primitives, int[] indices, Ratings ratings) {
        firstRated = Arrays.stream(indices)
                .map(p -> ratings.at(p).isEmpty() ? -1 : ratings.first(p))
                .toArray();
        slots = new int[TERMINALS * indices.length];
        values = new double[3 * ROW * indices.length];
        charged = new boolean[indices.length];
        for (int line = 0; line < indices.length; line++) {
            Primitive primitive = primitives.get(indices[line]);
            ComplexMatrix y = primitive.admittance();
            for (int t = 0; t < TERMINALS; t++) {
                slots[TERMINALS * line + t] = 2 * primitive.node(t) + 2;
            }
            for (int i = 0; i < 3; i++) {
                int at = ROW * (3 * line + i);
                for (int j = 0; j < 3; j++) {
                    values[at + 2 * j] = -y.re(i, j + 3);
                    values[at + 2 * j + 1] = -y.im(i, j + 3);
                    values[at + 6 + j] = y.im(i, j) + y.im(i, j + 3);
                    charged[line] |= values[at + 6 + j] != 0;
                }
            }
        }
    }

    /** @param rated its currents that have a limit */
    static boolean fits(Primitive primitive, List<RatedCurrent> rated) {
        ComplexMatrix y = primitive.admittance();
        boolean fits = primitive.kind() == Primitive.Kind.SERIES
                && y.size() == TERMINALS
                && (rated.isEmpty() || rated.size() == 3 && rated.get(0).element() instanceof Branch);
        for (int at = 0; fits && at < 9; at++) {
            int i = at / 3;
            int j = at % 3;
            fits = primitive.node(i) != Node.GROUND
                    && primitive.node(i + 3) != Node.GROUND
                    && y.re(i, j) == -y.re(i, j + 3)
                    && y.re(i, j) == y.re(i + 3, j + 3)
                    && y.im(i, j) == y.im(i + 3, j + 3)
                    && y.re(i, j + 3) == y.re(i + 3, j)
                    && y.im(i, j + 3) == y.im(i + 3, j);
        }
        return fits;
    }

    /** As {@link PrimitiveCurrents#add}. */
    Complex add(double[] volts, double[] currents, Peaks peakSquares, int step) {
        lossW = 0;
        lossVar = 0;
        for (int line = 0; line < firstRated.length; line++) {
            add(line, volts, currents, peakSquares, step);
        }
        return new Complex(lossW, lossVar);
    }

    private void add(int line, double[] v, double[] currents, Peaks peakSquares, int step) {
        int first = TERMINALS * line;
        int a1 = slots[first];
        int b1 = slots[first + 1];
        int c1 = slots[first + 2];
        int a2 = slots[first + 3];
        int b2 = slots[first + 4];
        int c2 = slots[first + 5];
        double aRe = v[a1] - v[a2];
        double aIm = v[a1 + 1] - v[a2 + 1];
        double bRe = v[b1] - v[b2];
        double bIm = v[b1 + 1] - v[b2 + 1];
        double cRe = v[c1] - v[c2];
        double cIm = v[c1 + 1] - v[c2 + 1];
        double[] y = values;
        double watts = 0;
        double vars = 0;
        int rated = firstRated[line];
        for (int i = 0; i < 3; i++) {
            int at = ROW * (3 * line + i);
            int near = slots[first + i];
            int far = slots[first + 3 + i];
            double re = y[at] * aRe
                    - y[at + 1] * aIm
                    + (y[at + 2] * bRe - y[at + 3] * bIm)
                    + (y[at + 4] * cRe - y[at + 5] * cIm);
            double im = y[at] * aIm
                    + y[at + 1] * aRe
                    + (y[at + 2] * bIm + y[at + 3] * bRe)
                    + (y[at + 4] * cIm + y[at + 5] * cRe);
            double dropRe = v[near] - v[far];
            double dropIm = v[near + 1] - v[far + 1];
            watts += dropRe * re + dropIm * im;
            vars += dropIm * re - dropRe * im;
            double nearRe = re;
            double nearIm = im;
            double farRe = -re;
            double farIm = -im;
            if (charged[line]) {
                double nearBRe = y[at + 6] * v[a1] + y[at + 7] * v[b1] + y[at + 8] * v[c1];
                double nearBIm = y[at + 6] * v[a1 + 1] + y[at + 7] * v[b1 + 1] + y[at + 8] * v[c1 + 1];
                double farBRe = y[at + 6] * v[a2] + y[at + 7] * v[b2] + y[at + 8] * v[c2];
                double farBIm = y[at + 6] * v[a2 + 1] + y[at + 7] * v[b2 + 1] + y[at + 8] * v[c2 + 1];
                nearRe -= nearBIm;
                nearIm += nearBRe;
                farRe -= farBIm;
                farIm += farBRe;
                watts += v[near + 1] * nearBRe - v[near] * nearBIm + (v[far + 1] * farBRe - v[far] * farBIm);
                vars -= v[near] * nearBRe + v[near + 1] * nearBIm + (v[far] * farBRe + v[far + 1] * farBIm);
            }
            currents[near] += nearRe;
            currents[near + 1] += nearIm;
            currents[far] += farRe;
            currents[far + 1] += farIm;
            if (rated >= 0) {
                double nearSquare = nearRe * nearRe + nearIm * nearIm;
                double farSquare = farRe * farRe + farIm * farIm;
                peakSquares.raise(rated + i, farSquare > nearSquare ? farSquare : nearSquare, step);
            }
        }
        lossW += watts;
        lossVar += vars;
    }
}
