package org.phasewright.study.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Network;
import org.phasewright.solver.OperatingPoint;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Voltages;
import org.phasewright.study.circuit.Control;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.Envelope;
import org.phasewright.study.flow.NoSolutionException;
import org.phasewright.study.flow.Schedule;
import org.phasewright.study.flow.Simulation;
import org.phasewright.study.flow.State;
import org.phasewright.study.flow.Violation;

/** Judges assignments by the full power flow, each once. It may be used from several threads. */
final class Assessor {
    /** Operating points are sampled so that together they hold at most this many voltages. */
    private static final int MOST_VOLTAGES = 400_000;

    private final Engine engine;
    private final Schedule schedule;
    private final MoveCatalogue catalogue;
    private final Allowance allowance;
    /** Where the controls stand today, at each step. */
    private final List<List<Control.Position>> positions = new ArrayList<>();

    private final Map<Assignment, Verdict> verdicts = new ConcurrentHashMap<>();
    private Network gaugedNetwork;
    private Function<Voltages, Envelope> gauge;

    Assessor(Engine engine, Schedule schedule, MoveCatalogue catalogue) throws NoSolutionException {
        this.engine = engine;
        this.schedule = schedule;
        this.catalogue = catalogue;
        Simulation simulation = engine.simulate(engine.circuit().network());
        double loss = run(simulation, positions);
        verdicts.put(Assignment.unchanged(catalogue.units().size()), new Verdict(loss, 0, 0, Optional.empty(), false));
        allowance = new Allowance(simulation.envelope().violations());
    }

    /** The work of one assessment: nodes times load states. */
    double cost() {
        return (double) engine.circuit().network().nodes().size() * schedule.size();
    }

    Verdict judge(Assignment assignment) {
        Verdict verdict = verdicts.get(assignment);
        if (verdict == null) {
            Simulation simulation = engine.simulate(catalogue.network(assignment));
            try {
                List<List<Control.Position>> reached = new ArrayList<>();
                verdict = verdict(run(simulation, reached), simulation.envelope(), !reached.equals(positions));
            } catch (NoSolutionException e) {
                verdict = Verdict.UNSOLVED;
            }
            verdicts.put(assignment, verdict);
        }
        return verdict;
    }

    private Verdict verdict(double loss, Envelope envelope, boolean controlsMoved) {
        List<Violation> violations = envelope.violations();
        return new Verdict(
                loss,
                violations.stream().mapToDouble(allowance::beyond).sum(),
                allowance.beyondOverall(violations),
                violations.stream()
                        .filter(each -> allowance.beyond(each) > 0)
                        .max(Comparator.comparingDouble(allowance::beyond)),
                controlsMoved);
    }

    synchronized boolean allows(Network network, Voltages predicted, LimitRule rule) {
        if (network != gaugedNetwork) {
            gaugedNetwork = network;
            gauge = engine.gauge(network);
        }
        return verdict(0, gauge.apply(predicted), false).isAllowed(rule);
    }

    /** Returns the loss, and adds where the controls end at each step to the list. */
    private double run(Simulation simulation, List<List<Control.Position>> reached) throws NoSolutionException {
        double sum = 0;
        for (int i = 0; i < schedule.size(); i++) {
            State state = simulation.solve(schedule.moment(i), Progress.NONE);
            sum += state.reading().lossKva().re();
            reached.add(state.positions());
        }
        return sum * schedule.weight();
    }

    /** The loss that controls save by moving from where they stand today; empty if the flow does not solve with them held. */
    OptionalDouble savedByControls(Assignment assignment) {
        Verdict verdict = judge(assignment);
        if (!verdict.controlsMoved()) {
            return OptionalDouble.of(0);
        }
        Simulation simulation = engine.simulate(catalogue.network(assignment));
        double sum = 0;
        try {
            for (int i = 0; i < schedule.size(); i++) {
                sum += simulation
                        .solveHeld(schedule.moment(i), positions.get(i))
                        .reading()
                        .lossKva()
                        .re();
            }
        } catch (NoSolutionException e) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(sum * schedule.weight() - verdict.loss());
    }

    /** The assignments seen so far that solve and are safe but that the rule refuses, the lowest loss first. */
    List<Assignment> refused(LimitRule rule) {
        return verdicts.entrySet().stream()
                .filter(entry -> Double.isFinite(entry.getValue().loss())
                        && !entry.getValue().isAllowed(rule)
                        && catalogue.crossings(entry.getKey()) == 0)
                .sorted(Comparator.<Map.Entry<Assignment, Verdict>>comparingDouble(
                                entry -> entry.getValue().loss())
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey)
                .toList();
    }

    List<OperatingPoint> operatingPoints(Assignment assignment) {
        // Where it matters which customer peaks when, few are moved and the network is small: then every step is kept.
        int nodes = engine.circuit().network().nodes().size();
        int count = Math.min(
                schedule.size(),
                Math.max(
                        24,
                        Math.min(
                                MOST_VOLTAGES / Math.max(1, catalogue.units().size()) / 4,
                                12 * MOST_VOLTAGES / nodes)));
        Simulation simulation = engine.simulate(catalogue.network(assignment));
        List<OperatingPoint> points = new ArrayList<>();
        // One random step from each stretch, since a fixed stride could meet the same hour of each day.
        Random random = new Random(1);
        try {
            for (int i = 0; i < count; i++) {
                int from = (int) ((long) i * schedule.size() / count);
                int length = (int) ((i + 1L) * schedule.size() / count) - from;
                int index = from + random.nextInt(length);
                State state = simulation.solve(schedule.moment(index), Progress.NONE);
                points.add(new OperatingPoint(
                        state.network(), state.loads(), state.voltages(), schedule.weight() * length));
            }
        } catch (NoSolutionException e) {
            return List.of();
        }
        return points;
    }
}
