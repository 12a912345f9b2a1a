package org.phasewright.io.tables.elements;

import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.phasewright.io.tables.columns.Column;
import org.phasewright.io.tables.columns.Columns;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.topology.Conductors;

/** The words that people put in cells, as the metamodel has them. What is not known is left as it is. */
final class CellWords {
    private static final Pattern LAST_NEUTRAL = Pattern.compile("(?<=.)n$");
    private static final Pattern SEPARATORS = Pattern.compile("[ ,;/+-]|l(?=[123])");

    private CellWords() {}

    static String of(EAttribute feature, String text) {
        if (feature.getEType() == FeederPackage.Literals.CONNECTION_KIND) {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "y", "star", "yn", "yg" -> "wye";
                case "d", "δ" -> "delta";
                default -> text;
            };
        }
        if (feature.getName().equals("phases") || feature.getName().equals("toPhases")) {
            return phases(text);
        }
        return feature.getEType().getInstanceClass() == boolean.class ? flag(text) : text;
    }

    static String flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "1" -> "yes";
            case "no", "n", "false", "0" -> "no";
            default -> text;
        };
    }

    /** "A-B-C", "L1 L2 L3" and "1.2.3" are abc. A last N, for the neutral, is left out. */
    static String phases(String text) {
        int[] nodes = Conductors.parse(LAST_NEUTRAL
                .matcher(SEPARATORS.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(""))
                .replaceFirst(""));
        return nodes.length == 0 ? text.toLowerCase(Locale.ROOT) : Conductors.format(nodes);
    }

    /** Empty, after an error, if the row has none. */
    static String phases(Entry row, Column column) {
        if (row.isEmpty(column)) {
            if (row.peek(Columns.PHASE_COUNT).orElse(0) == 3) {
                return "abc";
            }
            row.needs(column);
            return "";
        }
        String phases = phases(row.text(column));
        if (Conductors.parse(phases).length == 0) {
            row.error(
                    column,
                    "\"" + row.raw(column)
                            + "\" names no phases. Write a, b and c, or 1, 2 and 3; the import wizard can translate other codes.");
            return "";
        }
        return phases;
    }

    /** Whether the cell could as well say how many phases there are. */
    static boolean mayBeCount(Entry row, Column column) {
        return row.raw(column).length() == 1
                && "123".contains(row.raw(column))
                && row.table().isHeaded(column, "phases");
    }
}
