package org.phasewright.io.opendss.classes;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.io.opendss.script.DssClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;
import org.phasewright.model.problems.InvalidInputException;

/** Line geometries. The values of conductor 2 are held as "x#2", "h#2", "units#2" and "wire#2". */
public final class GeometryClass extends DssClass {
    GeometryClass() {
        super(
                "LineGeometry",
                "nconds=3 nphases=3 cond=1 wire:x x:x h:x units:x normamps emergamps~ reduce:b spacing>linespacing wires:x cncable:x tscable:x cncables:x tscables:x seasons~ ratings~ linetype~ like:x");
    }

    static int conductorCount(DssObject geometry) {
        return geometry.flag("reduce")
                ? Math.min(geometry.count("nphases"), geometry.count("nconds"))
                : geometry.count("nconds");
    }

    @Override
    public void changed(DssObject object, String property, Token token, Script script) {
        String at = "#" + object.count("cond");
        switch (property) {
            case "nconds" -> object.keepOnly(key -> !key.contains("#") && !key.matches("cond|units|cables"));
            case "spacing" -> takePositions(object, object.reference("spacing"));
            case "cond" -> {
                if (object.count("cond") > object.count("nconds")) {
                    throw new InvalidInputException(
                            "the geometry has only " + object.count("nconds") + " conductors. Give nconds first.");
                }
                if (!object.has("units" + at)) {
                    object.put("units" + at, object.has("units") ? object.get("units") : "ft");
                }
            }
            case "x", "h" -> object.put(property + at, token.number());
            case "units" ->
                Stream.of("units", "units" + at)
                        .forEach(key -> object.put(key, Lengths.read(object, property, token, script)));
            case "wire", "cncable", "tscable" ->
                object.put("wire" + at, script.require(dataClass(property), token.value()));
            case "wires", "cncables", "tscables" -> {
                setConductors(object, property, token, script);
                object.put("cond", object.number("nconds"));
            }
            default -> {}
        }
        object.put("editedAtBuild", script.builds());
    }

    private static void takePositions(DssObject geometry, DssObject spacing) {
        if (spacing != null && spacing.count("nconds") != geometry.count("nconds")) {
            throw new InvalidInputException(spacing + " has " + spacing.count("nconds")
                    + " conductors, and the geometry " + geometry.count("nconds") + ". Give nconds first.");
        }
        for (int i = 1; spacing != null && i <= geometry.count("nconds"); i++) {
            geometry.put("x#" + i, position(spacing, "x", i));
            geometry.put("h#" + i, position(spacing, "h", i));
            geometry.put("units#" + i, spacing.has("units") ? spacing.get("units") : "ft");
            geometry.put("units", geometry.get("units#" + i));
        }
    }

    /** In the spacing's own unit. */
    public static double position(DssObject spacing, String key, int conductor) {
        double[] values = spacing.numbers(key);
        if (values == null || values.length < conductor) {
            throw new InvalidInputException(spacing + " has no " + key + " for conductor " + conductor + ". Add it.");
        }
        return values[conductor - 1];
    }

    private static String dataClass(String property) {
        return property.startsWith("w") ? "wiredata" : property.substring(0, 2) + "data";
    }

    /** Bare wires named after cables are the neutrals. */
    static void setConductors(DssObject object, String property, Token list, Script script) {
        boolean bare = property.equals("wires");
        int first = bare ? (int) object.number("cables", 0) : 0;
        List<Token> names = list.items();
        IntStream.range(0, names.size())
                .forEach(i -> object.put(
                        "wire#" + (first + i + 1),
                        script.require(dataClass(property), names.get(i).value())));
        if (!bare) {
            object.put("cables", (double) names.size());
        }
    }
}
