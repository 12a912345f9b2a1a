package org.phasewright.io.tables.readings;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasewright.io.tables.columns.Column;

/**
 * What a column of readings measures.
 *
 * @param energy whether it is the energy of an interval, and not its mean power
 * @param factor to kW, kvar, kWh or kvarh
 */
record Quantity(Kind kind, boolean energy, double factor) {
    static final Quantity KW = new Quantity(Kind.ACTIVE, false, 1);

    private static final Pattern HEADING = Pattern.compile(
            "(?:active|reactive|real|net|interval|total|average|avg|mean|import(?:ed)?|delivered|(export(?:ed)?|received)|consumption|usage|demand|energy|power|load|value|reading|p|q|in)*"
                    + "([km]?)(w|var)(h?)(?:perhh|import(?:ed)?|delivered|net|(export(?:ed)?|received))?");

    /** Export is active power that has a column of its own, and is taken from the import. */
    enum Kind {
        ACTIVE,
        REACTIVE,
        EXPORT
    }

    /** From a unit, alone or after a word such as "Consumption". */
    static Optional<Quantity> of(String heading) {
        Matcher parts = HEADING.matcher(Column.key(heading));
        if (heading.length() > 60 || !parts.matches()) {
            return Optional.empty();
        }
        boolean export = parts.group(1) != null || parts.group(5) != null;
        boolean active = parts.group(3).equals("w");
        double factor = parts.group(2).isEmpty() ? 1e-3 : parts.group(2).equals("m") ? 1e3 : 1;
        return Optional.of(new Quantity(
                        !active ? Kind.REACTIVE : export ? Kind.EXPORT : Kind.ACTIVE,
                        !parts.group(4).isEmpty(),
                        factor))
                .filter(any -> active || !export);
    }

    /** Numbers the channels of a meter. */
    static int channel(Kind kind, boolean energy) {
        return 2 * kind.ordinal() + (energy ? 1 : 0);
    }
}
