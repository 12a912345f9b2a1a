package org.phasewright.model.validation;

import org.phasewright.model.Link;
import org.phasewright.model.Protection;
import org.phasewright.model.TrippingDevice;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.rules.Findings;
import org.phasewright.model.topology.Terminal;

/** Fuses, reclosers and relays measure at an end that exists, with settings that make sense together. */
final class ProtectionData implements Rule {
    @Override
    public void check(Inspection inspection, Findings findings) {
        for (Protection device : inspection.sound(Protection.class)) {
            Link link = device.getLink();
            int ends = Terminal.of(link).size();
            if (device.getEnd() > ends) {
                findings.error(
                        device,
                        "it measures at end " + device.getEnd() + ", but " + Elements.label(link) + " has " + ends
                                + ". Choose another end.");
            }
            if (device.isInService()
                    && device instanceof TrippingDevice tripping
                    && tripping.isSetPhasePickupAmps()
                    && tripping.getGroundPickupAmps() > tripping.getPhasePickupAmps()) {
                findings.warning(
                        device, "its ground pickup is above its phase pickup. Check that they are not swapped.");
            }
        }
    }
}
