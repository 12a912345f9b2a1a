package org.phasewright.report;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.solver.Objective;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.Measures;
import org.phasewright.study.balance.Plan;

/** What to recommend where the objective is a cure. Its worth is not a saving of loss, so prices do not decide. */
record Cure(Balance balance) {
    /** Short of a full cure, a move is worth making if it takes off this share of today's value. */
    private static final double WORTH_A_MOVE = 0.02;

    static boolean isAskedIn(Balance balance) {
        return Measures.isCure(balance.objective());
    }

    private double today() {
        return balance.valueBefore(balance.best());
    }

    private OptionalDouble goal() {
        return Measures.goal(balance.objective(), balance.before());
    }

    private boolean cures(Plan plan) {
        return goal().stream().anyMatch(limit -> plan.value() <= limit);
    }

    Optional<Plan> recommended() {
        ToDoubleFunction<Plan> gain = plan ->
                today() - plan.value() - WORTH_A_MOVE * today() * plan.steps().size();
        return Stream.concat(balance.cheaper().stream(), balance.plans().stream())
                .filter(this::cures)
                .findFirst()
                .or(() -> balance.plans().stream()
                        .filter(plan -> gain.applyAsDouble(plan) > 0)
                        .max(Comparator.comparingDouble(gain)));
    }

    String reason() {
        Optional<Plan> plan = recommended();
        String share =
                NumberText.brief(100 * WORTH_A_MOVE) + " % of today's " + Measures.name(balance.objective()) + ".";
        if (Measures.isNegligible(balance.objective(), today())) {
            return "There is nothing to cure in the studied "
                    + (balance.before().period().allSteps() ? "steps." : "state.");
        }
        if (plan.filter(this::cures).isPresent()) {
            return "It is the smallest plan found that "
                    + (balance.objective() == Objective.VIOLATIONS ? "leaves no violation." : "meets the limit.")
                    + (balance.isCheaper(plan.get()) ? " Of those, plan C costs least." : "")
                    + Diagnosis.leftElsewhere(plan.get());
        }
        if (balance.cutShort()) {
            return "The search was cut short. Give it more time.";
        }
        return (goal().isPresent() ? "No plan that was found is a full cure. " : "")
                + (plan.isEmpty()
                        ? "No plan gains, on average for a move, as much as " + share
                        : plan.get() == balance.best()
                                ? "This is the best one found."
                                : "Further moves each gain less than " + share);
    }

    /** "taking the residual current from 80.00 to 2.00 A". */
    String effect(Plan plan) {
        Objective objective = plan.objective();
        return "taking the "
                + (objective == Objective.VIOLATIONS
                        ? "violations from " + balance.before().violations().size() + " to "
                                + plan.after().violations().size() + " and their size"
                        : Measures.name(objective))
                + " from " + Measures.format(objective, today()) + " to " + Measures.format(objective, plan.value())
                + " " + Measures.unit(objective, balance.before());
    }
}
