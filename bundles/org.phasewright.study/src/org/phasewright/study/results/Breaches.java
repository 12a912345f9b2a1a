package org.phasewright.study.results;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.phasewright.study.flow.Bands;

/**
 * The limits that are passed in a period, phase by phase.
 *
 * @param byPhase the worst first, with the buses whose motors meet too much unbalance
 * @param nearlyOverloaded the wires and coils that are within {@link #NEAR_RATING} of their rating
 * @param bands the play of the taps that the figures include
 */
public record Breaches(List<Violation> byPhase, List<Violation> nearlyOverloaded, Bands bands) {
    public static final double NEAR_RATING = 0.01;

    /** A coil in delta carries what the wye coil on its limb does, whose one phase is the plainer name and so goes first. */
    public static final Comparator<Violation> WORST_FIRST = Comparator.comparingDouble(
            each -> (each.place().winding() > 0 && each.phase().length() > 1 ? 1e-5 : 0) - each.excess());

    /** As results list them: one for each element and kind, the worst first. */
    public List<Violation> ofElements() {
        Set<Violation.Subject> seen = new HashSet<>();
        return byPhase.stream()
                .filter(each -> each.kind() != Violation.Kind.MOTOR_UNBALANCE && seen.add(each.subject()))
                .toList();
    }

    /** Of both periods together. A phase may be there twice. */
    public Breaches and(Breaches other) {
        return new Breaches(
                Stream.concat(byPhase.stream(), other.byPhase.stream())
                        .sorted(WORST_FIRST)
                        .toList(),
                Stream.concat(nearlyOverloaded.stream(), other.nearlyOverloaded.stream())
                        .toList(),
                bands);
    }
}
