package org.phasewright.study.circuit;

import java.util.Arrays;
import java.util.List;
import org.phasewright.model.Element;
import org.phasewright.model.topology.Conductors;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Network;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.Voltages;

/**
 * A current that has a limit: that of one wire, one coil of a winding, or one pickup of a device. It is a weighted sum of
 * the currents into a primitive's terminals, and so stays the same wire whatever phase a move puts it on.
 *
 * @param place tells it from the element's other currents
 * @param winding counts from 1; 0 if the element is no transformer
 * @param sums each holds a weight for every terminal. The largest counts, as of the two ends of a wire
 * @param named the terminals whose conductors give it its name
 */
public record RatedCurrent(
        Kind kind,
        Element element,
        int primitive,
        int place,
        int winding,
        double amps,
        List<double[]> sums,
        int[] named) {
    /** What happens above the limit. */
    public enum Kind {
        OVERLOAD,
        PHASE_TRIP,
        GROUND_TRIP
    }

    /** The amperes of one of its sums. */
    public Complex of(double[] weights, Network network, Voltages voltages) {
        Primitive carrier = network.primitives().get(primitive);
        Complex sum = Complex.ZERO;
        for (int terminal = 0; terminal < weights.length; terminal++) {
            if (weights[terminal] != 0) {
                sum = sum.plus(carrier.current(terminal, voltages).times(weights[terminal]));
            }
        }
        return sum;
    }

    /** As a share of its limit. */
    public double loading(Network network, Voltages voltages) {
        double highest = 0;
        for (double[] weights : sums) {
            highest = Math.max(highest, of(weights, network, voltages).abs());
        }
        return highest / amps;
    }

    /** Such as "a", or "ab" for a coil in delta. Empty for a sum of all phases. */
    public String phase(Network network) {
        Primitive carrier = network.primitives().get(primitive);
        return Conductors.format(Arrays.stream(named)
                .map(carrier::node)
                .map(network::conductorOf)
                .toArray());
    }
}
