package org.phasewright.solver.miqp.internal.bound;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Permutation;
import org.phasewright.solver.PhaseLoad;
import org.phasewright.solver.Unit;

/**
 * A lower bound on unbalance from arithmetic. Moves change the phase totals by whole multiples of some grain, and modulo a
 * number often by few residues only; the totals can come no nearer to their mean than the nearest of those allows.
 */
public final class LatticeBound {
    private static final int[] MODULI = {1, 60, 84, 100, 1000};
    private static final int MOST_WORK = 1_500_000;
    private static final double PER_MILLIWATT = 1000;

    private LatticeBound() {}

    public static double of(BalancingProblem problem) {
        return switch (problem.objective()) {
            case ACTIVE -> of(problem, Complex::re);
            case REACTIVE -> of(problem, Complex::im);
            default -> (of(problem, Complex::re) + of(problem, Complex::im)) / 2;
        };
    }

    private static double of(BalancingProblem problem, ToDoubleFunction<Complex> part) {
        List<long[]> changes = new ArrayList<>();
        for (Unit unit : problem.units()) {
            // Inside a lateral that moves too, a unit can end up in any connection.
            List<Permutation> reachable = unit.parent() < 0 ? unit.options() : List.of(Permutation.values());
            double[] exact = reachable.stream()
                    .map(unit.load()::permuted)
                    .flatMapToDouble(load -> IntStream.of(0, 1)
                            .mapToDouble(phase -> PER_MILLIWATT
                                    * part.applyAsDouble(load.onPhase(phase)
                                            .minus(unit.load().onPhase(phase)))))
                    .toArray();
            if (Arrays.stream(exact)
                    .anyMatch(value -> Math.abs(value - Math.rint(value)) > 1e-5 || Math.abs(value) > 1e11)) {
                return 0;
            }
            changes.add(Arrays.stream(exact).mapToLong(Math::round).toArray());
        }
        long grain = Math.max(
                1,
                changes.stream()
                        .flatMapToLong(Arrays::stream)
                        .mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .longValue());
        PhaseLoad now = problem.load(Assignment.unchanged(problem.units().size()));
        double[] totals = IntStream.range(0, 3)
                .mapToDouble(phase -> PER_MILLIWATT * part.applyAsDouble(now.onPhase(phase)) / grain)
                .toArray();
        double mean = Arrays.stream(totals).sum() / 3;
        double least = 0;
        for (int modulus : MODULI) {
            least = Math.max(
                    least,
                    residues(changes, grain, modulus).stream()
                            .mapToDouble(residue -> nearest(
                                    totals[0] - mean + residue / modulus,
                                    totals[1] - mean + residue % modulus,
                                    modulus))
                            .min()
                            .orElse(0));
        }
        return least < 1e-12 ? 0 : 100 * least / (3 * mean * mean);
    }

    /** The changes of phases a and b that plans can reach, modulo a number; none if that takes too long to find. */
    private static BitSet residues(List<long[]> changes, long grain, int modulus) {
        BitSet reached = new BitSet();
        reached.set(0);
        long work = 0;
        for (long[] unit : changes) {
            int[] steps = IntStream.range(0, unit.length / 2)
                    .map(i -> Math.floorMod(unit[2 * i] / grain, modulus) * modulus
                            + Math.floorMod(unit[2 * i + 1] / grain, modulus))
                    .distinct()
                    .toArray();
            work += (long) reached.cardinality() * (steps.length - 1);
            if (work > MOST_WORK) {
                return new BitSet();
            }
            BitSet next = new BitSet();
            for (int at = reached.nextSetBit(0); at >= 0; at = reached.nextSetBit(at + 1)) {
                for (int step : steps) {
                    next.set((at / modulus + step / modulus) % modulus * modulus + (at + step) % modulus);
                }
            }
            reached = next;
        }
        return reached;
    }

    /** The least sum of squared deviations when those of a and b may change by multiples of the modulus. */
    private static double nearest(double a, double b, int modulus) {
        double least = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < 4; corner++) {
            double x = a - modulus * (Math.floor(a / modulus) + corner / 2);
            double y = b - modulus * (Math.floor(b / modulus) + corner % 2);
            least = Math.min(least, x * x + y * y + (x + y) * (x + y));
        }
        return least;
    }
}
