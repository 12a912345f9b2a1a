package org.phasewright.study.flow;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.phasewright.model.Feeder;
import org.phasewright.model.Generator;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.Progress;
import org.phasewright.solver.nodal.SideBySideFlow;
import org.phasewright.study.circuit.Contraction;
import org.phasewright.study.circuit.Responses;
import org.phasewright.study.measuring.Tally;
import org.phasewright.study.results.StateTotals;

/**
 * Solves all steps of a schedule. Where nothing carries from one to the next, they are cut into blocks that any core may
 * take. Each block starts afresh, so the results are the same on any number of cores.
 */
final class Stepping {
    private final Engine engine;
    private final Optional<Contraction> contraction;
    private final Schedule schedule;
    private final Progress progress;
    private final StateTotals[] totalsByState;
    private final int blockSteps;
    private final AtomicInteger taken = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    /** By the index of the step. */
    private final NavigableMap<Integer, Exception> failures = new ConcurrentSkipListMap<>();

    /** The first step that has no solution. */
    static final class Unsolved extends Exception {
        final int index;

        Unsolved(int index, String cause) {
            super(cause);
            this.index = index;
        }
    }

    /** @param engine of the contracted circuit, if there is one */
    Stepping(Engine engine, Optional<Contraction> contraction, Schedule schedule, Progress progress) {
        this.engine = engine;
        this.contraction = contraction;
        this.schedule = schedule;
        this.progress = progress;
        totalsByState = new StateTotals[schedule.size()];
        blockSteps = schedule.size() <= SideBySideFlow.CASES || carriesState() ? schedule.size() : SideBySideFlow.CASES;
    }

    /** Taps, charge and an inverter's response go on from the step before. So does the choice between two solutions, where a load jumps. */
    private boolean carriesState() {
        Feeder feeder = engine.circuit().feeder();
        return !engine.controls().isEmpty()
                || !feeder.getBatteries().isEmpty()
                || !feeder.getInverterControls().isEmpty()
                || engine.circuit().customers().stream()
                        .anyMatch(each -> Responses.jumps(each)
                                || each instanceof Generator generator && generator.isSetHoldPu());
    }

    Tally run() throws Unsolved {
        int blocks = (schedule.size() + blockSteps - 1) / blockSteps;
        Optional<Tally> all = blocks == 1
                ? work()
                : IntStream.range(0, Math.min(blocks, Runtime.getRuntime().availableProcessors()))
                        .parallel()
                        .mapToObj(worker -> work())
                        .flatMap(Optional::stream)
                        .reduce(Tally::merge);
        if (failures.isEmpty()) {
            return all.orElseThrow();
        }
        Map.Entry<Integer, Exception> first = failures.firstEntry();
        if (first.getValue() instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        throw new Unsolved(first.getKey(), first.getValue().getMessage());
    }

    List<StateTotals> totalsByState() {
        return List.of(totalsByState);
    }

    /** Blocks are taken in order, so when one fails, all before it are already in hand. */
    private Optional<Tally> work() {
        Worker worker = null;
        while (failures.isEmpty()) {
            int first = taken.getAndAdd(blockSteps);
            if (first >= schedule.size()) {
                break;
            }
            worker = worker == null ? new Worker() : worker;
            worker.solve(first, Math.min(schedule.size(), first + blockSteps));
        }
        return Optional.ofNullable(worker).filter(any -> failures.isEmpty()).map(Worker::finish);
    }

    /** One thread's share. */
    private final class Worker {
        private final Tally tally = new Tally(engine, contraction);
        private final Simulation sideBySide =
                blockSteps < schedule.size() ? engine.simulate(engine.circuit().network()) : null;
        private int index;

        void solve(int first, int end) {
            index = first;
            try {
                if (sideBySide != null) {
                    sideBySide
                            .solveAll(
                                    IntStream.range(first, end)
                                            .mapToObj(schedule::moment)
                                            .toList(),
                                    progress)
                            .ifPresent(states -> states.forEach(this::see));
                }
                if (index < end) {
                    Simulation simulation = engine.simulate(engine.circuit().network());
                    while (index < end) {
                        see(simulation.solve(schedule.moment(index), progress));
                    }
                    tally.envelope.merge(simulation.envelope());
                }
            } catch (NoSolutionException | RuntimeException e) {
                failures.put(index, e);
            }
        }

        private void see(State state) {
            totalsByState[index] = state.totals();
            tally.see(state, index, schedule.step(index));
            index++;
            synchronized (done) {
                progress.report("Solving the power flow", (double) done.incrementAndGet() / schedule.size());
            }
        }

        Tally finish() {
            if (sideBySide != null) {
                tally.envelope.merge(sideBySide.envelope());
            }
            return tally;
        }
    }
}
