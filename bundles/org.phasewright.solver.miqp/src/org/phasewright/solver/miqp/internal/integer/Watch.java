package org.phasewright.solver.miqp.internal.integer;

import java.util.HashMap;
import java.util.Map;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.optimisation.integer.ModelStrategy;
import org.ojalgo.optimisation.integer.NodeKey;

/**
 * Guides and watches ojAlgo's branch and bound. That reports no bound when it is stopped, so this keeps the values of the nodes
 * that still have a child to be solved.
 */
final class Watch extends ModelStrategy {
    private record Open(double value, int children) {}

    private final Map<Long, Open> open = new HashMap<>();
    private final Runnable atEachNode;
    private final double[] reach;
    private long last = -1;

    private boolean rootSolved;

    /** @param reach how much each integer variable matters */
    Watch(ExpressionsBasedModel program, IntegerStrategy strategy, double[] reach, Runnable atEachNode) {
        super(program, strategy);
        this.reach = reach;
        this.atEachNode = atEachNode;
    }

    /** The least value of the nodes that are left: infinite if none is, and minus that if the root was not solved. */
    double bound() {
        return !rootSolved
                ? Double.NEGATIVE_INFINITY
                : open.values().stream().mapToDouble(Open::value).min().orElse(Double.POSITIVE_INFINITY);
    }

    private void close(NodeKey key) {
        open.computeIfPresent(
                key.parent, (sequence, parent) -> parent.children() == 1 ? null : new Open(parent.value(), 1));
        atEachNode.run();
    }

    @Override
    protected void onNodeSolved(NodeKey key, Optimisation.Result result, double value, boolean minimisation) {
        close(key);
        rootSolved = true;
        last = key.sequence;
    }

    @Override
    protected void markInfeasible(NodeKey key, boolean found, double incumbent) {
        if (key.sequence != last) {
            close(key);
        }
    }

    /** Asked just before a node is split. Gomory's cuts are not used: they cost more nodes here than they save. */
    @Override
    protected boolean isCutRatherThanBranch(
            NodeKey key, int index, double variable, double value, Optimisation.Result best) {
        open.put(key.sequence, new Open(value, 2));
        return false;
    }

    /** The relaxation is weak where it splits a large load, so those are decided first. */
    @Override
    protected double scoreBranch(int index, double down, double up, boolean found) {
        return Math.max(Double.MIN_NORMAL, Math.min(down, up) * (index < reach.length ? reach[index] : 1));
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
