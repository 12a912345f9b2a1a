package org.phasewright.solver.miqp.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Objective;
import org.phasewright.solver.PhaseLoad;
import org.phasewright.solver.Unit;

/**
 * An unbalance objective as |origin + Σ shift|², with one shift for each group. A group is a unit, or a lateral together with
 * the units inside it, whose moves do not simply add. The three phases' deviations sum to zero, so two coordinates hold each
 * of P and Q.
 */
public final class PhaseSums {
    private static final int MOST_VARIANTS = 4000;

    /** One way to connect a group: pairs of unit and option for those that move. */
    private record Variant(PhaseLoad load, int[] moves) {}

    private final List<Unit> units;
    private final Map<Integer, List<Integer>> inside;
    private final Objective objective;
    private final Complex mean;
    private final Options options;
    private final List<Variant> variants = new ArrayList<>();
    private final double[] origin;
    private final double[][] shifts;
    private boolean complete = true;

    public PhaseSums(BalancingProblem problem) {
        units = problem.units();
        objective = problem.objective();
        inside = IntStream.range(0, units.size())
                .boxed()
                .collect(Collectors.groupingBy(unit -> units.get(unit).parent()));
        PhaseLoad now = problem.load(Assignment.unchanged(units.size()));
        mean = mean(now);
        origin = coordinates(now);
        List<List<Variant>> groups = inside.get(-1).stream()
                .map(unit -> variants(unit, problem.maxMoves()))
                .toList();
        groups.forEach(variants::addAll);
        options = new Options(groups.stream().mapToInt(List::size));
        shifts = variants.stream().map(variant -> coordinates(variant.load())).toArray(double[][]::new);
        for (int k = shifts.length - 1; k >= 0; k--) {
            double[] present = shifts[options.first(options.group(k))];
            for (int d = 0; d < origin.length; d++) {
                shifts[k][d] -= present[d];
            }
        }
    }

    private List<Variant> variants(int index, int maxMoves) {
        List<Variant> held = List.of(new Variant(units.get(index).load(), new int[0]));
        for (int child : inside.getOrDefault(index, List.of())) {
            List<Variant> own = variants(child, maxMoves);
            held = held.stream()
                    .flatMap(a -> own.stream()
                            .filter(b -> (a.moves().length + b.moves().length) / 2 <= maxMoves)
                            .map(b -> new Variant(a.load().plus(b.load()), join(a.moves(), b.moves()))))
                    .toList();
            if (held.size() > MOST_VARIANTS / 6) {
                complete = false;
                held = held.stream()
                        .sorted(Comparator.comparingInt(variant -> variant.moves().length))
                        .limit(MOST_VARIANTS / 24)
                        .toList();
            }
        }
        List<Variant> all = new ArrayList<>(held);
        for (int option = 1; option < units.get(index).options().size(); option++) {
            for (Variant variant : held) {
                all.add(new Variant(
                        variant.load().permuted(units.get(index).options().get(option)),
                        join(variant.moves(), new int[] {index, option})));
            }
        }
        return all;
    }

    private static int[] join(int[] a, int[] b) {
        return IntStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray();
    }

    private double[] coordinates(PhaseLoad load) {
        return coordinates(objective, mean, load);
    }

    static Complex mean(PhaseLoad load) {
        return load.onPhase(0).plus(load.onPhase(1)).plus(load.onPhase(2)).times(1.0 / 3);
    }

    /** The objective is the sum of their squares. */
    static double[] coordinates(Objective objective, Complex mean, PhaseLoad load) {
        Complex first = load.onPhase(0).minus(load.onPhase(1)).times(1 / Math.sqrt(2));
        Complex second = load.onPhase(0)
                .plus(load.onPhase(1))
                .minus(load.onPhase(2).times(2))
                .times(1 / Math.sqrt(6));
        double scale = Math.sqrt(objective == Objective.APPARENT ? 50.0 / 3 : 100.0 / 3);
        double[] all = {
            first.re() * scale / mean.re(),
            second.re() * scale / mean.re(),
            first.im() * scale / mean.im(),
            second.im() * scale / mean.im()
        };
        return Arrays.copyOfRange(all, objective == Objective.REACTIVE ? 2 : 0, objective == Objective.ACTIVE ? 2 : 4);
    }

    /** False if some ways to connect a lateral's units were left out; then nothing about this form is a proof. */
    public boolean isComplete() {
        return complete;
    }

    public int dimensions() {
        return origin.length;
    }

    public double[] shift(int option) {
        return shifts[option];
    }

    public int moves(int option) {
        return variants.get(option).moves().length / 2;
    }

    public int moves(int[] plan) {
        return IntStream.range(0, plan.length)
                .map(group -> moves(options.first(group) + plan[group]))
                .sum();
    }

    public double[] point(int[] plan) {
        double[] point = origin.clone();
        for (int group = 0; group < plan.length; group++) {
            for (int d = 0; d < point.length; d++) {
                point[d] += shifts[options.first(group) + plan[group]][d];
            }
        }
        return point;
    }

    /** The single option that lowers the objective most; −1 if none does. */
    public int bestChange(int[] plan, int maxMoves) {
        double[] point = point(plan);
        int spare = maxMoves - moves(plan);
        double least = dot(point, point) * (1 - 1e-9) - 1e-24;
        int found = -1;
        for (int k = 0; k < options.count(); k++) {
            int present = options.first(options.group(k)) + plan[options.group(k)];
            double square = 0;
            for (int d = 0; d < point.length; d++) {
                square += Math.pow(point[d] + shifts[k][d] - shifts[present][d], 2);
            }
            if (square < least && moves(k) - moves(present) <= spare) {
                least = square;
                found = k;
            }
        }
        return found;
    }

    /** The root of the objective. */
    public double distance(int[] plan) {
        double[] point = point(plan);
        return Math.sqrt(dot(point, point));
    }

    public Assignment assignment(int[] plan) {
        int[] chosen = new int[units.size()];
        for (int group = 0; group < plan.length; group++) {
            int[] moves = variants.get(options.first(group) + plan[group]).moves();
            for (int i = 0; i < moves.length; i += 2) {
                chosen[moves[i]] = moves[i + 1];
            }
        }
        return new Assignment(chosen);
    }

    /** The plan that takes as many of the assignment's moves as each group can, and no others. */
    public int[] plan(Assignment assignment) {
        int[] plan = new int[options.groups()];
        for (int k = 0; k < options.count(); k++) {
            int[] moves = variants.get(k).moves();
            int group = options.group(k);
            if (moves(k) > moves(options.first(group) + plan[group])
                    && IntStream.range(0, moves(k))
                            .allMatch(i -> assignment.option(moves[2 * i]) == moves[2 * i + 1])) {
                plan[group] = options.local(k);
            }
        }
        return plan;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int d = 0; d < a.length; d++) {
            sum += a[d] * b[d];
        }
        return sum;
    }

    public Options options() {
        return options;
    }
}
