package org.phasewright.io.opendss.classes;

import java.util.List;
import java.util.Map;
import org.phasewright.io.opendss.script.DssClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.numerics.Complex;

/** Voltage sources. The impedance is given by short-circuit power, by short-circuit current or in ohms, whichever came last. */
final class SourceClass extends DssClass {
    SourceClass() {
        super(
                "Vsource",
                "bus1:t basekv=115 pu=1 angle=0 frequency phases=3 mvasc3=2000 mvasc1=2100 x1r1=4 x0r0=3 isc3 isc1 r1 x1 r0 x0 scantype~ sequence:t bus2:t z1:a z0:a z2:a puz1:a puz0:a puz2:a basemva=100"
                        + " yearly>loadshape daily>loadshape duty>loadshape model:t puzideal:a" + CONVERSION_TAIL);
    }

    @Override
    public List<String> notCopied() {
        return List.of("bus2");
    }

    @Override
    public void created(DssObject source, Script script) {
        source.put("createdFor", script.baseFrequency());
        finish(source, script);
    }

    @Override
    public void changed(DssObject source, String property, Token token, Script script) {
        if (property.matches("(mva|i)sc.")) {
            source.put("given", property.substring(0, 1));
        }
        if (property.matches("[rx][01]|(pu)?z[012]")) {
            source.put("given", "ohms");
        }
        if (property.matches("[rx]1")) {
            source.put(property.charAt(0) + "2", token.number());
        }
        if (property.matches("(pu)?z[012]") && source.numbers(property).length != 2) {
            source.put(property, null);
            throw new InvalidInputException("it needs two numbers, as in [R, X].");
        }
        if (property.matches("z[012]")) {
            setOhms(source, "z", property.charAt(1), 1);
        }
        if (property.equals("daily") && !source.has("firstDaily")) {
            source.put("firstDaily", source.get(property));
        }
    }

    /** The other sequences follow the positive one until they are given. */
    private static void setOhms(DssObject source, String prefix, char sequence, double scale) {
        Complex value = source.complex(prefix + sequence).times(scale);
        for (char target : "012".toCharArray()) {
            if (target == sequence || sequence == '1' && !source.has(prefix + target)) {
                source.put("r" + target, value.re());
                source.put("x" + target, value.im());
            }
        }
    }

    @Override
    public void finish(DssObject source, Script script) {
        double kv = source.number("basekv");
        double factor = source.number("phases") == 1 ? 1 : Math.sqrt(3);
        if (source.text("given").equals("ohms")) {
            "102"
                    .chars()
                    .filter(sequence -> source.has("puz1") && source.has("puz" + (char) sequence))
                    .forEach(sequence -> setOhms(source, "puz", (char) sequence, kv * kv / source.number("basemva")));
            return;
        }
        if (source.text("given").equals("i")) {
            source.put("mvasc3", Math.sqrt(3) * kv * source.number("isc3") / 1000);
            source.put("mvasc1", factor * kv * source.number("isc1") / 1000);
        } else {
            source.put("isc3", source.number("mvasc3") * 1000 / (Math.sqrt(3) * kv));
            source.put("isc1", source.number("mvasc1") * 1000 / (factor * kv));
        }
        double r1 = kv * kv / source.number("mvasc3") / Math.hypot(1, source.number("x1r1"));
        double x1 = r1 * source.number("x1r1");
        // |2·Z1 + Z0| = 3·V / Isc1, with X0/R0 given, is a quadratic in R0.
        double ratio = source.number("x0r0");
        double half = 2 * (r1 + x1 * ratio);
        double constant = 4 * (r1 * r1 + x1 * x1) - Math.pow(3000 * kv / factor / source.number("isc1"), 2);
        double r0 = (Math.sqrt(half * half - (1 + ratio * ratio) * constant) - half) / (1 + ratio * ratio);
        Map.of("r1", r1, "x1", x1, "r2", r1, "x2", x1, "r0", r0, "x0", r0 * ratio)
                .forEach(source::put);
    }
}
