package org.phasewright.solver.miqp.internal;

import java.util.BitSet;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;

/** Lowers an unbalance objective one change at a time, taking the best that the limits allow. For when they refuse the optimum. */
final class AllowedDescent {
    private AllowedDescent() {}

    static Proposal of(BalancingProblem problem, Budget budget, Progress progress) {
        PhaseSums sums = new PhaseSums(problem);
        Options options = sums.options();
        int[] plan = new int[options.groups()];
        BitSet refused = new BitSet();
        for (int left = budget.assessments(3e6, 40, 2000); left > 0 && !progress.shouldStop(); left--) {
            int option = sums.bestChange(plan, problem.maxMoves(), refused);
            if (option < 0) {
                break;
            }
            int[] changed = plan.clone();
            changed[options.group(option)] = options.local(option);
            if (problem.assess(sums.assignment(changed)).allowed()) {
                plan = changed;
                // Beside the new move, what was refused may pass.
                refused.clear();
            } else {
                refused.set(option);
            }
        }
        Assignment found = sums.assignment(plan);
        return Proposal.found(found, problem.value(found));
    }
}
