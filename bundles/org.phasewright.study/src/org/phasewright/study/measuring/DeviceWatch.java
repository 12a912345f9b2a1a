package org.phasewright.study.measuring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phasewright.model.Protection;
import org.phasewright.model.topology.Conductors;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Node;
import org.phasewright.solver.Primitive;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.flow.State;
import org.phasewright.study.results.DeviceResult;

/** The highest currents of a circuit's protection over a period, whether or not it has settings. */
public final class DeviceWatch {
    /** @param amps for each of its terminals, and last for their sum */
    private record Watched(int primitive, int[] terminals, double[] amps) {}

    private final List<Watched> all;

    DeviceWatch(Circuit circuit) {
        all = circuit.protection().stream()
                .map(device -> {
                    int[] terminals = circuit.measuredTerminals(device);
                    return new Watched(
                            circuit.primitiveOf().get(device.getLink()), terminals, new double[terminals.length + 1]);
                })
                .toList();
    }

    void see(State state) {
        for (Watched device : all) {
            Primitive primitive = state.network().primitives().get(device.primitive);
            int phases = device.terminals.length;
            Complex sum = Complex.ZERO;
            for (int i = 0; i < phases; i++) {
                Complex amps = primitive.current(device.terminals[i], state.voltages());
                device.amps[i] = Math.max(device.amps[i], amps.abs());
                sum = sum.plus(amps);
            }
            device.amps[phases] = Math.max(device.amps[phases], sum.abs());
        }
    }

    void merge(DeviceWatch other) {
        for (int d = 0; d < all.size(); d++) {
            double[] own = all.get(d).amps;
            double[] theirs = other.all.get(d).amps;
            Arrays.setAll(own, i -> Math.max(own[i], theirs[i]));
        }
    }

    /** @param circuit the one that was watched, or the whole one if that was contracted */
    public List<DeviceResult> of(Circuit circuit) {
        List<DeviceResult> results = new ArrayList<>();
        for (Protection device : circuit.protection()) {
            Watched seen = all.get(results.size());
            Primitive primitive =
                    circuit.network().primitives().get(circuit.primitiveOf().get(device.getLink()));
            Map<String, Double> amps = new TreeMap<>();
            for (int i = 0; i < seen.terminals.length; i++) {
                Node node = circuit.network().nodes().get(primitive.node(seen.terminals[i]));
                amps.put(Conductors.name(node.conductor()), seen.amps[i]);
            }
            results.add(new DeviceResult(device, amps, seen.amps[seen.terminals.length]));
        }
        return results;
    }
}
