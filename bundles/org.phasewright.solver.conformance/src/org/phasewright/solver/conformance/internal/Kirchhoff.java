package org.phasewright.solver.conformance.internal;

import java.util.HashMap;
import java.util.Map;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Leg;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.Network;
import org.phasewright.solver.Node;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.Voltages;

/** Checks a solution against the network's equations, by the plainest arithmetic. */
public final class Kirchhoff {
    private Kirchhoff() {}

    /** The largest current that fails to add up at any free node, in amperes. */
    public static double worstMismatch(Network network, LoadState loads, Voltages voltages) {
        Map<Integer, Complex> sums = new HashMap<>();
        for (Primitive primitive : network.primitives()) {
            for (int i = 0; i < primitive.size(); i++) {
                sums.merge(primitive.node(i), primitive.current(i, voltages), Complex::plus);
            }
        }
        for (int i = 0; i < loads.size(); i++) {
            Leg leg = network.legs().get(i);
            Complex amps = leg.current(loads.at(i), voltages.at(leg.from()).minus(voltages.at(leg.to())));
            sums.merge(leg.from(), amps, Complex::plus);
            sums.merge(leg.to(), amps.times(-1), Complex::plus);
        }
        sums.remove(Node.GROUND);
        network.supplies().forEach(supply -> sums.remove(supply.node()));
        return sums.values().stream().mapToDouble(Complex::abs).max().orElse(0);
    }
}
