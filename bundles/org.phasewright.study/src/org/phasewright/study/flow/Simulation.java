package org.phasewright.study.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.problems.PluginException;
import org.phasewright.solver.FlowResult;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.Network;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.PreparedFlow;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Supply;
import org.phasewright.solver.Voltages;
import org.phasewright.solver.nodal.RoughFlow;
import org.phasewright.solver.nodal.SideBySideFlow;
import org.phasewright.study.circuit.Control;
import org.phasewright.study.circuit.Responses;
import org.phasewright.study.generation.Equilibrium;
import org.phasewright.study.generation.Fleet;
import org.phasewright.study.measuring.Envelope;
import org.phasewright.study.measuring.Totaliser;
import org.phasewright.study.plugins.Installed;
import org.phasewright.study.results.StateTotals;

/** Solves one load state after another, each from the last, and lets the controls settle in each. For one thread. */
public final class Simulation {
    private static final int MOST_CONTROL_ROUNDS = 200;
    private static final int REMEMBERED_POSITIONS = 16;

    /** Only the built-in solver takes states side by side, all by the same arithmetic, so a sample of them is tested. */
    private static final int CHECKED_EVERY = 16;

    /** All that a network's equations depend on, apart from its loads. */
    private record Setup(List<Double> settings, List<Double> supplyScales) {}

    /** The network at one set of control positions, ready to be solved. */
    private static final class Stage {
        private Network network;
        private PreparedFlow flow;
        private Totaliser totaliser;
    }

    private final Engine engine;
    private final Installed<PowerFlowSolver> plugin;
    private final Network network;
    private final List<Control.Position> initial;
    private final Fleet fleet;
    private Envelope envelope;
    private final Map<Setup, Stage> stages = new LinkedHashMap<>(16, 0.75f, true);
    private List<Control.Position> positions;
    private boolean held;

    /** Null while taps move in their real steps. */
    private Centring centring;

    private int iterations;
    private Optional<Voltages> last = Optional.empty();

    Simulation(Engine engine, Network network) {
        this.engine = engine;
        this.network = network;
        plugin = engine.solver().installed();
        initial = engine.controls().stream().map(Control::initial).toList();
        positions = initial;
        fleet = new Fleet(engine.circuit(), network);
        envelope = new Envelope(engine.limits());
    }

    /** Goes on from other positions of the controls. */
    public Simulation from(List<Control.Position> others) {
        positions = others;
        return this;
    }

    public List<Control.Position> positions() {
        return positions;
    }

    /** Forgets all that was solved, and keeps only the work that a network's states share. */
    public Simulation afresh() {
        positions = initial;
        last = Optional.empty();
        envelope = new Envelope(engine.limits());
        return this;
    }

    /** @param tolerance how near each tap comes to the middle of its band, in per unit */
    public State solveMidBand(Moment moment, Regulation regulation, double tolerance) throws NoSolutionException {
        centring = new Centring(regulation, engine.controls(), tolerance);
        try {
            return centring.completed(solve(moment, Progress.NONE));
        } finally {
            centring = null;
        }
    }

    /** The extremes of all states solved so far. */
    public Envelope envelope() {
        return envelope;
    }

    /** @throws CancellationException if told to stop */
    public State solve(Moment moment, Progress progress) throws NoSolutionException {
        LoadState offered = fleet.offer(moment.loads(), moment.step(), moment.stepHours(), moment.output());
        State state = settle(moment.with(offered), fleet.equilibrium(offered), progress);
        fleet.finish(state.loads(), state.voltages(), moment.stepHours());
        return state.storing(fleet.storedPercent());
    }

    /** With the controls held at the given positions, whatever they measure. */
    public State solveHeld(Moment moment, List<Control.Position> others) throws NoSolutionException {
        positions = others;
        held = true;
        try {
            return solve(moment, Progress.NONE);
        } finally {
            held = false;
        }
    }

    /** With every generator at the power that the moment gives it. */
    State solveAsGiven(Moment moment, Progress progress) throws NoSolutionException {
        return settle(moment, Optional.empty(), progress);
    }

    /** Inverters and machines are quicker than any tap or switch, so they settle between each two of those. */
    private State settle(Moment moment, Optional<Equilibrium> plants, Progress progress) throws NoSolutionException {
        Set<List<Control.Position>> visited = new HashSet<>();
        boolean cold = last.isEmpty();
        iterations = 0;
        while (true) {
            Stage stage = stage(moment.supplyScales());
            Equilibrium.Result solved = plants.isPresent()
                    ? plants.get().find(loads -> flow(stage, loads, progress))
                    : new Equilibrium.Result(moment.loads(), flow(stage, moment.loads(), progress), true);
            Voltages voltages = solved.voltages();
            visited.add(positions);
            List<Control.Position> next = nextPositions(stage.network, voltages, moment.hourOfDay());
            if (cold
                    && visited.size() > 1
                    && next.equals(positions)
                    && engine.circuit().customers().stream().anyMatch(Responses::jumps)) {
                // There may be two solutions, and the way that the controls took must not choose between them.
                cold = false;
                last = Optional.empty();
                continue;
            }
            if (visited.contains(next) || visited.size() >= MOST_CONTROL_ROUNDS) {
                return read(
                        stage, moment.with(solved.loads()), voltages, next.equals(positions) && solved.reached(), true);
            }
            positions = next;
        }
    }

    private State read(Stage stage, Moment moment, Voltages voltages, boolean settled, boolean checked) {
        stage.totaliser = stage.totaliser == null ? engine.totaliser(stage.network) : stage.totaliser;
        StateTotals totals =
                stage.totaliser.read(moment, voltages, envelope, checked).orElseThrow(() -> notASolution(voltages));
        return new State(stage.network, moment.loads(), voltages, positions, settled, iterations, totals, Map.of());
    }

    /** For a circuit without controls. Empty unless the solver can take these moments side by side, and nothing but their loads differs. */
    Optional<List<State>> solveAll(List<Moment> moments, Progress progress) throws NoSolutionException {
        if (!fleet.isEmpty()
                || !moments.get(0).supplyScales().isEmpty()
                || !(stage(List.of()).flow instanceof SideBySideFlow flow)) {
            return Optional.empty();
        }
        Stage stage = stage(List.of());
        Optional<List<FlowResult>> results = plugin.guard(
                () -> flow.solveAll(moments.stream().map(Moment::loads).toList(), progress));
        List<State> states = new ArrayList<>();
        for (FlowResult result : results.orElse(List.of())) {
            iterations = result.iterations();
            states.add(read(
                    stage,
                    moments.get(states.size()),
                    voltages(result, progress),
                    true,
                    states.size() % CHECKED_EVERY == 0));
        }
        return results.map(any -> states);
    }

    private Voltages flow(Stage stage, LoadState loads, Progress progress) throws NoSolutionException {
        FlowResult result = plugin.guard(() -> centring != null && stage.flow instanceof RoughFlow rough
                ? rough.solve(loads, last, centring.flowTolerance(), progress)
                : stage.flow.solve(loads, last, progress));
        Voltages voltages = voltages(result, progress);
        iterations += result.iterations();
        last = result.voltages();
        return voltages;
    }

    private Voltages voltages(FlowResult result, Progress progress) throws NoSolutionException {
        if (result.status() == FlowResult.Status.CANCELLED && progress.shouldStop()) {
            throw new CancellationException();
        }
        if (result.status() != FlowResult.Status.CONVERGED) {
            throw new NoSolutionException(String.valueOf(result.cause()));
        }
        if (result.voltages() == null
                || result.voltages().isEmpty()
                || result.voltages().get().size() != network.nodes().size()) {
            throw plugin.broken("claimed convergence without a voltage for every node", null);
        }
        return result.voltages().get();
    }

    private PluginException notASolution(Voltages voltages) {
        boolean finite = IntStream.range(0, voltages.size())
                .allMatch(node -> Double.isFinite(voltages.at(node).abs()));
        return plugin.broken(
                finite
                        ? "claimed convergence, but its voltages do not satisfy the network's equations"
                        : "returned NaN as a voltage",
                null);
    }

    private List<Control.Position> nextPositions(Network solved, Voltages voltages, double hour) {
        if (positions.isEmpty() || held) {
            return positions;
        }
        return centring != null
                ? centring.next(solved, voltages, positions, hour)
                : Control.afterSoonest(
                        positions, i -> engine.controls().get(i).sample(solved, voltages, positions.get(i), hour));
    }

    private Stage stage(List<Double> supplyScales) {
        Setup setup =
                new Setup(positions.stream().map(Control.Position::setting).toList(), supplyScales);
        Stage known = stages.get(setup);
        if (known != null) {
            return known;
        }
        List<Primitive> primitives = new ArrayList<>(network.primitives());
        for (int i = 0; i < positions.size(); i++) {
            Control control = engine.controls().get(i);
            int index = engine.circuit().primitiveOf().get(control.equipment());
            Primitive old = primitives.get(index);
            if (positions.get(i).setting() != initial.get(i).setting()) {
                primitives.set(
                        index,
                        new Primitive(
                                old.name(),
                                old.kind(),
                                old.nodes(),
                                control.admittance(positions.get(i).setting())));
            }
        }
        Stage stage = new Stage();
        stage.network = positions.equals(initial) && supplyScales.isEmpty()
                ? network
                : new Network(
                        network.buses(),
                        network.nodes(),
                        supplies(supplyScales),
                        primitives,
                        network.legs(),
                        network.ratedLoads());
        stage.flow = plugin.guard(() -> engine.solver()
                .instance()
                .prepare(stage.network, engine.solver().settings()));
        if (stages.size() >= REMEMBERED_POSITIONS) {
            stages.remove(stages.keySet().iterator().next());
        }
        stages.put(setup, stage);
        return stage;
    }

    private List<Supply> supplies(List<Double> scales) {
        List<Supply> rated = network.supplies();
        return scales.isEmpty()
                ? rated
                : IntStream.range(0, rated.size())
                        .mapToObj(i -> new Supply(
                                rated.get(i).node(), rated.get(i).volts().times(scales.get(i))))
                        .toList();
    }
}
