package org.phasewright.solver;

import java.util.Optional;

/**
 * How a power flow ended.
 *
 * @param voltages present, and finite, exactly if it converged
 * @param cause why it did not converge; otherwise empty text
 */
public record FlowResult(Status status, int iterations, Optional<Voltages> voltages, String cause) {
    /** The ways in which a power flow ends. */
    public enum Status {
        CONVERGED,
        ITERATION_LIMIT,
        CANCELLED,
        FAILED
    }

    public static FlowResult converged(int iterations, Voltages voltages) {
        return new FlowResult(Status.CONVERGED, iterations, Optional.of(voltages), "");
    }

    public static FlowResult unsolved(Status status, int iterations, String cause) {
        return new FlowResult(status, iterations, Optional.empty(), cause);
    }
}
