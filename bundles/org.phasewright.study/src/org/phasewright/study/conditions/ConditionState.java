package org.phasewright.study.conditions;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.phasewright.study.flow.Bands;
import org.phasewright.study.measuring.Envelope;
import org.phasewright.study.results.Extremes;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.StateTotals;
import org.phasewright.study.results.Violation;

/**
 * The main figures of a feeder in one operating condition.
 *
 * @param lossKw over a profile, the mean
 * @param loading the highest share of a rating or a pickup; empty if nothing has one
 */
public record ConditionState(
        double lossKw,
        double minPu,
        double maxPu,
        OptionalDouble loading,
        double residualAmps,
        OptionalDouble unbalancePercent,
        List<Violation> violations) {
    public static ConditionState of(Flow flow) {
        Extremes extremes = flow.extremes();
        return new ConditionState(
                flow.lossKva().re(),
                extremes.minPu(),
                extremes.maxPu(),
                loading(extremes.worst().stream()),
                flow.residualAmps(),
                extremes.unbalancePercent(),
                flow.violations());
    }

    /** Of one load state. */
    public static ConditionState of(String name, StateTotals totals, Envelope envelope) {
        return new ConditionState(
                totals.lossKva().re(),
                envelope.minPu(),
                envelope.maxPu(),
                loading(Stream.of(Violation.Kind.values()).flatMap(kind -> envelope.worst(kind).stream())),
                totals.residualAmps(),
                envelope.worstUnbalancePercent(),
                envelope.breaches(Bands.NONE).ofElements().stream()
                        .map(each -> each.in(name))
                        .toList());
    }

    private static OptionalDouble loading(Stream<Violation> worst) {
        return worst.filter(each ->
                        each.kind() == Violation.Kind.OVERLOAD || each.kind().isTrip())
                .mapToDouble(Violation::valuePu)
                .max();
    }
}
