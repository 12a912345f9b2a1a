package org.phasewright.study.balance;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.model.Feeder;
import org.phasewright.solver.Assignment;
import org.phasewright.study.flow.Flow;

/**
 * The result of balancing.
 *
 * @param plans one per objective, or for losses one per number of moves; never empty
 * @param alternatives much better plans that the limits refused
 * @param among the moves that were searched, and so what "optimal" is the best of
 * @param cutShort whether cancelling or the time limit ended the search
 */
public record Balance(
        BalanceRequest request,
        Flow before,
        List<Plan> plans,
        List<Plan> alternatives,
        String among,
        double seconds,
        boolean cutShort,
        List<String> notes) {
    /** The lowest loss, and of equals the fewest moves. */
    public Plan best() {
        double lowest =
                plans.stream().mapToDouble(plan -> plan.after().loss()).min().orElseThrow();
        return plans.stream()
                .filter(plan -> plan.after().loss() <= lowest + 1e-9 * Math.abs(lowest))
                .min(Comparator.comparingInt(plan -> plan.steps().size()))
                .orElseThrow();
    }

    /** The plans, then the alternatives. */
    public List<Plan> offered() {
        return Stream.concat(plans.stream(), alternatives.stream()).toList();
    }

    /** 1 for the first alternative, and 0 for a plan that is none. */
    public int alternativeNumber(Plan plan) {
        return IntStream.range(0, alternatives.size())
                        .filter(i -> alternatives.get(i) == plan)
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    /** The plan of no moves. */
    public Plan unchanged() {
        Plan any = plans.get(0);
        return new Plan(
                any.objective(),
                Assignment.unchanged(any.assignment().size()),
                List.of(),
                any.objective().unbalance(before.load()).orElse(before.loss()),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                before,
                OptionalDouble.of(0),
                List.of(),
                List.of());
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

    /** How much more the sources deliver. Loads that follow voltage make it differ from the change in loss. */
    public double sourceChange(Plan plan) {
        return plan.after().delivered() - before.delivered();
    }

    public boolean isCurve() {
        return request.isForLoss();
    }
}
