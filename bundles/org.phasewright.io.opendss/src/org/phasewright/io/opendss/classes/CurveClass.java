package org.phasewright.io.opendss.classes;

import java.util.stream.IntStream;
import org.phasewright.io.opendss.script.DssClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;
import org.phasewright.model.Numbers;
import org.phasewright.model.problems.InvalidInputException;

/** Curves. Their shifts and scales act only on values that a script asks them for. */
public final class CurveClass extends DssClass {
    CurveClass() {
        super(
                "XYCurve",
                "npts points:a yarray:a xarray:a csvfile:x sngfile:x dblfile:x x~ y~ xshift~ yshift~ xscale~ yscale~ like:x");
    }

    @Override
    public void changed(DssObject curve, String property, Token token, Script script) {
        switch (property) {
            case "points" -> {
                curve.put("npts", Math.floor(curve.numbers(property).length / 2.0));
                ShapeClass.unzip(curve, curve.numbers(property), "xarray", "yarray");
            }
            case "csvfile" -> ShapeClass.readColumns(curve, token, script, "xarray", "yarray");
            case "sngfile", "dblfile" ->
                ShapeClass.unzip(
                        curve, script.files().binary(token.value(), property.equals("dblfile")), "xarray", "yarray");
            default -> {}
        }
    }

    /** X and y in turn; none for null. */
    public static Numbers points(DssObject curve) {
        if (curve == null) {
            return Numbers.EMPTY;
        }
        double[] xs = ShapeClass.values(curve, "xarray");
        double[] ys = ShapeClass.values(curve, "yarray");
        if (xs.length != ys.length || xs.length == 0 || xs.length < curve.number("npts", 0)) {
            throw new InvalidInputException(curve + " needs as many x and y values as its npts. Complete it.");
        }
        return Numbers.of(IntStream.range(0, 2 * xs.length)
                .mapToDouble(i -> (i % 2 == 0 ? xs : ys)[i / 2])
                .toArray());
    }
}
