package org.phasewright.study.measuring;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.phasewright.model.Line;
import org.phasewright.solver.Node;
import org.phasewright.solver.Primitive;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.flow.State;

/** The highest voltage and current of a circuit's neutrals over a period. */
public final class NeutralWatch {
    private final int[] nodes;
    /** A primitive and one of its terminals. */
    private final List<int[]> wires = new ArrayList<>();

    private double volts;
    private double amps;

    NeutralWatch(Limits limits) {
        Circuit circuit = limits.circuit();
        nodes = circuit.topology().supplied().stream()
                .mapToInt(place -> limits.services().neutral(place.bus()))
                .filter(node -> node != Node.GROUND)
                .toArray();
        for (int p = 0; p < circuit.equipment().size() && nodes.length > 0; p++) {
            int primitive = p;
            terminals(limits, primitive).forEach(terminal -> wires.add(new int[] {primitive, terminal}));
        }
    }

    /** The terminals at a line's first end whose conductors are neutrals. */
    public static IntStream terminals(Limits limits, int index) {
        Primitive primitive = limits.circuit().network().primitives().get(index);
        int count = limits.circuit().equipment().get(index) instanceof Line ? primitive.size() / 2 : 0;
        return IntStream.range(0, count)
                .filter(t -> limits.services().isNeutralWire(primitive.node(t))
                        || limits.services().isNeutralWire(primitive.node(count + t)));
    }

    void see(State state) {
        for (int node : nodes) {
            volts = Math.max(volts, state.voltages().at(node).abs());
        }
        for (int[] wire : wires) {
            amps = Math.max(
                    amps,
                    state.network()
                            .primitives()
                            .get(wire[0])
                            .current(wire[1], state.voltages())
                            .abs());
        }
    }

    void merge(NeutralWatch other) {
        volts = Math.max(volts, other.volts);
        amps = Math.max(amps, other.amps);
    }

    public OptionalDouble volts() {
        return nodes.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(volts);
    }

    public OptionalDouble amps() {
        return wires.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(amps);
    }
}
