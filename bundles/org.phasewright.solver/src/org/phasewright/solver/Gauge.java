package org.phasewright.solver;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.phasewright.numerics.Complex;

/**
 * A phasor that is linear in a network's voltages and in the currents drawn from it: a service voltage, the current of a
 * conductor, a negative sequence.
 *
 * @param value at the point, in the unit of its limit
 * @param perVolt what a volt more at each node adds to it
 * @param perAmp what an ampere more drawn at a node adds, beside its effect on the voltages
 * @param byRegulators what regulators add to its size as they answer: the real part of the sum of these factors, each times
 *     the change that its node's voltage would have with the taps held. Empty where they are left out
 */
public record Gauge(
        OperatingPoint point,
        Complex value,
        Map<Integer, Complex> perVolt,
        Map<Integer, Complex> perAmp,
        Map<Integer, Complex> byRegulators) {
    public Gauge {
        // Sorted, so that sums over them round the same way in every run.
        perVolt = Collections.unmodifiableMap(new TreeMap<>(perVolt));
        perAmp = Collections.unmodifiableMap(new TreeMap<>(perAmp));
        byRegulators = Collections.unmodifiableMap(new TreeMap<>(byRegulators));
    }

    public Gauge(OperatingPoint point, Complex value, Map<Integer, Complex> perVolt, Map<Integer, Complex> perAmp) {
        this(point, value, perVolt, perAmp, Map.of());
    }
}
