package org.phasewright.study.plans;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.phasewright.model.elements.Timeline;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.study.moves.Part;
import org.phasewright.study.results.Flow;

/**
 * What plans cost and earn.
 *
 * @param lossHours the loss factor times the hours of a year; not used where the loads follow profiles
 * @param years within which a move is to pay for itself
 */
public record Valuation(double pricePerKwh, MovePrices moves, double lossHours, double years) {
    /** A loss factor of 0.3 on the peak, usual for a load factor near 0.5. */
    public static final Valuation DEFAULT = new Valuation(0.1, MovePrices.all(500), 2628, 5);

    /** Less than this in a year is the rounding of the power flow. */
    private static final double NEGLIGIBLE_KWH = 1e-6;

    /** @throws InvalidInputException if a figure is out of range */
    public Valuation {
        if (!DoubleStream.concat(
                        DoubleStream.of(pricePerKwh, moves.usual(), years),
                        moves.byKind().values().stream().mapToDouble(cost -> cost))
                .allMatch(value -> value >= 0 && Double.isFinite(value))) {
            throw new InvalidInputException("Prices, costs and years must be numbers of 0 or more.");
        }
        if (!(lossHours >= 0 && lossHours <= Timeline.HOURS_A_YEAR)) {
            throw new InvalidInputException("The loss hours must be from 0 to 8760.");
        }
    }

    public double cost(Plan plan) {
        return plan.steps().stream().mapToDouble(moves::of).sum();
    }

    /** Empty if part of the year has no solution. */
    public OptionalDouble yearlyKwh(Plan plan) {
        return plan.outlook().saving().kwh(lossHours).stream()
                .map(kwh -> Math.abs(kwh) < NEGLIGIBLE_KWH ? 0 : kwh)
                .findFirst();
    }

    /** What is unknown earns nothing. */
    public double yearlySaving(Plan plan) {
        return pricePerKwh * yearlyKwh(plan).orElse(0);
    }

    /** What is left of the saving over the years, once the moves are paid. */
    public double gain(Plan plan) {
        return years * yearlySaving(plan) - cost(plan);
    }

    /**
     * For each part, the loss in the studied states that its move must save to pay. Empty if all moves cost the same, or loss nothing.
     */
    public Optional<double[]> breakEven(List<Part> parts, Flow before) {
        double worth = years * pricePerKwh * (before.period().allSteps() ? before.timesAYear() : lossHours);
        Map<String, Double> own = MovePrices.ofElements(before.detail().feeder());
        double[] costs = parts.stream()
                .mapToDouble(part -> part.ownCost(own).orElse(moves.of(part.type())))
                .toArray();
        return worth > 0 && Arrays.stream(costs).distinct().count() > 1
                ? Optional.of(Arrays.stream(costs).map(cost -> cost / worth).toArray())
                : Optional.empty();
    }

    /** Empty if it never pays. */
    public OptionalDouble paybackYears(Plan plan) {
        double saving = yearlySaving(plan);
        return saving > 0 ? OptionalDouble.of(cost(plan) / saving) : OptionalDouble.empty();
    }
}
