package org.phasewright.io.opendss.classes;

import java.util.stream.IntStream;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.model.problems.InvalidInputException;

/** Which conductors of an element are open at each of its terminals. */
public final class Poles {
    static final long ALL = -1;
    private static final int MOST_TERMINALS = 3;

    private Poles() {}

    /** A bit for each open conductor, the first being the lowest. */
    public static long open(DssObject element, int terminal) {
        return element.get("open#" + terminal) instanceof Long mask ? mask : 0;
    }

    /** @param conductor counts from 1; 0 for all */
    public static void set(DssObject element, int terminal, int conductor, boolean open) {
        if (terminal < 1
                || terminal > MOST_TERMINALS
                || conductor < 0
                || conductor > Long.bitCount(phases(element)) + 1) {
            throw new InvalidInputException(element + " has no conductor " + conductor + " at a terminal " + terminal
                    + ". Correct the numbers.");
        }
        long mask = conductor == 0 ? ALL : 1L << conductor - 1;
        setOpen(element, terminal, open ? open(element, terminal) | mask : open(element, terminal) & ~mask);
    }

    public static void setOpen(DssObject element, int terminal, long mask) {
        element.put("open#" + terminal, mask == 0 ? null : (Object) mask);
        element.put("opened", true);
    }

    /** The bits of all its phases. */
    public static long phases(DssObject element) {
        return (1L << (element.type().defaultOf("phases") == null ? 1 : element.count("phases"))) - 1;
    }

    /** The terminals at which every phase is open. */
    public static int openTerminals(DssObject element) {
        return !element.flag("opened")
                ? 0
                : (int) IntStream.rangeClosed(1, MOST_TERMINALS)
                        .filter(terminal -> (~open(element, terminal) & phases(element)) == 0)
                        .count();
    }

    /** Whether some phases are open, and others carry current. */
    public static boolean isPartlyOpen(DssObject element) {
        return element.flag("opened")
                && openTerminals(element) == 0
                && IntStream.rangeClosed(1, MOST_TERMINALS)
                        .anyMatch(terminal -> (open(element, terminal) & phases(element)) != 0);
    }
}
