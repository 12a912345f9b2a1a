package org.phasewright.solver;

import java.util.Arrays;

/** A way to reconnect three phases, named by where a, b and c go. */
public enum Permutation {
    ABC(0, 1, 2),
    BCA(1, 2, 0),
    CAB(2, 0, 1),
    ACB(0, 2, 1),
    BAC(1, 0, 2),
    CBA(2, 1, 0);

    private final int[] targets;

    Permutation(int... targets) {
        this.targets = targets;
    }

    /** Where a phase goes; 0, 1 and 2 are a, b and c. */
    public int target(int phase) {
        return targets[phase];
    }

    /** False where a three-phase motor would turn backwards. */
    public boolean keepsSequence() {
        return (targets[0] + 1) % 3 == targets[1];
    }

    /** This, followed by the other. */
    public Permutation then(Permutation other) {
        return of(other.target(target(0)), other.target(target(1)));
    }

    /** The one that sends a and b to the given, different phases. */
    public static Permutation of(int targetOfA, int targetOfB) {
        return Arrays.stream(values())
                .filter(each -> each.target(0) == targetOfA && each.target(1) == targetOfB)
                .findFirst()
                .orElseThrow();
    }
}
