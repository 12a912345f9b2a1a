package org.phasewright.study.conditions;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The loss that a plan saves in a year, with the controls acting.
 *
 * @param cycle empty if it is from the profiles
 * @param saved the kW in each state of the cycle, or else the one figure in kWh. NaN where a flow has no solution
 */
public record YearlySaving(Optional<LoadCycle> cycle, double[] saved) {
    public static YearlySaving ofProfiles(double kwh) {
        return new YearlySaving(Optional.empty(), new double[] {kwh});
    }

    /**
     * Empty if the year has a state without a solution.
     *
     * @param lossHours as in {@link LoadCycle#hours}; not used with profiles
     */
    public OptionalDouble kwh(double lossHours) {
        double[] hours = cycle.map(each -> each.hours(lossHours)).orElse(new double[] {1});
        return DoubleStream.of(IntStream.range(0, saved.length)
                        .mapToDouble(i -> saved[i] * hours[i])
                        .sum())
                .filter(Double::isFinite)
                .findFirst();
    }
}
