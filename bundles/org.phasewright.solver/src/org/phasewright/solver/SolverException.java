package org.phasewright.solver;

/** A solver declines a network or a problem. The message tells the user why. */
public final class SolverException extends Exception {
    public SolverException(String message) {
        super(message);
    }
}
