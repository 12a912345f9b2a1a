package org.phasewright.solver.miqp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.phasewright.solver.Progress;

/**
 * The continuous relaxation of min c + gᵀx + xᵀMx, with one option per group and a limit on moves, by simplicial
 * decomposition. ojAlgo finds the best mix of the plans met so far; the gradient there yields the next plan, and the bound
 * f(x) + ∇fᵀ(v − x), which convexity proves however inexact the mix.
 *
 * @param rounded each group's heaviest option
 * @param plans those that were mixed
 */
record Relaxation(double bound, int[] rounded, List<int[]> plans) {
    private static final int MOST_PLANS = 10;

    static {
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /** A convex quadratic over options. Plans hold each group's local option. */
    interface Quadratic {
        Options options();

        double constant();

        double gradient(int option);

        /** M·x for a plan. */
        double[] product(int[] plan);
    }

    static Relaxation of(Quadratic model, int maxMoves, Progress progress) {
        Options options = model.options();
        List<int[]> plans = new ArrayList<>();
        List<double[]> products = new ArrayList<>();
        double bound = Double.NEGATIVE_INFINITY;
        int[] next = new int[options.groups()];
        double[] mix;
        while (true) {
            plans.add(next);
            products.add(model.product(next));
            double[] weights = bestMix(model, plans, products);
            mix = new double[options.count()];
            double[] slope = new double[options.count()];
            for (int p = 0; p < plans.size(); p++) {
                for (int group = 0; group < options.groups(); group++) {
                    mix[options.first(group) + plans.get(p)[group]] += weights[p];
                }
                for (int k = 0; k < slope.length; k++) {
                    slope[k] += 2 * weights[p] * products.get(p)[k];
                }
            }
            double curvature = 0;
            double value = model.constant();
            for (int k = 0; k < slope.length; k++) {
                curvature += mix[k] * slope[k] / 2;
                value += mix[k] * (model.gradient(k) + slope[k] / 2);
                slope[k] += model.gradient(k);
            }
            next = cheapest(options, slope, maxMoves);
            bound = Math.max(bound, model.constant() - curvature + sum(options, next, k -> slope[k]));
            if (value - bound <= 1e-4 * Math.abs(model.constant())
                    || plans.size() == MOST_PLANS
                    || progress.shouldStop()) {
                break;
            }
        }
        return new Relaxation(
                bound,
                cheapest(options, Arrays.stream(mix).map(weight -> -weight).toArray(), maxMoves),
                plans);
    }

    private static double[] bestMix(Quadratic model, List<int[]> plans, List<double[]> products) {
        int count = plans.size();
        double[] weights = new double[count];
        if (count > 1) {
            ExpressionsBasedModel master = new ExpressionsBasedModel();
            Expression objective = master.newExpression("objective").weight(1);
            Expression whole = master.newExpression("whole").level(1);
            double scale = 1 / Math.max(Math.abs(model.constant()), 1e-12);
            for (int p = 0; p < count; p++) {
                master.newVariable("plan" + p).lower(0);
            }
            for (int p = 0; p < count; p++) {
                whole.set(p, 1);
                objective.set(p, scale * sum(model.options(), plans.get(p), model::gradient));
                for (int q = 0; q < count; q++) {
                    double[] product = products.get(Math.max(p, q));
                    // The ridge makes the Hessian definite, as the active-set method needs.
                    objective.set(
                            p,
                            q,
                            scale * sum(model.options(), plans.get(Math.min(p, q)), k -> product[k])
                                    + (p == q ? 1e-9 : 0));
                }
            }
            master.options.iterations_abort = 200;
            Optimisation.Result result = master.minimise();
            Arrays.setAll(weights, p -> result.getState().isFeasible() ? Math.max(0, result.doubleValue(p)) : 0);
        }
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights)
                .map(weight -> total > 0 ? weight / total : 1.0 / count)
                .toArray();
    }

    private static double sum(Options options, int[] plan, IntToDoubleFunction value) {
        double sum = 0;
        for (int group = 0; group < plan.length; group++) {
            sum += value.applyAsDouble(options.first(group) + plan[group]);
        }
        return sum;
    }

    /** The plan of least linear cost. */
    private static int[] cheapest(Options options, double[] cost, int maxMoves) {
        int[] plan = new int[options.groups()];
        double[] change = new double[plan.length];
        for (int k = 0; k < cost.length; k++) {
            int group = options.group(k);
            if (cost[k] - cost[options.first(group)] < change[group]) {
                change[group] = cost[k] - cost[options.first(group)];
                plan[group] = options.local(k);
            }
        }
        IntStream.range(0, plan.length)
                .boxed()
                .sorted(Comparator.comparingDouble(group -> change[group]))
                .skip(maxMoves)
                .forEach(group -> plan[group] = 0);
        return plan;
    }
}
