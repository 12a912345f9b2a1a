package org.phasewright.io.opendss.internal;

/** Generators. Setting kvar changes the power factor, and setting kW or the power factor changes kvar. */
final class GeneratorClass extends DssClass {
    GeneratorClass() {
        super(
                "generator",
                "phases=3 bus1:t kv=12.47 kw=1000 pf=0.88 kvar=60 model=1 vminpu=0.9 vmaxpu=1.1 yearly>loadshape daily>loadshape duty>loadshape dispmode~ dispvalue=0 conn:t status:t class~ vpu~ maxkvar~ minkvar~"
                        + " pvfactor~ forceon:b kva~ mva~ xd~ xdp~ xdpp~ h~ d~ usermodel! userdata~ shaftmodel~ shaftdata~ dutystart~ debugtrace~ balanced:b xrdp~ usefuel:b fuelkwh~ %fuel~ %reserve~ refuel~ dynamiceq~ dynout~"
                        + CONVERSION_TAIL);
    }

    @Override
    void changed(DssObject generator, String property, Token token, Script script) {
        if (property.equals("pf")) {
            LoadClass.checkPowerFactor(token.number());
        }
        if (property.equals("kvar")) {
            generator.put(
                    "pf",
                    generator.number("kw") == 0 && token.number() == 0
                            ? 1
                            : LoadClass.powerFactor(generator.number("kw"), token.number()));
        } else if (property.matches("kw|pf") && generator.number("pf") != 0) {
            generator.put("kvar", LoadClass.kvar(generator.number("kw"), generator.number("pf")));
        }
    }
}
