package org.phasewright.solver.miqp.internal.integer;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.optimisation.integer.ModelStrategy;
import org.ojalgo.optimisation.integer.NodeKey;

/**
 * Guides and watches ojAlgo's branch and bound. That reports no bound when it is stopped, takes a node that failed for one
 * without a solution, and may end with its last good node unsolved. So this keeps the nodes that still have a child to be solved,
 * and only they say what has been proved.
 */
final class ProofTracker extends ModelStrategy {
    /**
     * @param reach how much each integer variable matters
     * @param cutoff what a plan must beat: the value of the warm start
     * @param failed whether the node just tried was left undecided
     */
    record Guide(double[] reach, double cutoff, BooleanSupplier failed, Runnable atEachNode) {}

    private record Open(double value, int children) {}

    private final Guide guide;
    private final Map<Long, Open> open = new HashMap<>();
    private long last = -1;
    private boolean rootDecided;

    ProofTracker(ExpressionsBasedModel program, IntegerStrategy strategy, Guide guide) {
        super(program, strategy);
        this.guide = guide;
    }

    /** The least value of the nodes that are left: infinite if none is, and minus that if the root was not solved. */
    double bound() {
        return rootDecided
                ? open.values().stream().mapToDouble(Open::value).min().orElse(Double.POSITIVE_INFINITY)
                : Double.NEGATIVE_INFINITY;
    }

    private void close(NodeKey key) {
        rootDecided = true;
        open.computeIfPresent(
                key.parent, (sequence, parent) -> parent.children() == 1 ? null : new Open(parent.value(), 1));
    }

    @Override
    protected void onNodeSolved(NodeKey key, Optimisation.Result result, double value, boolean minimisation) {
        close(key);
        last = key.sequence;
        guide.atEachNode().run();
    }

    @Override
    protected void markInfeasible(NodeKey key, boolean found, double incumbent) {
        if (key.sequence != last && !guide.failed().getAsBoolean()) {
            close(key);
        }
        guide.atEachNode().run();
    }

    @Override
    protected boolean isGoodEnough(Optimisation.Result best, double value) {
        return value < guide.cutoff() && super.isGoodEnough(best, value);
    }

    /** Asked just before a node is split. No cuts are made, so that each node is solved once. */
    @Override
    protected boolean isCutRatherThanBranch(
            NodeKey key, int index, double variable, double value, Optimisation.Result best) {
        open.put(key.sequence, new Open(value, 2));
        return false;
    }

    /** The relaxation is weak where it splits a large load, so those are decided first. */
    @Override
    protected double scoreBranch(int index, double down, double up, boolean found) {
        return Math.max(
                Double.MIN_NORMAL, Math.min(down, up) * (index < guide.reach().length ? guide.reach()[index] : 0));
    }

    @Override
    protected void initialise() {
        open.clear();
    }

    @Override
    protected void markInteger(NodeKey key, Optimisation.Result result) {
        // The solver keeps its own incumbent.
    }

    @Override
    protected void onCutFailure() {
        // There are no cuts.
    }

    @Override
    protected void onCutSuccess(NodeKey key) {
        // There are no cuts.
    }
}
