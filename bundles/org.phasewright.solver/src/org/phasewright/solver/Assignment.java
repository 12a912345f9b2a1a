package org.phasewright.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The chosen option of every unit. Option 0 leaves a unit where it is. */
public final class Assignment implements Comparable<Assignment> {
    private final int[] options;
    private final int moves;

    public Assignment(int... options) {
        this.options = options.clone();
        int count = 0;
        for (int option : options) {
            count += option == 0 ? 0 : 1;
        }
        moves = count;
    }

    public static Assignment unchanged(int units) {
        return new Assignment(new int[units]);
    }

    public int size() {
        return options.length;
    }

    public int option(int unit) {
        return options[unit];
    }

    public int moves() {
        return moves;
    }

    public int[] movedUnits() {
        return IntStream.range(0, options.length)
                .filter(unit -> options[unit] != 0)
                .toArray();
    }

    public int[] toArray() {
        return options.clone();
    }

    public Assignment with(int unit, int option) {
        int[] changed = toArray();
        changed[unit] = option;
        return new Assignment(changed);
    }

    /** Fewer moves first, then a fixed order that keeps results repeatable. */
    @Override
    public int compareTo(Assignment other) {
        return moves != other.moves ? Integer.compare(moves, other.moves) : Arrays.compare(options, other.options);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Assignment assignment && Arrays.equals(options, assignment.options);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(options);
    }

    @Override
    public String toString() {
        return Arrays.toString(options);
    }
}
