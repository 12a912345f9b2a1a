package org.phasewright.solver.miqp.internal;

import java.util.List;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.solver.Settings;
import org.phasewright.solver.SolverException;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.search.CurveSearch;
import org.phasewright.solver.miqp.internal.search.UnbalanceSearch;

/** The built-in balancer: its own searches and bounds on the {@link Model}, and ojAlgo's integer solver for the bounds of cures. */
public final class MiqpBalancer implements Balancer {
    @Override
    public List<Proposal> propose(BalancingProblem problem, Settings settings, Progress progress)
            throws SolverException {
        Budget budget = Budget.of(problem, settings.number("effort"));
        Model model = Model.of(problem);
        if (!problem.objective().isLoadUnbalance()) {
            return new CurveSearch(model, budget, progress).run();
        }
        Proposal lowest = new UnbalanceSearch(model, budget, progress).run();
        if (problem.assess(lowest.assignment()).allowed() || progress.shouldStop()) {
            return List.of(lowest);
        }
        // That search is exact but knows no limits. Where they refuse its optimum, the general one takes over.
        model.learn(lowest.assignment());
        Proposal allowed =
                new CurveSearch(model, budget, progress).best(lowest.bound().orElse(0));
        return List.of(lowest, allowed);
    }
}
