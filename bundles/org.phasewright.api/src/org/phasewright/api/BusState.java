package org.phasewright.api;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.phasewright.model.Bus;
import org.phasewright.model.topology.Conductors;
import org.phasewright.numerics.Complex;
import org.phasewright.study.results.BusResult;

/** One bus in a solved power flow. Over all steps, it is in the step of the highest loss. */
public final class BusState {
    private final BusResult result;
    private final Bus bus;

    BusState(BusResult result, CallersFeeder caller) {
        this.result = result;
        bus = caller.own(result.bus(), Bus.class);
    }

    public Bus bus() {
        return bus;
    }

    /** To ground, by the names of its conductors: a, b, c, 4 and so on. */
    public Map<String, Complex> volts() {
        Map<String, Complex> volts = new LinkedHashMap<>();
        result.nodes().forEach(node -> volts.put(Conductors.name(node.conductor()), node.volts()));
        return volts;
    }

    /** By phase, as customers meet it: to their neutral, or between phases where they have none. */
    public Map<String, Double> voltagePu() {
        Map<String, Double> pu = new LinkedHashMap<>();
        IntStream.rangeClosed(1, 3)
                .forEach(phase -> result.pu(phase).ifPresent(value -> pu.put(Conductors.name(phase), value)));
        return pu;
    }

    /** Negative over positive sequence; empty without three phases. */
    public OptionalDouble unbalancePercent() {
        return result.unbalancePercent();
    }

    /** From the source, along the lines. */
    public double distanceKm() {
        return result.distanceKm();
    }
}
