package org.phasewright.solver.miqp.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.OperatingPoint;
import org.phasewright.solver.SolverException;
import org.phasewright.solver.Unit;

/**
 * Loss as a convex quadratic in the options, with voltages held at those of one plan:
 * loss + Σ single[k] + Σ pair[k][l] over the chosen options k &lt; l. The present options count zero. Over a profile the
 * steps' forms add up. Rows of pairs are computed when asked for, so nothing is dense.
 */
final class LossModel implements Relaxation.Quadratic {
    private static final int SLOTS = 4;
    private static final int REFINEMENTS = 3;
    private static final int MOST_CACHED_VALUES = 12_000_000;

    private final Options options;
    private final BalancingProblem problem;
    private final OperatingPoint onlyPoint;
    private final Assignment base;
    private final double baseLoss;
    private final double curvature;
    private final Sensitivity sensitivity;
    private final List<int[]> nodes;
    /** By option and slot: the change of current at each step, times the root of the step's weight; null if none. */
    private final double[][][] changes;

    private final double[] gradients;
    private final double[] singles;
    private final AtomicReferenceArray<double[]> rows;
    private final AtomicInteger cachedRows = new AtomicInteger();

    /**
     * @param base a plan that solves
     * @param caution from 0 to 1: how far to raise the curvature, which makes distant plans look worse
     */
    LossModel(BalancingProblem problem, Assignment base, double caution) throws SolverException {
        List<OperatingPoint> points = problem.operatingPoints(base);
        if (points.isEmpty()) {
            throw new SolverException("its power flow does not solve at every step.");
        }
        this.base = base;
        baseLoss = problem.assess(base).loss();
        options = new Options(
                problem.units().stream().mapToInt(unit -> unit.options().size()));
        nodes = problem.units().stream()
                .map(unit -> UnitCurrents.nodes(problem.network(), unit))
                .toList();
        sensitivity = new Sensitivity(points.get(0).network(), nodes);
        changes = new double[options.count()][SLOTS][];
        gradients = new double[options.count()];
        // The rounds diverge where loads alone hold a star point or a part without ground, and are dear over a profile.
        double amplification = points.size() == 1 ? sensitivity.amplification(points.get(0)) : Double.NaN;
        int refinements = Double.isNaN(amplification) ? 0 : REFINEMENTS;
        // Loss is cubic in load to first order, so near the base its curvature has grown twice as much as its slope.
        curvature = refinements == 0 ? 1 : Math.max(1, 1 + 2 * caution * amplification);
        for (int t = 0; t < points.size(); t++) {
            double[] marginal = sensitivity.marginal(points.get(t), refinements);
            for (int unit = 0; unit < options.groups(); unit++) {
                addStep(
                        unit,
                        new UnitCurrents(problem.network(), problem.units().get(unit), points.get(t)),
                        marginal,
                        points,
                        t);
            }
        }
        singles = IntStream.range(0, options.count())
                .mapToDouble(k -> gradients[k] + ownCurvature(k))
                .toArray();
        rows = new AtomicReferenceArray<>(options.count());
        this.problem = problem;
        onlyPoint = points.size() == 1 ? points.get(0) : null;
    }

    private void addStep(int unit, UnitCurrents currents, double[] marginal, List<OperatingPoint> points, int t) {
        double weight = points.get(t).weight() / 1000;
        Complex[] present = currents.under(base.option(unit));
        for (int k = options.first(unit); k < options.first(unit + 1); k++) {
            Complex[] amps = currents.under(options.local(k));
            for (int slot = 0; slot < SLOTS; slot++) {
                int at = position(k, slot);
                Complex change = amps[slot].minus(present[slot]);
                if (at < 0 || change.isZero()) {
                    continue;
                }
                change = change.times(sensitivity.baseVolts(nodes.get(unit)[slot]));
                gradients[k] -= 2 * weight * (change.re() * marginal[2 * at] - change.im() * marginal[2 * at + 1]);
                changes[k][slot] = changes[k][slot] == null ? new double[2 * points.size()] : changes[k][slot];
                changes[k][slot][2 * t] = change.re() * Math.sqrt(weight * curvature);
                changes[k][slot][2 * t + 1] = change.im() * Math.sqrt(weight * curvature);
            }
        }
    }

    private int position(int option, int slot) {
        return sensitivity.position(nodes.get(options.group(option))[slot]);
    }

    private double ownCurvature(int k) {
        double sum = 0;
        for (int a = 0; a < SLOTS; a++) {
            for (int b = 0; b < SLOTS; b++) {
                if (changes[k][a] != null && changes[k][b] != null) {
                    sum += sensitivity.within(position(k, a), position(k, b)) * dot(changes[k][a], changes[k][b]);
                }
            }
        }
        return sum;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i += 2) {
            sum += a[i] * b[i] + a[i + 1] * b[i + 1];
        }
        return sum;
    }

    /** False if the voltages that the model predicts for a plan break a limit. Over a profile it cannot tell, and says true. */
    boolean mayKeepLimits(Assignment plan) {
        if (onlyPoint == null) {
            return true;
        }
        double[] currents = sensitivity.noCurrents();
        double scale = 1 / Math.sqrt(onlyPoint.weight() / 1000 * curvature);
        for (int unit = 0; unit < plan.size(); unit++) {
            int k = options.first(unit) + plan.option(unit);
            for (int slot = 0; slot < SLOTS; slot++) {
                if (changes[k][slot] != null) {
                    currents[2 * position(k, slot)] += scale * changes[k][slot][0];
                    currents[2 * position(k, slot) + 1] += scale * changes[k][slot][1];
                }
            }
        }
        return problem.allows(onlyPoint, sensitivity.drawing(currents, onlyPoint.voltages()));
    }

    List<Unit> units() {
        return problem.units();
    }

    /** The units in the order of elimination, in which those of one lateral lie together. */
    int[] alongLaterals() {
        return IntStream.range(0, nodes.size())
                .boxed()
                .sorted(Comparator.comparingInt(unit -> Arrays.stream(nodes.get(unit))
                        .map(sensitivity::position)
                        .max()
                        .orElse(0)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The plan whose voltages are held. */
    Assignment base() {
        return base;
    }

    boolean isPresent(int option) {
        return base.option(options.group(option)) == options.local(option);
    }

    /** The change of loss if this option alone is taken. Callers do not change the array. */
    double[] singles() {
        return singles;
    }

    /** What taking each option together with this one adds. Callers do not change the array. */
    double[] pairs(int k) {
        double[] row = rows.get(k);
        if (row != null) {
            return row;
        }
        row = new double[options.count()];
        for (int a = 0; a < SLOTS; a++) {
            if (changes[k][a] == null) {
                continue;
            }
            double[] column = sensitivity.column(nodes.get(options.group(k))[a]);
            for (int l = 0; l < row.length; l++) {
                for (int b = 0; b < SLOTS; b++) {
                    if (changes[l][b] != null) {
                        row[l] += 2 * column[2 * position(l, b)] * dot(changes[k][a], changes[l][b]);
                    }
                }
            }
        }
        if (cachedRows.get() < MOST_CACHED_VALUES / row.length) {
            cachedRows.incrementAndGet();
            rows.set(k, row);
        }
        return row;
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public double constant() {
        return baseLoss;
    }

    @Override
    public double gradient(int option) {
        return gradients[option];
    }

    @Override
    public double[] product(int[] plan) {
        double[] product = new double[options.count()];
        for (int unit = 0; unit < plan.length; unit++) {
            if (plan[unit] != base.option(unit)) {
                double[] row = pairs(options.first(unit) + plan[unit]);
                for (int l = 0; l < row.length; l++) {
                    product[l] += row[l] / 2;
                }
            }
        }
        return product;
    }
}
