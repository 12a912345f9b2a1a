package org.phasewright.study.balance;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.study.flow.Violation;

/** How far a plan may pass each limit, given the violations that the feeder has today. */
final class Allowance {
    /**
     * Every move shifts every voltage and current a little, and a regulator's dead band adds to that. So where a feeder already
     * has violations of a kind, one element may change by this much: a quarter of a volt in 120, or 1 % of a rating.
     */
    private static final double VOLTAGE_SLACK_PU = 0.002;

    private static final double LOADING_SLACK = 0.01;
    private static final double UNBALANCE_SLACK_PU = 0.0005;
    /** The feeder's worst voltage or unbalance has no more than this. */
    private static final double WORST_SLACK_PU = 1e-4;

    private static final double ROUNDING = 1e-9;

    private final Map<Violation.Subject, Violation> today;
    private final Map<Violation.Kind, Double> worst = new EnumMap<>(Violation.Kind.class);
    private final double size;

    Allowance(List<Violation> violations) {
        today = violations.stream().collect(Collectors.toMap(Violation::subject, violation -> violation));
        violations.forEach(violation -> worst.merge(violation.kind(), violation.excess(), Math::max));
        size = Violation.size(violations);
    }

    /** How far the violation goes beyond what the rule on each element allows; 0 if it does not. */
    double beyond(Violation violation) {
        return Math.max(0, violation.excess() - allowedExcess(violation));
    }

    /** That of the same element and kind. */
    double excessToday(Violation violation) {
        Violation earlier = today.get(violation.subject());
        return earlier == null ? 0 : earlier.excess();
    }

    double allowedExcess(Violation violation) {
        Double ofKind = worst.get(violation.kind());
        if (ofKind == null) {
            return 0;
        }
        double was = excessToday(violation);
        return switch (violation.kind()) {
            case OVERLOAD -> was + LOADING_SLACK;
            case RESIDUAL_CURRENT -> was + ROUNDING;
            case VOLTAGE_UNBALANCE -> Math.min(was + UNBALANCE_SLACK_PU, ofKind + WORST_SLACK_PU);
            default -> Math.min(was + VOLTAGE_SLACK_PU, ofKind + WORST_SLACK_PU);
        };
    }

    /** How far the violations, taken together, go beyond today's; 0 if they do not. */
    double beyondOverall(List<Violation> violations) {
        return Math.max(0, Violation.size(violations) - size * (1 + ROUNDING));
    }

    /** What the rule on each element refuses, the worst first. */
    List<Worsening> worsened(List<Violation> violations) {
        return violations.stream()
                .filter(violation -> beyond(violation) > 0)
                .sorted(Comparator.comparingDouble(violation -> -beyond(violation)))
                .map(violation -> new Worsening(
                        violation,
                        Stream.ofNullable(today.get(violation.subject()))
                                .mapToDouble(Violation::value)
                                .findFirst()))
                .toList();
    }
}
