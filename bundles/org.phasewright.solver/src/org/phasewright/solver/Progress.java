package org.phasewright.solver;

/** A solver's line to the user. It may be called from any thread. */
public interface Progress {
    /** Never stops, and shows nothing. */
    Progress NONE = () -> false;

    /** True once the user has cancelled or time is up: return what you have. */
    boolean shouldStop();

    /** @param fraction of the work that is done, from 0 to 1 */
    default void report(String task, double fraction) {
        // Showing progress is optional.
    }
}
