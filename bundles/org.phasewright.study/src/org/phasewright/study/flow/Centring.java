package org.phasewright.study.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.phasewright.solver.Network;
import org.phasewright.solver.Voltages;
import org.phasewright.study.circuit.Control;
import org.phasewright.study.circuit.TapControl;

/**
 * Brings every regulator to the middle of its band in one load state, as if its tap had no steps. A real tap rests anywhere
 * in the band, by the way that the load took; the middle is where it rests on average, and follows a move smoothly. The taps
 * are found together by Broyden's method. Capacitors, and regulators that face the source, switch as they really do.
 */
final class Centring {
    /** Switches act once the taps are this near, in per unit, so that they do not answer a passing state. */
    private static final double NEAR = 2e-3;

    private static final double FLOW_SHARE = 0.02;
    private static final int MOST_ROUNDS = 40;

    private final Regulation regulation;
    private final List<Control> controls;
    private final double tolerance;
    private final double[][] slopes;
    private final Set<List<Object>> switched = new HashSet<>();
    private double[] lastErrors;
    private double[] lastSteps;
    private double[] untaken = {};
    private int rounds;

    Centring(Regulation regulation, List<Control> controls, double tolerance) {
        this.regulation = regulation;
        this.controls = controls;
        this.tolerance = tolerance;
        slopes = regulation.slopes();
    }

    /** The positions to solve next; the present ones when they have settled. */
    List<Control.Position> next(Network network, Voltages voltages, List<Control.Position> positions, double hour) {
        double[] errors = new double[regulation.size()];
        Arrays.setAll(
                errors,
                r -> holds(r, positions)
                        ? regulation.tap(r).offCentre(network, voltages, positions.get(regulation.control(r)))
                        : 0);
        learn(errors);
        double[] steps = steps(errors, positions);
        double largest = Arrays.stream(steps).map(Math::abs).max().orElse(0);
        if (largest < NEAR || rounds >= MOST_ROUNDS) {
            List<Control.Position> after = switches(network, voltages, positions, hour);
            switched.add(discrete(positions));
            if (switched.add(discrete(after))) {
                lastSteps = null;
                rounds = 0;
                return after;
            }
        }
        if (largest < tolerance || ++rounds > MOST_ROUNDS) {
            untaken = largest < tolerance ? steps : new double[0];
            lastSteps = null;
            return positions;
        }
        lastErrors = errors;
        lastSteps = steps;
        List<Control.Position> next = new ArrayList<>(positions);
        for (int r = 0; r < steps.length; r++) {
            Control.Position now = positions.get(regulation.control(r));
            next.set(
                    regulation.control(r),
                    new Control.Position(regulation.withinRange(r, now.setting() + steps[r]), now.reversed()));
        }
        return next;
    }

    /** In per unit: voltages need not be known much better than the taps are. */
    double flowTolerance() {
        return FLOW_SHARE * tolerance;
    }

    /** The settled state, with the loss that the last small steps to the middle would give. */
    State completed(State state) {
        return state.withLossRaisedBy(regulation.lossOf(untaken, state));
    }

    private boolean holds(int r, List<Control.Position> positions) {
        return regulation.tap(r).holdsABand(positions.get(regulation.control(r)));
    }

    private void learn(double[] errors) {
        double square = lastSteps == null
                ? 0
                : Arrays.stream(lastSteps).map(step -> step * step).sum();
        for (int r = 0; r < errors.length && square > 0; r++) {
            double surprise = lastErrors[r] - errors[r];
            for (int q = 0; q < errors.length; q++) {
                surprise -= slopes[r][q] * lastSteps[q];
            }
            for (int q = 0; q < errors.length; q++) {
                slopes[r][q] += surprise * lastSteps[q] / square;
            }
        }
    }

    /** A tap that would leave its range stops at the end, and the others do without it. */
    private double[] steps(double[] errors, List<Control.Position> positions) {
        double[] steps = new double[errors.length];
        double[] left = errors.clone();
        IntToDoubleFunction setting = r -> positions.get(regulation.control(r)).setting();
        int[] free = IntStream.range(0, errors.length)
                .filter(r -> holds(r, positions))
                .toArray();
        while (free.length > 0) {
            double[] wanted = Regulation.solve((r, q) -> slopes[r][q], left, free);
            IntToDoubleFunction reached = r -> regulation.withinRange(r, setting.applyAsDouble(r) + wanted[r]);
            IntToDoubleFunction beyond = r -> Math.abs(setting.applyAsDouble(r) + wanted[r] - reached.applyAsDouble(r));
            int stopped = Arrays.stream(free)
                    .reduce((kept, next) -> beyond.applyAsDouble(next) > beyond.applyAsDouble(kept) ? next : kept)
                    .orElseThrow();
            if (beyond.applyAsDouble(stopped) == 0) {
                Arrays.stream(free).forEach(r -> steps[r] = wanted[r]);
                break;
            }
            steps[stopped] = reached.applyAsDouble(stopped) - setting.applyAsDouble(stopped);
            Arrays.setAll(left, r -> left[r] - slopes[r][stopped] * steps[stopped]);
            free = Arrays.stream(free).filter(r -> r != stopped).toArray();
        }
        return steps;
    }

    private List<Control.Position> switches(
            Network network, Voltages voltages, List<Control.Position> positions, double hour) {
        return Control.afterSoonest(
                positions,
                i -> controls.get(i) instanceof TapControl tap && tap.holdsABand(positions.get(i))
                        ? tap.turn(network, voltages, positions.get(i))
                        : controls.get(i).sample(network, voltages, positions.get(i), hour));
    }

    /** All of the positions but the taps that are centred. */
    private List<Object> discrete(List<Control.Position> positions) {
        return IntStream.range(0, positions.size())
                .<Object>mapToObj(i -> controls.get(i) instanceof TapControl tap && tap.holdsABand(positions.get(i))
                        ? positions.get(i).reversed()
                        : positions.get(i))
                .toList();
    }
}
