package org.phasewright.study.flow;

import java.util.stream.IntStream;
import org.phasewright.model.Branch;
import org.phasewright.model.Link;
import org.phasewright.study.circuit.Circuit;

/**
 * Where a circuit's limits apply.
 *
 * @param ratedAmps of each primitive; infinite where there is no rating
 * @param watchedTerminals of each primitive, how many of the first the rating applies to
 */
record Limits(Circuit circuit, int[] livePhases, double[] ratedAmps, int[] watchedTerminals) {
    static Limits of(Circuit circuit) {
        return new Limits(
                circuit,
                IntStream.range(0, circuit.network().nodes().size())
                        .filter(circuit::isLivePhase)
                        .toArray(),
                circuit.equipment().stream()
                        .mapToDouble(each -> each instanceof Link link
                                ? Circuit.ratedAmps(link).orElse(Double.POSITIVE_INFINITY)
                                : Double.POSITIVE_INFINITY)
                        .toArray(),
                circuit.equipment().stream()
                        .mapToInt(each -> each instanceof Link link ? watchedTerminals(link) : 0)
                        .toArray());
    }

    static int watchedTerminals(Link link) {
        return Circuit.terminalRange(link, 0)[1] * (link instanceof Branch ? 2 : 1);
    }
}
