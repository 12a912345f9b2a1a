package org.phasewright.io.opendss.internal;

import java.util.stream.IntStream;
import org.phasewright.numerics.internal.Figures;

/** Loads. Of the ways to give the power, the last one used counts: kw= after kvar= goes back to the power factor. */
final class LoadClass extends DssClass {
    LoadClass() {
        super(
                "load",
                "phases=3 bus1:t kv=12.47 kw=10 pf=0.88 model=1 yearly>loadshape daily>loadshape duty>loadshape growth~ conn:t kvar=5 rneut=-1 xneut=0 status:t class~ vminpu=0.95 vmaxpu=1.05 vminnorm~ vminemerg~"
                        + " xfkva=0 allocationfactor=0.5 kva %mean~ %stddev~ cvrwatts=1 cvrvars=2 kwh=0 kwhdays=30 cfactor=4 cvrcurve! numcust~ zipv:a %seriesrl~ relweight~ vlowpu=0.5 puxharm~ xrharm~"
                        + CONVERSION_TAIL);
    }

    static double kvar(double kw, double powerFactor) {
        return kw * Math.sqrt(1 / (powerFactor * powerFactor) - 1) * Math.signum(powerFactor);
    }

    static double powerFactor(double kw, double kvar) {
        return Math.abs(kw) / Math.hypot(kw, kvar) * (kw * kvar < 0 ? -1 : 1);
    }

    static void checkPowerFactor(double value) {
        if (value == 0 || Math.abs(value) > 1) {
            throw new IllegalArgumentException(
                    "a power factor lies between -1 and 1 and is not 0, unlike " + Figures.exact(value) + ".");
        }
    }

    @Override
    void changed(DssObject load, String property, Token token, Script script) {
        switch (property) {
            case "kw", "kva" -> load.put("given", property);
            case "kvar" -> {
                load.put("given", property);
                load.put("pfGiven", null);
            }
            case "pf" -> {
                checkPowerFactor(token.number());
                load.put("pfGiven", true);
            }
            case "xfkva", "allocationfactor" -> {
                load.put("given", "allocated");
                if (load.number("xfkva") > 0) {
                    load.put(
                            "kw", load.number("xfkva") * load.number("allocationfactor") * Math.abs(load.number("pf")));
                }
            }
            case "kwh", "kwhdays", "cfactor" -> {
                load.put("given", "allocated");
                load.put("kw", load.number("kwh") / (24 * load.number("kwhdays")) * load.number("cfactor"));
            }
            case "yearly", "daily", "duty" -> {
                DssObject shape = load.reference(property);
                if (shape != null && shape.flag("useactual")) {
                    takePeak(load, shape);
                }
            }
            default -> {}
        }
    }

    /** A shape in actual kW makes its peak the load's rating. */
    private static void takePeak(DssObject load, DssObject shape) {
        double[] kw = ShapeClass.values(shape, "mult");
        double[] kvar = ShapeClass.values(shape, "qmult");
        int peak = IntStream.range(0, kw.length)
                .reduce((a, b) -> Math.abs(kw[b]) > Math.abs(kw[a]) ? b : a)
                .orElseThrow(() -> new IllegalArgumentException(shape + " has no values."));
        load.put("kw", shape.number("pmax", kw[peak]));
        load.put("kvar", shape.number("qmax", peak < kvar.length ? kvar[peak] : 0));
        load.put("given", load.flag("pfGiven") ? "kw" : "kvar");
    }

    @Override
    void finish(DssObject load) {
        if (load.text("given").equals("kva")) {
            load.put("kw", load.number("kva") * Math.abs(load.number("pf")));
        }
        if (!load.text("given").equals("kvar")) {
            load.put("kvar", kvar(load.number("kw"), load.number("pf")));
        } else if (load.number("kw") != 0 || load.number("kvar") != 0) {
            load.put("pf", powerFactor(load.number("kw"), load.number("kvar")));
        }
    }
}
