package org.phasewright.io.opendss.classes;

import java.util.List;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;
import org.phasewright.model.topology.Legs;

/** Generators. Setting kvar changes the power factor, and setting kW or the power factor changes kvar. Each resets the limits. */
final class GeneratorClass extends GenerationClass {
    GeneratorClass() {
        super(
                "Generator",
                "phases=3 bus1:t kv=12.47 kw=1000 pf=0.88 kvar=60 model=1 vminpu=0.9 vmaxpu=1.1 yearly>loadshape daily>loadshape duty>loadshape dispmode:t dispvalue=0 conn:t status:t class~ vpu=1 maxkvar=120 minkvar=-120"
                        + " pvfactor~ forceon:b kva~ mva~ xd~ xdp~ xdpp~ h~ d~ usermodel~ userdata~ shaftmodel~ shaftdata~ dutystart=0 debugtrace~ balanced:b xrdp~ usefuel:b fuelkwh~ %fuel~ %reserve~ refuel~ dynamiceq:t dynout~");
    }

    @Override
    public List<String> notCopied() {
        return List.of("balanced");
    }

    @Override
    public void changed(DssObject generator, String property, Token token, Script script) {
        super.changed(generator, property, token, script);
        DssObject shape = property.matches("yearly|daily|duty") ? generator.reference(property) : null;
        if (shape != null && shape.flag("useactual")) {
            generator.put("kw", ShapeClass.peak(shape).re());
            generator.put("kvar", ShapeClass.peak(shape).im());
            byKvar(generator);
        } else if (property.equals("kvar")) {
            byKvar(generator);
        } else if (property.matches("kw|pf") && generator.number("pf") != 0) {
            generator.put("kvar", Legs.kvar(generator.number("kw"), generator.number("pf")));
            generator.settle("kvar");
            if (property.equals("pf")) {
                generator.put("factorFromNegativeKw", null);
            }
            doubtSign(generator, script);
            resetLimits(generator, Legs.kvar(generator.number("kw"), Math.abs(generator.number("pf"))));
        } else if (property.matches("m(ax|in)kvar")) {
            generator.put("limitsGiven", true);
            generator.put("limitsLost", null);
        }
    }

    private static void byKvar(DssObject generator) {
        double kw = generator.number("kw");
        double kvar = generator.number("kvar");
        generator.put("pf", kw == 0 && kvar == 0 ? 1 : powerFactor(kw, kvar));
        generator.put("factorFromNegativeKw", kw < 0 && kvar != 0 ? true : null);
        resetLimits(generator, kvar);
    }

    private static void resetLimits(DssObject generator, double kvar) {
        generator.put("limitsLost", generator.get("limitsGiven"));
        generator.put("maxkvar", 2 * kvar);
        generator.put("minkvar", -2 * kvar);
    }
}
