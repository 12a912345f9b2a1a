package org.phasewright.solver.miqp.internal.bound;

import java.util.function.Predicate;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Progress;
import org.phasewright.solver.miqp.internal.Budget;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.model.PhaseSums;
import org.phasewright.solver.miqp.internal.model.Prediction;

/** How much lower than a plan the model says that others with as many moves could be. Plans that had a flow are no better, and do not count. */
public final class Gap {
    private Gap() {}

    /** @param model based on the feeder as it stands */
    public static double of(
            Model model, Assignment plan, Predicate<Assignment> assessed, Budget budget, Progress progress) {
        int moves = plan.moves() > 0 ? plan.moves() : Math.min(model.problem().maxMoves(), plan.size());
        double own = model.predict(plan).value();
        Predicate<Prediction> counts = other -> other.beyond() == 0 && !assessed.test(other.plan());
        double least = model.isForLoss()
                ? new BranchAndBound(model, counts, budget.boundWork(), progress).least(moves, own)
                : new RowBound(model, counts, progress).least(moves, own, budget.boundWork());
        return Math.max(0, own - least);
    }

    /** A proved bound on load unbalance: no plan is nearer to balance than it gets along the direction of the given one. */
    public static double leastUnbalance(PhaseSums sums, int maxMoves, int[] good) {
        double[] direction = sums.point(good);
        double along = PhaseSums.dot(direction, sums.point(new int[good.length]))
                + sums.options().cheapest(k -> PhaseSums.dot(direction, sums.shift(k)), maxMoves);
        return along > 0 && sums.isComplete() ? along * along / PhaseSums.dot(direction, direction) * (1 - 1e-12) : 0;
    }
}
