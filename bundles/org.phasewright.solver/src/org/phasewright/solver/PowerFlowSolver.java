package org.phasewright.solver;

/** Contributed through the extension point {@code org.phasewright.solver.powerFlowSolvers}. */
public interface PowerFlowSolver {
    /**
     * Does the work that all load states share. Several threads may call this at once.
     *
     * @throws SolverException if this solver cannot handle the network
     */
    PreparedFlow prepare(Network network, Settings settings) throws SolverException;
}
