package org.phasewright.solver.miqp.internal.search;

import java.util.Arrays;
import org.phasewright.solver.Progress;
import org.phasewright.solver.miqp.internal.model.PhaseSums;

/**
 * A complete search over some groups, the others held. The changes are split in two parts; all combinations of one part go
 * into a tree, and each of the other asks for its nearest complement. That takes about the root of the number of plans.
 */
final class MeetInTheMiddle {
    /** Which places each part covers, and how many groups it may change. */
    private record Split(int leftTo, int leftChanged, int rightFrom, int rightChanged, double work) {}

    private final PhaseSums sums;
    private final int[] groups;
    private final int[] rest;
    private final int mostMoves;
    private final Split split;

    MeetInTheMiddle(PhaseSums sums, int[] plan, int[] groups, int maxMoves) {
        this.sums = sums;
        this.groups = groups;
        rest = plan.clone();
        Arrays.stream(groups).forEach(group -> rest[group] = 0);
        mostMoves = maxMoves - sums.moves(rest);
        int changed = Math.min(mostMoves, groups.length);
        double[] logSizes = Arrays.stream(groups)
                .mapToDouble(group -> Math.log(sums.options().size(group)))
                .toArray();
        Arrays.parallelPrefix(logSizes, Double::sum);
        int half = (int) Arrays.stream(logSizes)
                .filter(sum -> sum <= logSizes[groups.length - 1] / 2 + 0.9)
                .count();
        // With few moves allowed, the first half of the moves against the second is the smaller split.
        Split byGroups = split(half, changed, half, changed);
        Split byMoves = split(groups.length, (changed + 1) / 2, 0, changed / 2);
        split = byGroups.work() <= byMoves.work() ? byGroups : byMoves;
    }

    private Split split(int leftTo, int leftChanged, int rightFrom, int rightChanged) {
        double left = Combinations.count(sums.options(), groups, 0, leftTo, leftChanged);
        return new Split(
                leftTo,
                leftChanged,
                rightFrom,
                rightChanged,
                left + Combinations.count(sums.options(), groups, rightFrom, groups.length, rightChanged));
    }

    /** The number of combinations that the search holds. */
    double work() {
        return split.work();
    }

    /** Returns whether it ran to the end. */
    boolean search(Ties ties, Progress progress) {
        Combinations left = new Combinations(sums, groups, 0, split.leftTo(), split.leftChanged(), mostMoves);
        Combinations right =
                new Combinations(sums, groups, split.rightFrom(), groups.length, split.rightChanged(), mostMoves);
        PointTree tree = new PointTree(right);
        double[] origin = sums.point(rest);
        int[] asking = {0};
        PointTree.Query query = new PointTree.Query() {
            @Override
            void found(int combination, double distanceSquared) {
                int[] plan = rest.clone();
                left.applyTo(plan, asking[0]);
                right.applyTo(plan, combination);
                ties.offer(plan, Math.sqrt(distanceSquared));
                radiusSquared = ties.radiusSquared();
            }
        };
        query.target = new double[origin.length];
        query.radiusSquared = ties.radiusSquared();
        for (int i = 0; i < left.size(); i++) {
            if (i % 1024 == 0 && progress.shouldStop()) {
                return false;
            }
            asking[0] = i;
            for (int d = 0; d < origin.length; d++) {
                query.target[d] = -origin[d] - left.points[i * origin.length + d];
            }
            query.mostMoves = mostMoves - left.moves[i];
            query.afterPlace = left.lastPlace[i];
            tree.search(query);
        }
        return true;
    }
}
