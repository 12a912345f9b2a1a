package org.phasewright.study.measuring;

import java.util.Arrays;
import java.util.OptionalDouble;

/** The highest value of each of many quantities, with the time at which it was met. */
final class Peaks {
    private final double[] values;

    private final int[] steps;

    Peaks(int size, double start) {
        values = new double[size];

        steps = new int[size];
        Arrays.fill(values, start);
    }

    void raise(int index, double value, int step) {
        if (value > values[index]) {
            values[index] = value;
            steps[index] = step;
        }
    }

    /** Of equal values the earlier stays, as if one had seen all steps in order. */
    void merge(Peaks other) {
        for (int i = 0; i < values.length; i++) {
            if (other.values[i] > values[i] || other.values[i] == values[i] && other.steps[i] < steps[i]) {
                values[i] = other.values[i];
                steps[i] = other.steps[i];
            }
        }
    }

    int size() {
        return values.length;
    }

    double value(int index) {
        return values[index];
    }

    int step(int index) {
        return steps[index];
    }

    OptionalDouble highest() {
        return Arrays.stream(values).max();
    }
}
