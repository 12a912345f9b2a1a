package org.phasewright.study.flow;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The limits that are passed in a period, phase by phase.
 *
 * @param byPhase the worst first, with the buses whose motors meet too much unbalance
 * @param nearlyOverloaded the wires and coils that are within {@link #NEAR_RATING} of their rating
 */
public record Breaches(List<Violation> byPhase, List<Violation> nearlyOverloaded) {
    public static final double NEAR_RATING = 0.01;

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
                Stream.concat(byPhase.stream(), other.byPhase.stream()).sorted(Comparator.comparingDouble(each -> -each.excess())).toList(),
                Stream.concat(nearlyOverloaded.stream(), other.nearlyOverloaded.stream()).toList());
    }
}
