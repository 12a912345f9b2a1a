package org.phasewright.io.tables.elements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.phasewright.io.FormatLog;
import org.phasewright.io.tables.columns.Column;
import org.phasewright.io.tables.columns.Columns;
import org.phasewright.io.tables.sheets.TotalLabels;

/**
 * Tells a table's "Total" rows from its elements. The word alone does not settle it, since a bus or a customer may have that
 * name, so the row's other cells and the sums of the rows above it are heard too.
 */
final class Totals {

    /** Totals are often rounded. */
    private static final double TOLERANCE = 0.005;
    /** For a label that only starts with the word: the sum of fewer rows is too easily met by chance. */
    private static final int FEWEST_ROWS = 3;

    private final List<Column> quantities;
    private final Predicate<String> isName;
    private final Predicate<Entry> isComplete;
    private final FormatLog log;
    private final Map<Column, Double> sums = new HashMap<>();
    private final List<Entry> unsummed = new ArrayList<>();
    private int elements;

    /**
     * @param isName whether a text is in use as the name of a bus or conductor
     * @param isComplete whether a row has all that an element needs
     */
    Totals(List<Column> quantities, Predicate<String> isName, Predicate<Entry> isComplete, FormatLog log) {
        this.quantities = quantities;
        this.isName = isName;
        this.isComplete = isComplete;
        this.log = log;
    }

    /** To be asked of each row in turn. The user is told of every row that is skipped, and warned of every doubt. */
    boolean skips(Entry row) {
        Optional<String> label = Stream.concat(
                        Stream.of(row.first(), row.raw(Columns.NAME)),
                        Columns.PLACES.stream().map(row::raw))
                .filter(TotalLabels::begins)
                .findFirst();
        if (label.isPresent() && isTotal(row, label.get())) {
            return true;
        }
        unsummed.add(row);
        elements++;
        return false;
    }

    private boolean isTotal(Entry row, String label) {
        boolean addsUp = addsUp(row);
        if (!TotalLabels.is(label) && !(addsUp && elements >= FEWEST_ROWS)) {
            return false;
        }
        String named = "The row \"" + label + "\" ";
        boolean complete = isComplete.test(row);
        if (complete && (isName.test(label) || !addsUp)) {
            if (addsUp || !isName.test(label)) {
                row.warn(named + "has all that an element needs, and was read as one. If it is a total, delete it.");
            }
            return false;
        }
        boolean placed = Columns.PLACES.stream()
                .anyMatch(place -> row.states(place) && !row.raw(place).equals(label));
        if (complete || placed && !addsUp) {
            row.warn(named + "was taken for a total and skipped. If it is an element, give it another name.");
        } else {
            log.info(row.origin().file(), row.origin().line(), named + "is no data and was skipped.");
        }
        return true;
    }

    /** Whether most of its numbers are the sums of the elements above. */
    private boolean addsUp(Entry row) {
        // Summed only now, since few tables have a total.
        unsummed.forEach(above -> quantities.forEach(
                column -> above.peek(column).ifPresent(value -> sums.merge(column, value, Double::sum))));
        unsummed.clear();
        int votes = 0;
        for (Column column : quantities) {
            double value = row.peek(column).orElse(0);
            if (value != 0) {
                votes += Math.abs(sums.getOrDefault(column, 0.0) / value - 1) <= TOLERANCE ? 1 : -1;
            }
        }
        return votes > 0;
    }
}
