package org.phasewright.study.flow;

import java.util.List;
import java.util.Map;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.Network;
import org.phasewright.solver.Voltages;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.circuit.Control;
import org.phasewright.study.circuit.Head;
import org.phasewright.study.results.StateTotals;

/**
 * One solved load state.
 *
 * @param positions of the circuit's controls
 * @param settled false if the controls or inverters would go on adjusting for ever, and were stopped here
 * @param storedPercent the charge of each battery at the end of the step, by its identifier
 */
public record State(
        Network network,
        LoadState loads,
        Voltages voltages,
        List<Control.Position> positions,
        boolean settled,
        int iterations,
        StateTotals totals,
        Map<String, Double> storedPercent) {
    State storing(Map<String, Double> charges) {
        return new State(network, loads, voltages, positions, settled, iterations, totals, charges);
    }

    State withLossRaisedBy(double kw) {
        StateTotals raised = new StateTotals(
                totals.lossKva().plus(new Complex(kw, 0)),
                totals.sourceKva(),
                totals.headAmps(),
                totals.residuals(),
                totals.unbalance());
        return new State(network, loads, voltages, positions, settled, iterations, raised, storedPercent);
    }

    /** The sum of the three currents at a head. */
    Complex residual(Head head, Circuit circuit) {
        return (head.isSource() ? totals.headAmps() : head.amps(circuit, network, voltages))
                .stream().reduce(Complex.ZERO, Complex::plus);
    }
}
