package org.phasewright.report.plans;

import java.util.Comparator;
import org.phasewright.common.text.NumberText;
import org.phasewright.solver.Objective;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.Measures;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plans.Recommendation;

/** The recommendation in words. */
record Advice(Balance balance, Economics money) {
    private Recommendation recommendation() {
        return Recommendation.of(balance, money.valuation());
    }

    String headline() {
        if (balance.isListed()) {
            return "Assessed: " + withSaving(balance.best());
        }
        return recommendation()
                .plan()
                .map(plan -> "Recommended: " + withSaving(plan))
                .orElse(balance.cutShort() ? "No recommendation." : "Recommended: no move.");
    }

    private String withSaving(Plan plan) {
        return PlanGrids.title(plan) + ", " + PlanGrids.saving(balance, plan, money.notation()) + ".";
    }

    /** Of a search that was cut short, it says nothing beyond what was tried. */
    String text() {
        return reason()
                + balance.alternatives().stream()
                        .min(Comparator.comparingDouble(Plan::value))
                        .filter(plan -> balance.isCurve())
                        .map(plan -> " The limits refuse " + PlanGrids.id(balance, plan)
                                + (isCure()
                                        ? ", " + PlanGrids.cure(balance, plan)
                                        : ", which saves " + money.notation().loss(balance.saving(plan)) + " "
                                                + balance.before().lossUnit())
                                + ".")
                        .orElse("");
    }

    private boolean isCure() {
        return Measures.isCure(balance.objective());
    }

    private String reason() {
        Recommendation found = recommendation();
        Plan plan = found.plan().orElse(null);
        String within = " within " + NumberText.brief(money.valuation().years()) + " years.";
        String share = NumberText.brief(100 * Recommendation.WORTH_A_MOVE) + " % of today's "
                + Measures.name(balance.objective()) + ".";
        String uncured = Measures.goal(balance.objective(), balance.before()).isPresent()
                ? "No plan that was found is a full cure. "
                : "";
        return switch (found.reason()) {
            case REFUSED ->
                "The limits refuse it: "
                        + balance.best().worsens().stream()
                                .findFirst()
                                .map(worst -> "it leaves " + worst + ".")
                                .orElse(
                                        "in one of the operating conditions the violations grow, or the power flow has no solution.");
            case LISTED ->
                "It keeps the rule that " + balance.request().limits().meaning()
                        + (isCure() ? "." : plan == null ? ", but does not pay" + within : ", and pays" + within);
            case CUT_SHORT ->
                isCure()
                        ? "The search was cut short. Give it more time."
                        : plan == null
                                ? "The search was cut short before it found a plan that pays. Give it more time."
                                : "Of the plans found before the search was cut short, it gains most" + within;
            case NONE_PAYS ->
                "No plan pays" + within
                        + (balance.before().violations().isEmpty()
                                ? ""
                                : " That counts the loss alone, and is no reason to leave a violation.");
            case CHEAPER ->
                "It is plan " + PlanGrids.CHEAPER + ", whose moves were chosen for their cost too, and gains most"
                        + within;
            case BEST_OBJECTIVE -> "The " + plan.objective().id() + " plan gains most" + within;
            case LARGEST -> "It is the largest plan found, and gains most" + within;
            case FURTHER_MOVES_DO_NOT_PAY -> "After " + PlanGrids.title(plan) + ", further moves do not pay" + within;
            case NOTHING_TO_CURE ->
                "There is nothing to cure in the studied "
                        + (balance.before().period().allSteps() ? "steps." : "state.");
            case SMALLEST_CURE ->
                "It is the smallest plan found that "
                        + (balance.objective() == Objective.VIOLATIONS ? "leaves no violation." : "meets the limit.")
                        + (balance.isCheaper(plan) ? " Of those, plan C costs least." : "")
                        + Diagnosis.leftElsewhere(plan);
            case NO_MOVE_GAINS_ENOUGH -> uncured + "No plan gains, on average for a move, as much as " + share;
            case NEAREST_TO_A_CURE -> uncured + "This is the best one found.";
            case FURTHER_MOVES_GAIN_LITTLE -> uncured + "Further moves each gain less than " + share;
        };
    }
}
