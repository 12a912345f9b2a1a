package org.phasewright.solver.broyden.internal;

import java.util.Optional;
import org.phasewright.solver.FlowResult;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Voltages;

/**
 * Broyden's iteration over real and imaginary parts:
 *
 * <pre>
 * s = −A⁻¹·F(V)    V' = V + s    A' = A + (F(V') − F(V) − A·s)·sᵀ / (sᵀ·s)
 * </pre>
 *
 * A is never formed. With full steps the updates are a product over the past steps alone:
 * z = −G(V), then z += s[j+1]·(s[j]ᵀ·z)/|s[j]|² for each j in turn, and the next step is z / (1 − s[n]ᵀ·z/|s[n]|²).
 */
final class BroydenIteration {
    /** After this many updates the iteration begins again from A, which bounds its memory. */
    private static final int MEMORY = 30;

    private static final double DIVERGED_PU = 1e3;
    private static final double RESIDUAL_MARGIN = 100;
    /** Behind a delta winding, rounding moves the voltages to ground by up to this much, and no iteration gets further. */
    private static final double ROUNDING_PU = 1e-8;

    private static final int MOST_AT_FLOOR = 6;

    private final Residual residual;

    private final int maxIterations;
    private final double[][] steps = new double[MEMORY][];
    private final double[] squares = new double[MEMORY];
    private double residualSquare;

    BroydenIteration(Residual residual, int maxIterations) {
        this.residual = residual;

        this.maxIterations = maxIterations;
    }

    FlowResult run(LoadState loads, Optional<Voltages> start, double tolerance, Progress progress) {
        residual.startFrom(loads, start);
        int atFloor = 0;
        for (int iteration = 1; ; iteration++) {
            if (progress.shouldStop()) {
                return FlowResult.unsolved(FlowResult.Status.CANCELLED, iteration - 1, "it was cancelled.");
            }
            int n = (iteration - 1) % MEMORY;
            double[] step = nextStep(n, loads);
            double largest = advance(n);
            if (!(largest < DIVERGED_PU) || !Double.isFinite(squares[n])) {
                return failure(FlowResult.Status.FAILED, iteration, "the voltages diverge", steps[Math.max(0, n - 1)]);
            }

            double mismatch = Math.sqrt(residualSquare / Math.max(1, step.length));
            atFloor += mismatch <= ROUNDING_PU ? 1 : 0;
            // A steep load can make the updates shrink a step while the equations are far from met.
            if (largest <= tolerance && mismatch <= RESIDUAL_MARGIN * tolerance || atFloor == MOST_AT_FLOOR) {
                return FlowResult.converged(iteration, residual.solution(loads));
            }
            if (iteration >= maxIterations) {
                return failure(
                        FlowResult.Status.ITERATION_LIMIT,
                        iteration,
                        "the voltages still change after " + iteration + " iterations",
                        step);
            }
        }
    }

    Residual residual() {
        return residual;
    }

    boolean hasSunkBelow(double pu) {
        return residual.hasSunkBelow(pu);
    }

    private double[] nextStep(int n, LoadState loads) {
        if (steps[n] == null) {
            steps[n] = new double[residual.size()];
        }
        double[] z = steps[n];
        residual.evaluate(loads, z);
        residualSquare = dot(z, z);
        for (int j = 0; j + 1 < n; j++) {
            double factor = dot(steps[j], z) / squares[j];
            double[] later = steps[j + 1];
            for (int i = 0; i < z.length; i++) {
                z[i] += factor * later[i];
            }
        }
        return z;
    }

    /** Scales z to the step, takes it and notes its square, all in one pass. Returns the largest change of a voltage. */
    private double advance(int n) {
        double[] step = steps[n];
        double[] voltages = residual.unknowns();
        double factor = n == 0 ? 1 : 1 / (1 - dot(steps[n - 1], step) / squares[n - 1]);
        double sum = 0;
        double largest = 0;
        for (int i = 0; i < step.length; i += 2) {
            double re = step[i] * factor;
            double im = step[i + 1] * factor;
            double square = re * re + im * im;
            step[i] = re;
            step[i + 1] = im;
            voltages[i] += re;
            voltages[i + 1] += im;
            sum += square;
            if (square > largest) {
                largest = square;
            }
        }
        squares[n] = sum;
        return Math.sqrt(largest);
    }

    private FlowResult failure(FlowResult.Status status, int iteration, String what, double[] step) {
        return FlowResult.unsolved(
                status, iteration, what + ", most at buses " + String.join(", ", residual.worstBuses(step)) + ".");
    }

    /** Four sums side by side: the compiler may not reorder one. */
    private static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }
}
