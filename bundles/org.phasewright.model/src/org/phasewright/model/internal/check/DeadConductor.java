package org.phasewright.model.internal.check;

import java.util.Arrays;
import org.phasewright.model.Link;
import org.phasewright.model.internal.Conductors;
import org.phasewright.model.internal.Elements;
import org.phasewright.model.internal.Terminal;
import org.phasewright.model.internal.Topology;
import org.phasewright.model.rules.Findings;

/** A link carries no phase that nothing feeds. */
final class DeadConductor implements Rule {
    @Override
    public void check(Inspection inspection, Findings findings) {
        for (Link link : inspection.active(Link.class)) {
            Terminal end = inspection.topology().terminals(link).get(0);
            Topology.Place place = inspection.topology().at(end.bus());
            int[] dead = Arrays.stream(end.phases())
                    .filter(phase -> !place.isLive(phase))
                    .toArray();
            if (dead.length > 0) {
                findings.warning(
                        link,
                        "its phase " + Conductors.format(dead) + " is not fed, since bus " + Elements.name(end.bus())
                                + " has only " + Conductors.format(place.phases()) + ". Correct its phases.");
            }
        }
    }
}
