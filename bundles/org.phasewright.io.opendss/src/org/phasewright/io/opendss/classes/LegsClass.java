package org.phasewright.io.opendss.classes;

import org.phasewright.common.text.NumberText;
import org.phasewright.io.opendss.script.DssClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;
import org.phasewright.model.problems.InvalidInputException;

/** Elements made of legs. OpenDSS keeps a count of their conductors, which like= and some orders of properties leave wrong. */
abstract class LegsClass extends DssClass {
    LegsClass(String title, String specification) {
        super(title, specification);
    }

    /** The conductors at its first terminal. */
    int conductors(DssObject object) {
        return LegGroups.conductors(object);
    }

    /** What OpenDSS makes the count when like= changes the number of phases. */
    int conductorsAfterLike(DssObject object) {
        return object.count("phases");
    }

    @Override
    public void like(DssObject object, DssObject other, Script script) {
        int phases = object.count("phases");
        int before = conductors(object);
        super.like(object, other, script);
        object.settle("conductors");
        if ((phases == object.count("phases") ? before : conductorsAfterLike(object)) != conductors(object)) {
            object.doubt(
                    "conductors",
                    script,
                    "it is connected like the original. In OpenDSS, like= leaves it a conductor too many or too few, and so a leg in the wrong place. Repeat conn= after like=.");
        }
    }

    @Override
    public void changed(DssObject object, String property, Token token, Script script) {
        if (property.equals("conn") || property.equals("phases")) {
            object.settle("conductors");
        }
    }

    static double powerFactor(double kw, double kvar) {
        return Math.abs(kw) / Math.hypot(kw, kvar) * (kw * kvar < 0 ? -1 : 1);
    }

    static void checkPowerFactor(double value) {
        if (value == 0 || Math.abs(value) > 1) {
            throw new InvalidInputException(
                    "a power factor lies between -1 and 1 and is not 0, unlike " + NumberText.exact(value) + ".");
        }
    }

    /** To be called when kvar is worked out from a power factor that was itself derived. */
    static void doubtSign(DssObject object, Script script) {
        if (object.flag("factorFromNegativeKw")) {
            object.doubt(
                    "kvar",
                    script,
                    "its kvar keeps its ratio to the kW. OpenDSS flips its sign, since the kW were negative. Give kvar after kw.");
        }
    }
}
