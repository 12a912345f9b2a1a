package org.phasewright.study.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.phasewright.model.Regulator;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;
import org.phasewright.solver.Network;
import org.phasewright.solver.Progress;
import org.phasewright.study.circuit.Control;
import org.phasewright.study.circuit.TapControl;

/**
 * What each regulator's tap does to the relays, the voltages and the loss, measured once by nudging it. These slopes steer
 * {@link Centring}, and tell a balancer's model how the regulators answer a move.
 */
public final class Regulation {
    private static final double NUDGE_PU = 1e-3;

    /** Regulators in parallel have one effect between them, which this shares out. */
    private static final double RIDGE = 1e-8;

    /** So many find the longest reach of a phasor to within 1 %. */
    private static final int DIRECTIONS = 12;

    private final Engine engine;

    /** The positions of the regulators among the controls. */
    private final int[] controls;

    /** By relay and tap: how much of the relay's distance from mid-band a per unit of the tap takes away. */
    private final double[][] slopes;

    private final State base;
    private final State[] nudged;

    private Regulation(Engine engine, int[] controls, Moment moment) throws NoSolutionException {
        this.engine = engine;
        this.controls = controls;
        Simulation simulation = engine.simulate(engine.circuit().network());
        base = simulation.solve(moment, Progress.NONE);
        slopes = new double[controls.length][controls.length];
        nudged = new State[controls.length];
        for (int q = 0; q < controls.length; q++) {
            List<Control.Position> positions = new ArrayList<>(base.positions());
            Control.Position own = positions.get(controls[q]);
            positions.set(controls[q], new Control.Position(own.setting() + NUDGE_PU, own.reversed()));
            nudged[q] = simulation.solveHeld(moment, positions);
            for (int r = 0; r < controls.length; r++) {
                slopes[r][q] = (offCentre(r, base) - offCentre(r, nudged[q])) / NUDGE_PU;
            }
        }
    }

    /** Empty if no regulator acts. */
    public static Optional<Regulation> of(Engine engine, Moment moment) throws NoSolutionException {
        int[] controls = IntStream.range(0, engine.controls().size())
                .filter(i -> engine.controls().get(i) instanceof TapControl tap && tap.halfBandPu() > 0)
                .toArray();
        return controls.length == 0 ? Optional.empty() : Optional.of(new Regulation(engine, controls, moment));
    }

    private double offCentre(int r, State state) {
        double setting = state.positions().get(controls[r]).setting();
        return tap(r).offCentre(state.network(), state.voltages(), new Control.Position(setting, false));
    }

    int size() {
        return controls.length;
    }

    /** Its position among the controls. */
    int control(int r) {
        return controls[r];
    }

    TapControl tap(int r) {
        return (TapControl) engine.controls().get(controls[r]);
    }

    /** The given positions, with each tap moved as it moves between two others. */
    public List<Control.Position> shifted(
            List<Control.Position> positions, List<Control.Position> from, List<Control.Position> to) {
        List<Control.Position> shifted = new ArrayList<>(positions);
        for (int r = 0; r < size(); r++) {
            Control.Position own = positions.get(controls[r]);
            if (tap(r).holdsABand(own)) {
                double setting = own.setting()
                        + to.get(controls[r]).setting()
                        - from.get(controls[r]).setting();
                shifted.set(controls[r], new Control.Position(withinRange(r, setting), own.reversed()));
            }
        }
        return shifted;
    }

    double withinRange(int r, double setting) {
        Regulator regulator = tap(r).equipment();
        return Math.max(regulator.getMinTapPu(), Math.min(regulator.getMaxTapPu(), setting));
    }

    double[][] slopes() {
        return Arrays.stream(slopes).map(double[]::clone).toArray(double[][]::new);
    }

    /** The x of least squares in Σ matrix(i, j)·x[j] = wanted[i], over the given indices; zero elsewhere. */
    static double[] solve(ToDoubleBiFunction<Integer, Integer> matrix, double[] wanted, int[] among) {
        double[] x = new double[wanted.length];
        double[][] a = new double[among.length][among.length];
        double[] right = new double[among.length];
        for (int i = 0; i < among.length; i++) {
            for (int j = 0; j < among.length; j++) {
                a[i][j] = matrix.applyAsDouble(among[i], among[j]);
                right[j] += a[i][j] * wanted[among[i]];
            }
        }
        ComplexMatrix.of(among.length, (i, j) -> {
                    double sum = i == j ? RIDGE : 0;
                    for (double[] row : a) {
                        sum += row[i] * row[j];
                    }
                    return new Complex(sum, 0);
                })
                .inverse()
                .ifPresent(inverse -> {
                    for (int i = 0; i < among.length; i++) {
                        for (int j = 0; j < among.length; j++) {
                            x[among[i]] += inverse.re(i, j) * right[j];
                        }
                    }
                });
        return x;
    }

    /** What the regulators add to the size of a voltage, given as a sum over nodes. The factors are as those of {@link TapControl#offCentreFactors}. */
    Map<Integer, Complex> addedTo(Map<Integer, Complex> voltage, State state, Network changing) {
        ToDoubleFunction<State> size = at -> voltage.entrySet().stream()
                .map(term -> term.getValue().times(at.voltages().at(term.getKey())))
                .reduce(Complex.ZERO, Complex::plus)
                .abs();
        return added(size, state, changing);
    }

    /** The same for the loss in kW. */
    Map<Integer, Complex> addedToLoss(State state) {
        return added(at -> lossScale(state) * at.totals().lossKva().re(), state, state.network());
    }

    /** The most that a phasor moves while each tap stays within its band. */
    double playOf(Function<State, Complex> phasor) {
        List<Complex> shifts = IntStream.range(0, size())
                .mapToObj(r -> phasor.apply(nudged[r]).minus(phasor.apply(base)).times(tap(r).halfBandPu() / NUDGE_PU))
                .toList();
        return IntStream.range(0, DIRECTIONS)
                .mapToObj(i -> Complex.polar(1, Math.PI * i / DIRECTIONS))
                .mapToDouble(direction -> shifts.stream()
                        .mapToDouble(shift -> Math.abs(shift.times(direction).re()))
                        .sum())
                .max()
                .orElseThrow();
    }

    /** The kW that small steps of the taps add to a state's loss. */
    double lossOf(double[] steps, State state) {
        return lossScale(state)
                * IntStream.range(0, steps.length)
                        .mapToDouble(r -> steps[r]
                                * (nudged[r].totals().lossKva().re()
                                        - base.totals().lossKva().re())
                                / NUDGE_PU)
                        .sum();
    }

    private double lossScale(State state) {
        double baseKw = base.totals().lossKva().re();
        return baseKw > 0 ? state.totals().lossKva().re() / baseKw : 0;
    }

    private Map<Integer, Complex> added(ToDoubleFunction<State> quantity, State state, Network changing) {
        double[] perTap = Arrays.stream(nudged)
                .mapToDouble(other -> (quantity.applyAsDouble(other) - quantity.applyAsDouble(base)) / NUDGE_PU)
                .toArray();
        int[] free = IntStream.range(0, size())
                .filter(r -> {
                    Control.Position position = state.positions().get(controls[r]);
                    return tap(r).holdsABand(position)
                            && position.setting() > tap(r).equipment().getMinTapPu()
                            && position.setting() < tap(r).equipment().getMaxTapPu();
                })
                .toArray();
        double[] perRelay = solve((q, r) -> slopes[r][q], perTap, free);
        Map<Integer, Complex> factors = new TreeMap<>();
        for (int r : free) {
            tap(r).offCentreFactors(
                            state.network(), state.voltages(), state.positions().get(controls[r]), changing)
                    .forEach((node, factor) -> factors.merge(node, factor.times(perRelay[r]), Complex::plus));
        }
        return factors;
    }
}
