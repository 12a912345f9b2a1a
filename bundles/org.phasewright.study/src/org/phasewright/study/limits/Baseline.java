package org.phasewright.study.limits;

import java.util.List;
import java.util.Optional;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.study.conditions.LoadStates;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.Simulation;
import org.phasewright.study.flow.State;

/** Load states with what the unchanged feeder does in them, against which a plan is held. */
public record Baseline(LoadStates states, Taps taps, Run today, Allowance allowance) {
    public static Baseline of(Engine engine, LoadStates states, Taps taps) throws NoSolutionException {
        Run today = taps.solve(engine.simulate(engine.circuit().network()), states, List.of());
        return new Baseline(states, taps, today, new Allowance(today.breaches()));
    }

    /** Empty if some state has no solution. */
    public Optional<Run> solve(Simulation simulation) {
        try {
            return Optional.of(taps.solve(simulation, states, taps.areCentred() ? today.positions() : List.of()));
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }

    /** One of its states alone. */
    public State solve(Simulation simulation, int index) throws NoSolutionException {
        return taps.solve(
                taps.areCentred() ? simulation.from(today.positions().get(index)) : simulation,
                states.moments().apply(index));
    }
}
