package org.phasewright.solver.miqp.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Gauge;
import org.phasewright.solver.Limit;
import org.phasewright.solver.Node;
import org.phasewright.solver.OperatingPoint;
import org.phasewright.solver.Unit;

/** Turns the gauges of limits into rows. Each takes one solution with the transposed network, however many options there are. */
final class GaugeRows {
    /** Rounds of the other loads' answer, which make a row's slope exact to about a per cent. */
    private static final int REFINEMENTS = 2;
    /** The steps whose currents are kept; limits mostly come in runs of one step. */
    private static final int KEPT_STEPS = 16;

    private record Step(double[] changes, LoadResponse loads, int refinements) {}

    private final Linearisation at;
    private final Laterals laterals;
    private final Map<Integer, Step> steps = new HashMap<>();

    GaugeRows(Linearisation at, Laterals laterals) {
        this.at = at;
        this.laterals = laterals;
    }

    List<Row> of(Limit limit) {
        List<Row> rows = new ArrayList<>();
        for (Gauge gauge : at.problem.gauges(limit, at.base)) {
            if (steps.size() >= KEPT_STEPS && !steps.containsKey(limit.step())) {
                steps.clear();
            }
            Step step = steps.computeIfAbsent(limit.step(), key -> step(gauge.point()));
            Row row = isVoltage(gauge)
                    ? voltage(gauge, step)
                    : new Row(
                            gauge.value(), effects(gauge, Complex.ONE, step), effects(gauge, new Complex(0, -1), step));
            rows.add(limit.kind() == Limit.Kind.AT_LEAST ? row.along(new Complex(-1, 0)) : row);
        }
        return rows;
    }

    private Step step(OperatingPoint point) {
        LoadResponse loads = new LoadResponse(point, at.sensitivity);
        return new Step(
                at.changes(point), loads, Double.isNaN(at.sensitivity.amplification(point, loads)) ? 0 : REFINEMENTS);
    }

    private IntStream buses(Gauge gauge) {
        return gauge.perVolt().keySet().stream()
                .mapToInt(node -> at.problem.network().nodes().get(node).bus())
                .distinct();
    }

    private boolean isVoltage(Gauge gauge) {
        return gauge.perAmp().isEmpty()
                && gauge.perVolt().size() <= 2
                && buses(gauge).count() == 1;
    }

    /** On the real part of the gauge times a turn. */
    private double[] effects(Gauge gauge, Complex turn, Step step) {
        double[] effects =
                at.effects(at.sensitivity.marginal(gauge, turn, step.loads(), step.refinements()), step.changes());
        for (int k = 0; k < effects.length && !gauge.perAmp().isEmpty(); k++) {
            for (int slot = 0; slot < Linearisation.SLOTS; slot++) {
                effects[k] += gauge.perAmp()
                        .getOrDefault(at.node(k, slot), Complex.ZERO)
                        .times(turn)
                        .times(change(step, k, slot))
                        .re();
            }
        }
        return effects;
    }

    private static Complex change(Step step, int option, int slot) {
        int index = 2 * (Linearisation.SLOTS * option + slot);
        return new Complex(step.changes()[index], step.changes()[index + 1]);
    }

    /** A voltage hardly turns, so its size is its part along its present direction. On a lateral that moves, it follows the new phase. */
    private Row voltage(Gauge gauge, Step step) {
        double[] effects = effects(gauge, Complex.polar(1, -gauge.value().angle()), step);
        laterals.holding(buses(gauge).findFirst().orElseThrow()).forEach(unit -> {
            int[] feed = feed(unit, gauge);
            double present = tapVolts(at.options.first(unit) + at.base.option(unit), feed, gauge, step)
                    .abs();
            for (int k = at.options.first(unit); k < at.options.first(unit + 1); k++) {
                effects[k] =
                        gauge.value().abs() * (tapVolts(k, feed, gauge, step).abs() / present - 1);
            }
        });
        return new Row(new Complex(gauge.value().abs(), 0), effects, null);
    }

    /** The two nodes at a lateral's tap, as the feeder stands, whose voltage is most nearly in phase with the gauge. */
    private int[] feed(int index, Gauge gauge) {
        Unit unit = at.problem.units().get(index);
        int[] phases = unit.primitives().stream()
                .flatMapToInt(each -> Arrays.stream(
                        at.problem.network().primitives().get(each).nodes()))
                .distinct()
                .filter(node -> node != Node.GROUND && unit.nodes().contains(node))
                .toArray();
        Function<Integer, Complex> volts = node -> gauge.point().voltages().at(unit.moved(node, at.base.option(index)));
        return Arrays.stream(phases)
                .boxed()
                .flatMap(from -> Arrays.stream(phases).mapToObj(to ->
                        new int[] {from, to == from ? at.nodes.get(index)[3] : to}))
                .max(Comparator.comparingDouble(pair -> Math.abs(Math.cos(
                        volts.apply(pair[0]).minus(volts.apply(pair[1])).angle()
                                - gauge.value().angle()))))
                .orElseThrow();
    }

    private Complex tapVolts(int option, int[] feed, Gauge gauge, Step step) {
        Unit unit = at.problem.units().get(at.options.group(option));
        Complex across = Complex.ZERO;
        for (int end = 0; end < 2; end++) {
            int node = unit.moved(feed[end], at.options.local(option));
            Complex volts = gauge.point().voltages().at(node);
            for (int slot = 0; slot < Linearisation.SLOTS; slot++) {
                volts = volts.minus(
                        at.sensitivity.impedance(node, at.node(option, slot)).times(change(step, option, slot)));
            }
            across = across.plus(volts.times(1 - 2 * end));
        }
        return across;
    }
}
