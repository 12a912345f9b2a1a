package org.example.solvers;

import org.phasewright.solver.Network;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.PreparedFlow;
import org.phasewright.solver.Settings;
import org.phasewright.solver.SolverException;

/** The backward/forward sweep, for radial networks. */
public final class SweepSolver implements PowerFlowSolver {
    @Override
    public PreparedFlow prepare(Network network, Settings settings) throws SolverException {
        return new Sweeps(
                network, new RadialOrder(network), settings.number("tolerance"), settings.integer("max-sweeps"));
    }
}
