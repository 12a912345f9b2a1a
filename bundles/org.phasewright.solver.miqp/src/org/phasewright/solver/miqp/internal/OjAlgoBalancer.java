package org.phasewright.solver.miqp.internal;

import java.util.List;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Objective;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.solver.Settings;
import org.phasewright.solver.SolverException;
import org.phasewright.solver.miqp.internal.bound.LatticeBound;
import org.phasewright.solver.miqp.internal.integer.IntegerSearch;
import org.phasewright.solver.miqp.internal.model.Model;

/** Hands the {@link Model} to ojAlgo's integer solver as it is stated. */
public final class OjAlgoBalancer implements Balancer {

    private static final int MOST_LINEAR_BINARIES = 1000;

    @Override
    public List<Proposal> propose(BalancingProblem problem, Settings settings, Progress progress)
            throws SolverException {
        boolean quadratic =
                problem.objective() == Objective.LOSSES || problem.objective().isLoadUnbalance();
        int most = quadratic ? IntegerSearch.MOST_QUADRATIC_BINARIES : MOST_LINEAR_BINARIES;
        int binaries = problem.units().stream()
                .mapToInt(unit -> unit.options().size() - 1)
                .sum();
        if (binaries > most) {
            throw new SolverException("its model has " + binaries + " binaries, and ojAlgo's integer solver can take "
                    + most + " for this objective. Use the default balancer, or fix the elements that need not move.");
        }
        // The relaxation of load unbalance reaches zero, but whole loads often cannot.
        double floor = problem.objective().isLoadUnbalance() ? LatticeBound.of(problem) : 0;
        return new IntegerSearch(Model.of(problem), floor, settings.integer("nodes"), progress).run();
    }
}
