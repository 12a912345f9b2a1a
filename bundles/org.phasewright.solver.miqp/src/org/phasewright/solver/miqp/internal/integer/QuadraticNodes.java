package org.phasewright.solver.miqp.internal.integer;

import java.util.function.ToDoubleFunction;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.convex.ConvexSolver;

/**
 * ojAlgo's convex solver for the nodes of a quadratic program, with their values put right. In 57.1 it reports them in an internal
 * scale that differs from node to node, by which the branch and bound discards good nodes and calls a poor plan optimal.
 */
final class QuadraticNodes extends ExpressionsBasedModel.Integration<ConvexSolver> {
    /** The active-set method can cycle where many constraints meet. */
    private static final int MOST_ITERATIONS = 400;

    private final ToDoubleFunction<Optimisation.Result> objective;
    private boolean failed;

    QuadraticNodes(ToDoubleFunction<Optimisation.Result> objective) {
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
        return result.withValue(objective.applyAsDouble(result));
    }

    @Override
    protected int getIndexInSolver(ExpressionsBasedModel model, Variable variable) {
        return getIndexOfFreeInSolver(model, variable);
    }
}
