package org.phasewright.io.opendss.classes;

import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;

/** Switch controls. A state takes effect at once; an action is "ordered", and waits for a solution. */
final class SwtControlClass extends SwitchingClass {
    SwtControlClass() {
        super("SwtControl", "switchedobj> switchedterm=1 action:x lock:b delay~ normal:x state:x reset:b");
    }

    @Override
    public void changed(DssObject control, String property, Token token, Script script) {
        if (property.equals("reset") && control.flag(property)) {
            control.put("lock", false);
            control.put("ordered", null);
            operate(control, poles(control, "normal"));
        } else if (property.matches("action|normal|state") && !control.flag("lock")) {
            control.put("ordered", state(token));
            if (property.equals("normal") || !control.has("normal")) {
                control.put("normal", state(token));
            }
            if (property.equals("state")) {
                operate(control, state(token));
            }
        }
    }

    @Override
    void solved(DssObject control) {
        if (control.has("ordered") && !control.flag("lock") && poles(control, "ordered") != poles(control, "present")) {
            operate(control, poles(control, "ordered"));
        }
    }
}
