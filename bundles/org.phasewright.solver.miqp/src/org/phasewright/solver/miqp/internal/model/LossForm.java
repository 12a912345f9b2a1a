package org.phasewright.solver.miqp.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.OperatingPoint;

/**
 * Loss as a convex quadratic in the options, with voltages held at those of one plan:
 * loss + Σ single[k] + Σ pair[k][l] over the chosen options k &lt; l. The present options count zero. Over a profile the
 * steps' forms add up. Rows of pairs are computed when asked for, so nothing is dense.
 */
public final class LossForm {
    private static final int SLOTS = Linearisation.SLOTS;
    /** Rounds of the other loads' answer, which make the first-order term exact to a thousandth. */
    private static final int REFINEMENTS = 3;

    private static final int STEPS_AT_ONCE = 16;

    /** About 100 MB. */
    private static final int MOST_CACHED_VALUES = 12_000_000;

    private final Linearisation at;
    private final Options options;
    private final Sensitivity sensitivity;
    private final double baseLoss;
    private final double curvature;
    /** By option and slot: the change of current at each step, times the root of the step's weight; null if none. */
    private final double[][][] changes;

    private final double[] gradients;
    private final double[] singles;
    private final AtomicReferenceArray<double[]> rows;
    private final AtomicInteger cachedRows = new AtomicInteger();

    /** @param caution from 0 to 1: how far to raise the curvature, which makes distant plans look worse */
    LossForm(Linearisation at, double caution, double leastCurvature) {
        this.at = at;
        options = at.options;
        sensitivity = at.sensitivity;
        baseLoss = at.problem.assess(at.base).loss();
        changes = new double[options.count()][SLOTS][];
        gradients = new double[options.count()];
        // The rounds diverge where loads alone hold a star point or a part without ground, and are costly over a
        // profile.
        LoadResponse loads = at.points.size() == 1 ? new LoadResponse(at.points.get(0), sensitivity) : null;
        double amplification = loads == null ? Double.NaN : sensitivity.amplification(at.points.get(0), loads);
        int refinements = Double.isNaN(amplification) ? 0 : REFINEMENTS;
        // Loss is cubic in load to first order, so near the base its curvature has grown twice as much as its slope.
        curvature = Math.max(leastCurvature, refinements == 0 ? 1 : 1 + 2 * caution * amplification);
        for (int from = 0; from < at.points.size(); from += STEPS_AT_ONCE) {
            List<OperatingPoint> some = at.points.subList(from, Math.min(at.points.size(), from + STEPS_AT_ONCE));
            addSteps(
                    from,
                    some,
                    some.stream()
                            .map(point -> sensitivity.marginal(point, loads, refinements))
                            .toList());
        }
        at.problem.lossByRegulators(at.base).ifPresent(gauge -> {
            double[] effects =
                    at.effects(sensitivity.marginal(gauge, Complex.ONE, loads, refinements), at.changes(gauge.point()));
            Arrays.setAll(
                    gradients, k -> gradients[k] + effects[k] * at.points.get(0).weight());
        });
        for (int k = 0; k < gradients.length; k++) {
            int unit = options.group(k);
            gradients[k] +=
                    at.problem.surcharge(unit) * ((options.isMove(k) ? 1 : 0) - (at.base.option(unit) == 0 ? 0 : 1));
        }
        singles = IntStream.range(0, options.count())
                .mapToDouble(k -> gradients[k] + ownCurvature(k))
                .toArray();
        rows = new AtomicReferenceArray<>(options.count());
    }

    /** Several steps at a time use both cores, and write neighbouring places of each option's changes together. */
    private void addSteps(int first, List<OperatingPoint> points, List<double[]> marginals) {
        List<double[]> amps = points.parallelStream().map(at::changes).toList();
        List<double[]> effects = IntStream.range(0, points.size())
                .parallel()
                .mapToObj(t -> at.effects(marginals.get(t), amps.get(t)))
                .toList();
        double[] roots = points.stream()
                .mapToDouble(point -> Math.sqrt(point.weight() / 1000 * curvature))
                .toArray();
        IntStream all = IntStream.range(0, options.count());
        (points.size() > 1 ? all.parallel() : all).forEach(k -> {
            for (int t = 0; t < roots.length; t++) {
                gradients[k] += 2 * (points.get(t).weight() / 1000) * effects.get(t)[k];
            }
            for (int slot = 0; slot < SLOTS; slot++) {
                addChanges(k, slot, first, amps, roots);
            }
        });
    }

    private void addChanges(int k, int slot, int first, List<double[]> amps, double[] roots) {
        int i = 2 * (SLOTS * k + slot);
        for (int t = 0; t < roots.length && position(k, slot) >= 0; t++) {
            double[] own = amps.get(t);
            if (own[i] != 0 || own[i + 1] != 0) {
                double scale = sensitivity.baseVolts(at.node(k, slot)) * roots[t];
                changes[k][slot] = changes[k][slot] == null ? new double[2 * at.points.size()] : changes[k][slot];
                changes[k][slot][2 * (first + t)] = own[i] * scale;
                changes[k][slot][2 * (first + t) + 1] = own[i + 1] * scale;
            }
        }
    }

    private int position(int option, int slot) {
        return sensitivity.position(at.node(option, slot));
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
        double even = 0;
        double odd = 0;
        for (int i = 0; i < a.length; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd;
    }

    public Options options() {
        return options;
    }

    /** The plan whose voltages are held. */
    public Assignment base() {
        return at.base;
    }

    public double baseLoss() {
        return baseLoss;
    }

    /** The units in the order of elimination, in which those of one lateral lie together. */
    public int[] alongLaterals() {
        return IntStream.range(0, options.groups())
                .boxed()
                .sorted(Comparator.comparingInt(unit -> Arrays.stream(at.nodes.get(unit))
                        .map(sensitivity::position)
                        .max()
                        .orElse(0)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The first-order part of {@link #singles}. Callers do not change the array. */
    public double[] gradients() {
        return gradients;
    }

    /** The change of loss if this option alone is taken. Callers do not change the array. */
    public double[] singles() {
        return singles;
    }

    /** The multiplications that one row of pairs takes. */
    public double rowWork() {
        return 4.0 * options.count() * (at.points.size() + 2);
    }

    /** What taking each option together with this one adds; at its own place, twice its curvature. Callers do not change the array. */
    public double[] pairs(int k) {
        double[] row = rows.get(k);
        if (row != null) {
            return row;
        }
        row = new double[options.count()];
        for (int a = 0; a < SLOTS; a++) {
            if (changes[k][a] == null) {
                continue;
            }
            double[] column = sensitivity.column(at.node(k, a));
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

    /** With options of different units taken. */
    double with(int[] taken) {
        double loss = baseLoss;
        for (int i = 0; i < taken.length; i++) {
            loss += singles[taken[i]];
            for (int j = 0; j < i; j++) {
                loss += pairs(taken[j])[taken[i]];
            }
        }
        return loss;
    }

    /** Tells the measure what the flow of a plan showed. */
    void compare(int[] taken, double realLoss, Curvature measure) {
        double linear =
                baseLoss + Arrays.stream(taken).mapToDouble(k -> gradients[k]).sum();
        measure.observe((with(taken) - linear) / curvature, realLoss - linear);
    }

    double curvature() {
        return curvature;
    }
}
