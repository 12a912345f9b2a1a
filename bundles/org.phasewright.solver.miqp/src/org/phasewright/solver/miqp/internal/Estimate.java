package org.phasewright.solver.miqp.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.phasewright.solver.Assignment;

/** A plan with its loss by the model. */
record Estimate(Assignment plan, double loss) {
    static List<Assignment> bestFirst(Stream<Estimate> estimates) {
        return estimates
                .sorted(Comparator.comparingDouble(Estimate::loss).thenComparing(Estimate::plan))
                .map(Estimate::plan)
                .distinct()
                .toList();
    }
}
