package org.phasewright.study.measuring;

import java.util.Arrays;
import java.util.List;
import org.phasewright.model.topology.Conductors;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;
import org.phasewright.numerics.collections.IntList;
import org.phasewright.solver.Node;
import org.phasewright.solver.Primitive;
import org.phasewright.study.circuit.Ratings;

/** The currents of all primitives of a network at once. Arrays hold the ground first and then the nodes. */
final class PrimitiveCurrents {
    private final LineCurrents lines;
    /** The primitives that are no such lines. */
    private final int[] others;

    private final Primitive.Kind[] kinds;
    private final int[] firstSlot;
    private final int[] slots;
    private final double[] admittances;
    /** Whether a primitive is a pure series element, whose current follows from the difference of its ends alone. */
    private final boolean[] plainSeries;

    /** For each slot, the terminal of its primitive. */
    private final int[] terminals;

    private final Ratings ratings;
    private final double[] terminalAmps = new double[4 * Conductors.HIGHEST + 4];
    private final double[] across = new double[4 * Conductors.HIGHEST + 4];
    private int step;
    private double lossW;
    private double lossVar;

    PrimitiveCurrents(List<Primitive> primitives, Ratings ratings) {
        this.ratings = ratings;
        int count = primitives.size();
        IntList lineIndices = new IntList();
        IntList otherIndices = new IntList();
        for (int p = 0; p < count; p++) {
            (LineCurrents.fits(primitives.get(p), ratings.at(p)) ? lineIndices : otherIndices).add(p);
        }
        lines = new LineCurrents(primitives, lineIndices.toArray(), ratings);
        others = otherIndices.toArray();
        kinds = primitives.stream().map(Primitive::kind).toArray(Primitive.Kind[]::new);
        firstSlot = new int[count + 1];
        plainSeries = new boolean[count];
        IntList allTerminals = new IntList();
        IntList allSlots = new IntList();
        double[] values = new double
                [Arrays.stream(others)
                        .map(p ->
                                2 * primitives.get(p).size() * primitives.get(p).size())
                        .sum()];
        int filled = 0;
        int[] kept = new int[across.length];
        for (int p : others) {
            Primitive primitive = primitives.get(p);
            firstSlot[p] = allSlots.size();
            plainSeries[p] = isPlainSeries(primitive.admittance());
            int size = 0;
            for (int i = 0; i < primitive.size(); i++) {
                if (plainSeries[p] || primitive.node(i) != Node.GROUND) {
                    kept[size++] = i;
                    allSlots.add(2 * primitive.node(i) + 2);
                    allTerminals.add(i);
                }
            }
            firstSlot[p + 1] = allSlots.size();
            size /= plainSeries[p] ? 2 : 1;
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    values[filled++] = primitive.admittance().re(kept[i], kept[j]);
                    values[filled++] = primitive.admittance().im(kept[i], kept[j]);
                }
            }
        }
        slots = allSlots.toArray();
        terminals = allTerminals.toArray();
        admittances = Arrays.copyOf(values, filled);
    }

    private static boolean isPlainSeries(ComplexMatrix y) {
        int n = y.size() / 2;
        for (int i = 0; i < y.size() && y.size() % 2 == 0; i++) {
            for (int j = 0; j < y.size(); j++) {
                int sign = i < n == j < n ? 1 : -1;
                int row = i < n ? i : i - n;
                int column = j < n ? j : j - n;
                if (y.re(i, j) != sign * y.re(row, column) || y.im(i, j) != sign * y.im(row, column)) {
                    return false;
                }
            }
        }
        return y.size() % 2 == 0;
    }

    /** Adds each terminal's current to its node, raises the squared peak currents, and returns the series loss in VA. */
    Complex add(double[] volts, double[] currents, Peaks peakSquares, int atStep) {
        step = atStep;
        lossW = 0;
        lossVar = 0;
        int at = 0;
        for (int p : others) {
            at = addAny(p, at, volts, currents, peakSquares);
        }
        return lines.add(volts, currents, peakSquares, step).plus(new Complex(lossW, lossVar));
    }

    private int addAny(int p, int start, double[] volts, double[] currents, Peaks peakSquares) {
        int first = firstSlot[p];
        boolean plain = plainSeries[p];
        int size = (firstSlot[p + 1] - first) >> (plain ? 1 : 0);
        for (int i = 0; i < size; i++) {
            int far = plain ? slots[first + size + i] : 0;
            across[2 * i] = volts[slots[first + i]] - volts[far];
            across[2 * i + 1] = volts[slots[first + i] + 1] - volts[far + 1];
        }
        int at = start;
        double watts = 0;
        double vars = 0;
        for (int i = 0; i < size; i++) {
            double re = 0;
            double im = 0;
            for (int j = 0; j < 2 * size; j += 2, at += 2) {
                re += admittances[at] * across[j] - admittances[at + 1] * across[j + 1];
                im += admittances[at] * across[j + 1] + admittances[at + 1] * across[j];
            }
            watts += across[2 * i] * re + across[2 * i + 1] * im;
            vars += across[2 * i + 1] * re - across[2 * i] * im;
            flow(currents, first + i, re, im);
            if (plain) {
                flow(currents, first + size + i, -re, -im);
            }
        }
        note(peakSquares, p);
        count(p, watts, vars);
        return at;
    }

    private void flow(double[] currents, int place, double re, double im) {
        currents[slots[place]] += re;
        currents[slots[place] + 1] += im;
        terminalAmps[2 * terminals[place]] = re;
        terminalAmps[2 * terminals[place] + 1] = im;
    }

    private void note(Peaks peakSquares, int p) {
        for (int index = ratings.first(p); index < ratings.first(p + 1); index++) {
            List<double[]> sums = ratings.all().get(index).sums();
            for (int s = 0; s < sums.size(); s++) {
                double[] weights = sums.get(s);
                double re = 0;
                double im = 0;
                for (int place = firstSlot[p]; place < firstSlot[p + 1]; place++) {
                    re += weights[terminals[place]] * terminalAmps[2 * terminals[place]];
                    im += weights[terminals[place]] * terminalAmps[2 * terminals[place] + 1];
                }
                peakSquares.raise(index, re * re + im * im, step);
            }
        }
    }

    private void count(int p, double watts, double vars) {
        if (kinds[p] == Primitive.Kind.SERIES) {
            lossW += watts;
            lossVar += vars;
        }
    }
}
