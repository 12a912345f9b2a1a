package org.phasewright.io.opendss.internal;

import java.util.Arrays;

/** Capacitors. "stepKvar" is the size of each step. */
final class CapacitorClass extends DssClass {
    CapacitorClass() {
        super(
                "capacitor",
                "bus1:t bus2:t phases=3 kvar:a kv=12.47 conn:t cmatrix! cuf:a r:a xl:a harm:a numsteps=1 states:a"
                        + DELIVERY_TAIL);
    }

    @Override
    void changed(DssObject object, String property, Token token, Script script) {
        double[] list = property.matches("kvar|cuf|r|xl|harm") ? object.numbers(property) : null;
        switch (property) {
            case "kvar", "cuf" -> {
                if (Arrays.stream(list).distinct().count() != 1) {
                    throw unsupported("a bank of unequal steps");
                }
                object.put("stepKvar", property.equals("kvar") ? (Object) list[0] : null);
                object.put("stepMicrofarad", property.equals("cuf") ? (Object) list[0] : null);
            }
            case "r", "xl", "harm" -> {
                if (Arrays.stream(list).anyMatch(value -> value != 0)) {
                    throw unsupported("a filter");
                }
            }
            case "numsteps" -> {
                // Going from one step to several divides the rating.
                if (object.number("stepsBefore", 1) == 1 && !object.has("stepMicrofarad")) {
                    object.put("stepKvar", object.number("stepKvar", 1200) / object.count("numsteps"));
                }
                object.put("stepsBefore", object.number("numsteps"));
                object.put("states", null);
            }
            case "states" -> object.put("positionedAfter", (double) script.solves());
            case "bus1" -> {
                if (object.text("bus2")
                                .split("\\.")[0]
                                .equals(object.text("lastBus1").split("\\.")[0])
                        && object.has("lastBus1")) {
                    object.put("bus2", null);
                }
                object.put("lastBus1", token.lower());
            }
            default -> {}
        }
    }
}
