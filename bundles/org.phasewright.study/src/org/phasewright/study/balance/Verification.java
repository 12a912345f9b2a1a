package org.phasewright.study.balance;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.model.Feeder;
import org.phasewright.model.internal.BadDataException;
import org.phasewright.solver.Objective;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.Flow;
import org.phasewright.study.flow.FlowRun;
import org.phasewright.study.flow.NoSolutionException;
import org.phasewright.study.flow.Schedule;
import org.phasewright.study.plugins.Chosen;

/** Turns proposals into plans: it makes the moves in a copy of the feeder and solves that afresh, as the user will. */
final class Verification {
    private final PosedProblem problem;
    private final Flow before;
    private final Chosen<PowerFlowSolver> solver;
    private final WorkOrder workOrder;
    private final Allowance allowance;

    Verification(PosedProblem problem, Flow before, Chosen<PowerFlowSolver> solver, BooleanSupplier hurried) {
        this.problem = problem;
        this.before = before;
        this.solver = solver;
        workOrder = new WorkOrder(problem, before.detail(), hurried);
        allowance = new Allowance(before.violations());
    }

    /** Does what must be done plan after plan. The rest, which it returns, can run beside others. */
    Supplier<Plan> prepare(Proposal proposal, Optional<String> remark) {
        List<Step> steps = workOrder.of(proposal.assignment());
        Feeder moved = EcoreUtil.copy(before.detail().feeder());
        return () -> verify(proposal, steps, moved, remark);
    }

    private Plan verify(Proposal proposal, List<Step> steps, Feeder moved, Optional<String> remark) {
        List<Move> moves = steps.stream().map(Step::move).toList();
        Balance.apply(before, moves, moved);
        Flow after = solve(Circuit.of(moved));
        double value = problem.objective() == Objective.LOSSES ? after.loss() : problem.value(proposal.assignment());
        OptionalDouble tapSaving = problem.assessor().savedByControls(proposal.assignment());
        List<Worsening> worsens = allowance.worsened(after.violations());
        return new Plan(
                problem.objective(),
                proposal.assignment(),
                steps,
                value,
                proposal.bound().stream().map(stated -> Math.min(stated, value)).findFirst(),
                proposal.modelBound(),
                after,
                tapSaving,
                worsens,
                Stream.concat(remark.stream(), new Cautions(before, after).of(moves, tapSaving, worsens).stream())
                        .toList());
    }

    /** The plan has been solved once already, so only a solver that answers differently can fail here. */
    private Flow solve(Circuit circuit) {
        try {
            return FlowRun.of(new Engine(circuit, solver), new Schedule(circuit, before.period()), Progress.NONE);
        } catch (BadDataException | NoSolutionException e) {
            throw new IllegalStateException("A plan did not solve again: " + e.getMessage(), e);
        }
    }
}
