package org.phasewright.io.opendss.classes;

import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;

/** What PV systems and storage share. "byKvar" says whether kvar or the power factor came last. */
abstract class InverterClass extends GenerationClass {
    static final String VAR_LIMITS = "wattpriority:b pfpriority:b %pminnovars=0 %pminkvarmax=0 ";
    static final String DYNAMICS =
            "kvdc~ kp~ pitol~ safevoltage~ safemode~ dynamiceq:t dynout~ controlmode:t amplimit~ amplimitgain~";

    InverterClass(String title, String specification) {
        super(title, specification);
    }

    @Override
    public void changed(DssObject inverter, String property, Token token, Script script) {
        super.changed(inverter, property, token, script);
        switch (property) {
            case "pf", "kvar" -> {
                inverter.put("byKvar", property.equals("kvar"));
                inverter.settle("kvar");
            }
            case "kva" -> {
                inverter.put("kvaGiven", true);
                if (!inverter.flag("kvarmaxGiven")) {
                    limit(inverter, token.number());
                }
            }
            case "kvarmax" -> {
                inverter.put("kvarmaxGiven", true);
                limit(inverter, Math.abs(token.number()));
            }
            case "kvarmaxabs" -> inverter.put("kvarmaxabsGiven", true);
            default -> {}
        }
    }

    private static void limit(DssObject inverter, double kvar) {
        inverter.put("kvarmax", kvar);
        if (!inverter.flag("kvarmaxabsGiven")) {
            inverter.put("kvarmaxabs", kvar);
        }
    }
}
