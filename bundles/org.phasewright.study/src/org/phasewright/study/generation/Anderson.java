package org.phasewright.study.generation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Anderson's acceleration of x = g(x). With r = g(x) − x, and ΔX and ΔR the last few differences:
 *
 * <pre>
 * γ = argmin |r − ΔR·γ|      x' = x + β·r − (ΔX + β·ΔR)·γ
 * </pre>
 *
 * The curves have corners, past which old differences mislead. So where r grows it forgets them and halves β.
 */
final class Anderson {
    private static final int MEMORY = 20;
    private static final double DEPENDENT = 1e-8;
    private static final double FIRST_DAMPING = 0.5;
    private static final double LEAST_DAMPING = 1e-3;

    /** ΔR, made orthonormal, and ΔX in the same combinations. */
    private final List<double[]> residualSteps = new ArrayList<>();

    private final List<double[]> steps = new ArrayList<>();
    private double[] last;
    private double[] lastResidual;
    private double damping = FIRST_DAMPING;

    double[] next(double[] x, double[] residual) {
        if (last != null) {
            boolean grew = dot(residual, residual) > dot(lastResidual, lastResidual);
            damping = grew ? Math.max(LEAST_DAMPING, damping / 2) : Math.min(FIRST_DAMPING, 1.25 * damping);
            if (grew || steps.size() == MEMORY) {
                forget();
            }
            double[] step = plus(x, -1, last);
            double[] residualStep = plus(residual, -1, lastResidual);
            if (!remember(step, residualStep)) {
                forget();
                remember(step, residualStep);
            }
        }
        last = x;
        lastResidual = residual;
        double[] next = x;
        double[] left = residual;
        for (int i = 0; i < steps.size(); i++) {
            double weight = dot(residualSteps.get(i), left);
            left = plus(left, -weight, residualSteps.get(i));
            next = plus(next, -weight, steps.get(i));
        }
        return plus(next, damping, left);
    }

    private void forget() {
        steps.clear();
        residualSteps.clear();
    }

    /** Returns false if the difference tells nothing that those kept do not. */
    private boolean remember(double[] step, double[] residualStep) {
        double[] x = step;
        double[] r = residualStep;
        for (int i = 0; i < steps.size(); i++) {
            double weight = dot(residualSteps.get(i), r);
            r = plus(r, -weight, residualSteps.get(i));
            x = plus(x, -weight, steps.get(i));
        }
        double size = Math.sqrt(dot(r, r));
        if (!(size > DEPENDENT * Math.sqrt(dot(step, step) + dot(residualStep, residualStep)))) {
            return false;
        }
        residualSteps.add(Arrays.stream(r).map(value -> value / size).toArray());
        steps.add(Arrays.stream(x).map(value -> value / size).toArray());
        return true;
    }

    static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        Arrays.setAll(sum, i -> a[i] + factor * b[i]);
        return sum;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
