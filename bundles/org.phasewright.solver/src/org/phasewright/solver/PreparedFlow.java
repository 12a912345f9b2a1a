package org.phasewright.solver;

import java.util.Optional;

/** A network that is ready to be solved, by one thread at a time. */
@FunctionalInterface
public interface PreparedFlow {
    /** @param start the solution of a similar case on the same nodes, which may be ignored */
    FlowResult solve(LoadState loads, Optional<Voltages> start, Progress progress);
}
