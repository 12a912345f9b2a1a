package org.phasewright.numerics.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import org.phasewright.numerics.Complex;

/**
 * A = L·D·U for a sparse complex matrix, without pivoting, which a passive network's admittance does not need.
 * Written by hand for speed: see docs/performance.md.
 */
public final class SparseLu {
    /** A pivot this small against its diagonal entry is rounding noise. */
    private static final double SINGULAR = 2e-15;

    private final FillPattern pattern;
    private final double[] lower;
    /** U transposed; for a symmetric matrix, the same array as L. */
    private final double[] upper;

    private final double[] diagonal;

    public SparseLu(FillPattern pattern, boolean symmetric) {
        this.pattern = pattern;
        lower = new double[2 * pattern.rows.length];
        upper = symmetric ? lower : new double[lower.length];
        diagonal = new double[2 * pattern.size()];
    }

    private SparseLu(SparseLu other) {
        pattern = other.pattern;
        lower = other.lower.clone();
        upper = other.upper == other.lower ? lower : other.upper.clone();
        diagonal = other.diagonal.clone();
    }

    public SparseLu copy() {
        return new SparseLu(this);
    }

    /** Sets to zero the entries whose row and column are both among the indices. */
    public void clearAmong(int[] indices) {
        BitSet among = new BitSet();
        Arrays.stream(indices).forEach(among::set);
        for (int column : indices) {
            Arrays.fill(diagonal, 2 * column, 2 * column + 2, 0);
            for (int k = pattern.start[column]; k < pattern.start[column + 1]; k++) {
                if (among.get(pattern.rows[k])) {
                    Arrays.fill(lower, 2 * k, 2 * k + 2, 0);
                    Arrays.fill(upper, 2 * k, 2 * k + 2, 0);
                }
            }
        }
    }

    public void add(int row, int column, double re, double im) {
        if (row == column) {
            accumulate(diagonal, row, re, im);
        } else if (row > column) {
            accumulate(lower, pattern.find(row, column), re, im);
        } else if (upper != lower) {
            accumulate(upper, pattern.find(column, row), re, im);
        }
    }

    private static void accumulate(double[] values, int index, double re, double im) {
        values[2 * index] += re;
        values[2 * index + 1] += im;
    }

    /** Factors in place. Returns the first index with no usable pivot, if there is one. */
    public OptionalInt factor() {
        double[] original = diagonal.clone();
        int[] start = pattern.start;
        int[] rows = pattern.rows;
        for (int k = 0; k < pattern.size(); k++) {
            double square = diagonal[2 * k] * diagonal[2 * k] + diagonal[2 * k + 1] * diagonal[2 * k + 1];
            if (!(Math.sqrt(square) > SINGULAR * (Math.abs(original[2 * k]) + Math.abs(original[2 * k + 1])))) {
                return OptionalInt.of(k);
            }
            diagonal[2 * k] /= square;
            diagonal[2 * k + 1] /= -square;
            for (int a = start[k]; a < start[k + 1]; a++) {
                double lowerRe = lower[2 * a];
                double lowerIm = lower[2 * a + 1];
                scale(lower, a, k);
                if (upper != lower) {
                    scale(upper, a, k);
                }
                subtractProduct(diagonal, rows[a], lowerRe, lowerIm, upper, a);
                int target = start[rows[a]];
                for (int b = a + 1; b < start[k + 1]; b++) {
                    while (rows[target] != rows[b]) {
                        target++;
                    }
                    subtractProduct(lower, target, upper[2 * a], upper[2 * a + 1], lower, b);
                    if (upper != lower) {
                        subtractProduct(upper, target, lower[2 * a], lower[2 * a + 1], upper, b);
                    }
                }
            }
        }
        return OptionalInt.empty();
    }

    private void scale(double[] values, int index, int pivot) {
        double re = values[2 * index];
        double im = values[2 * index + 1];
        values[2 * index] = re * diagonal[2 * pivot] - im * diagonal[2 * pivot + 1];
        values[2 * index + 1] = re * diagonal[2 * pivot + 1] + im * diagonal[2 * pivot];
    }

    private static void subtractProduct(double[] target, int at, double re, double im, double[] factor, int index) {
        target[2 * at] -= re * factor[2 * index] - im * factor[2 * index + 1];
        target[2 * at + 1] -= re * factor[2 * index + 1] + im * factor[2 * index];
    }

    /** @param boundary the index before which most right-hand sides are zero */
    public Substitution substitution(int boundary) {
        return new Substitution(pattern, lower, upper, diagonal, boundary);
    }

    /** Entries of the inverse, at places where the factors have one. */
    @FunctionalInterface
    public interface Inverse {
        Complex at(int row, int column);
    }

    /** For a symmetric matrix, by Takahashi's recurrence Z = D⁻¹·L⁻¹ + (I − Lᵀ)·Z, at the cost of one factorisation. */
    public Inverse sparseInverse() {
        double[] below = new double[lower.length];
        double[] own = diagonal.clone();
        int[] start = pattern.start;
        int[] rows = pattern.rows;
        for (int k = pattern.size() - 1; k >= 0; k--) {
            for (int a = start[k]; a < start[k + 1]; a++) {
                for (int b = start[k]; b < start[k + 1]; b++) {
                    int known = a == b ? rows[a] : pattern.find(rows[Math.max(a, b)], rows[Math.min(a, b)]);
                    subtractProduct(below, a, lower[2 * b], lower[2 * b + 1], a == b ? own : below, known);
                }
                subtractProduct(own, k, lower[2 * a], lower[2 * a + 1], below, a);
            }
        }
        return (row, column) -> {
            double[] values = row == column ? own : below;
            int at = row == column ? row : pattern.find(Math.max(row, column), Math.min(row, column));
            return new Complex(values[2 * at], values[2 * at + 1]);
        };
    }
}
