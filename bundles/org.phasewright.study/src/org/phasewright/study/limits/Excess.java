package org.phasewright.study.limits;

import java.util.Optional;
import org.phasewright.model.Protection;
import org.phasewright.study.results.Violation;

/**
 * How far a state goes beyond what the rules on violations allow, in per unit, over all conditions.
 *
 * @param byEach under the rule on each phase
 * @param byOverall under that on the violations taken together
 * @param obstacle the violation that goes furthest beyond the first, by {@code furthest}
 * @param slight whether equipment and customers would bear all of it for the days between two visits of a crew
 * @param opens whether any of it is on protection
 */
public record Excess(
        double byEach, double byOverall, Optional<Violation> obstacle, double furthest, boolean slight, boolean opens) {
    public static final Excess NONE = new Excess(0, 0, Optional.empty(), 0, true, false);
    public static final Excess UNSOLVED =
            new Excess(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Optional.empty(), 0, false, false);

    /** About what a regulator's band leaves open in any case, */
    private static final double SLIGHT_VOLTAGE_PU = 0.01;

    /** and well within the margin between a normal and an emergency rating. */
    private static final double SLIGHT_LOADING = 0.05;

    private static final double SLIGHT_UNBALANCE_PU = 0.0025;

    static Excess of(Violation violation, double beyond) {
        double slight = switch (violation.kind()) {
            case UNDERVOLTAGE, OVERVOLTAGE -> SLIGHT_VOLTAGE_PU;
            case OVERLOAD -> violation.element() instanceof Protection ? 0 : SLIGHT_LOADING;
            case VOLTAGE_UNBALANCE, MOTOR_UNBALANCE -> SLIGHT_UNBALANCE_PU;
            case RESIDUAL_CURRENT, PHASE_TRIP, GROUND_TRIP -> 0;
        };
        return new Excess(
                beyond, 0, Optional.of(violation), beyond, beyond <= slight, violation.element() instanceof Protection);
    }

    public Excess plus(Excess other) {
        Excess worse = other.furthest > furthest ? other : this;
        return new Excess(
                byEach + other.byEach,
                byOverall + other.byOverall,
                worse.obstacle,
                worse.furthest,
                slight && other.slight,
                opens || other.opens);
    }

    Excess overall(double beyond) {
        return new Excess(byEach, beyond, obstacle, furthest, slight, opens);
    }

    public Excess in(String condition) {
        return new Excess(
                byEach, byOverall, obstacle.map(violation -> violation.in(condition)), furthest, slight, opens);
    }

    public double under(LimitRule rule) {
        return rule == LimitRule.EACH ? byEach : byOverall;
    }

    public boolean isAllowed(LimitRule rule) {
        return under(rule) == 0;
    }
}
