package org.phasewright.solver.miqp.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Leg;
import org.phasewright.solver.Network;
import org.phasewright.solver.Node;
import org.phasewright.solver.OperatingPoint;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.Unit;

/** The current that a unit would draw from each phase of its bus under each option, with voltages held. */
final class UnitCurrents {
    /** A tap that returns less than this share of its current by the neutral is taken to be connected between phases. */
    private static final double BETWEEN_PHASES = 0.05;

    /** Power drawn between two of the bus's phases, or from one to the neutral (−1), as the unit stands in the feeder. */
    private record Draw(int from, int to, Complex va) {}

    private final Network original;
    private final Unit unit;
    private final OperatingPoint point;
    private final List<Draw> draws;

    UnitCurrents(Network original, Unit unit, OperatingPoint point) {
        this.original = original;
        this.unit = unit;
        this.point = point;
        draws = unit.primitives().stream()
                .flatMap(index -> draws(index).stream())
                .toList();
    }

    /** The three phases of the unit's bus, then the neutral wire that takes its return current; −1 where there is none. */
    static int[] nodes(Network network, Unit unit) {
        int bus = network.nodes().get(Collections.max(unit.nodes())).bus();
        IntStream touched = unit.primitive() < 0
                ? unit.legs().stream().mapToInt(leg -> network.legs().get(leg).to())
                : Arrays.stream(network.primitives().get(unit.primitive()).nodes());
        int neutral = touched.filter(node -> node >= 0
                        && network.nodes().get(node).bus() == bus
                        && network.nodes().get(node).conductor() > 3)
                .findFirst()
                .orElse(Node.GROUND);
        return new int[] {unit.nodes().get(0), unit.nodes().get(1), unit.nodes().get(2), neutral};
    }

    private List<Draw> draws(int index) {
        Primitive was = original.primitives().get(index);
        Primitive now = point.network().primitives().get(index);
        int[] terminals = IntStream.range(0, was.size())
                .filter(i -> phase(was.node(i)) >= 0)
                .toArray();
        List<Complex> amps = Arrays.stream(terminals)
                .mapToObj(i -> now.current(i, point.voltages()))
                .toList();
        int count = terminals.length;
        boolean between = count > 1
                && amps.stream().reduce(Complex.ZERO, Complex::plus).abs()
                        < BETWEEN_PHASES * amps.get(0).abs();
        List<Draw> found = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Complex volts = point.voltages().at(now.node(terminals[i]));
            if (!between) {
                found.add(new Draw(
                        phase(was.node(terminals[i])),
                        -1,
                        volts.times(amps.get(i).conjugate())));
            }
            for (int j = i + 1; between && j < count; j++) {
                Complex across = volts.minus(point.voltages().at(now.node(terminals[j])));
                found.add(new Draw(
                        phase(was.node(terminals[i])),
                        phase(was.node(terminals[j])),
                        across.times(amps.get(i)
                                .minus(amps.get(j))
                                .times(1.0 / count)
                                .conjugate())));
            }
        }
        return found;
    }

    private int phase(int node) {
        return node == Node.GROUND ? -1 : unit.nodes().indexOf(node);
    }

    /** Amperes in the order of {@link #nodes}. */
    Complex[] under(int option) {
        Complex[] amps = {Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO};
        for (int index : unit.legs()) {
            Leg leg = original.legs().get(index);
            int from = unit.moved(leg.from(), option);
            int to = unit.moved(leg.to(), option);
            add(amps, from, to, leg.current(point.loads().at(index), across(from, to)));
        }
        for (Draw draw : draws) {
            int from = unit.moved(unit.nodes().get(draw.from()), option);
            int to = draw.to() < 0 ? Node.GROUND : unit.moved(unit.nodes().get(draw.to()), option);
            add(amps, from, to, draw.va().over(across(from, to)).conjugate());
        }
        return amps;
    }

    private Complex across(int from, int to) {
        return point.voltages().at(from).minus(point.voltages().at(to));
    }

    private void add(Complex[] amps, int from, int to, Complex current) {
        int back = phase(to) < 0 ? 3 : phase(to);
        amps[phase(from)] = amps[phase(from)].plus(current);
        amps[back] = amps[back].minus(current);
    }
}
