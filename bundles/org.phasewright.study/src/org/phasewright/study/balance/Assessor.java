package org.phasewright.study.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Network;
import org.phasewright.solver.OperatingPoint;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Voltages;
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

    /** @param obstacle the violation that rules the assignment out, if one does */
    record Verdict(double loss, Optional<Violation> obstacle) {
        boolean allowed() {
            return Double.isFinite(loss) && obstacle.isEmpty();
        }
    }

    private final Engine engine;
    private final Schedule schedule;
    private final MoveCatalogue catalogue;
    private final Envelope before;
    private Network gaugedNetwork;
    private Function<Voltages, Envelope> gauge;
    private final Map<Assignment, Verdict> verdicts = new ConcurrentHashMap<>();

    Assessor(Engine engine, Schedule schedule, MoveCatalogue catalogue) throws NoSolutionException {
        this.engine = engine;
        this.schedule = schedule;
        this.catalogue = catalogue;
        Simulation simulation = engine.simulate(engine.circuit().network());
        verdicts.put(Assignment.unchanged(catalogue.units().size()), new Verdict(loss(simulation), Optional.empty()));
        before = simulation.envelope();
    }

    Verdict judge(Assignment assignment) {
        Verdict verdict = verdicts.get(assignment);
        if (verdict == null) {
            Simulation simulation = engine.simulate(catalogue.network(assignment));
            try {
                verdict = new Verdict(loss(simulation), simulation.envelope().worseThan(before));
            } catch (NoSolutionException e) {
                verdict = new Verdict(Double.POSITIVE_INFINITY, Optional.empty());
            }
            verdicts.put(assignment, verdict);
        }
        return verdict;
    }

    synchronized boolean allows(Network network, Voltages predicted) {
        if (network != gaugedNetwork) {
            gaugedNetwork = network;
            gauge = engine.gauge(network);
        }
        return gauge.apply(predicted).worseThan(before).isEmpty();
    }

    private double loss(Simulation simulation) throws NoSolutionException {
        double sum = 0;
        for (int i = 0; i < schedule.size(); i++) {
            sum += simulation
                    .solve(schedule.moment(i), Progress.NONE)
                    .reading()
                    .lossKva()
                    .re();
        }
        return sum * schedule.weight();
    }

    /** The lowest loss seen, within a number of moves, that a limit ruled out. */
    Optional<Verdict> bestRuledOut(int moves) {
        return verdicts.entrySet().stream()
                .filter(entry -> entry.getKey().moves() <= moves
                        && entry.getValue().obstacle().isPresent())
                .min(Comparator.<Map.Entry<Assignment, Verdict>>comparingDouble(
                                entry -> entry.getValue().loss())
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getValue);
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
