package org.phasewright.study.flow;

import java.util.stream.IntStream;
import org.phasewright.model.Branch;
import org.phasewright.model.Link;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.circuit.Head;
import org.phasewright.study.circuit.ServiceVoltages;

/**
 * Where a circuit's limits apply.
 *
 * @param threePhase the nodes of phases a, b and c of each bus that has all three, in turn
 * @param ratedAmps of each primitive; infinite where there is no rating
 * @param watchedTerminals of each primitive, how many of the first the rating applies to
 */
record Limits(
        Circuit circuit,
        ServiceVoltages services,
        Head head,
        int[] threePhase,
        double[] ratedAmps,
        int[] watchedTerminals) {
    static Limits of(Circuit circuit) {
        ServiceVoltages services = new ServiceVoltages(circuit);
        return new Limits(
                circuit,
                services,
                Head.of(circuit),
                circuit.topology().supplied().stream()
                        .filter(place -> place.phaseCount() == 3 && services.phases(place.bus()).length == 3)
                        .flatMapToInt(place -> IntStream.of(1, 2, 3)
                                .map(phase -> circuit.numbers().find(place.bus(), phase)))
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
