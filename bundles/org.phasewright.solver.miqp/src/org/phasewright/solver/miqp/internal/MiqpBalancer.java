package org.phasewright.solver.miqp.internal;

import java.util.List;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Objective;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.solver.Settings;
import org.phasewright.solver.SolverException;

/** The built-in balancer. Each objective is a convex quadratic in one binary per unit and connection. */
public final class MiqpBalancer implements Balancer {
    @Override
    public List<Proposal> propose(BalancingProblem problem, Settings settings, Progress progress)
            throws SolverException {
        double effort = settings.number("effort");
        if (problem.objective() == Objective.LOSSES) {
            return new LossSearch(problem, effort, progress).run();
        }
        Proposal lowest = new UnbalanceSearch(problem, effort, progress).run();
        return problem.assess(lowest.assignment()).allowed()
                ? List.of(lowest)
                : List.of(lowest, AllowedDescent.of(problem, Budget.of(problem, effort), progress));
    }
}
