package org.phasewright.study.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Network;
import org.phasewright.solver.Objective;
import org.phasewright.solver.Voltages;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.Simulation;
import org.phasewright.study.flow.State;
import org.phasewright.study.limits.Baseline;
import org.phasewright.study.limits.Baselines;
import org.phasewright.study.limits.Excess;
import org.phasewright.study.limits.Figures;
import org.phasewright.study.limits.LimitRule;
import org.phasewright.study.limits.Run;
import org.phasewright.study.measuring.Envelope;

/** Judges assignments by the full power flow, each once. It may be used from several threads. */
public final class Assessor {
    /** Balancers ask for the limits of a plan soon after assessing it, so the flows of the last few are kept. */
    private static final int KEPT_RUNS = 128;

    /** Baselines are told apart by identity, since comparing them would compare whole flows. */
    private record Key(Assignment assignment, int baseline) {}

    private final Engine engine;
    private final MoveCatalogue catalogue;
    private final Baselines baselines;
    private final boolean whole;
    private final List<Baseline> numbered;
    private final Map<Key, Figures> figures = new ConcurrentHashMap<>();
    private final Map<Assignment, Excess> excesses = new ConcurrentHashMap<>();
    private final Map<Key, Optional<Run>> runs = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true));
    private Network gaugedNetwork;
    private Function<Voltages, Envelope> gauge;

    /** @param whole whether the studied states are all steps of the period */
    public Assessor(Engine engine, MoveCatalogue catalogue, Baselines baselines, boolean whole) {
        this.engine = engine;
        this.catalogue = catalogue;
        this.baselines = baselines;
        this.whole = whole;
        numbered = Stream.concat(Stream.of(baselines.studied()), baselines.judged().stream())
                .toList();
    }

    public Engine engine() {
        return engine;
    }

    public Baselines baselines() {
        return baselines;
    }

    Network network() {
        return engine.circuit().network();
    }

    int steps() {
        return baselines.studied().states().size();
    }

    public boolean isWhole() {
        return whole;
    }

    /** The work of solving the studied states: nodes times their number. */
    public double cost() {
        return (double) network().nodes().size() * steps();
    }

    public Simulation simulate(Assignment assignment) {
        return engine.simulate(catalogue.network(assignment));
    }

    /** What plans are ranked by. */
    public Figures figures(Assignment assignment) {
        return figures(assignment, baselines.valued(), new Flows(assignment));
    }

    /** With real taps, as a flow of the changed feeder would give them. */
    public Figures studiedFigures(Assignment assignment) {
        return figures(assignment, baselines.studied(), new Flows(assignment));
    }

    private Figures figures(Assignment assignment, Baseline baseline, Flows flows) {
        Key key = key(assignment, baseline);
        if (!figures.containsKey(key)) {
            figures.put(key, flows.in(baseline).map(Figures::of).orElse(Figures.UNSOLVED));
        }
        return figures.get(key);
    }

    /** Over the studied states and every condition. */
    public Excess judge(Assignment assignment) {
        Excess excess = excesses.get(assignment);
        if (excess == null) {
            Flows flows = new Flows(assignment);
            excess = Double.isFinite(
                            figures(assignment, baselines.valued(), flows).loss())
                    ? Excess.NONE
                    : Excess.UNSOLVED;
            // What both rules refuse needs no further flow.
            for (int i = 0; i < baselines.judged().size() && excess.byOverall() == 0; i++) {
                Baseline baseline = baselines.judged().get(i);
                Excess here = flows.in(baseline)
                        .map(run -> baseline.allowance().excess(run.breaches()))
                        .orElse(Excess.UNSOLVED);
                excess = excess.plus(i == 0 ? here : here.in(baseline.states().name()));
            }
            excesses.put(assignment, excess);
        }
        return excess;
    }

    /** Empty if some state has no solution. */
    public Optional<Run> run(Assignment assignment, Baseline baseline) {
        return new Flows(assignment).in(baseline);
    }

    private Key key(Assignment assignment, Baseline baseline) {
        int number = 0;
        while (numbered.get(number) != baseline) {
            number++;
        }
        return new Key(assignment, number);
    }

    /** The flows of one assignment, which share the factors of its network. */
    private final class Flows {
        private final Assignment assignment;
        private Simulation simulation;

        Flows(Assignment assignment) {
            this.assignment = assignment;
        }

        Optional<Run> in(Baseline baseline) {
            if (assignment.moves() == 0) {
                return Optional.of(baseline.today());
            }
            Key key = key(assignment, baseline);
            Optional<Run> run = runs.get(key);
            if (run == null) {
                simulation = simulation == null ? simulate(assignment) : simulation;
                run = baseline.solve(simulation);
                synchronized (runs) {
                    runs.put(key, run);
                    if (runs.size() > KEPT_RUNS) {
                        runs.remove(runs.keySet().iterator().next());
                    }
                }
            }
            return run;
        }
    }

    /** In the studied states alone. */
    synchronized boolean allows(Network network, Voltages predicted, LimitRule rule) {
        if (network != gaugedNetwork) {
            gaugedNetwork = network;
            gauge = engine.gauge(network);
        }
        Baseline valued = baselines.valued();
        return valued.allowance()
                .excess(gauge.apply(predicted).breaches(valued.taps().bands()))
                .isAllowed(rule);
    }

    /** The loss that controls save by moving from where they stand today; empty if the flow does not solve with them held. */
    public OptionalDouble savedByControls(Assignment assignment) {
        Baseline studied = baselines.studied();
        Optional<Run> free = engine.controls().isEmpty() ? Optional.empty() : run(assignment, studied);
        if (free.isEmpty() || free.get().positions().equals(studied.today().positions())) {
            return OptionalDouble.of(0);
        }
        Simulation simulation = simulate(assignment);
        double loss = 0;
        try {
            for (int i = 0; i < steps(); i++) {
                State held = simulation.solveHeld(
                        studied.states().moments().apply(i),
                        studied.today().positions().get(i));
                loss += studied.states().weights()[i] * held.totals().lossKva().re();
            }
        } catch (NoSolutionException e) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(loss - free.get().loss());
    }

    /** The assignments seen so far that solve and are safe but that the rule refuses, the lowest value first. */
    List<Assignment> refused(LimitRule rule, Objective objective) {
        return excesses.entrySet().stream()
                .filter(entry -> Double.isFinite(entry.getValue().byEach())
                        && !entry.getValue().isAllowed(rule)
                        && catalogue.crossings(entry.getKey()) == 0)
                .map(Map.Entry::getKey)
                .sorted(Comparator.<Assignment>comparingDouble(
                                plan -> figures(plan).value(objective))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }
}
