package org.phasewright.solver.broyden.internal;

import java.util.List;
import java.util.Optional;
import org.phasewright.solver.FlowResult;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.Network;
import org.phasewright.solver.PreparedFlow;
import org.phasewright.solver.Progress;
import org.phasewright.solver.SolverException;
import org.phasewright.solver.Voltages;
import org.phasewright.solver.nodal.Assembly;
import org.phasewright.solver.nodal.RoughFlow;
import org.phasewright.solver.nodal.SideBySideFlow;

/** One prepared network. Chooses the starting matrix, and keeps to the upper of the power flow's solutions. */
final class BroydenFlow implements PreparedFlow, SideBySideFlow, RoughFlow {
    /** A constant-power load also has a solution at low voltage, which for a lagging load lies below this. */
    private static final double SUSPECT_PU = 0.71;

    private static final int RAMP_STEPS = 20;
    /** Side by side, each node takes about 9 kB on each thread. */
    private static final int MOST_LANE_NODES = 12_000;

    private final Network network;
    private final Structure structure;
    private final double tolerance;
    private final int maxIterations;
    private BroydenIteration plain;
    private BroydenIteration anchored;
    private LaneIteration lanes;

    BroydenFlow(Network network, Structure structure, Assembly assembly, double tolerance, int maxIterations)
            throws SolverException {
        this.network = network;
        this.structure = structure;
        this.tolerance = tolerance;
        this.maxIterations = maxIterations;
        try {
            plain = new BroydenIteration(new Residual(network, structure, assembly), maxIterations);
        } catch (SolverException singular) {
            anchored = anchored();
        }
    }

    private BroydenIteration anchored() throws SolverException {
        return new BroydenIteration(Residual.anchored(network, structure), maxIterations);
    }

    @Override
    public FlowResult solve(LoadState loads, Optional<Voltages> start, Progress progress) {
        return solve(loads, start, tolerance, progress);
    }

    @Override
    public FlowResult solve(LoadState loads, Optional<Voltages> start, double rough, Progress progress) {
        double within = Math.max(tolerance, rough);
        if (plain == null) {
            return upper(anchored, loads, start, within, progress);
        }
        FlowResult result = upper(plain, loads, start, within, progress);
        if (result.voltages().isPresent() || result.status() == FlowResult.Status.CANCELLED) {
            return result;
        }
        try {
            anchored = anchored == null ? anchored() : anchored;
        } catch (SolverException singular) {
            return result;
        }
        FlowResult second = upper(anchored, loads, Optional.empty(), within, progress);
        return second.voltages().isPresent() ? second : result;
    }

    @Override
    public Optional<List<FlowResult>> solveAll(List<LoadState> states, Progress progress) {
        if (plain == null || network.nodes().size() > MOST_LANE_NODES) {
            return Optional.empty();
        }
        lanes = lanes == null ? new LaneIteration(plain.residual(), network.ratedLoads()) : lanes;
        return lanes.run(states, tolerance, maxIterations, SUSPECT_PU, progress);
    }

    /** Where a voltage is suspect, raises the load by degrees, each time from the last solution. */
    private static FlowResult upper(
            BroydenIteration iteration, LoadState loads, Optional<Voltages> start, double within, Progress progress) {
        FlowResult result = iteration.run(loads, start, within, progress);
        if (result.voltages().isEmpty() || !iteration.hasSunkBelow(SUSPECT_PU)) {
            return result;
        }
        Optional<Voltages> previous = Optional.empty();
        for (int step = 1; step <= RAMP_STEPS && result.voltages().isPresent(); step++) {
            // The steps shrink towards the end, where the two solutions lie close together.
            result = iteration.run(
                    loads.times(1 - Math.pow(1 - (double) step / RAMP_STEPS, 2)), previous, within, progress);
            previous = result.voltages();
        }
        return result;
    }
}
