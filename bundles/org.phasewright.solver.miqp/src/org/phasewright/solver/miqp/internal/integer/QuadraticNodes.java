package org.phasewright.solver.miqp.internal.integer;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.convex.ConvexSolver;

/**
 * ojAlgo's convex solver for the nodes of a quadratic program, with two faults of 57.1 put right. It reports values in an internal
 * scale that differs from node to node, and where it breaks a cycle it may call a poor point optimal. By either the branch and bound
 * would discard good nodes, so each node gets the value of its {@link Certificate}.
 */
final class QuadraticNodes extends ExpressionsBasedModel.Integration<ConvexSolver> {
    /** The active-set method can cycle where many constraints meet. */
    private static final int MOST_ITERATIONS = 400;
    /** In the solver's units: under what closes a gap. */
    private static final double GOOD_SLACK = 5e-5;

    private static final double WHOLE = 1e-6;

    private final Supplier<Quadratic> objective;
    private boolean failed;

    QuadraticNodes(Supplier<Quadratic> objective) {
        this.objective = objective;
    }

    /** Whether the last node ended with neither a solution nor a proof that it has none. Asking clears that. */
    boolean lastFailed() {
        boolean was = failed;
        failed = false;
        return was;
    }

    @Override
    public boolean isCapable(ExpressionsBasedModel model) {
        return ConvexSolver.INTEGRATION.isCapable(model);
    }

    @Override
    public ConvexSolver build(ExpressionsBasedModel model) {
        // Its other method, ADMM, is too inexact for nodes to be discarded by.
        model.options.convex().algorithm(ConvexSolver.Algorithm.ACTIVE_SET);
        model.options.sparse = false;

        return ConvexSolver.INTEGRATION.build(model);
    }

    @Override
    public Optimisation.Result toSolverState(Optimisation.Result state, ExpressionsBasedModel model) {
        // This is called before each solve. The options are those of the branch and bound too, which reads this one
        // between nodes.
        model.options.iterations_abort = MOST_ITERATIONS;
        return ConvexSolver.INTEGRATION.toSolverState(state, model);
    }

    @Override
    public Optimisation.Result toModelState(Optimisation.Result state, ExpressionsBasedModel model) {
        Optimisation.Result result = ConvexSolver.INTEGRATION.toModelState(state, model);
        model.options.iterations_abort = Integer.MAX_VALUE;
        failed = !result.getState().isOptimal() && result.getState() != Optimisation.State.INFEASIBLE;
        if (!result.getState().isOptimal()) {
            return result;
        }
        Certificate certain = Certificate.of(objective.get(), model, result.toRawCopy1D(), GOOD_SLACK);
        // A whole point ends its node, which is right only if nothing there is lower.
        failed = Double.isInfinite(certain.least())
                || certain.slack() > GOOD_SLACK
                        && Arrays.stream(certain.point()).allMatch(x -> Math.abs(x - Math.rint(x)) < WHOLE);
        return Optimisation.Result.of(
                certain.least(), failed ? Optimisation.State.FAILED : Optimisation.State.OPTIMAL, certain.point());
    }

    @Override
    protected int getIndexInSolver(ExpressionsBasedModel model, Variable variable) {
        return getIndexOfFreeInSolver(model, variable);
    }
}
