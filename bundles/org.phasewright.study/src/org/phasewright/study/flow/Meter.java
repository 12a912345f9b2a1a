package org.phasewright.study.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.Network;
import org.phasewright.solver.Node;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.Supply;
import org.phasewright.solver.Voltages;
import org.phasewright.solver.internal.LegCurrents;

/** Derives a state's totals from its voltages alone, and checks that those really solve the network. */
final class Meter {
    /** Kirchhoff's law must hold to this share of the load, summed over all nodes. */
    private static final double MISMATCH_SHARE = 1e-3;

    private final Network network;
    private final int[] livePhases;
    private final PrimitiveCurrents primitives;
    private final LegCurrents legs;
    private final List<Primitive> sourceImpedances;
    private final List<Supply> idealSupplies;
    private final double[] baseVolts;
    private final double[] perBaseSquared;
    private final double[] volts;
    private final double[] currents;
    private final double roundingVa;

    Meter(Network network, Limits limits) {
        this.network = network;
        livePhases = limits.livePhases();
        primitives = new PrimitiveCurrents(network.primitives(), limits.watchedTerminals());
        legs = new LegCurrents(network.legs(), node -> node + 1, node -> node + 1, node -> 1);
        sourceImpedances = network.primitives().stream()
                .filter(primitive -> primitive.kind() == Primitive.Kind.SOURCE)
                .toList();
        idealSupplies = network.supplies().stream()
                .filter(supply -> limits.circuit().isLivePhase(supply.node()))
                .toList();
        baseVolts = network.nodes().stream().mapToDouble(Node::baseVolts).toArray();
        perBaseSquared = Arrays.stream(baseVolts).map(base -> 1 / (base * base)).toArray();
        volts = new double[2 * baseVolts.length + 2];
        currents = new double[volts.length];
        double stiffness = 0;
        for (Primitive primitive : network.primitives()) {
            for (int i = 0; i < primitive.size(); i++) {
                stiffness += primitive.node(i) < 0
                        ? 0
                        : (Math.abs(primitive.admittance().re(i, i))
                                        + Math.abs(primitive.admittance().im(i, i)))
                                / perBaseSquared[primitive.node(i)];
            }
        }
        roundingVa = 1e-12 * stiffness;
    }

    /** Empty if the voltages are no solution. */
    Optional<Reading> read(LoadState loads, Voltages voltages, Envelope envelope) {
        Complex loss = measure(voltages, envelope);
        legs.add(loads, volts, currents);
        List<Complex> source = sourceKva(voltages);
        return holdsKirchhoff(loads, voltages) ? Optional.of(new Reading(loss.times(1e-3), source)) : Optional.empty();
    }

    /** Widens the envelope, and returns the loss in VA. */
    Complex measure(Voltages voltages, Envelope envelope) {
        voltages.copyTo(volts, 2);
        Arrays.fill(currents, 0);

        for (int node : livePhases) {
            double square = (volts[2 * node + 2] * volts[2 * node + 2] + volts[2 * node + 3] * volts[2 * node + 3])
                    * perBaseSquared[node];
            if (square < envelope.lowest[node]) {
                envelope.lowest[node] = square;
            }
            if (square > envelope.highest[node]) {
                envelope.highest[node] = square;
            }
        }
        return primitives.add(volts, currents, envelope.peak);
    }

    private List<Complex> sourceKva(Voltages voltages) {
        Complex[] kva = {Complex.ZERO, Complex.ZERO, Complex.ZERO};
        for (Supply supply : idealSupplies) {
            int node = supply.node();
            deliver(kva, node, voltages.at(node), new Complex(currents[2 * node + 2], currents[2 * node + 3]));
        }
        for (Primitive source : sourceImpedances) {
            int count = source.size() / 2;
            Complex star = source.size() > 2 * count ? voltages.at(source.node(2 * count)) : Complex.ZERO;
            for (int i = count; i < 2 * count; i++) {
                deliver(
                        kva,
                        source.node(i),
                        voltages.at(source.node(i)).minus(star),
                        source.current(i, voltages).times(-1));
            }
        }
        return List.of(kva);
    }

    private void deliver(Complex[] kva, int node, Complex across, Complex amps) {
        int phase = network.nodes().get(node).conductor() - 1;
        kva[phase] = kva[phase].plus(across.times(amps.conjugate()).times(1e-3));
    }

    private boolean holdsKirchhoff(LoadState loads, Voltages voltages) {
        for (Supply supply : network.supplies()) {
            if (!(voltages.at(supply.node()).minus(supply.volts()).abs() <= 1e-9 * baseVolts[supply.node()])) {
                return false;
            }
            Arrays.fill(currents, 2 * supply.node() + 2, 2 * supply.node() + 4, 0);
        }
        double mismatchVa = 0;
        for (int node = 0; node < baseVolts.length; node++) {
            mismatchVa += (Math.abs(currents[2 * node + 2]) + Math.abs(currents[2 * node + 3])) * baseVolts[node];
        }
        double loadVa = 0;
        for (int leg = 0; leg < loads.size(); leg++) {
            loadVa += Math.abs(loads.watts(leg)) + Math.abs(loads.vars(leg));
        }
        return mismatchVa <= MISMATCH_SHARE * loadVa + roundingVa + 1;
    }
}
