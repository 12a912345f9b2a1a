package org.phasewright.io.opendss.classes;

import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Token;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.topology.Conductors;

/** A bus with its nodes, such as 632.3.2. */
public final class BusText {
    private BusText() {}

    public static String busName(String withNodes) {
        int dot = withNodes.indexOf('.');
        return (dot < 0 ? withNodes : withNodes.substring(0, dot)).strip();
    }

    public static int[] nodes(DssObject object, String key, int phases, int conductors) {
        String[] parts = object.text(key).split("\\.");
        if (parts.length == 0 || parts[0].isEmpty()) {
            throw new InvalidInputException("it has no " + key.replace("#", " for winding ") + ". Add it.");
        }
        int[] nodes = new int[conductors];
        for (int i = 0; i < conductors; i++) {
            nodes[i] = i + 1 < parts.length ? node(parts[i + 1].strip()) : i < phases ? i + 1 : Conductors.GROUND;
        }
        return nodes;
    }

    public static int node(String text) {
        if (text.length() > 2 || !Token.isDigits(text) || Integer.parseInt(text) > Conductors.HIGHEST) {
            throw new InvalidInputException("a bus's node must be a number from 0 to " + Conductors.HIGHEST + ", not \""
                    + text + "\". Bus names cannot hold a dot.");
        }
        return Integer.parseInt(text);
    }
}
