package org.phasewright.api;

import java.util.List;
import org.phasewright.model.Feeder;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.elements.MadeMoves;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.problems.Problem;
import org.phasewright.solver.Progress;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.allocation.Allocator;

/**
 * A valid feeder, ready to be solved and balanced any number of times. Once the feeder is changed, the study and its
 * results throw {@link IllegalStateException} where they would read it. Studies of different feeders may run side by side.
 * A solver that declines the feeder or misbehaves gives a {@link org.phasewright.model.problems.PluginException}.
 */
public final class Study implements Wrapper {
    private final CheckedFeeder checked;
    private final CallersFeeder caller;
    private final List<Problem> problems;

    /** @throws BadDataException with all problems, if validation finds an error */
    public Study(Feeder feeder) throws BadDataException {
        checked = new CheckedFeeder(feeder);
        caller = new CallersFeeder(feeder);
        problems = List.copyOf(checked.problems());
    }

    Study(CheckedFeeder checked, CallersFeeder caller, List<Problem> problems) {
        this.checked = checked;
        this.caller = caller;
        this.problems = problems;
    }

    public Feeder feeder() {
        return caller.feeder();
    }

    /** The warnings and notes of validation. */
    public List<Problem> problems() {
        return problems;
    }

    /** At rated loads, with the default solver. */
    public PowerFlow flow() throws BadDataException, NoSolutionException {
        return flow(new Options());
    }

    public PowerFlow flow(Options options) throws BadDataException, NoSolutionException {
        return flow(options, Progress.NONE);
    }

    /**
     * @throws BadDataException if the feeder lacks the steps that are asked for
     * @throws java.util.concurrent.CancellationException if told to stop
     */
    public PowerFlow flow(Options options, Progress progress) throws BadDataException, NoSolutionException {
        caller.requireUnchanged();
        return new PowerFlow(checked.flow(options.flowSolver(), options.period(), progress), caller);
    }

    public Plans balance(Options options) throws BadDataException, NoSolutionException {
        return balance(options, Progress.NONE);
    }

    /** When told to stop, returns the plans found so far. */
    public Plans balance(Options options, Progress progress) throws BadDataException, NoSolutionException {
        caller.requireUnchanged();
        return new Plans(checked.balance(options.request(), progress), options.copy(), caller, false);
    }

    /** On the plan's own terms: its rules, prices and period. */
    public MovePlan assess(KeptPlan plan) throws BadDataException, NoSolutionException {
        return assess(plan, Options.of(plan), Progress.NONE);
    }

    /**
     * What the plan's moves do in this feeder, which need not be the one that it was made for. It is assessed even where the limits refuse it. A
     * plan that is applied already is held against the feeder without its moves.
     *
     * @throws BadDataException with the {@link #misfits}, if there are any
     */
    public MovePlan assess(KeptPlan plan, Options options, Progress progress)
            throws BadDataException, NoSolutionException {
        caller.requireUnchanged();
        return new Plans(
                        checked.assess(plan, options.request(), progress),
                        options.copy(),
                        caller,
                        MadeMoves.isApplied(plan, checked.feeder()))
                .best();
    }

    /** An error for each move that cannot be made in this feeder, with the reason. The element of each is the {@code PlannedMove}. */
    public List<Problem> misfits(KeptPlan plan) {
        caller.requireUnchanged();
        return checked.misfits(plan, Options.of(plan).request());
    }

    /**
     * Assesses several plans on the same terms.
     *
     * @param loadFactor 1 for today's loads, and 1.2 for 20 % more, as in {@link Phasewright#withLoad}
     * @throws java.util.concurrent.CancellationException if told to stop
     */
    public Comparison compare(List<KeptPlan> plans, Options options, double loadFactor, Progress progress)
            throws BadDataException, NoSolutionException {
        caller.requireUnchanged();
        return new Comparison(
                loadFactor == 1 ? this : new Study(Phasewright.withLoad(checked.feeder(), loadFactor)),
                plans,
                options,
                loadFactor,
                progress);
    }

    /**
     * Finds the factors on the loads at which the head carries measured currents. The feeder stays as it is until they are applied.
     *
     * @param headAmps on phases a, b and c. Over all steps they are matched at the highest of each phase
     */
    public LoadAllocation allocate(List<Double> headAmps, Options options, Progress progress)
            throws BadDataException, NoSolutionException {
        caller.requireUnchanged();
        return new LoadAllocation(
                new Allocator(checked, headAmps, options.anySolver(), options.period(), progress).run());
    }

    /** @deprecated every operation now has a method of its own */
    @Deprecated
    @Override
    public <T> T unwrap(Class<T> type) {
        return type.cast(checked);
    }
}
