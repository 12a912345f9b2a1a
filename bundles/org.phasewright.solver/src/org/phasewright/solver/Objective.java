package org.phasewright.solver;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.phasewright.numerics.Complex;

/** What a plan minimises. */
public enum Objective {
    /** 100 · Σ (P − P̄)² / 3·P̄² over the three phases, in percent. */
    ACTIVE,
    /** The same in reactive power. */
    REACTIVE,
    /** The mean of the two. */
    APPARENT,
    /** Loss in kW, or in kWh over a profile. */
    LOSSES,
    /** The sum, over elements and kinds of limit, of how far each is past its limit at its worst, in per unit. Zero if none is. */
    VIOLATIONS,
    /** The size of the phasor sum of the head's three currents, in amperes; over a profile, the highest. */
    RESIDUAL_CURRENT,
    /** Negative over positive sequence at the worst bus, in percent; over a profile, the highest. */
    VOLTAGE_UNBALANCE;

    /** The name on the command line and in plugin.xml. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether the loads alone decide its value. The others take a power flow, and get a plan for each number of moves. */
    public boolean isLoadUnbalance() {
        return this == ACTIVE || this == REACTIVE || this == APPARENT;
    }

    /** The unbalance of a load in percent; empty where its mean is zero, and for the objectives that take a power flow. */
    public OptionalDouble unbalance(PhaseLoad load) {
        double percent = switch (this) {
            case ACTIVE -> spread(load, Complex::re);
            case REACTIVE -> spread(load, Complex::im);
            case APPARENT -> (spread(load, Complex::re) + spread(load, Complex::im)) / 2;
            default -> Double.NaN;
        };
        return Double.isNaN(percent) ? OptionalDouble.empty() : OptionalDouble.of(percent);
    }

    private static double spread(PhaseLoad load, ToDoubleFunction<Complex> part) {
        double[] phases = IntStream.range(0, 3)
                .mapToDouble(phase -> part.applyAsDouble(load.onPhase(phase)))
                .toArray();
        double mean = (phases[0] + phases[1] + phases[2]) / 3;
        double size = IntStream.range(0, 3)
                .mapToDouble(phase -> load.onPhase(phase).abs())
                .sum();
        // Sums of decimal loads leave rounding noise where the true value is zero.
        if (Math.abs(mean) <= 1e-12 * size + 1e-6) {
            return Double.NaN;
        }
        double percent = 100
                * Arrays.stream(phases)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (3 * mean * mean);
        return percent < 1e-24 ? 0 : percent;
    }
}
