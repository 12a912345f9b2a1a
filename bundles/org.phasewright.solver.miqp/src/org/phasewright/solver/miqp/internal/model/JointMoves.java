package org.phasewright.solver.miqp.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;

/** The moves across open ties, and their options, none of which may be taken alone. */
public final class JointMoves {
    private final Options options;
    private final List<int[]> all;
    private final BitSet tied = new BitSet();

    JointMoves(BalancingProblem problem, Options options) {
        this.options = options;
        Assignment unchanged = Assignment.unchanged(options.groups());
        all = problem.jointMoves().stream()
                .map(plan -> options.changed(unchanged, plan))
                .toList();
        all.stream()
                .flatMapToInt(Arrays::stream)
                .distinct()
                .filter(k -> !Double.isFinite(
                        problem.assess(options.with(unchanged, k)).loss()))
                .forEach(tied::set);
    }

    /** The options of each. */
    public List<int[]> all() {
        return all;
    }

    public BitSet tied() {
        return (BitSet) tied.clone();
    }

    /** Whether each tied option of the plan is part of a joint move that it makes whole. */
    boolean holdIn(Assignment plan) {
        BitSet alone = tied();
        IntPredicate taken = k -> plan.option(options.group(k)) == options.local(k);
        all.stream()
                .filter(joint -> Arrays.stream(joint).allMatch(taken))
                .flatMapToInt(Arrays::stream)
                .forEach(alone::clear);
        return alone.stream().noneMatch(taken);
    }
}
