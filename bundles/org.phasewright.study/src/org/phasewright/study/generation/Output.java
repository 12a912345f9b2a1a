package org.phasewright.study.generation;

/**
 * The shares of their output that plants give in an operating condition.
 *
 * @param solar at rated loads, of full sun
 * @param charging of what a battery takes
 */
public record Output(double machines, double solar, double discharging, double charging) {
    /** Batteries charge as far as generation is off, which is the harder case either way. */
    public static Output of(double share) {
        return new Output(share, share, share, Math.max(0, 1 - share));
    }
}
