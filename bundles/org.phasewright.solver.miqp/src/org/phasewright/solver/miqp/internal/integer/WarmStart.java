package org.phasewright.solver.miqp.internal.integer;

import org.phasewright.solver.Assignment;
import org.phasewright.solver.Progress;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.model.Options;
import org.phasewright.solver.miqp.internal.model.Prediction;

/** A descent on the model, so that the integer solver has a value to beat from its first node. */
final class WarmStart {
    /** Changing two units at once can exchange moves, and balances far more finely. Beyond this many options it is too slow. */
    private static final int PAIRS_UP_TO = 300;
    /** A smaller gain, as a share of the value, is rounding. */
    private static final double LEAST_GAIN = 1e-6;

    private WarmStart() {}

    static Assignment from(Assignment start, Model model, int maxMoves, Progress progress) {
        Options options = model.options();
        Prediction best = model.predict(start);
        for (Prediction last = null; best != last && !progress.shouldStop(); ) {
            last = best;
            for (int k = 0; k < options.count(); k++) {
                int end = options.count() <= PAIRS_UP_TO ? options.count() : k + 1;
                // Where both are options of one unit, it is a single change.
                for (int other = k; other < end; other++) {
                    Assignment plan = options.with(last.plan(), k, other);
                    Prediction next = plan.moves() <= maxMoves ? model.predict(plan) : best;
                    best = next.beyond() == 0 && next.value() < best.value() * (1 - LEAST_GAIN) ? next : best;
                }
            }
        }
        return best.plan();
    }
}
