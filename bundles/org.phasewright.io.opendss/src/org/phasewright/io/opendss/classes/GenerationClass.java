package org.phasewright.io.opendss.classes;

import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;

/** Generators, PV systems and storage. OpenDSS takes the rated voltage of most for the phases that they have when kv or conn is set. */
public abstract class GenerationClass extends LegsClass {
    GenerationClass(String title, String specification) {
        super(title, specification + CONVERSION_TAIL);
    }

    @Override
    public void changed(DssObject object, String property, Token token, Script script) {
        super.changed(object, property, token, script);
        if (property.equals("pf")) {
            checkPowerFactor(token.number());
        }
        if (property.equals("kv")
                || property.equals("conn")
                || property.equals("phases") && name().equals("pvsystem")) {
            object.put("ratedAsOnePhase", object.count("phases") == 1);
        }
    }
}
