package org.phasewright.study.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.Progress;
import org.phasewright.study.circuit.Control;
import org.phasewright.study.conditions.LoadStates;
import org.phasewright.study.flow.Bands;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.Moment;
import org.phasewright.study.flow.Regulation;
import org.phasewright.study.flow.Simulation;
import org.phasewright.study.flow.State;
import org.phasewright.study.measuring.Envelope;
import org.phasewright.study.results.StateTotals;

/**
 * How regulators are solved: in their real steps, or in the middle of their bands.
 *
 * @param regulation empty for real steps
 * @param tolerance how near to the middle, in per unit
 */
public record Taps(Optional<Regulation> regulation, Bands bands, double tolerance) {
    public static final Taps REAL = new Taps(Optional.empty(), Bands.NONE, 0);

    /** It leaves a few millionths of the loss open. */
    private static final double FOR_RANKING = 2e-6;

    /** Where the loss ranks no plan, and again on a large feeder. Both together are still a fortieth of half a usual band. */
    private static final double COARSER = 10;

    private static final int LARGE_NODES = 2000;

    /** The real steps if no regulator acts. */
    public static Taps midBand(Engine engine, Moment typical) throws NoSolutionException {
        Optional<Regulation> regulation = Regulation.of(engine, typical);
        boolean large = engine.circuit().network().nodes().size() > LARGE_NODES;
        return regulation.isEmpty()
                ? REAL
                : new Taps(regulation, new Bands(engine, regulation.get()), FOR_RANKING * (large ? COARSER : 1));
    }

    public boolean areCentred() {
        return regulation.isPresent();
    }

    /** For states whose loss ranks no plan. */
    public Taps roughly() {
        return areCentred() ? new Taps(regulation, bands, tolerance * COARSER) : this;
    }

    State solve(Simulation simulation, Moment moment) throws NoSolutionException {
        return areCentred()
                ? simulation.solveMidBand(moment, regulation.get(), tolerance)
                : simulation.solve(moment, Progress.NONE);
    }

    /** @param like the positions that a similar network had in each state, to start from; empty if there is none */
    public Run solve(Simulation simulation, LoadStates states, List<List<Control.Position>> like)
            throws NoSolutionException {
        simulation.afresh();
        List<StateTotals> totalsByState = new ArrayList<>();
        List<List<Control.Position>> positions = new ArrayList<>();
        double loss = 0;
        State state = null;
        for (int i = 0; i < states.size(); i++) {
            if (!like.isEmpty()) {
                simulation.from(
                        i == 0
                                ? like.get(0)
                                : regulation.orElseThrow().shifted(state.positions(), like.get(i - 1), like.get(i)));
            }
            state = solve(simulation, states.moments().apply(i));
            loss += states.weights()[i] * state.totals().lossKva().re();
            totalsByState.add(state.totals());
            positions.add(state.positions());
        }
        Envelope envelope = simulation.envelope();
        return new Run(
                loss,
                envelope,
                envelope.breaches(bands),
                totalsByState,
                positions,
                Optional.of(state).filter(last -> states.size() == 1));
    }
}
