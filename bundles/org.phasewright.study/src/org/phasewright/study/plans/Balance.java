package org.phasewright.study.plans;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.model.Feeder;
import org.phasewright.solver.Objective;
import org.phasewright.study.moves.Move;
import org.phasewright.study.moves.Reconnection;
import org.phasewright.study.results.Flow;

/**
 * The result of balancing.
 *
 * @param plans one per number of moves, or for load unbalance one per objective; never empty
 * @param cheaper where moves differ in cost, a plan that gains more than any of those, which are chosen for their saving alone
 * @param alternatives much better plans that the limits refused
 * @param refusesListed whether the limits refuse the plan of listed moves
 * @param unchanged the plan of no moves
 * @param quickCure a few moves that end the violations of the studied state, where no plan does and some were met in passing
 * @param among the moves that were searched, and so what "optimal" is the best of
 * @param cutShort whether cancelling or the time limit ended the search
 */
public record Balance(
        BalanceRequest request,
        Flow before,
        List<Plan> plans,
        Optional<Plan> cheaper,
        List<Plan> alternatives,
        boolean refusesListed,
        Plan unchanged,
        List<Move> quickCure,
        String among,
        double seconds,
        boolean cutShort,
        List<String> notes) {
    /** The end of a curve; of the plans for load unbalance, that of the lowest loss, and of equals the fewest moves. */
    public Plan best() {
        if (isCurve()) {
            return plans.get(plans.size() - 1);
        }
        double lowest =
                plans.stream().mapToDouble(plan -> plan.after().loss()).min().orElseThrow();
        return plans.stream()
                .filter(plan -> plan.after().loss() <= lowest + 1e-9 * Math.abs(lowest))
                .min(Comparator.comparingInt(plan -> plan.steps().size()))
                .orElseThrow();
    }

    /** The plans, the cheaper one, then the alternatives. */
    public List<Plan> offered() {
        return Stream.of(plans.stream(), cheaper.stream(), alternatives.stream())
                .flatMap(each -> each)
                .toList();
    }

    /** Whether its one plan was listed, and not searched for. */
    public boolean isListed() {
        return request.listed().isPresent();
    }

    public boolean isRefused(Plan plan) {
        return alternativeNumber(plan) > 0 || refusesListed && plan != unchanged;
    }

    public boolean isCheaper(Plan plan) {
        return cheaper.filter(each -> each == plan).isPresent();
    }

    /** 1 for the first alternative, and 0 for a plan that is none. */
    public int alternativeNumber(Plan plan) {
        return IntStream.range(0, alternatives.size())
                        .filter(i -> alternatives.get(i) == plan)
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    /**
     * Whether plans start from the taps and capacitor steps that the feeder settles at today, as a crew would find them. From
     * elsewhere the controls could end at other positions within their bands, and that luck would pass for a saving.
     */
    public static boolean startsFromSettled(Flow before) {
        return !before.period().allSteps()
                && before.warnings().isEmpty()
                && before.detail().haveControlsMoved();
    }

    /** Makes moves as a crew would, in the state that the flow found. */
    public static void apply(Flow before, List<Move> moves, Feeder feeder) {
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
        return request.isCurve();
    }

    /** That of a curve, or the first. */
    public Objective objective() {
        return plans.get(0).objective();
    }

    /** What the plan's objective is without any move. */
    public double valueBefore(Plan plan) {
        return Measures.of(plan.objective(), before).orElseThrow();
    }

    /** Where a cure was asked for, the violations that the best plan leaves. */
    public List<Uncured> uncured() {
        return objective() == Objective.VIOLATIONS && !isListed() ? Uncured.in(best(), request, cutShort) : List.of();
    }

    /** With a first note on each of its plans. */
    public Balance cautioning(String note) {
        return new Balance(
                request,
                before,
                plans.stream().map(plan -> plan.cautioning(note)).toList(),
                cheaper,
                alternatives,
                refusesListed,
                unchanged,
                quickCure,
                among,
                seconds,
                cutShort,
                notes);
    }
}
