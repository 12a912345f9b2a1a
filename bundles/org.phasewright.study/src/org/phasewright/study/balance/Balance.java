package org.phasewright.study.balance;

import java.util.Comparator;
import java.util.List;
import org.phasewright.solver.Objective;
import org.phasewright.study.flow.Flow;

/**
 * The result of balancing.
 *
 * @param plans one per objective, or for losses one per number of moves; never empty
 * @param cutShort whether cancelling or the time limit ended the search
 */
public record Balance(
        BalanceRequest request,
        Flow before,
        List<Plan> plans,
        double seconds,
        boolean cutShort,
        List<String> notes,
        WorkOrders workOrders) {
    /** The lowest loss, and of equals the fewest moves. */
    public Plan best() {
        double lowest =
                plans.stream().mapToDouble(plan -> plan.after().loss()).min().orElseThrow();
        return plans.stream()
                .filter(plan -> plan.after().loss() <= lowest + 1e-9 * Math.abs(lowest))
                .min(Comparator.comparingInt(plan -> plan.moves().size()))
                .orElseThrow();
    }

    public double saving(Plan plan) {
        return before.loss() - plan.after().loss();
    }

    public double savingPercent(Plan plan) {
        return before.loss() > 0 ? 100 * saving(plan) / before.loss() : 0;
    }

    public boolean isCurve() {
        return request.objectives().contains(Objective.LOSSES);
    }
}
