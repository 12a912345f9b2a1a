package org.phasewright.io.opendss.classes;

import java.util.Arrays;
import java.util.stream.Stream;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;

/** Capacitors. "stepKvar" or "stepMicrofarad" is the size of each step, and "stepsOn" how many are in. */
final class CapacitorClass extends BankClass {
    CapacitorClass() {
        super(
                "Capacitor",
                "bus1:t bus2:t phases=3 kvar:a kv=12.47 conn:t cmatrix! cuf:a r:a xl:a harm:a numsteps=1 states:a");
    }

    @Override
    public void changed(DssObject capacitor, String property, Token token, Script script) {
        super.changed(capacitor, property, token, script);
        int steps = capacitor.count("numsteps");
        switch (property) {
            case "kvar", "cuf" -> {
                capacitor.put("stepKvar", null);
                capacitor.put("stepMicrofarad", null);
                capacitor.put(
                        property.equals("kvar") ? "stepKvar" : "stepMicrofarad", first(capacitor, property, script));
            }
            case "r" -> capacitor.put("stepR", first(capacitor, property, script));
            case "xl" -> {
                capacitor.put("stepX", first(capacitor, property, script));
                capacitor.put("tunedTo", null);
                if (capacitor.number("stepR", 0) == 0) {
                    capacitor.put("stepR", Math.abs(capacitor.number("stepX")) / 1000);
                }
            }
            case "harm" -> capacitor.put("tunedTo", first(capacitor, property, script));
            case "numsteps" -> {
                // Going from one step to several divides the rating.
                if (capacitor.number("stepsBefore", 1) == 1 && !capacitor.has("stepMicrofarad")) {
                    capacitor.put("stepKvar", capacitor.number("stepKvar", 1200) / steps);
                    Stream.of("stepR", "stepX").forEach(key -> capacitor.put(key, capacitor.number(key, 0) * steps));
                }
                if (capacitor.number("stepsBefore", 1) == 1) {
                    capacitor.put("stepsOn", null);
                }
                capacitor.put("stepsBefore", (double) steps);
            }
            case "states" ->
                capacitor.put("stepsOn", (double) Arrays.stream(capacitor.numbers(property))
                        .limit(steps)
                        .filter(state -> state == 1)
                        .count());
            default -> {}
        }
    }

    /** OpenDSS reads a value for each step, and of the kvar uses the first for all. */
    private static double first(DssObject capacitor, String property, Script script) {
        double[] values = Arrays.copyOf(capacitor.numbers(property), capacitor.count("numsteps"));
        if (Arrays.stream(values).distinct().count() > 1) {
            if (!property.equals("kvar")) {
                capacitor.fault(
                        property,
                        script,
                        capacitor + ": "
                                + unsupported("steps of different " + property).getMessage());
            } else if (capacitor.numbers(property).length > 1) {
                capacitor.doubt(
                        property,
                        script,
                        "each step has the kvar of the first, as in OpenDSS. For unequal steps, define several capacitors.");
            }
        }
        return values[0];
    }
}
