package org.phasewright.io.opendss.classes;

import org.phasewright.io.opendss.script.DssClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;

/** Devices that open and close an element. "present" and "normal" hold the poles that they have open now and after a reset. */
public abstract class SwitchingClass extends DssClass {
    public static final String[] NAMES = {"swtcontrol", "fuse", "recloser", "relay"};

    SwitchingClass(String title, String specification) {
        super(title, specification + CIRCUIT_TAIL);
    }

    static long poles(DssObject device, String key) {
        return device.get(key) instanceof Long mask ? mask : 0;
    }

    static long state(Token token) {
        return token.choice("closed", "open", "tripped").equals("closed") ? 0 : Poles.ALL;
    }

    /** The poles that are open at the switched terminal, whoever opened them. */
    public static long found(DssObject device) {
        DssObject element = device.reference("switchedobj");
        return element == null ? 0 : Poles.open(element, device.count("switchedterm")) & Poles.phases(element);
    }

    static void operate(DssObject device, long open) {
        device.put("present", open);
        if (device.has("switchedobj")) {
            Poles.setOpen(device.reference("switchedobj"), device.count("switchedterm"), open);
            device.reference("switchedobj").put("openedLast", device.number("switchedterm"));
        }
    }

    /** Whether a reset would switch anything. */
    public static boolean isOffNormal(DssObject device) {
        return device.has("switchedobj")
                && !device.flag("lock")
                && found(device) != (poles(device, "normal") & Poles.phases(device.reference("switchedobj")));
    }

    /** As OpenDSS does on reset, and whenever the solution mode is set. */
    public static void resetAll(Script script) {
        script.enabled(NAMES).filter(device -> !device.flag("lock")).forEach(device -> {
            if (isOffNormal(device) && !device.has("normal")) {
                script.remarks.warning(
                        script.place(),
                        device,
                        "this command returns it to its normal state, which closes what was opened, as in OpenDSS. Give it normal=open to keep that.");
            }
            operate(device, poles(device, "normal"));
            device.put("ordered", null);
        });
    }

    /** What a solution with controls on does to the device. */
    abstract void solved(DssObject device);

    public static void solveAll(Script script) {
        if (script.controlsOn()) {
            script.enabled(NAMES).forEach(device -> ((SwitchingClass) device.type()).solved(device));
        }
    }
}
