package org.phasewright.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.io.files.RecordingContext;
import org.phasewright.io.opendss.DssFormat;
import org.phasewright.io.tables.TableFormat;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.Objective;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Settings;
import org.phasewright.solver.broyden.internal.BroydenSolver;
import org.phasewright.solver.miqp.internal.MiqpBalancer;
import org.phasewright.solver.miqp.internal.OjAlgoBalancer;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.Moment;
import org.phasewright.study.flow.Simulation;
import org.phasewright.study.flow.State;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plugins.Chosen;
import org.phasewright.study.plugins.Installed;
import org.phasewright.study.results.Flow;

/** Feeders, and the built-in solvers at the tolerance that the peers are timed with. */
final class Cases {
    static final Chosen<PowerFlowSolver> BROYDEN = freshBroyden();
    static final Chosen<Balancer> MIQP = chosen("miqp", new MiqpBalancer(), Map.of("effort", "1"));

    static final Chosen<Balancer> OJALGO = chosen("ojalgo", new OjAlgoBalancer(), Map.of("nodes", "5000"));

    private Cases() {}

    /** One that remembers no earlier network. */
    static Chosen<PowerFlowSolver> freshBroyden() {
        return chosen("broyden", new BroydenSolver(), Map.of("tolerance", "1e-8", "max-iterations", "100"));
    }

    private static <T> Chosen<T> chosen(String id, T instance, Map<String, String> settings) {
        return new Chosen<>(
                new Installed<>(id, id, id, List.of(), Set.of(Objective.values()), () -> instance),
                instance,
                new Settings(settings));
    }

    static Flow flow(Feeder feeder) {
        return flow(feeder, Period.RATED);
    }

    static Flow flow(Feeder feeder, Period period) {
        try {
            return new CheckedFeeder(feeder).flow(BROYDEN, period, Progress.NONE);
        } catch (BadDataException | NoSolutionException e) {
            throw new IllegalStateException(e);
        }
    }

    static Balance balance(Feeder feeder, String objective, int maxMoves, Period period, Chosen<Balancer> balancer) {
        try {
            return new CheckedFeeder(feeder)
                    .balance(
                            new BalanceRequest(
                                    BalanceRequest.objectives(objective),
                                    maxMoves,
                                    BalanceRequest.DEFAULT_SECONDS,
                                    period,
                                    BROYDEN,
                                    balancer),
                            Progress.NONE);
        } catch (BadDataException | NoSolutionException e) {
            throw new IllegalStateException(e);
        }
    }

    static Feeder example(String name) throws IOException {
        return new TableFormat()
                .read(Path.of("bundles/org.phasewright.examples", name), new RecordingContext("tables"));
    }

    static Feeder reference(String script) throws IOException {
        String folder = Objects.requireNonNull(
                System.getenv("PHASEWRIGHT_FEEDERS"), "Set PHASEWRIGHT_FEEDERS to the folder of reference feeders.");
        return new DssFormat().read(Path.of(folder, "opendss", script), new RecordingContext("opendss"));
    }

    /** Solves one load state after another, with totals and limits. In each, every load has its own factor from 0.9 to 1.1. */
    static Callable<State> solvingAgain(Feeder feeder) throws BadDataException {
        Circuit circuit = new CheckedFeeder(feeder).circuit();
        Simulation simulation = new Engine(circuit, BROYDEN).simulate(circuit.network());
        LoadState rated = circuit.network().ratedLoads();
        Random random = new Random(1);
        List<LoadState> states = Stream.generate(() -> new LoadState(IntStream.range(0, rated.size())
                        .mapToObj(leg -> rated.at(leg).times(0.9 + 0.2 * random.nextDouble()))
                        .flatMapToDouble(va -> DoubleStream.of(va.re(), va.im()))
                        .toArray()))
                .limit(16)
                .toList();
        AtomicInteger next = new AtomicInteger();
        return () -> simulation.solve(Moment.rated(states.get(next.getAndIncrement() % states.size())), Progress.NONE);
    }
}
