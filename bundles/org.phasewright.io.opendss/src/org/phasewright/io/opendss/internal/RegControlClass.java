package org.phasewright.io.opendss.internal;

/** Regulator controls. */
final class RegControlClass extends DssClass {
    RegControlClass() {
        super(
                "regcontrol",
                "transformer>transformer winding=1 vreg=120 band=3 ptratio=60 ctprim=300 r=0 x=0 bus:t delay=15 reversible:b revvreg~ revband~ revr~ revx~ tapdelay~ debugtrace~ maxtapchange=16"
                        + " inversetime~ tapwinding vlimit=0 ptphase:t revthreshold~ revdelay~ revneutral~ eventlog~ remoteptratio tapnum reset~ ldc_z=0 rev_z~ cogen:b"
                        + CIRCUIT_TAIL);
    }

    @Override
    void changed(DssObject control, String property, Token token, Script script) {
        DssObject transformer = control.reference("transformer");
        if (property.equals("winding") || property.equals("ptratio")) {
            control.put(property.equals("winding") ? "tapwinding" : "remoteptratio", null);
        }
        if (property.equals("tapnum")) {
            if (transformer == null) {
                throw new IllegalArgumentException("give the transformer first.");
            }
            String at = "#" + control.count("winding");
            double low = transformer.number("mintap" + at);
            double high = transformer.number("maxtap" + at);
            transformer.put(
                    "tap" + at,
                    Math.max(
                            low,
                            Math.min(
                                    high,
                                    (low + high) / 2
                                            + token.number() * (high - low) / transformer.number("numtaps" + at))));
            transformer.put("positionedAfter", (double) script.solves());
        }
    }
}
