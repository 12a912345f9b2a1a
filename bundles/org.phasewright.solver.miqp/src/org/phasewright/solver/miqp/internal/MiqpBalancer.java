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
        return problem.objective() == Objective.LOSSES
                ? new LossSearch(problem, effort, progress).run()
                : List.of(new UnbalanceSearch(problem, effort, progress).run());
    }
}
