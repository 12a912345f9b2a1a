package org.phasewright.solver;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.phasewright.numerics.Complex;

/**
 * Power in VA by the supply phases that carry it.
 *
 * @param wye on a, b and c
 * @param delta between a and b, b and c, c and a
 */
public record PhaseLoad(List<Complex> wye, List<Complex> delta) {
    public static final PhaseLoad NONE =
            new PhaseLoad(Collections.nCopies(3, Complex.ZERO), Collections.nCopies(3, Complex.ZERO));

    /** At balanced voltages the leading phase of a delta leg carries this share of it, and the other the conjugate. */
    private static final Complex LEADING_SHARE = new Complex(0.5, -0.5 / Math.sqrt(3));

    public PhaseLoad {
        wye = List.copyOf(wye);
        delta = List.copyOf(delta);
    }

    public PhaseLoad plus(PhaseLoad other) {
        return new PhaseLoad(
                each(i -> wye.get(i).plus(other.wye.get(i))),
                each(i -> delta.get(i).plus(other.delta.get(i))));
    }

    public PhaseLoad permuted(Permutation permutation) {
        Complex[] movedWye = new Complex[3];
        Complex[] movedDelta = new Complex[3];
        for (int phase = 0; phase < 3; phase++) {
            movedWye[permutation.target(phase)] = wye.get(phase);
            movedDelta[permutation.target(permutation.keepsSequence() ? phase : (phase + 1) % 3)] = delta.get(phase);
        }
        return new PhaseLoad(List.of(movedWye), List.of(movedDelta));
    }

    /** All that phase 0, 1 or 2 carries. */
    public Complex onPhase(int phase) {
        return wye.get(phase)
                .plus(delta.get(phase).times(LEADING_SHARE))
                .plus(delta.get((phase + 2) % 3).times(LEADING_SHARE.conjugate()));
    }

    private static List<Complex> each(IntFunction<Complex> value) {
        return List.of(value.apply(0), value.apply(1), value.apply(2));
    }
}
