package org.phasewright.solver;

/**
 * One conductor at one bus.
 *
 * @param bus index into {@link Network#buses()}
 * @param conductor 1, 2 and 3 are phases a, b and c; higher numbers are neutrals and the like
 * @param baseVolts the voltage to ground that counts as 1 pu
 */
public record Node(int bus, int conductor, double baseVolts) {
    /** Stands in place of a node index for the ground, which is at zero volts. */
    public static final int GROUND = -1;
}
