package org.phasewright.io.opendss.classes;

import org.phasewright.io.opendss.script.DssClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;

/** Capacitor controls. */
final class CapControlClass extends DssClass {
    CapControlClass() {
        super(
                "CapControl",
                "element> terminal=1 capacitor>capacitor type:x ptratio=60 ctratio=60 onsetting=300 offsetting=200 delay=15 voltoverride:b vmax=126 vmin=115 delayoff=15 deadtime~ ctphase:t ptphase:t"
                        + " vbus:t eventlog~ usermodel! userdata~ pctminkvar=50 reset~ controlsignal~" + CIRCUIT_TAIL);
    }

    @Override
    public void changed(DssObject control, String property, Token token, Script script) {
        if (property.equals("type")) {
            control.put(
                    property,
                    token.choice("current", "voltage", "kvar", "time", "pf", "powerfactor", "follow")
                            .replace("powerfactor", "pf"));
            if (control.text(property).equals("pf") && (control.has("onsetting") || control.has("offsetting"))) {
                control.doubt(
                        "onsetting",
                        script,
                        "its settings are used. OpenDSS forgets those given before type=pf, and takes 0.95 and -0.95. Give the type first.");
            }
        }
    }

    /** Each command on a control closes the switch of its capacitor. */
    @Override
    public void finish(DssObject control, Script script) {
        if (control.has("capacitor")) {
            Poles.setOpen(control.reference("capacitor"), 1, 0);
        }
    }
}
