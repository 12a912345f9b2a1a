package org.phasewright.solver.miqp.internal.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.phasewright.solver.Assignment;

/** Numbers the options of all groups in one sequence. Each group takes exactly one of its own. */
public final class Options {
    private final int[] first;
    private final int[] groupOf;

    Options(IntStream sizes) {
        int[] counts = sizes.toArray();
        first = new int[counts.length + 1];
        for (int group = 0; group < counts.length; group++) {
            first[group + 1] = first[group] + counts[group];
        }
        groupOf = new int[first[counts.length]];
        for (int group = 0; group < counts.length; group++) {
            Arrays.fill(groupOf, first[group], first[group + 1], group);
        }
    }

    public int groups() {
        return first.length - 1;
    }

    public int count() {
        return groupOf.length;
    }

    /** The group's present connection. The next group's first ends it. */
    public int first(int group) {
        return first[group];
    }

    public int size(int group) {
        return first[group + 1] - first[group];
    }

    public int group(int option) {
        return groupOf[option];
    }

    /** The option's number within its group. */
    public int local(int option) {
        return option - first[groupOf[option]];
    }

    public boolean isMove(int option) {
        return option != first[groupOf[option]];
    }

    /** The options that a plan takes where it differs from another. */
    public int[] changed(Assignment from, Assignment to) {
        return IntStream.range(0, groups())
                .filter(group -> from.option(group) != to.option(group))
                .map(group -> first[group] + to.option(group))
                .toArray();
    }

    public Assignment with(Assignment plan, int... taken) {
        int[] chosen = plan.toArray();
        Arrays.stream(taken).forEach(option -> chosen[groupOf[option]] = local(option));
        return new Assignment(chosen);
    }

    /** The least that up to so many groups add, each by its cheapest option. Staying adds nothing. */
    public double cheapest(IntToDoubleFunction cost, int most) {
        return IntStream.range(0, groups())
                .mapToDouble(group -> IntStream.range(first[group] + 1, first[group + 1])
                        .mapToDouble(cost)
                        .reduce(0, Math::min))
                .sorted()
                .limit(most)
                .sum();
    }
}
