package org.phasewright.solver.miqp.internal.search;

import java.util.List;
import java.util.stream.DoubleStream;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Objective;

/** The values that matter on a curve: that which meets a limit, and that at which nothing is left to gain. */
record Goals(BalancingProblem problem, double valueToday) {
    /** A residual current or unbalance under this share of today's is as good as none, and ends the curve. */
    private static final double NEGLIGIBLE = 1e-3;

    /** And a move that takes off less than this share ties with no move. */
    private static final double LEAST_GAIN_A_MOVE = 1e-4;

    /** The fewest moves that reach each are sought. */
    List<Double> all() {
        return DoubleStream.concat(
                        problem.goal().stream(), isForPeak() ? DoubleStream.of(enough()) : DoubleStream.empty())
                .distinct()
                .boxed()
                .toList();
    }

    private boolean isForPeak() {
        return problem.objective() == Objective.RESIDUAL_CURRENT || problem.objective() == Objective.VOLTAGE_UNBALANCE;
    }

    double enough() {
        return isForPeak() ? Math.min(NEGLIGIBLE * valueToday, problem.goal().orElse(Double.POSITIVE_INFINITY)) : 0;
    }

    /** A peak can be lowered by ever less with ever more moves, which no crew should make. */
    boolean isWorthShowing(Assignment plan, Assignment smaller) {
        double value = problem.value(plan);
        double before = problem.value(smaller);
        return !isForPeak()
                || problem.goal().stream().anyMatch(goal -> value <= goal && before > goal)
                || before > enough()
                        && before - value > LEAST_GAIN_A_MOVE * valueToday * (plan.moves() - smaller.moves());
    }
}
