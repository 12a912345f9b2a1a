package org.phasewright.study.results;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.phasewright.model.Protection;
import org.phasewright.model.TrippingDevice;

/**
 * What a fuse, recloser or relay sees; over a period, the highest of each figure.
 *
 * @param amps by the name of the phase
 * @param residualAmps the size of the sum of its phase currents
 */
public record DeviceResult(Protection device, Map<String, Double> amps, double residualAmps) {
    public double highestAmps() {
        return amps.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    }

    public OptionalDouble ratedAmps() {
        return device.isSetAmps() ? OptionalDouble.of(device.getAmps()) : OptionalDouble.empty();
    }

    public OptionalDouble phasePickupAmps() {
        return device instanceof TrippingDevice tripping && tripping.isSetPhasePickupAmps()
                ? OptionalDouble.of(tripping.getPhasePickupAmps())
                : OptionalDouble.empty();
    }

    public OptionalDouble groundPickupAmps() {
        return device instanceof TrippingDevice tripping && tripping.isSetGroundPickupAmps()
                ? OptionalDouble.of(tripping.getGroundPickupAmps())
                : OptionalDouble.empty();
    }

    /** The highest share of any of its settings; empty if it has none. */
    public OptionalDouble loading() {
        return DoubleStream.concat(
                        DoubleStream.concat(ratedAmps().stream(), phasePickupAmps().stream())
                                .map(limit -> highestAmps() / limit),
                        groundPickupAmps().stream().map(limit -> residualAmps / limit))
                .max();
    }
}
