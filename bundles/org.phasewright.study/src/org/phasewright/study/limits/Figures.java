package org.phasewright.study.limits;

import org.phasewright.solver.Objective;
import org.phasewright.study.results.StateTotals;
import org.phasewright.study.results.Violation;

/**
 * The value of each objective that takes a power flow. All are infinite if the flow has no solution.
 *
 * @param violations their size
 */
public record Figures(double loss, double violations, double residualAmps, double unbalancePercent) {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    public static final Figures UNSOLVED = new Figures(NEVER, NEVER, NEVER, NEVER);

    public static Figures of(Run run) {
        return new Figures(
                run.loss(),
                Violation.size(run.breaches().ofElements()),
                run.totalsByState().stream()
                        .mapToDouble(StateTotals::residualAmps)
                        .max()
                        .orElse(0),
                run.envelope().worstUnbalancePercent().orElse(0));
    }

    public double value(Objective objective) {
        return switch (objective) {
            case LOSSES -> loss;
            case VIOLATIONS -> violations;
            case RESIDUAL_CURRENT -> residualAmps;
            case VOLTAGE_UNBALANCE -> unbalancePercent;
            default -> throw new IllegalStateException("The loads alone decide " + objective.id());
        };
    }
}
