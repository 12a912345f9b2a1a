package org.phasewright.report.plans;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.phasewright.common.text.NumberText;
import org.phasewright.report.Notation;
import org.phasewright.study.conditions.LoadCycle;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.MovePrices;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plans.Recommendation;
import org.phasewright.study.plans.Valuation;

/** The words for what plans are worth. */
public record Economics(Valuation valuation, Notation notation) {
    public static final Economics DEFAULT = new Economics(Valuation.DEFAULT, Notation.TERMINAL);

    public double cost(Plan plan) {
        return valuation.cost(plan);
    }

    /** Empty if part of the year has no solution. */
    public OptionalDouble yearlyKwh(Plan plan) {
        return valuation.yearlyKwh(plan);
    }

    /** What is unknown earns nothing. */
    public double yearlySaving(Plan plan) {
        return valuation.yearlySaving(plan);
    }

    /** Empty if it never pays. */
    public OptionalDouble paybackYears(Plan plan) {
        return valuation.paybackYears(plan);
    }

    public Optional<Plan> recommended(Balance balance) {
        return Recommendation.of(balance, valuation).plan();
    }

    /** Why that is recommended. */
    public String advice(Balance balance) {
        return new Advice(balance, this).text();
    }

    /** The recommendation in one line. */
    public String headline(Balance balance) {
        return new Advice(balance, this).headline();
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
        MovePrices moves = valuation.moves();
        return notation.price(valuation.pricePerKwh()) + " per kWh, " + notation.price(moves.usual()) + " per move"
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
                        + " to 100 % of their rating, with " + NumberText.brief(valuation.lossHours()) + " loss hours."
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
