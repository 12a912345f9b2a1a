package org.phasewright.solver.miqp.internal.integer;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.phasewright.solver.miqp.internal.model.PhaseSums;

/**
 * What is certain of a node's least value. A convex function lies above its tangent plane, so the least of that plane, a linear
 * program, bounds it however wrong the point was. Where that shows a better point, a few Frank–Wolfe steps go towards it.
 *
 * @param least no point of the node has a lower value; minus infinity if the linear program failed
 * @param slack how far the point's own value is above that
 */
record Certificate(double[] point, double least, double slack) {
    private static final int MOST_STEPS = 10;

    /** @param enough the slack at which the point is good */
    static Certificate of(Quadratic objective, ExpressionsBasedModel node, double[] start, double enough) {
        double[] point = start.clone();
        double least = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && objective.value(point) - least > enough; step++) {
            double[] gradient = objective.gradient(point);
            Optimisation.Result corner = lowestCorner(node, gradient);
            if (!corner.getState().isOptimal()) {
                break;
            }
            double[] direction = IntStream.range(0, point.length)
                    .mapToDouble(i -> corner.doubleValue(i) - point[i])
                    .toArray();
            double fall = Math.max(0, -PhaseSums.dot(gradient, direction));
            least = Math.max(least, objective.value(point) - fall);
            double length = fall > enough ? Math.min(1, fall / (2 * objective.curvature(direction))) : 0;
            Arrays.setAll(point, i -> point[i] + length * direction[i]);
        }
        return new Certificate(point, least, objective.value(point) - least);
    }

    private static Optimisation.Result lowestCorner(ExpressionsBasedModel node, double[] gradient) {
        LinearSolver.Builder program = LinearSolver.newBuilder(gradient);
        for (int i = 0; i < gradient.length; i++) {
            Variable variable = node.getVariable(i);
            program.range(i, variable.getLowerLimit(false, 0), variable.getUpperLimit(false, Double.POSITIVE_INFINITY));
        }
        // A statement has upper limits only. The builder needs one row, and presolving may have left none.
        program.inequality(1, new double[gradient.length]);
        node.constraints().filter(Expression::isUpperLimitSet).forEach(constraint -> {
            double[] factors = new double[gradient.length];
            constraint
                    .getLinearEntrySet()
                    .forEach(entry ->
                            factors[entry.getKey().index] = entry.getValue().doubleValue());
            program.inequality(constraint.getUpperLimit().doubleValue(), factors);
        });
        return program.build().solve();
    }
}
