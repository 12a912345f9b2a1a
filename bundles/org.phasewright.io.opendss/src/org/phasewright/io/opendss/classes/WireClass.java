package org.phasewright.io.opendss.classes;

import org.phasewright.io.opendss.script.DssClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;

/** Wires and cables. The first of a pair of properties to be given sets the other too, and later ones do not. */
final class WireClass extends DssClass {
    private static final String CONDUCTOR =
            "rdc rac runits:x gmrac gmrunits:x radius radunits:x normamps emergamps diam seasons~ ratings~ capradius like:x";
    private static final String CABLE = "epsr=2.3 inslayer diains diacable ";
    private static final double GMR_PER_RADIUS = 0.7788;
    private static final double AC_PER_DC = 1.02;

    private WireClass(String title, String specification) {
        super(title, specification + CONDUCTOR);
    }

    static WireClass bare() {
        return new WireClass("WireData", "");
    }

    static WireClass concentric() {
        return new WireClass("CNData", "k=2 diastrand gmrstrand rstrand " + CABLE);
    }

    static WireClass taped() {
        return new WireClass("TSData", "diashield tapelayer tapelap=20 " + CABLE);
    }

    @Override
    public void changed(DssObject wire, String property, Token token, Script script) {
        switch (property) {
            case "rdc" -> derive(wire, "rac", token.number() * AC_PER_DC);
            case "rac" -> {
                if (wire.has("rdc")
                        && !wire.flag("rdcGiven")
                        && script.options.text("earthmodel").matches("|d.*")) {
                    wire.doubt(
                            "rdc",
                            script,
                            "the new rac leaves rdc as the old one made it, and Deri's earth model uses rdc, as in OpenDSS. Give rdc too.");
                }
                derive(wire, "rdc", token.number() / AC_PER_DC);
            }
            case "gmrac" -> derive(wire, "radius", token.number() / GMR_PER_RADIUS);
            case "radius", "diam" -> {
                wire.put("radius", token.number() / (property.equals("diam") ? 2 : 1));
                derive(wire, "gmrac", GMR_PER_RADIUS * wire.number("radius"));
                derive(wire, "capradius", wire.number("radius"));
            }
            case "diastrand" -> derive(wire, "gmrstrand", GMR_PER_RADIUS * token.number() / 2);
            case "emergamps" -> derive(wire, "normamps", token.number() / 1.5);
            case "runits", "gmrunits", "radunits" -> {
                wire.put(property, Lengths.read(wire, property, token, script));
                String other = property.equals("gmrunits") ? "radunits" : "gmrunits";
                if (!property.equals("runits") && wire.text(other).isEmpty()) {
                    wire.put(other, wire.get(property));
                }
            }
            default -> {}
        }
        wire.put("rdcGiven", wire.flag("rdcGiven") || property.equals("rdc"));
        wire.put("editedAtBuild", script.builds());
    }

    private static void derive(DssObject wire, String key, double value) {
        if (!wire.has(key)) {
            wire.put(key, value);
        }
    }
}
