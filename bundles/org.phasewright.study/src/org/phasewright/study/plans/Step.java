package org.phasewright.study.plans;

import java.util.Optional;
import java.util.OptionalDouble;
import org.phasewright.study.moves.Move;

/**
 * A move in its place in the work order.
 *
 * @param outage counts from 1. Steps with the same number are made before the supply is restored
 * @param kw what the customers that move draw at rated voltage, over a profile the mean; generation is negative
 * @param amps the highest phase current where it is reconnected, today, in the state of highest loss
 * @param lossAfter infinite if the feeder has no solution in between; NaN if that was not solved over all steps
 * @param valueAfter the same of what a cure lowers; otherwise the loss again
 * @param hazard why the work must not stop after it; empty if it may
 * @param meanwhile a slight excess that lasts until the next step, which is too far away to share its outage
 * @param sequel the phases that it ends on, if later steps rename them
 * @param ownCost what the feeder says that this move costs; empty if it has the price of its kind
 */
public record Step(
        Move move,
        int outage,
        double kw,
        double amps,
        double distanceKm,
        double lossAfter,
        double valueAfter,
        Optional<String> hazard,
        Optional<String> meanwhile,
        Optional<String> sequel,
        OptionalDouble ownCost) {
    public Step withFigures(double loss, double value) {
        return new Step(move, outage, kw, amps, distanceKm, loss, value, hazard, meanwhile, sequel, ownCost);
    }
}
