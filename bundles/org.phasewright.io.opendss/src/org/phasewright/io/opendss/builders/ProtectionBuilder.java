package org.phasewright.io.opendss.builders;

import java.util.OptionalDouble;
import org.phasewright.io.opendss.classes.ProtectionClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.model.Element;
import org.phasewright.model.Link;
import org.phasewright.model.Protection;
import org.phasewright.model.Transformer;
import org.phasewright.model.TrippingDevice;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.topology.Terminal;

/** Builds fuses, reclosers and overcurrent relays. Whether they are open is kept by the elements that they switch. */
record ProtectionBuilder(Draft draft) {
    void addAll() {
        draft.forEach("fuse", object -> add(Draft.FACTORY.createFuse(), object));
        draft.forEach("recloser", object -> add(Draft.FACTORY.createRecloser(), object));
        draft.forEach("relay", object -> add(Draft.FACTORY.createRelay(), object));
    }

    private void add(Protection device, DssObject object) {
        DssObject monitored = object.reference("monitoredobj");
        Element element = draft.of(monitored);
        if (!ProtectionClass.isOvercurrent(object)) {
            leaveOut(object, "only overcurrent relays are kept, and its type is " + object.text("type"));
        } else if (element instanceof Link link) {
            place(device, object, link);
            set(device, object);
            draft.addFor(device, object);
        } else if (object.has("switchedobj")) {
            leaveOut(object, "its monitoredobj is not a line, series reactor or transformer of the feeder");
        }
    }

    private void leaveOut(DssObject object, String reason) {
        draft.warn(
                object,
                "it sets no limit on plans and is left out, because " + reason + ". Check plans against it yourself.");
        if (!object.isEnabled()) {
            draft.remarks.skip("disabled " + object.type().name());
        }
    }

    private void place(Protection device, DssObject object, Link link) {
        int end = object.count("monitoredterm");
        int ends = Terminal.of(link).size();
        if (end > ends) {
            throw new InvalidInputException("its monitoredterm is " + end + ", but " + object.reference("monitoredobj")
                    + " has " + ends + " terminals. Correct the number.");
        }
        device.setLink(link);
        device.setEnd(end);
        device.setInService(object.isEnabled());
        if (link instanceof Transformer && end != ProtectionClass.sampledTerminal(object)) {
            draft.warn(
                    object,
                    "its rating holds here for the winding that it names. OpenDSS compares it with the current of winding 1.");
        }
        if (object.reference("switchedobj") != object.reference("monitoredobj")) {
            draft.remarks.info(
                    object.origin(),
                    object,
                    "it is kept on the element that it monitors, not on the one that it switches.");
        }
    }

    private void set(Protection device, DssObject object) {
        boolean limits;
        if (device instanceof TrippingDevice tripping) {
            OptionalDouble phase = limit(Pickups.phase(object));
            OptionalDouble ground = limit(Pickups.ground(object));
            phase.ifPresent(tripping::setPhasePickupAmps);
            ground.ifPresent(tripping::setGroundPickupAmps);
            limits = phase.isPresent() || ground.isPresent();
        } else {
            Pickups.phase(object).limitAmps().ifPresent(device::setAmps);
            limits = device.isSetAmps();
        }
        if (!limits && object.isEnabled()) {
            draft.remarks.info(object.origin(), object, "it states no current, so it sets no limit.");
        }
    }

    private OptionalDouble limit(Pickups pickups) {
        OptionalDouble amps = pickups.limitAmps();
        if (amps.isPresent() && !pickups.isArmed()) {
            draft.warn(
                    pickups.device(),
                    "its " + pickups.side() + " setting is a limit here. OpenDSS never trips on it, because it has no "
                            + pickups.side() + " curve for its first operation. Give it one, or remove the setting.");
        }
        return amps;
    }
}
