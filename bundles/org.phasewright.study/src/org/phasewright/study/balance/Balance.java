package org.phasewright.study.balance;

import java.util.Comparator;
import java.util.List;
import org.phasewright.model.Feeder;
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

    /**
     * Whether plans start from the taps and capacitor steps that the feeder settles at today, as a crew would find them. From
     * elsewhere the controls could end at other positions within their bands, and that luck would pass for a saving.
     */
    static boolean startsFromSettled(Flow before) {
        return !before.period().allSteps()
                && before.warnings().isEmpty()
                && before.detail().haveControlsMoved();
    }

    static void apply(Flow before, List<Move> moves, Feeder feeder) {
        if (startsFromSettled(before) && !moves.isEmpty()) {
            before.detail().storeControls(feeder);
        }
        Reconnection.apply(moves, feeder);
    }

    /** @param feeder the one that was studied, or a copy of it */
    public void apply(Plan plan, Feeder feeder) {
        apply(before, plan.moves(), feeder);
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
