package org.phasewright.solver.miqp.internal.bound;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.phasewright.solver.Progress;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.model.Options;
import org.phasewright.solver.miqp.internal.model.Prediction;
import org.phasewright.solver.miqp.internal.model.RowGroup;
import org.phasewright.solver.miqp.internal.model.RowTable;

/** A lower bound on an objective made of rows: by evaluating every plan where that is affordable, and otherwise row by row. */
final class RowBound {
    private final Model model;
    private final Options options;
    private final Predicate<Prediction> counts;
    private final Progress progress;
    private final RowTable.Outcome outcome = new RowTable.Outcome();
    private double least;

    RowBound(Model model, Predicate<Prediction> counts, Progress progress) {
        this.model = model;
        options = model.options();
        this.counts = counts;
        this.progress = progress;
    }

    /**
     * Empty if the plans are too many for the work.
     *
     * @param known the value of a plan that is at hand
     */
    OptionalDouble least(int moves, double known, double work) {
        double plans = 1;
        for (int i = 1; i <= moves; i++) {
            plans *= (double) (options.count() - options.groups()) / i;
        }
        least = known;
        boolean affordable =
                moves <= options.groups() / 2 && plans * (model.rows().size() + 4) <= work;
        return affordable && scan(new int[0], 0, moves) ? OptionalDouble.of(least) : OptionalDouble.empty();
    }

    /** Returns whether it ran to the end. */
    private boolean scan(int[] taken, int fromUnit, int left) {
        double[] values = model.rows().values(taken);
        int[] longer = Arrays.copyOf(taken, taken.length + 1);
        for (int k = options.first(fromUnit); k < options.count(); k++) {
            if (!options.isMove(k)) {
                continue;
            }
            longer[taken.length] = k;
            model.rows().judge(values, k, outcome);
            if (outcome.value < least && outcome.beyond == 0 && counts.test(model.predict(longer))) {
                least = outcome.value;
            }
            if (left > 1
                    && (taken.length == 0 && progress.shouldStop() || !scan(longer, options.group(k) + 1, left - 1))) {
                return false;
            }
        }
        return true;
    }

    /** As if each row had all the moves to itself. */
    static double byRows(Model model, int moves) {
        double bound = 0;
        for (RowGroup group : model.rows().groups()) {
            double highest = group.rows().stream()
                    .map(row -> row.tangentAt(new int[0]))
                    .mapToDouble(row -> row.value().re() + model.options().cheapest(k -> row.re()[k], moves))
                    .max()
                    .orElseThrow();
            if (group.role() == RowGroup.Role.PEAK) {
                bound = Math.max(bound, highest);
            } else if (group.role() == RowGroup.Role.LIMIT && model.sumsViolations()) {
                bound += group.weight() * Math.max(0, highest - group.stated());
            }
        }
        return bound;
    }
}
