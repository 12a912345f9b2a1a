package org.phasewright.solver.miqp.internal.integer;

import java.util.stream.IntStream;
import org.phasewright.solver.miqp.internal.model.PhaseSums;

/** The objective x·(slopes + curvatures·x) in a program's first variables. It is convex. */
record Quadratic(double[] slopes, double[][] curvatures) {
    double value(double[] point) {
        return PhaseSums.dot(slopes, point) + curvature(point);
    }

    double curvature(double[] direction) {
        return IntStream.range(0, slopes.length)
                .mapToDouble(i -> direction[i] * PhaseSums.dot(curvatures[i], direction))
                .sum();
    }

    double[] gradient(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> i < slopes.length ? slopes[i] + 2 * PhaseSums.dot(curvatures[i], point) : 0)
                .toArray();
    }
}
