package org.phasewright.io.opendss.internal;

import org.phasewright.model.Protection;
import org.phasewright.model.Recloser;
import org.phasewright.model.Switch;
import org.phasewright.model.Transformer;
import org.phasewright.model.TrippingDevice;

/** Writes fuses, reclosers and relays, with built-in curves that begin at the pickup. */
record ProtectionWriter(DssText text) {
    void write(Protection device) {
        text.create(device).put("monitoredobj", text.fullName(device.getLink())).put("monitoredterm", device.getEnd());
        if (device instanceof TrippingDevice tripping) {
            writePickups(tripping);
        } else {
            text.put("ratedcurrent", device.isSetAmps() ? device.getAmps() : DssWriter.NO_LIMIT_AMPS);
            if (device.getLink() instanceof Transformer && device.getEnd() > 1) {
                text.warn("OpenDSS takes the current of winding 1 for a fuse on any winding, as for", device);
            }
        }
        // A new device puts its element into its own state, even if it is disabled.
        if (device.getLink() instanceof Switch link && !link.isClosed()) {
            text.put("action", "open");
        }
        if (!device.isInService()) {
            text.put("enabled", false);
        }
    }

    private void writePickups(TrippingDevice device) {
        boolean recloser = device instanceof Recloser;
        // A recloser always has phase curves, and would trip at 1 A.
        if (device.isSetPhasePickupAmps() || recloser) {
            text.put(
                    "phasetrip", device.isSetPhasePickupAmps() ? device.getPhasePickupAmps() : DssWriter.NO_LIMIT_AMPS);
            writeCurves("phase", recloser);
        }
        if (device.isSetGroundPickupAmps()) {
            text.put("groundtrip", device.getGroundPickupAmps());
            writeCurves("ground", recloser);
        }
        if (device.isSetPhasePickupAmps() || device.isSetGroundPickupAmps()) {
            text.inform(
                    "Reclosers and relays were given built-in curves, which begin at their pickups, so OpenDSS opens any that carries more. Their own curves are not kept");
        }
        if (device.isSetAmps()) {
            text.warn(
                    "OpenDSS holds the pickups of a recloser or relay but not its rating, which was left out for",
                    device);
        }
    }

    private void writeCurves(String side, boolean recloser) {
        if (recloser) {
            text.put(side + "fast", "a").put(side + "delayed", "d");
        } else {
            text.put(side + "curve", "definite");
        }
    }
}
