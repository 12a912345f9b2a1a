package org.phasewright.io.opendss.script;

import java.util.Map;
import java.util.stream.Stream;
import org.phasewright.io.opendss.classes.DssClasses;

/** The objects that every OpenDSS session begins with. */
final class BuiltIns {
    private static final double[] DEFAULT_DAY = {
        .677, .6256, .6087, .5833, .58028, .6025, .657, .7477, .832, .88, .94, .989, .985, .98, .9898, .999, 1, .958,
        .936, .913, .876, .876, .828, .756
    };

    /** Of each time-current curve, the multiple of the rating at which it begins. */
    private static final Map<String, Double> PICKUPS = Map.of(
            "a",
            1.0,
            "d",
            1.0,
            "tlink",
            2.0,
            "klink",
            2.0,
            "mod_inv",
            1.1,
            "very_inv",
            1.1,
            "ext_inv",
            1.1,
            "definite",
            1.0,
            "uv1547",
            0.5,
            "ov1547",
            1.1);

    private BuiltIns() {}

    static void define(Script script) {
        DssObject day = add(script, "loadshape", "default");
        day.put("npts", (double) DEFAULT_DAY.length);
        day.put("mult", DEFAULT_DAY);
        PICKUPS.forEach((name, pickup) -> add(script, "tcc_curve", name).put("c_array", new double[] {pickup}));
        script.require("tcc_curve", "uv1547").put("c_array", new double[] {0.5, 0.9});
        add(script, "growthshape", "default");
        Stream.of("default", "defaultload", "defaultgen", "defaultvsource", "linear", "pwm6", "dc6")
                .forEach(name -> add(script, "spectrum", name));
    }

    private static DssObject add(Script script, String type, String name) {
        DssObject object = script.create(DssClasses.named(type), name);
        object.put("builtIn", true);
        return object;
    }
}
