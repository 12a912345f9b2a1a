package org.phasewright.model.internal.check;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.phasewright.model.Source;
import org.phasewright.model.internal.Conductors;
import org.phasewright.model.rules.Findings;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;

/** A source is ideal or has an impedance in both sequences, and ideal ones do not meet. */
final class SourceData implements Rule {
    @Override
    public void check(Inspection inspection, Findings findings) {
        Set<List<Object>> held = new HashSet<>();
        for (Source source : inspection.sound(Source.class)) {
            int[] conductors = Conductors.parse(source.getPhases());
            Complex positive = new Complex(source.getR1Ohm(), source.getX1Ohm());
            Complex zero = new Complex(source.getR0Ohm(), source.getX0Ohm());
            boolean ideal = positive.isZero() && zero.isZero();
            if (conductors.length == 0 || Conductors.phases(conductors).length != conductors.length) {
                findings.error(source, "it must feed different phases, such as abc. Correct its phases.");
            } else if (!ideal
                    && ComplexMatrix.ofSequence(conductors.length, positive, zero)
                            .inverse()
                            .isEmpty()) {
                findings.error(
                        source, "it has an impedance in one sequence only. Give both, or neither for an ideal source.");
            } else if (ideal
                    && source.isInService()
                    && !Arrays.stream(conductors).allMatch(phase -> held.add(List.of(source.getBus(), phase)))) {
                findings.error(source, "another ideal source holds the same bus. Remove one, or give them impedances.");
            }
        }
    }
}
