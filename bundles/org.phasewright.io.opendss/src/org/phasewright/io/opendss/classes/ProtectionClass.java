package org.phasewright.io.opendss.classes;

import java.util.List;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;

/** Fuses, reclosers and relays. Each command on one puts its element into the device's own state. */
public final class ProtectionClass extends SwitchingClass {
    private static final String PLACE = "monitoredobj> monitoredterm=1 switchedobj> switchedterm=1 ";

    private ProtectionClass(String title, String specification) {
        super(title, PLACE + specification);
    }

    static ProtectionClass fuse() {
        return new ProtectionClass("Fuse", "fusecurve>tcc_curve ratedcurrent=1 delay~ action:x normal:x state:x");
    }

    static ProtectionClass recloser() {
        return new ProtectionClass(
                "Recloser",
                "numfast=1 phasefast>tcc_curve phasedelayed>tcc_curve groundfast>tcc_curve grounddelayed>tcc_curve phasetrip=1 groundtrip=1 phaseinst=0 groundinst=0 reset~ shots~"
                        + " recloseintervals~ delay~ action:x tdphfast~ tdgrfast~ tdphdelayed~ tdgrdelayed~ normal:x state:x");
    }

    static ProtectionClass relay() {
        return new ProtectionClass(
                "Relay",
                "type:t phasecurve>tcc_curve groundcurve>tcc_curve phasetrip=1 groundtrip=1 tdphase~ tdground~ phaseinst=0 groundinst=0 reset~ shots~ recloseintervals~ delay=0"
                        + " overvoltcurve>tcc_curve undervoltcurve>tcc_curve kvbase=0 47%pickup~ 46baseamps~ 46%pickup~ 46isqt~ variable~ overtrip~ undertrip~ breakertime~ action:x z1mag~ z1ang~ z0mag~ z0ang~"
                        + " mphase~ mground~ eventlog~ debugtrace~ distreverse~ normal:x state:x doc_tiltanglelow~ doc_tiltanglehigh~ doc_tripsettinglow~ doc_tripsettinghigh~ doc_tripsettingmag~"
                        + " doc_delayinner~ doc_phasecurveinner~ doc_phasetripinner~ doc_tdphaseinner~ doc_p1blocking~");
    }

    /** OpenDSS takes a relay's type by its first two letters, and one that it does not know as overcurrent. */
    public static boolean isOvercurrent(DssObject device) {
        return !device.text("type").matches("([vrgdt]|4[67]).*");
    }

    /** The terminal whose currents OpenDSS takes: for a fuse the first, whatever it names. */
    public static int sampledTerminal(DssObject device) {
        return device.type().name().equals("fuse") ? 1 : device.count("monitoredterm");
    }

    @Override
    public void created(DssObject device, Script script) {
        if (name().equals("fuse")) {
            device.put("fusecurve", script.find("tcc_curve", "tlink"));
        } else if (name().equals("recloser")) {
            device.put("phasefast", script.find("tcc_curve", "a"));
            device.put("phasedelayed", script.find("tcc_curve", "d"));
        }
    }

    @Override
    public void changed(DssObject device, String property, Token token, Script script) {
        switch (property) {
            case "monitoredobj" -> device.put("switchedobj", device.get(property));
            case "monitoredterm" -> device.put("switchedterm", device.get(property));
            // OpenDSS gives each type of relay its own delay, and overcurrent none.
            case "type" -> device.remove("delay");
            case "normal" -> device.put("normal", listed(token, poles(device, "normal")));
            case "action", "state" -> {
                device.put(
                        "present", property.equals("action") ? state(token) : listed(token, poles(device, "present")));
                device.put("stated", true);
                if (!device.has("normal")) {
                    device.put("normal", device.get("present"));
                }
            }
            default -> {}
        }
    }

    /** A fuse has a state for each phase; those that the list does not reach stay. */
    private long listed(Token token, long before) {
        if (!name().equals("fuse")) {
            return state(token);
        }
        long open = before;
        List<Token> states = token.items();
        for (int i = 0; i < states.size(); i++) {
            open = open & ~(1L << i) | state(states.get(i)) & 1L << i;
        }
        return open;
    }

    @Override
    public void finish(DssObject device, Script script) {
        if ((found(device) & ~poles(device, "present")) != 0 && !device.flag("stated")) {
            script.remarks.warning(
                    script.place(),
                    device,
                    "this line closes the element again that an earlier command opened, as in OpenDSS. To keep it open, give the device action=open.");
        }
        device.put("stated", null);
        operate(device, poles(device, "present"));
    }

    @Override
    void solved(DssObject device) {
        device.put("present", found(device));
    }
}
