package org.phasewright.solver.nodal;

import java.util.Optional;
import org.phasewright.solver.FlowResult;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Voltages;

/** A prepared network that can stop early, for states whose taps are only roughly in place anyway. */
public interface RoughFlow {
    /** As {@link org.phasewright.solver.PreparedFlow#solve}, with the given tolerance in per unit if that is the wider. */
    FlowResult solve(LoadState loads, Optional<Voltages> start, double tolerance, Progress progress);
}
