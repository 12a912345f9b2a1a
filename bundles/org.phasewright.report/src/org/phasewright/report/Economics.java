package org.phasewright.report;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.MovePrices;
import org.phasewright.study.balance.Plan;
import org.phasewright.study.balance.Valuation;
import org.phasewright.study.conditions.LoadCycle;
import org.phasewright.study.flow.Timeline;

/**
 * What plans are worth in money, and the words for that.
 *
 * @param lossHours the loss factor times the hours of a year; not used where the loads follow profiles
 * @param years within which a move is to pay for itself
 */
public record Economics(double pricePerKwh, MovePrices moves, double lossHours, double years, Notation notation) {
    public static final double HOURS_A_YEAR = Timeline.HOURS_A_YEAR;

    public static final Economics DEFAULT = new Economics(Valuation.DEFAULT, Notation.TERMINAL);

    public Economics(Valuation valuation, Notation notation) {
        this(valuation.pricePerKwh(), valuation.moves(), valuation.lossHours(), valuation.years(), notation);
    }

    public Valuation valuation() {
        return new Valuation(pricePerKwh, moves, lossHours, years);
    }

    public Economics with(Notation other) {
        return new Economics(pricePerKwh, moves, lossHours, years, other);
    }

    public double cost(Plan plan) {
        return valuation().cost(plan);
    }

    /** Empty if part of the year has no solution. */
    public OptionalDouble yearlyKwh(Plan plan) {
        return valuation().yearlyKwh(plan);
    }

    /** What is unknown earns nothing. */
    public double yearlySaving(Plan plan) {
        return valuation().yearlySaving(plan);
    }

    /** Empty if it never pays. */
    public OptionalDouble paybackYears(Plan plan) {
        double saving = yearlySaving(plan);
        return saving > 0 ? OptionalDouble.of(cost(plan) / saving) : OptionalDouble.empty();
    }

    /** The plan that gains most over the years, after which further moves stop paying; empty if none gains. A cure has its own rule. */
    public Optional<Plan> recommended(Balance balance) {
        if (Cure.isAskedIn(balance)) {
            return new Cure(balance).recommended();
        }
        ToDoubleFunction<Plan> gain = valuation()::gain;
        return Stream.concat(balance.plans().stream(), balance.cheaper().stream())
                .filter(plan -> gain.applyAsDouble(plan) > 0)
                .max(Comparator.comparingDouble(gain));
    }

    /** Why that is recommended. Of a search that was cut short, it says nothing beyond what was tried. */
    public String advice(Balance balance) {
        return reason(balance)
                + balance.alternatives().stream()
                        .min(Comparator.comparingDouble(Plan::value))
                        .filter(plan -> balance.isCurve())
                        .map(plan -> " The limits refuse " + PlanGrids.id(balance, plan)
                                + (Cure.isAskedIn(balance)
                                        ? ", " + new Cure(balance).effect(plan)
                                        : ", which saves " + notation.loss(balance.saving(plan)) + " "
                                                + balance.before().lossUnit())
                                + ".")
                        .orElse("");
    }

    private String reason(Balance balance) {
        if (Cure.isAskedIn(balance)) {
            return new Cure(balance).reason();
        }
        String within = " within " + NumberText.brief(years) + " years.";
        Plan plan = recommended(balance).orElse(null);
        if (balance.cutShort()) {
            return plan == null
                    ? "The search was cut short before it found a plan that pays. Give it more time."
                    : "Of the plans found before the search was cut short, it gains most" + within;
        }
        if (plan == null) {
            return "No plan pays" + within
                    + (balance.before().violations().isEmpty()
                            ? ""
                            : " That counts the loss alone, and is no reason to leave a violation.");
        }
        if (balance.isCheaper(plan)) {
            return "It is plan " + PlanGrids.CHEAPER + ", whose moves were chosen for their cost too, and gains most"
                    + within;
        }
        if (!balance.isCurve()) {
            return "The " + plan.objective().id() + " plan gains most" + within;
        }
        return plan == balance.plans().get(balance.plans().size() - 1)
                ? "It is the largest plan found, and gains most" + within
                : "After " + PlanGrids.title(plan) + ", further moves do not pay" + within;
    }

    /** The recommendation in one line. */
    public String headline(Balance balance) {
        return recommended(balance)
                .map(plan -> "Recommended: " + PlanGrids.title(plan) + ", " + PlanGrids.saving(balance, plan, notation)
                        + ".")
                .orElse(balance.cutShort() ? "No recommendation." : "Recommended: no move.");
    }

    /** What a plan is worth, and how soon it pays. */
    public String worth(Plan plan) {
        if (yearlyKwh(plan).isEmpty()) {
            return "Its yearly saving is unknown, because part of the year has no solution.";
        }
        double kwh = yearlyKwh(plan).getAsDouble();
        if (kwh < 0) {
            return "Over a year it adds " + notation.energy(-kwh) + " kWh of loss, which costs "
                    + notation.money(-yearlySaving(plan)) + ".";
        }
        return "Over a year it saves " + notation.energy(kwh) + " kWh, worth " + notation.money(yearlySaving(plan))
                + ". It costs " + notation.money(cost(plan))
                + paybackYears(plan).stream()
                        .mapToObj(each -> ", and pays back in " + notation.years(each))
                        .findFirst()
                        .orElse("")
                + ".";
    }

    public String prices() {
        return notation.price(pricePerKwh) + " per kWh, " + notation.price(moves.usual()) + " per move"
                + new TreeMap<>(moves.byKind())
                        .entrySet().stream()
                                .map(kind -> ", " + notation.price(kind.getValue()) + " for a "
                                        + kind.getKey().id())
                                .collect(Collectors.joining());
    }

    /** What the year is taken to be. */
    public String assumption(Balance balance) {
        return balance.unchanged()
                .outlook()
                .saving()
                .cycle()
                .map(cycle -> "In the year, all loads vary from " + percent(LoadCycle.LOWEST)
                        + " to 100 % of their rating, with " + NumberText.brief(lossHours) + " loss hours."
                        + (cycle.sunny()
                                ? " Solar gives " + percent(LoadCycle.SUN) + " % in " + percent(LoadCycle.SUNNY_SHARE)
                                        + " % of the hours."
                                : ""))
                .orElse("The profiles are taken to repeat all year (8760 h).");
    }

    private static String percent(double share) {
        return NumberText.fixed(100 * share, 0);
    }
}
