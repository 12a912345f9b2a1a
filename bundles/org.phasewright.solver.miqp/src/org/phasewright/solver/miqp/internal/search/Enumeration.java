package org.phasewright.solver.miqp.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.miqp.internal.model.Options;

/** Counts and lists the plans that have a given number of moves. */
final class Enumeration {
    private Enumeration() {}

    /** The number of plans with up to so many moves. */
    static double count(Options options, int moves) {
        return Arrays.stream(
                        counts(options, IntStream.range(0, options.groups()).toArray(), moves))
                .sum();
    }

    /** At each index up to {@code most}, the number of plans that move so many of the given groups. */
    static double[] counts(Options options, int[] groups, int most) {
        double[] counts = new double[Math.min(most, groups.length) + 1];
        counts[0] = 1;
        for (int group : groups) {
            for (int moves = counts.length - 1; moves > 0; moves--) {
                counts[moves] += counts[moves - 1] * (options.size(group) - 1);
            }
        }
        return counts;
    }

    static List<Assignment> plans(Options options, int moves) {
        List<Assignment> plans = new ArrayList<>();
        extend(options, new int[options.groups()], 0, moves, plans);
        return plans;
    }

    private static void extend(Options options, int[] plan, int from, int moves, List<Assignment> plans) {
        if (moves == 0) {
            plans.add(new Assignment(plan));
            return;
        }
        for (int group = from; group < plan.length; group++) {
            for (plan[group] = 1; plan[group] < options.size(group); plan[group]++) {
                extend(options, plan, group + 1, moves - 1, plans);
            }
            plan[group] = 0;
        }
    }
}
