package org.phasewright.solver;

import java.util.List;

/** Contributed through the extension point {@code org.phasewright.solver.balancers}. */
public interface Balancer {
    /**
     * Proposes plans: for load unbalance the best, and otherwise the best for each number of moves. The same problem and settings must
     * give the same plans, unless told to stop.
     *
     * @throws SolverException if this balancer cannot handle the problem
     */
    List<Proposal> propose(BalancingProblem problem, Settings settings, Progress progress) throws SolverException;
}
