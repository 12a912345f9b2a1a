package org.phasewright.study.plans;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Which plan to carry out, and why. Prices decide, except on a cure, whose worth is no saving of loss.
 *
 * @param plan empty if none is worth the work
 */
public record Recommendation(Optional<Plan> plan, Reason reason) {
    /** Short of a full cure, a move is worth making if it takes off this share of today's value. */
    public static final double WORTH_A_MOVE = 0.02;

    /** Why that plan, or none. */
    public enum Reason {
        /** Listed moves, which the limits refuse. */
        REFUSED,
        /** Listed moves, which are judged by themselves. */
        LISTED,
        CUT_SHORT,
        NONE_PAYS,
        /** It was chosen for the cost of its moves too. */
        CHEAPER,
        /** Among the plans for load unbalance. */
        BEST_OBJECTIVE,
        LARGEST,
        FURTHER_MOVES_DO_NOT_PAY,
        NOTHING_TO_CURE,
        SMALLEST_CURE,
        NO_MOVE_GAINS_ENOUGH,
        NEAREST_TO_A_CURE,
        FURTHER_MOVES_GAIN_LITTLE
    }

    public static Recommendation of(Balance balance, Valuation prices) {
        Recommendation found = Measures.isCure(balance.objective()) ? ofCure(balance) : byGain(balance, prices);
        return !balance.isListed()
                ? found
                : balance.refusesListed()
                        ? new Recommendation(Optional.empty(), Reason.REFUSED)
                        : new Recommendation(found.plan, Reason.LISTED);
    }

    /** The plan that gains most over the years, after which further moves stop paying. */
    private static Recommendation byGain(Balance balance, Valuation prices) {
        Optional<Plan> plan =
                highest(Stream.concat(balance.plans().stream(), balance.cheaper().stream()), prices::gain);
        Reason reason;
        if (balance.cutShort()) {
            reason = Reason.CUT_SHORT;
        } else if (plan.isEmpty()) {
            reason = Reason.NONE_PAYS;
        } else if (balance.isCheaper(plan.get())) {
            reason = Reason.CHEAPER;
        } else if (!balance.isCurve()) {
            reason = Reason.BEST_OBJECTIVE;
        } else {
            reason = plan.get() == balance.best() ? Reason.LARGEST : Reason.FURTHER_MOVES_DO_NOT_PAY;
        }
        return new Recommendation(plan, reason);
    }

    private static Recommendation ofCure(Balance balance) {
        double today = balance.valueBefore(balance.best());
        OptionalDouble goal = Measures.goal(balance.objective(), balance.before());
        Optional<Plan> cure = Stream.concat(balance.cheaper().stream(), balance.plans().stream())
                .filter(plan -> goal.isPresent() && plan.value() <= goal.getAsDouble())
                .findFirst();
        Optional<Plan> plan = cure.or(() -> highest(
                balance.plans().stream(),
                each -> today
                        - each.value()
                        - WORTH_A_MOVE * today * each.steps().size()));
        Reason reason;
        if (Measures.isNegligible(balance.objective(), today)) {
            reason = Reason.NOTHING_TO_CURE;
        } else if (cure.isPresent()) {
            reason = Reason.SMALLEST_CURE;
        } else if (balance.cutShort()) {
            reason = Reason.CUT_SHORT;
        } else if (plan.isEmpty()) {
            reason = Reason.NO_MOVE_GAINS_ENOUGH;
        } else {
            reason = plan.get() == balance.best() ? Reason.NEAREST_TO_A_CURE : Reason.FURTHER_MOVES_GAIN_LITTLE;
        }
        return new Recommendation(plan, reason);
    }

    private static Optional<Plan> highest(Stream<Plan> plans, ToDoubleFunction<Plan> gain) {
        return plans.filter(plan -> gain.applyAsDouble(plan) > 0).max(Comparator.comparingDouble(gain));
    }
}
