package org.phasewright.study;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.common.text.Wording;
import org.phasewright.model.Feeder;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.MadeMoves;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;
import org.phasewright.model.topology.Topology;
import org.phasewright.model.validation.Validation;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.Progress;
import org.phasewright.study.balance.Balancing;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.FlowRun;
import org.phasewright.study.flow.Schedule;
import org.phasewright.study.moves.ListedMoves;
import org.phasewright.study.moves.Move;
import org.phasewright.study.moves.Reconnection;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plugins.Chosen;
import org.phasewright.study.results.Flow;

/** A feeder that has passed validation, with its circuit: the way to a flow or to plans. */
public final class CheckedFeeder {
    private final Feeder feeder;
    private final List<Problem> problems;
    private final Circuit circuit;

    /**
     * Validates the feeder, which must not change while the study is in use.
     *
     * @throws BadDataException with all problems, if any is an error
     */
    public CheckedFeeder(Feeder feeder) throws BadDataException {
        this.feeder = feeder;
        Topology topology = new Topology(feeder);
        problems = Validation.of(feeder, topology);
        if (Problem.anyError(problems)) {
            throw new BadDataException(problems);
        }
        Elements.identify(feeder);
        circuit = Circuit.of(feeder, topology);
    }

    public Feeder feeder() {
        return feeder;
    }

    /** The warnings and notes of validation. */
    public List<Problem> problems() {
        return problems;
    }

    public Circuit circuit() {
        return circuit;
    }

    /** @throws CancellationException if told to stop */
    public Flow flow(Chosen<PowerFlowSolver> solver, Period period, Progress progress)
            throws BadDataException, NoSolutionException {
        return FlowRun.of(new Engine(circuit, solver), new Schedule(circuit, period), progress);
    }

    /** When told to stop, returns the plans found so far. */
    public Balance balance(BalanceRequest request, Progress progress) throws BadDataException, NoSolutionException {
        return new Balancing(
                        new Engine(circuit, request.solver()),
                        new Schedule(circuit, request.period()),
                        request,
                        progress)
                .run();
    }

    /**
     * The moves of a plan as its only plan. One that is applied is assessed against the feeder with its moves taken back.
     *
     * @throws BadDataException with an error for each move that does not fit
     */
    public Balance assess(KeptPlan plan, BalanceRequest request, Progress progress)
            throws BadDataException, NoSolutionException {
        Start start = start(plan, request);
        Balance assessed = start.feeder.balance(request.listing(start.moves), progress);
        if (start.feeder != this) {
            return assessed.cautioning(
                    "This plan is applied: the feeder's records have its moves already, and Before is the feeder without them. Make sure that the crew has not made them yet.");
        }
        List<String> again = start.moves.stream()
                .filter(move -> MadeMoves.repeats(move.planned(), feeder))
                .map(move -> move.part().name())
                .toList();
        return again.isEmpty()
                ? assessed
                : assessed.cautioning("An applied plan has made the same move of " + Wording.some(again)
                        + " already. This plan makes it once more.");
    }

    /** Empty if all of the plan fits. */
    public List<Problem> misfits(KeptPlan plan, BalanceRequest request) {
        try {
            start(plan, request);
            return List.of();
        } catch (BadDataException e) {
            return e.problems();
        }
    }

    private ListedMoves listing(KeptPlan plan, BalanceRequest request) {
        return new ListedMoves(new Engine(circuit, request.solver()), request.keepSequence(), plan);
    }

    /** The feeder that a plan starts from, and its moves there. */
    private record Start(CheckedFeeder feeder, List<Move> moves) {}

    private Start start(KeptPlan plan, BalanceRequest request) throws BadDataException {
        if (!MadeMoves.isApplied(plan, feeder)) {
            return new Start(this, fit(plan, request));
        }
        Feeder earlier = EcoreUtil.copy(feeder);
        Reconnection.apply(listing(plan, request).reversal(plan.getMoves()), earlier);
        earlier.getPlans().clear();
        try {
            CheckedFeeder before = new CheckedFeeder(earlier);
            return new Start(before, before.fit(plan, request));
        } catch (BadDataException e) {
            // Its reasons are those of a feeder that never was.
            throw new BadDataException(e.problems().stream()
                    .filter(problem -> problem.severity() == Severity.ERROR)
                    .map(problem -> ListedMoves.irreversible(problem, plan))
                    .distinct()
                    .toList());
        }
    }

    private List<Move> fit(KeptPlan plan, BalanceRequest request) throws BadDataException {
        return listing(plan, request).fit(plan.getMoves()).whole(plan.getMoves());
    }
}
