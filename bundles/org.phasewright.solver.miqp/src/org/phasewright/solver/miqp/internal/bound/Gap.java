package org.phasewright.solver.miqp.internal.bound;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Progress;
import org.phasewright.solver.miqp.internal.Budget;
import org.phasewright.solver.miqp.internal.integer.IntegerProgram;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.model.PhaseSums;
import org.phasewright.solver.miqp.internal.model.Prediction;

/**
 * How much lower than a plan the model says that others with as many moves could be.
 *
 * @param rival the best such plan that was met on the way
 */
public record Gap(double size, Optional<Assignment> rival) {
    /**
     * @param model based on the feeder as it stands
     * @param assessed plans that had a power flow are known to be no better
     */
    public static Gap of(
            Model model, Assignment plan, Predicate<Assignment> assessed, Budget budget, Progress progress) {
        int moves = plan.moves() > 0 ? plan.moves() : Math.min(model.problem().maxMoves(), plan.size());
        double own = model.predict(plan).value();
        AtomicReference<Assignment> rival = new AtomicReference<>();
        // The searches ask only about plans below their best, so the last that counts is the lowest.
        Predicate<Prediction> counts = other -> {
            boolean open = other.beyond() == 0 && !assessed.test(other.plan());
            rival.set(open ? other.plan() : rival.get());
            return open;
        };
        OptionalDouble least = model.isForLoss()
                ? OptionalDouble.of(new BranchAndBound(model, counts, budget.boundWork(), progress).least(moves, own))
                : new RowBound(model, counts, progress).least(moves, own, budget.boundWork());
        if (least.isPresent()) {
            return new Gap(Math.max(0, own - least.getAsDouble()), Optional.ofNullable(rival.get()));
        }
        // ojAlgo's bound is much the tighter, since there the rows compete for the moves.
        IntegerProgram.Solution solved = new IntegerProgram(
                        model, option -> true, List.of(), budget.integerNodes(model), progress)
                .minimise(moves, plan);
        return new Gap(Math.max(0, own - Math.max(RowBound.byRows(model, moves), solved.bound())), solved.plan());
    }

    /** A proved bound on load unbalance: no plan is nearer to balance than it gets along the direction of the given one. */
    public static double leastUnbalance(PhaseSums sums, int maxMoves, int[] good) {
        double[] direction = sums.point(good);
        double along = PhaseSums.dot(direction, sums.point(new int[good.length]))
                + sums.options().cheapest(k -> PhaseSums.dot(direction, sums.shift(k)), maxMoves);
        return along > 0 && sums.isComplete() ? along * along / PhaseSums.dot(direction, direction) * (1 - 1e-12) : 0;
    }
}
