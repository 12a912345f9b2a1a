package org.phasewright.io.opendss.internal;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.phasewright.numerics.Complex;

/** The output of a PV system, which is not proportional to the sun: it cuts in, and is limited by its ratings. */
record Inverter(DssObject pv) {
    /** In kVA, at a share of the stated irradiance. */
    Complex output(double sun) {
        double rating = pv.number("kva");
        double panel = pv.number("irradiance") * sun * pv.number("pmpp") * curve("p-tcurve", pv.number("temperature"));
        boolean on = panel >= rating * pv.number("%cutout") / 100;
        double kw = on
                ? Math.min(panel * curve("effcurve", panel / rating), pv.number("pmpp") * pv.number("%pmpp") / 100)
                : 0;
        double wanted = pv.text("given").equals("kvar") ? pv.number("kvar") : LoadClass.kvar(kw, pv.number("pf"));
        double most = pv.number("kvarmax", rating);
        double kvar = !on && pv.flag("varfollowinverter")
                ? 0
                : Math.max(-pv.number("kvarmaxabs", most), Math.min(most, wanted));
        if (Math.hypot(kw, kvar) <= rating) {
            return new Complex(kw, kvar);
        }
        if (pv.flag("pfpriority")) {
            return new Complex(kw, kvar).times(rating / Math.hypot(kw, kvar));
        }
        if (!pv.flag("wattpriority")) {
            return new Complex(rest(rating, kvar), kvar);
        }
        return new Complex(Math.min(kw, rating), Math.copySign(rest(rating, kw), kvar));
    }

    private static double rest(double rating, double used) {
        return Math.sqrt(Math.max(0, rating * rating - used * used));
    }

    /** Linear between the points, and beyond the ends. */
    private double curve(String key, double x) {
        DssObject curve = pv.reference(key);
        if (curve == null) {
            return 1;
        }
        double[] points = curve.numbers("points");
        IntFunction<double[]> axis = i -> points == null
                ? curve.numbers(i == 0 ? "xarray" : "yarray")
                : IntStream.range(0, points.length / 2)
                        .mapToDouble(p -> points[2 * p + i])
                        .toArray();
        double[] xs = axis.apply(0);
        double[] ys = axis.apply(1);
        if (xs == null || ys == null || xs.length != ys.length || xs.length == 0) {
            throw new IllegalArgumentException(curve + " needs as many x as y values.");
        }
        int upper = 1;
        while (upper < xs.length - 1 && xs[upper] < x) {
            upper++;
        }
        return xs.length == 1
                ? ys[0]
                : ys[upper - 1] + (x - xs[upper - 1]) * (ys[upper] - ys[upper - 1]) / (xs[upper] - xs[upper - 1]);
    }
}
