package org.phasewright.solver.plans;

import java.util.Arrays;
import java.util.List;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Progress;

/** Takes out of a plan every move that gains nothing. */
public final class Pruning {
    /** Two losses this close, relatively, are a tie: the power flow resolves no more. */
    public static final double TIE = 1e-9;

    private Pruning() {}

    public static boolean isLower(double loss, double than) {
        return Double.isInfinite(than) ? loss < than : loss < than - TIE * Math.abs(than);
    }

    /** Ends with a plan from which no single move can be dropped without a higher value or a violation, unless stopped. */
    public static Assignment prune(BalancingProblem problem, Assignment plan, Progress progress) {
        Assignment kept = plan;
        while (!progress.shouldStop()) {
            Assignment present = kept;
            List<Integer> idle = Arrays.stream(present.movedUnits())
                    .parallel()
                    .filter(unit -> !progress.shouldStop() && isIdle(problem, present, unit))
                    .boxed()
                    .toList();
            for (int unit : idle) {
                kept = !progress.shouldStop() && isIdle(problem, kept, unit) ? kept.with(unit, 0) : kept;
            }
            if (idle.isEmpty()) {
                break;
            }
        }
        return kept;
    }

    private static boolean isIdle(BalancingProblem problem, Assignment plan, int unit) {
        Assignment without = plan.with(unit, 0);
        boolean byLoss = problem.objective().isLoadUnbalance();
        // The value first, since it takes fewer flows than the limits do.
        return !(byLoss
                        ? isLower(
                                problem.assess(plan).loss(),
                                problem.assess(without).loss())
                        : isLower(problem.value(plan), problem.value(without)))
                && problem.assess(without).allowed();
    }
}
