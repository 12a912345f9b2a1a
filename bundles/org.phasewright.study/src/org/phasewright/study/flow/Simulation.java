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
import org.phasewright.solver.FlowResult;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.Network;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.PreparedFlow;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Voltages;
import org.phasewright.study.circuit.Control;
import org.phasewright.study.plugins.Installed;
import org.phasewright.study.plugins.PluginException;

/** Solves one load state after another, each from the last, and lets the controls settle in each. For one thread. */
public final class Simulation {
    private static final int MOST_CONTROL_ROUNDS = 200;
    private static final int REMEMBERED_POSITIONS = 16;

    /** The network at one set of control positions, ready to be solved. */
    private static final class Stage {
        private Network network;
        private PreparedFlow flow;
        private Meter meter;
    }

    private final Engine engine;
    private final Installed<PowerFlowSolver> plugin;
    private final Network network;
    private final List<Double> initial;
    private final Envelope envelope;
    private final Map<List<Double>, Stage> stages = new LinkedHashMap<>(16, 0.75f, true);
    private List<Double> positions;
    private Optional<Voltages> last = Optional.empty();

    Simulation(Engine engine, Network network) {
        this.engine = engine;
        this.network = network;
        plugin = engine.solver().installed();
        initial = engine.controls().stream().map(Control::initial).toList();
        positions = initial;
        envelope = new Envelope(engine.limits());
    }

    /** Goes on from other positions of the controls. */
    Simulation from(List<Double> others) {
        positions = others;
        return this;
    }

    /** The extremes of all states solved so far. */
    public Envelope envelope() {
        return envelope;
    }

    /** @throws CancellationException if told to stop */
    public State solve(LoadState loads, double hour, Progress progress) throws NoSolutionException {
        Set<List<Double>> visited = new HashSet<>();
        int iterations = 0;
        while (true) {
            Stage stage = stage();
            FlowResult result = plugin.guard(() -> stage.flow.solve(loads, last, progress));
            Voltages voltages = voltages(result, progress);
            iterations += result.iterations();
            last = result.voltages();
            visited.add(positions);
            List<Double> next = nextPositions(stage.network, voltages, hour);
            if (visited.contains(next) || visited.size() >= MOST_CONTROL_ROUNDS) {
                stage.meter = stage.meter == null ? new Meter(stage.network, engine.limits()) : stage.meter;
                Reading reading = stage.meter.read(loads, voltages, envelope).orElseThrow(() -> notASolution(voltages));
                return new State(
                        stage.network, loads, voltages, positions, next.equals(positions), iterations, reading);
            }
            positions = next;
        }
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

    /** Only the controls with the shortest delay act; the others then see the result. */
    private List<Double> nextPositions(Network solved, Voltages voltages, double hour) {
        if (positions.isEmpty()) {
            return positions;
        }
        List<Optional<Control.Action>> actions = IntStream.range(0, positions.size())
                .mapToObj(i -> engine.controls().get(i).sample(solved, voltages, positions.get(i), hour))
                .toList();
        double soonest = actions.stream()
                .flatMap(Optional::stream)
                .mapToDouble(Control.Action::delaySeconds)
                .min()
                .orElse(0);
        return IntStream.range(0, positions.size())
                .mapToObj(i -> actions.get(i)
                        .filter(action -> action.delaySeconds() == soonest)
                        .map(Control.Action::position)
                        .orElse(positions.get(i)))
                .toList();
    }

    private Stage stage() {
        Stage known = stages.get(positions);
        if (known != null) {
            return known;
        }
        List<Primitive> primitives = new ArrayList<>(network.primitives());
        for (int i = 0; i < positions.size(); i++) {
            Control control = engine.controls().get(i);
            int index = engine.circuit().primitiveOf().get(control.equipment());
            Primitive old = primitives.get(index);
            if (!positions.get(i).equals(initial.get(i))) {
                primitives.set(
                        index,
                        new Primitive(old.name(), old.kind(), old.nodes(), control.admittance(positions.get(i))));
            }
        }
        Stage stage = new Stage();
        stage.network = positions.equals(initial) ? network : network.with(primitives, network.legs());
        stage.flow = plugin.guard(() -> engine.solver()
                .instance()
                .prepare(stage.network, engine.solver().settings()));
        if (stages.size() >= REMEMBERED_POSITIONS) {
            stages.remove(stages.keySet().iterator().next());
        }
        stages.put(positions, stage);
        return stage;
    }
}
