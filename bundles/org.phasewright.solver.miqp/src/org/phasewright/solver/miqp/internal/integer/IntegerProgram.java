package org.phasewright.solver.miqp.internal.integer;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntPredicate;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Progress;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.model.Prediction;
import org.phasewright.solver.miqp.internal.model.RowGroup;

/** Solves a {@link Model} with ojAlgo's integer solver, within a number of nodes. */
public final class IntegerProgram {
    /** The value to beat, in the solver's units. Its tolerances are absolute, near 1e-7. */
    private static final double SCALE = 1e3;
    /** A gap under this, in those units, is closed. */
    private static final double CLOSED = 1e-4;

    static {
        // Or it prints a note on the hardware, which would spoil JSON on standard output.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /**
     * @param plan empty if it found none that beats the known one
     * @param bound no plan of the program has a lower value
     */
    public record Solution(Optional<Assignment> plan, double bound) {}

    private final Model model;
    private final IntPredicate wanted;
    private final Collection<Assignment> excluded;
    private final Progress progress;
    private int nodesLeft;

    /** @param wanted the options that it may take */
    public IntegerProgram(
            Model model, IntPredicate wanted, Collection<Assignment> excluded, int nodes, Progress progress) {
        this.model = model;
        this.wanted = wanted;
        this.excluded = excluded;
        this.progress = progress;
        nodesLeft = nodes;
    }

    public int nodesLeft() {
        return nodesLeft;
    }

    /** The least value within a number of moves, starting warm from a known plan. */
    public Solution minimise(int maxMoves, Assignment known) {
        return minimise(maxMoves, known, 0);
    }

    /** @param margin how far above the known plan's value one still counts */
    Solution minimise(int maxMoves, Assignment known, double margin) {
        double toBeat = model.predict(known).value() + margin;
        // Load unbalance falls by ten orders, so its tolerances follow the known plan.
        double size = model.problem().objective().isLoadUnbalance()
                ? Math.max(toBeat, 1e-6 * model.valueToday())
                : model.valueToday();
        return solve(false, maxMoves, known, toBeat, SCALE / size);
    }

    /** Of the plans that leave no violation, one with less loss than a known one of them. */
    Solution minimiseLossOfCures(int maxMoves, Assignment known) {
        double toBeat = model.predict(known).loss();
        return solve(true, maxMoves, known, toBeat, SCALE / toBeat);
    }

    /** It solves again after new tangents, and after a better plan while a gap is left. */
    private Solution solve(boolean amongCures, int maxMoves, Assignment known, double cutoff, double scale) {
        double toBeat = cutoff;
        boolean summed = model.sumsViolations() || model.rows().mostTogether().isPresent();
        Tangents tangents = new Tangents(model.rows().groups(), model.options().changed(model.base(), known));
        Optional<Assignment> best = Optional.empty();
        double bound = Double.NEGATIVE_INFINITY;
        for (boolean again = true; again && nodesLeft > 0 && !progress.shouldStop(); ) {
            Statement statement = new Statement(model, tangents, wanted, maxMoves);
            excluded.forEach(statement.binaries::exclude);
            if (excluded.isEmpty()) {
                new Symmetry(model).breakIn(statement.binaries, known, maxMoves);
            }
            double constant = amongCures ? statement.askForLeastLossOfCures(scale) : statement.askForLeast(scale);
            Solution found = run(statement, (toBeat - constant) * scale - CLOSED);
            bound = Math.max(bound, Math.min(toBeat, constant + found.bound() / scale));
            again = false;
            if (found.plan().isPresent()) {
                Prediction plan = model.predict(found.plan().get());
                again = tangents.tighten(
                        model.options().changed(model.base(), plan.plan()),
                        summed ? RowGroup::stated : RowGroup::allowed);
                double value = amongCures ? plan.loss() : plan.value();
                if (value < toBeat && !(again && (amongCures || plan.beyond() > 0))) {
                    best = found.plan();
                    toBeat = value;
                    again |= (toBeat - bound) * scale > CLOSED;
                }
            }
        }
        return new Solution(best, bound);
    }

    /** The bound is in the solver's units, and infinite if nothing beats the cutoff. */
    private Solution run(Statement statement, double cutoff) {
        Optimisation.Options options = statement.program.options;
        Runnable atEachNode = () -> {
            if (--nodesLeft <= 0 || progress.shouldStop()) {
                options.time_abort = 0;
            }
        };
        ProofTracker.Guide guide = new ProofTracker.Guide(
                Arrays.stream(statement.binaries.columns())
                        .mapToDouble(option -> reach(statement, option))
                        .toArray(),
                cutoff,
                () -> statement.nodes.lastFailed() || options.time_abort == 0,
                atEachNode);
        AtomicReference<ProofTracker> tracker = new AtomicReference<>();
        // One worker, so that the same problem gives the same plan.
        options.integer(IntegerStrategy.newConfigurable()
                .withParallelism(() -> 1)
                .withGMICutConfiguration(null)
                .withGapTolerance(NumberContext.of(12, 8))
                .withModelStrategyFactory((simplified, strategy) -> {
                    tracker.set(new ProofTracker(simplified, strategy, guide));
                    return tracker.get();
                }));

        Optimisation.Result result = statement.program.minimise();

        nodesLeft--;
        boolean found = result.getState().isFeasible() && result.getValue() < cutoff;
        // Without a watch, the presolver has decided the whole problem.
        double left =
                tracker.get() == null ? Double.POSITIVE_INFINITY : tracker.get().bound();
        return new Solution(
                Optional.of(result)
                        .filter(each -> found)
                        .map(each -> model.options().with(model.base(), statement.binaries.taken(each))),
                Math.min(
                        found ? result.getValue() : Double.POSITIVE_INFINITY,
                        left < cutoff ? left : Double.POSITIVE_INFINITY));
    }

    /** How much an option changes the currents. */
    private double reach(Statement statement, int option) {
        return model.isForLoss() || statement.isQuadratic() && model.sumsViolations()
                ? model.loss().singles()[option] - model.loss().gradients()[option]
                : model.rows().groups().stream()
                        .flatMap(group -> group.rows().stream())
                        .mapToDouble(row -> Math.hypot(row.re()[option], row.isComplex() ? row.im()[option] : 0))
                        .sum();
    }
}
