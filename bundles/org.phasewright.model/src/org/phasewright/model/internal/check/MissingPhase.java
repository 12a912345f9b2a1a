package org.phasewright.model.internal.check;

import java.util.Arrays;
import org.phasewright.model.Consumer;
import org.phasewright.model.internal.Conductors;
import org.phasewright.model.internal.Elements;
import org.phasewright.model.internal.Terminal;
import org.phasewright.model.internal.Topology;
import org.phasewright.model.rules.Findings;

/** Loads, generators and banks use only phases that their bus has. */
final class MissingPhase implements Rule {
    @Override
    public void check(Inspection inspection, Findings findings) {
        if (inspection.feeder().isSkipUnsupplied()) {
            return;
        }
        for (Consumer consumer : inspection.active(Consumer.class)) {
            Topology.Place place = inspection.topology().at(consumer.getBus());
            int[] missing = Arrays.stream(Terminal.of(consumer).get(0).phases())
                    .filter(phase -> !place.isLive(phase))
                    .toArray();
            if (missing.length > 0) {
                findings.error(
                        consumer,
                        "bus " + Elements.name(place.bus()) + " has no phase " + Conductors.format(missing) + ", only "
                                + Conductors.format(place.phases())
                                + ". Move it to a phase that is there, or add the phase to the lines that feed the bus.");
            }
        }
    }
}
