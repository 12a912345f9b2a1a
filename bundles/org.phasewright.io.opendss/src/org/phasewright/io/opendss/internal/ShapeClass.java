package org.phasewright.io.opendss.internal;

import java.util.Arrays;
import java.util.List;

/** Load shapes. The interval is held in hours. */
final class ShapeClass extends DssClass {
    ShapeClass() {
        super(
                "loadshape",
                "npts interval=1 mult:a hour:a mean~ stddev~ csvfile:x sngfile:x dblfile:x action:x qmult:a useactual:b pmax qmax sinterval minterval pbase=0 qbase=0 pmult:a pqcsvfile:x memorymapping~ interpolation~ like:x");
    }

    /** As many as npts allows. */
    static double[] values(DssObject shape, String key) {
        double[] all = shape.has(key) ? shape.numbers(key) : new double[0];
        return Arrays.copyOf(all, (int) Math.max(0, Math.min(all.length, shape.number("npts", all.length))));
    }

    @Override
    void changed(DssObject shape, String property, Token token, Script script) {
        boolean timed = shape.number("interval") == 0;
        switch (property) {
            case "sinterval", "minterval" ->
                shape.put("interval", token.number() / (property.equals("sinterval") ? 3600 : 60));
            case "pmult" -> shape.put("mult", shape.get("pmult"));
            case "hour" -> shape.put("interval", 0.0);
            case "csvfile", "pqcsvfile" -> {
                List<String> columns =
                        List.of("hour", "mult", "qmult").subList(timed ? 0 : 1, property.equals("csvfile") ? 2 : 3);
                columns.forEach(
                        key -> shape.put(key, script.files().column(token.value(), columns.indexOf(key), false)));
            }
            case "sngfile", "dblfile" -> {
                if (timed) {
                    throw unsupported("a binary file with times");
                }
                shape.put("mult", script.files().binary(token.value(), property.equals("dblfile")));
            }
            case "action" -> {
                if (token.lower().startsWith("n")) {
                    normalise(shape, "mult", "pbase");
                    normalise(shape, "qmult", "qbase");
                    shape.put("useactual", false);
                } else {
                    script.skip("loadshape action=" + token.lower());
                }
            }
            default -> {}
        }
    }

    private static void normalise(DssObject shape, String key, String baseKey) {
        double[] values = values(shape, key);
        double base = shape.number(baseKey) > 0
                ? shape.number(baseKey)
                : Arrays.stream(values).map(Math::abs).max().orElse(0);
        if (base > 0) {
            shape.put(key, Arrays.stream(values).map(value -> value / base).toArray());
        }
    }
}
