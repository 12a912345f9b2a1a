package org.phasewright.study.flow;

import java.util.List;
import java.util.function.Function;
import org.phasewright.solver.Network;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.Voltages;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.circuit.Control;
import org.phasewright.study.circuit.ServiceVoltages;
import org.phasewright.study.measuring.Envelope;
import org.phasewright.study.measuring.Limits;
import org.phasewright.study.measuring.Totaliser;
import org.phasewright.study.measuring.VoltageGauge;
import org.phasewright.study.plugins.Chosen;

/** What all simulations of one circuit with one solver share. It may be used from several threads. */
public final class Engine {
    private final Circuit circuit;
    private final Chosen<PowerFlowSolver> solver;
    private final List<Control> controls;
    private final Limits limits;
    private final VoltageGauge voltageGauge;

    public Engine(Circuit circuit, Chosen<PowerFlowSolver> solver) {
        this.circuit = circuit;
        this.solver = solver;
        controls = Control.of(circuit);
        limits = Limits.of(circuit);
        voltageGauge = new VoltageGauge(limits);
    }

    public Circuit circuit() {
        return circuit;
    }

    public Chosen<PowerFlowSolver> solver() {
        return solver;
    }

    public List<Control> controls() {
        return controls;
    }

    public ServiceVoltages services() {
        return limits.services();
    }

    Totaliser totaliser(Network network) {
        return new Totaliser(network, limits, voltageGauge);
    }

    public Limits limits() {
        return limits;
    }

    /** The extremes that given voltages would mean on a network, whether or not they solve it. For one thread. */
    public Function<Voltages, Envelope> gauge(Network network) {
        Totaliser totaliser = totaliser(network);
        return voltages -> {
            Envelope envelope = new Envelope(limits);
            totaliser.measure(voltages, envelope, 0);
            return envelope;
        };
    }

    /** @param network the circuit's own, or that with some elements reconnected */
    public Simulation simulate(Network network) {
        return new Simulation(this, network);
    }
}
