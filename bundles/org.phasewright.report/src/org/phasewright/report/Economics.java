package org.phasewright.report;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.phasewright.numerics.internal.Figures;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.Plan;

/**
 * What plans are worth in money, in any one currency.
 *
 * @param lossHours the hours a year that would give the year's energy loss at the studied loss; not used over a profile
 * @param years within which a move is to pay for itself
 */
public record Economics(double pricePerKwh, double costPerMove, double lossHours, double years) {
    public static final double HOURS_A_YEAR = 8760;
    /** A loss factor of 0.3 on the peak, usual for a load factor near 0.5. */
    public static final Economics DEFAULT = new Economics(0.1, 500, 2628, 5);

    public double yearlySaving(Balance balance, Plan plan) {
        double meanKw = balance.before().lossKva().re() - plan.after().lossKva().re();
        return pricePerKwh * meanKw * (balance.before().period().allSteps() ? HOURS_A_YEAR : lossHours);
    }

    /** Empty if it never pays. */
    public OptionalDouble paybackYears(Balance balance, Plan plan) {
        double saving = yearlySaving(balance, plan);
        return saving > 0 ? OptionalDouble.of(costPerMove * plan.moves().size() / saving) : OptionalDouble.empty();
    }

    /** The plan that gains most over the years, after which further moves stop paying; empty if none gains. */
    public Optional<Plan> bestBuy(Balance balance) {
        ToDoubleFunction<Plan> gain = plan ->
                years * yearlySaving(balance, plan) - costPerMove * plan.moves().size();
        return balance.plans().stream()
                .filter(plan -> gain.applyAsDouble(plan) > 0)
                .max(Comparator.comparingDouble(gain));
    }

    public String advice(Balance balance) {
        String within = " within " + Figures.brief(years) + " years.";
        return bestBuy(balance)
                .map(plan -> !balance.isCurve()
                        ? "The " + plan.objective().id() + " plan gains most" + within
                        : plan == balance.plans().get(balance.plans().size() - 1)
                                ? "Every plan up to " + ResultGrids.title(plan) + " pays" + within
                                : "After " + ResultGrids.title(plan) + ", further moves do not pay" + within)
                .orElse("No plan pays" + within);
    }

    public String assumption(Balance balance) {
        return balance.before().period().allSteps()
                ? "The profile is taken to repeat all year (8760 h)."
                : "The studied loss is taken to last " + Figures.brief(lossHours) + " h a year.";
    }
}
