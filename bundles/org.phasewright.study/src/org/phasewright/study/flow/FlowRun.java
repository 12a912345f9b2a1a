package org.phasewright.study.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.phasewright.common.text.Wording;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.PhaseLoad;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.Progress;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.circuit.Contraction;
import org.phasewright.study.circuit.SupplyPhases;
import org.phasewright.study.measuring.Envelope;
import org.phasewright.study.measuring.Tally;
import org.phasewright.study.plugins.Chosen;
import org.phasewright.study.results.Breaches;
import org.phasewright.study.results.Extremes;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.FlowDetail;
import org.phasewright.study.results.Violation;

/** Runs a circuit's power flow over a period. */
public final class FlowRun {
    /** With fewer steps, contracting the circuit costs more than it saves. */
    private static final int CONTRACT_FROM_STEPS = 48;

    private FlowRun() {}

    /** The smaller circuit on which the schedule's steps are solved, if that pays. */
    public static Optional<Contraction> contraction(Circuit circuit, Schedule schedule) {
        return schedule.size() < CONTRACT_FROM_STEPS ? Optional.empty() : Contraction.of(circuit);
    }

    /** For one of many variants of a feeder that has been validated. Only cancelling reaches the user. */
    public static Flow quietly(Feeder variant, Chosen<PowerFlowSolver> solver, Period period, Progress user)
            throws BadDataException, NoSolutionException {
        if (user.shouldStop()) {
            throw new CancellationException();
        }
        Circuit circuit = Circuit.of(variant);
        return of(new Engine(circuit, solver), new Schedule(circuit, period), user::shouldStop);
    }

    public static Flow of(Engine engine, Schedule schedule, Progress progress) throws NoSolutionException {
        long start = System.nanoTime();
        Circuit circuit = engine.circuit();
        Optional<Contraction> contraction = contraction(circuit, schedule);

        Engine stepping = contraction
                .map(each -> new Engine(each.circuit(), engine.solver()))
                .orElse(engine);
        Stepping steps = new Stepping(stepping, contraction, schedule, progress);
        Tally tally;
        try {
            tally = steps.run();
        } catch (Stepping.Unsolved e) {
            throw Collapse.explain(engine, schedule, e.index, e.getMessage(), progress);
        }
        State peak = tally.peak;
        Envelope envelope = tally.runs
                .map(each -> each.widen(tally.envelope, stepping.limits(), engine.limits()))
                .orElse(tally.envelope);
        if (contraction.isPresent()) {
            peak = engine.simulate(circuit.network())
                    .from(peak.positions())
                    .solveAsGiven(schedule.moment(tally.peakIndex).with(peak.loads()), progress)
                    .storing(peak.storedPercent());
        }
        Breaches breaches = envelope.breaches(Bands.NONE);
        double seconds = (System.nanoTime() - start) / 1e9;
        List<String> warnings = tally.unsettled.isEmpty()
                ? List.of()
                : List.of(hunting(circuit.feeder(), List.copyOf(tally.unsettled)));
        PhaseLoad load = new SupplyPhases(circuit)
                .load(IntStream.range(0, circuit.customers().size()), schedule.meanLoads());
        return new Flow(
                engine.solver().id(),
                schedule.period(),
                tally.iterations,
                seconds,
                steps.totalsByState(),
                schedule.weight(),
                load,
                new Extremes(
                        envelope.minPu(),
                        envelope.maxPu(),
                        tally.envelope.worstUnbalancePercent(),
                        tally.neutrals.volts(),
                        tally.neutrals.amps(),
                        Arrays.stream(Violation.Kind.values())
                                .flatMap(kind -> envelope.worst(kind).stream())
                                .toList()),
                breaches.ofElements(),
                breaches,
                warnings,
                tally.devices.of(circuit),
                new FlowDetail(engine, peak, schedule.step(tally.peakIndex)));
    }

    /** @param steps 0 for rated loads */
    private static String hunting(Feeder feeder, List<Integer> steps) {
        String when = steps.get(0) == 0
                ? "at rated loads"
                : "in " + Wording.count(steps.size(), "step") + " ("
                        + Wording.some(steps.stream().map(String::valueOf).toList()) + ")";
        return "The controls hunt " + when + "; their last state is shown. Widen the bands of regulators and capacitors"
                + (feeder.getInverterControls().isEmpty()
                        ? "."
                        : ", or flatten the curves of "
                                + Wording.some(feeder.getInverterControls().stream()
                                        .map(Elements::label)
                                        .toList()) + ".");
    }
}
