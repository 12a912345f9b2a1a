package org.phasewright.study.flow;

import java.util.List;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.Network;
import org.phasewright.solver.Voltages;

/**
 * One solved load state.
 *
 * @param positions of the circuit's controls
 * @param settled false if the controls would go on switching for ever, and were stopped here
 */
public record State(
        Network network,
        LoadState loads,
        Voltages voltages,
        List<Double> positions,
        boolean settled,
        int iterations,
        Reading reading) {}
