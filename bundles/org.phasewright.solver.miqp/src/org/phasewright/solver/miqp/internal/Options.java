package org.phasewright.solver.miqp.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Numbers the options of all groups in one sequence. Each group takes exactly one of its own. */
final class Options {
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

    int groups() {
        return first.length - 1;
    }

    int count() {
        return groupOf.length;
    }

    /** The group's present connection. The next group's first ends it. */
    int first(int group) {
        return first[group];
    }

    int size(int group) {
        return first[group + 1] - first[group];
    }

    int group(int option) {
        return groupOf[option];
    }

    /** The option's number within its group. */
    int local(int option) {
        return option - first[groupOf[option]];
    }

    boolean isMove(int option) {
        return option != first[groupOf[option]];
    }
}
