package org.phasewright.solver.broyden.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phasewright.numerics.sparse.LaneSubstitution;
import org.phasewright.numerics.sparse.Lanes;
import org.phasewright.solver.FlowResult;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Voltages;
import org.phasewright.solver.loads.LaneLegCurrents;
import org.phasewright.solver.nodal.Elimination;
import org.phasewright.solver.nodal.NodalSystem;
import org.phasewright.solver.nodal.SideBySideFlow;

/**
 * Many load states side by side, by V' = V − G(V): Broyden's first step, repeated. The updates would save an iteration or two,
 * but need every earlier step of every case in memory. Where this converges slowly, it leaves the states to the full method.
 *
 * <p>A constant-power load conjugates its voltage, so the step's eigenvalues come in pairs ±λ. Once the first steps have shown
 * their size ρ, Chebyshev's weights V' = V_before + ω·(V − G(V) − V_before), with ω = 2 / (1 + √(1 − ρ²)), halve the error that
 * each step leaves.
 */
final class LaneIteration {
    private static final int CASES = SideBySideFlow.CASES;
    /** Each change must be under this share of the last. The error that is left is then smaller than the last change. */
    private static final double CONTRACTION = 0.5;

    /** The first two changes understate ρ by up to this factor. */
    private static final double UNDERSTATED = 1.5;

    private static final int SAMPLED_LEGS = 400;
    private static final double MOST_SHARE = 2;

    private final LoadState rated;
    /** What rated loads take off each unknown, roughly. */
    private final double[] ratedDrops;

    private final Residual residual;
    private final NodalSystem system;
    private final Elimination order;
    private final LaneSubstitution substitution;
    private final LaneLegCurrents legs;
    /** As the residual's arrays of the same names. */
    private final Lanes[] voltages;

    private final Lanes[] drops;
    private final Lanes[] earlier;
    private final Lanes changes = new Lanes(CASES);

    private final double[] largest = new double[CASES];
    private final double[][] volts = new double[8][];

    LaneIteration(Residual residual, LoadState rated) {
        this.rated = rated;
        this.residual = residual;
        system = residual.system();
        order = system.order();
        substitution = new LaneSubstitution(system.substitution(), CASES);
        legs = new LaneLegCurrents(residual.legs(), CASES);
        double[] slots = residual.unknowns();
        voltages = Lanes.rows(slots.length / 2, CASES);
        for (int held = residual.size() / 2; held < voltages.length; held++) {
            voltages[held].fill(slots[2 * held], slots[2 * held + 1]);
        }
        drops = Lanes.rows(order.size() + 1, CASES);
        earlier = Lanes.rows(residual.size() / 2, CASES);
        Arrays.setAll(volts, each -> system.heldVolts());
        ratedDrops = new double[residual.size()];
        estimateRatedDrops();
    }

    /** Stays zero if rated loads are too much for the feeder. */
    private void estimateRatedDrops() {
        begin(List.of(rated));
        double first = step(1);
        if (step(1) < CONTRACTION * first) {
            for (int i = 0; i < ratedDrops.length; i += 2) {
                ratedDrops[i] = drops[residual.position(i / 2)].re()[0];
                ratedDrops[i + 1] = drops[residual.position(i / 2)].im()[0];
            }
        }
    }

    /** Each case starts from the rated drops, times its share of the rated loads. That saves most of an iteration. */
    private void begin(List<LoadState> states) {
        LoadState[] padded = new LoadState[CASES];
        Arrays.setAll(padded, k -> states.get(Math.min(k, states.size() - 1)));
        legs.load(padded);
        Lanes shares =
                new Lanes(Arrays.stream(padded).mapToDouble(this::shareOfRated).toArray(), new double[CASES]);
        double[] noLoad = system.noLoad();
        for (int i = 0; i < residual.size() / 2; i++) {
            voltages[i].fill(noLoad[2 * residual.position(i)], noLoad[2 * residual.position(i) + 1]);
            voltages[i].add(-ratedDrops[2 * i], -ratedDrops[2 * i + 1], shares);
        }
    }

    /** By least squares, on a sample of the legs. */
    private double shareOfRated(LoadState loads) {
        double along = 0;
        double square = 0;
        for (int leg = 0; leg < loads.size(); leg += 1 + loads.size() / SAMPLED_LEGS) {
            along += loads.watts(leg) * rated.watts(leg);
            square += rated.watts(leg) * rated.watts(leg);
        }
        return Math.abs(along) < MOST_SHARE * square ? along / square : 0;
    }

    /** Empty unless all converge, and none has a voltage that load pulled below the given one. */
    Optional<List<FlowResult>> run(
            List<LoadState> states, double tolerance, int maxIterations, double suspectPu, Progress progress) {
        begin(states);
        double last = Double.POSITIVE_INFINITY;
        double rate = CONTRACTION;
        for (int iteration = 1; iteration <= maxIterations && !progress.shouldStop(); iteration++) {
            double change = step(iteration > 2 ? 2 / (1 + Math.sqrt(1 - rate * rate)) : 1);
            rate = iteration == 2 ? Math.min(CONTRACTION, UNDERSTATED * change / last) : rate;
            // The results are one plain step further, with this much of the change still to come.
            double worst = Math.max(rate, Math.min(CONTRACTION, change / last));
            if (change * worst / (1 - worst) <= tolerance) {
                return hasSunkBelow(suspectPu) ? Optional.empty() : Optional.of(results(states.size(), iteration));
            }
            if (!(change < CONTRACTION * last)) {
                break;
            }
            last = change;
        }
        // What diverged may be no number, which a weight of 1 would not remove.
        Stream.of(earlier).forEach(lanes -> lanes.fill(0, 0));
        return Optional.empty();
    }

    /** Returns the largest change of a voltage. */
    private double step(double weight) {
        for (int row = order.firstActive(); row < drops.length; row++) {
            drops[row].fill(0, 0);
        }
        legs.add(voltages, drops);
        substitution.solveFrom(drops);
        Arrays.fill(largest, 0);
        double[] noLoad = system.noLoad();
        for (int i = 0; i < residual.size() / 2; i++) {
            int at = residual.position(i);
            Lanes next = earlier[i];
            advance(voltages[i].re(), noLoad[2 * at], drops[at].re(), next.re(), weight, changes.re());
            advance(voltages[i].im(), noLoad[2 * at + 1], drops[at].im(), next.im(), weight, changes.im());
            raise(changes.re(), changes.im(), largest);
            earlier[i] = voltages[i];
            voltages[i] = next;
        }
        return Math.sqrt(Arrays.stream(largest).max().orElseThrow());
    }

    /** With a weight of 1 nothing of the earlier value comes in, not even by rounding. */
    private static void advance(
            double[] present, double noLoad, double[] drop, double[] before, double weight, double[] changes) {
        double rest = 1 - weight;
        for (int k = 0; k < present.length; k++) {
            double next = noLoad - drop[k];
            changes[k] = next - present[k];
            before[k] = weight * next + rest * before[k];
        }
    }

    private static void raise(double[] re, double[] im, double[] largest) {
        for (int k = 0; k < re.length; k++) {
            largest[k] = Math.max(largest[k], re[k] * re[k] + im[k] * im[k]);
        }
    }

    private boolean hasSunkBelow(double pu) {
        double[] noLoad = system.noLoad();
        for (int i = 0; i < residual.size() / 2; i++) {
            int at = 2 * residual.position(i);
            if (noLoad[at] * noLoad[at] + noLoad[at + 1] * noLoad[at + 1] > pu * pu
                    && anyBelow(voltages[i].re(), voltages[i].im(), pu)) {
                return true;
            }
        }
        return false;
    }

    private static boolean anyBelow(double[] re, double[] im, double pu) {
        for (int k = 0; k < re.length; k++) {
            if (re[k] * re[k] + im[k] * im[k] < pu * pu) {
                return true;
            }
        }
        return false;
    }

    private List<FlowResult> results(int count, int iterations) {
        substitution.extend(drops);
        List<FlowResult> results = new ArrayList<>(count);
        // As many cases at a time as lie in one line of the processor's cache.
        for (int first = 0; first < count; first += volts.length) {
            gather(first);
            for (int k = 0; k < Math.min(volts.length, count - first); k++) {
                results.add(FlowResult.converged(iterations, new Voltages(volts[k])));
            }
        }
        return results;
    }

    private void gather(int first) {
        double[] noLoad = system.noLoad();
        for (int at = 0; at < order.size(); at++) {
            int node = order.nodeAt(at);
            double base = system.baseVolts(node);
            double[] re = drops[at].re();
            double[] im = drops[at].im();
            for (int k = 0; k < volts.length; k++) {
                volts[k][2 * node] = (noLoad[2 * at] - re[first + k]) * base;
                volts[k][2 * node + 1] = (noLoad[2 * at + 1] - im[first + k]) * base;
            }
        }
    }
}
